#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/twist_shadow.hpp"

// The loop counts of all smoothings of a shadow, in a few dozen nodes. Twists are smoothed one at a time, and partial
// smoothings that join the loose ends alike share a node. See docs/unknots.md.

namespace knotprob::internal::invariants {

/// The last size at which docs/unknots.md proves that coefficients of 16 bits tell whether a Jones polynomial is 1.
constexpr int max_transform_crossings = 21;

/// The bracket of what a partial smoothing leaves is made of two brackets of the next level.
struct PlanNode {
  /// After this level's twist is smoothed along its length, and across it: the node, counted within its level.
  std::array<std::uint16_t, 2> child;
  /// The loops that each closes, without the very last.
  std::array<std::uint8_t, 2> loops;
  /// Whether the second child is divided by A^4.
  bool lowered;
  /// All the loops that smoothing along each twist closes from here on.
  std::uint8_t loops_along;
};

struct PlanLevel {
  int twist;
  int size;
  int first_node;
  int nodes;
};

/// Level 0 has one node, the whole shadow. The children of the last level are the empty diagram.
class Plan {
 public:
  /// Replaces the plan, and keeps its memory. Throws `LimitError` unless the shadow has 1 to `max_transform_crossings`
  /// crossings.
  void assign(const TwistShadow& shadow);

  [[nodiscard]] const std::vector<PlanLevel>& levels() const { return levels_; }
  [[nodiscard]] const std::vector<PlanNode>& nodes() const { return nodes_; }

 private:
  void order_twists(const TwistShadow& shadow);
  void find_nodes(const TwistShadow& shadow);
  void find_shifts();

  std::vector<PlanLevel> levels_;
  std::vector<PlanNode> nodes_;
  /// For each node: in each four bits, the place at the other end of the arc from that place.
  std::vector<std::uint64_t> joinings_;
};

}  // namespace knotprob::internal::invariants
