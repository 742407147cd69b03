// Distances between knots.

#include "calls.hpp"
#include "knotprob/distances/distance_finder.hpp"
#include "knotprob/names/identify/identify.hpp"
#include "knotprob/results.hpp"

namespace knotprob::python {
namespace {

using internal::distances::DistanceFinder;

/// Knots that are ready for a question, which stay in C++.
struct SurveyedKnots {
  std::vector<Identification> knots;
};

SurveyedKnots surveyed_items(Supervisor& run, const std::vector<Item>& items, int effort) {
  SurveyedKnots found{std::vector<Identification>(items.size())};
  run.watch([&] {
    for (std::size_t i = 0; i < items.size(); ++i) {
      found.knots[i] = internal::distances::knot_to_measure(diagram_of(items[i]), effort);
      for (const UnnamedSummand& summand : found.knots[i].unnamed)
        run.options().on_warning(why_unnamed(summand));
    }
  });
  return found;
}

/// For each knot of `from`: the two names, the bounds, the reason, the steps, and a diagram of the last knot.
nb::list distance_rows(const DistanceFinder& finder, Supervisor& run, const SurveyedKnots& from,
                       const SurveyedKnots& to, bool with_chains, Convention convention) {
  const Identification& end = to.knots.at(0);
  const nb::object last = nb::cast(Item(smallest_diagram(end)));
  nb::list rows;
  for (Distance& result : run.run([&] { return finder.distances(from.knots, end, with_chains, run.options()); })) {
    nb::list steps;
    for (ChainStep& step : result.chain) {
      steps.append(nb::make_tuple(name(step.before, convention), name(step.after, convention), step.crossing + 1,
                                  Item(std::move(step.diagram))));
    }
    rows.append(nb::make_tuple(name(result.from, convention), name(end, convention), result.low, result.high,
                               reason_word(result.reason), steps, last));
  }
  return rows;
}

}  // namespace

void bind_changes(nb::module_& module) {
  module.attr("default_through") = default_graph_crossings;
  const nb::class_<SurveyedKnots> knots_class(module, "SurveyedKnots");
  module.def("surveyed_items", surveyed_items);
  module.def("surveyed_primes", [](int crossings, Convention convention) {
    return SurveyedKnots{interruptible([&] { return internal::distances::primes_to_measure(crossings, convention); })};
  });
  nb::class_<DistanceFinder>(module, "DistanceFinder").def("distances", distance_rows);
  module.def("finder", [](Supervisor& run, int through) {
    return run.run([&] { return std::make_unique<DistanceFinder>(through, run.options()); });
  });
}

}  // namespace knotprob::python
