// Distances between knots.

#include "calls.hpp"
#include "knotprob/results.hpp"

namespace knotprob::python {
namespace {

/// Knots that are ready for a question, which stay in C++.
struct MeasuredKnots {
  std::vector<Identification> knots;
};

MeasuredKnots knots_to_measure(Supervisor& run, const std::vector<Item>& items, int effort) {
  MeasuredKnots found{std::vector<Identification>(items.size())};
  run.watch([&] {
    for (std::size_t i = 0; i < items.size(); ++i) {
      found.knots[i] = knot_to_measure(diagram_of(items[i]), effort);
      for (const UnnamedSummand& summand : found.knots[i].unnamed) run.options().on_warning(why_unnamed(summand));
    }
  });
  return found;
}

/// For each knot of `from`: the two names, the bounds, the reason, the steps, and a diagram of the last knot.
nb::list distance_rows(const ChangeGraph& graph, Supervisor& run, const MeasuredKnots& from, const MeasuredKnots& to,
                       bool with_chains, Convention convention) {
  const Identification& end = to.knots.at(0);
  const nb::object last = nb::cast(Item(smallest_diagram(end)));
  nb::list rows;
  for (Distance& result : run.run([&] { return graph.distances(from.knots, end, with_chains, run.options()); })) {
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
  const nb::class_<MeasuredKnots> knots_class(module, "MeasuredKnots");
  module.def("knots_to_measure", knots_to_measure);
  module.def("primes_to_measure", [](int crossings, Convention convention) {
    return MeasuredKnots{interruptible([&] { return primes_to_measure(crossings, convention); })};
  });
  nb::class_<ChangeGraph>(module, "ChangeGraph").def("distances", distance_rows);
  module.def("change_graph",
             [](Supervisor& run, int through) { return run.run([&] { return ChangeGraph(through, run.options()); }); });
}

}  // namespace knotprob::python
