#include "knotprob/distance.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/distances/chain_finder.hpp"
#include "knotprob/distances/graph_file.hpp"
#include "knotprob/distances/knot_graph.hpp"
#include "knotprob/distances/lower_bound.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::distances {
namespace {

/// A chain has a diagram for about every other crossing.
constexpr int most_measured_crossings = 1000;
/// A descent takes time as the cube of these, or more.
constexpr int most_unnamed_crossings = 200;

EdgeList checked_edges(int through, const RunOptions& options) {
  check_crossing_range(through, through);
  check_crossing_limit(through, max_graph_crossings(), "the graph of crossing changes goes");
  return kept_edges(through, options);
}

Identification measurable(Identification found) {
  const auto require_at_most = [](int crossings, int limit, std::string_view what) {
    if (crossings <= limit) return;
    throw LimitError(fmt::format("{} has {} crossings when it is simplified, and the limit for distances is {}", what,
                                 crossings, limit));
  };
  require_at_most(crossings_of(found) - found.named.crossings(), most_unnamed_crossings,
                  "what is not named of the knot");
  require_at_most(crossings_of(found), most_measured_crossings, "the knot");
  return standardised(std::move(found));
}

}  // namespace

/// What stands behind a `ChangeGraph`.
struct DistanceFinder {
  DistanceFinder(int through, const RunOptions& options)
      : graph(checked_edges(through, options)), around_unknot(graph, {{census::KnotIds::unknot, 0}}) {
    around_unknot.fill();
  }

  [[nodiscard]] Distance distance(const Identification& from, const Identification& to, bool with_chain) const;

  KnotGraph graph;
  Ball around_unknot;
};

Distance DistanceFinder::distance(const Identification& from, const Identification& to, bool with_chain) const {
  const auto [low, reason] = fewest_changes(from, to);
  Chain chain = find_chain(graph, around_unknot, from, to);
  const auto high = static_cast<int>(chain.size());
  if (high < low) {
    throw Error(
        fmt::format("the bounds from {} to {} contradict each other: the graph is wrong", name(from), name(to)));
  }
  return {from, to, low, high, reason, with_chain ? std::move(chain) : Chain()};
}

}  // namespace internal::distances

int max_graph_crossings() { return internal::names::max_table_crossings; }

Identification knot_to_measure(const TypeOrDiagram& knot, int effort) {
  const auto* type = std::get_if<KnotType>(&knot);
  return internal::distances::measurable(
      type != nullptr ? Identification{*type, {}} : identify(std::get<Diagram>(knot), effort, Goal::small_diagram));
}

std::vector<Identification> primes_to_measure(int crossings, Convention convention) {
  internal::check_crossing_range(crossings, crossings);
  internal::check_crossing_limit(crossings, internal::names::max_table_crossings, "the table of knots goes");
  std::vector<Identification> knots(internal::names::first_index(crossings + 1));
  for (int index = 0; Identification & knot : knots) {
    knot.named = merged_type(KnotType({PrimeKnot(index++)}), convention);
  }
  std::ranges::sort(
      knots, [&](const KnotType& a, const KnotType& b) { return internal::names::name_precedes(a, b, convention); },
      &Identification::named);
  return knots;
}

ChangeGraph::ChangeGraph(int through, const RunOptions& options)
    : finder_(std::make_shared<internal::distances::DistanceFinder>(through, options)) {}

int ChangeGraph::through() const { return finder_->graph.through(); }

Distance ChangeGraph::distance(const TypeOrDiagram& from, const TypeOrDiagram& to,
                               const DistanceOptions& method) const {
  const Identification start = knot_to_measure(from, method.effort);
  return finder_->distance(start, knot_to_measure(to, method.effort), method.chain);
}

Distance ChangeGraph::unknotting(const TypeOrDiagram& knot, const DistanceOptions& method) const {
  return distance(knot, KnotType(), method);
}

std::vector<Distance> ChangeGraph::unknotting_all(int crossings, const DistanceOptions& method, Convention convention,
                                                  const RunOptions& options) const {
  return distances(primes_to_measure(crossings, convention), {}, method.chain, options);
}

std::vector<Distance> ChangeGraph::distances(std::span<const Identification> from, const Identification& to,
                                             bool with_chains, const RunOptions& options) const {
  const Identification end = internal::distances::measurable(to);
  std::vector<Distance> results(from.size());
  internal::ProgressMeter progress(options, "bounding distances", static_cast<double>(from.size()));
  internal::parallel_for_blocks(from.size(), options, progress, [&](std::size_t i, int /*thread*/) {
    results[i] = finder_->distance(internal::distances::measurable(from[i]), end, with_chains);
  });
  return results;
}

}  // namespace knotprob
