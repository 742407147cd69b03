#include "knotprob/shadows/expansions/plane_graph.hpp"

#include "knotprob/support/checked.hpp"

namespace knotprob::internal::shadows {
namespace {

/// Whether the edge at this dart is the one that stays, of all those that join its two crossings.
bool survives_reduction(const Shadow& shadow, Dart dart) {
  const int far = crossing_of(shadow.mate(dart));
  if (far == crossing_of(dart)) return false;  // E1
  const auto is_copy = [&](Dart other) { return crossing_of(shadow.mate(other)) == far; };
  const bool before = is_copy(next_cw(dart));
  const bool after = is_copy(next_ccw(dart));
  // E4 takes two opposite copies. Of the Hopf shadow's four, one stays.
  if (is_copy(across(dart))) return before && after && slot_of(dart) == 0;
  // E2 and E3 take the second of two adjacent copies. The middle one of three stays.
  return !before || after;
}

}  // namespace

PlaneGraph simple_graph_of(const Shadow& shadow) {
  check_crossing_limit(shadow.crossings(), PlaneGraph::max_vertices, "reduction to a simple graph goes");
  PlaneGraph graph{.vertices = shadow.crossings()};
  PlaneGraph::ByDart<Dart> kept{};
  for (Dart dart = 0; dart < 4 * graph.vertices; ++dart) {
    const Dart mate = shadow.mate(dart);
    // Both ends go by the lesser, so that they keep the same copy.
    if (!survives_reduction(shadow, mate < dart ? mate : dart)) continue;
    kept[dart] = graph.add_dart(crossing_of(dart));
    if (mate < dart) graph.join(kept[dart], kept[mate]);
  }
  return graph;
}

}  // namespace knotprob::internal::shadows
