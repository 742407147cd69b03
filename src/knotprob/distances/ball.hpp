#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "knotprob/distances/knot_graph.hpp"

namespace knotprob::internal::distances {

/// A type of the graph, and the changes that lead to it from some knot.
struct Gate {
  census::KnotId id;
  int changes;
};

/// A breadth-first search around a knot, its *centre*, which goes only as far as it is asked to.
class Ball {
 public:
  /// The centre's gates, of which there is at least one, are in the order of their changes. The graph must outlive it.
  Ball(const KnotGraph& graph, std::vector<Gate> gates);

  /// Grows until it knows the best way from another knot, which has these gates, in the same order.
  void reach(std::span<const Gate> others);
  /// Grows to the whole graph.
  void fill();

  /// The best of those gates so far, with the changes of the whole way.
  [[nodiscard]] std::optional<Gate> nearest(std::span<const Gate> others) const;
  /// From a type that it has reached, to one of the centre's gates. Each step takes the smallest diagram that it can.
  [[nodiscard]] Chain chain_from(census::KnotId id) const;

 private:
  static constexpr std::uint8_t unreached = 255;

  /// Returns false if there was nothing left to reach.
  bool grow();
  void add(census::Orbit orbit, unsigned forms);
  void add_gates();
  [[nodiscard]] int depth_of(Gate gate) const { return gate.changes - gates_.front().changes; }

  const KnotGraph& graph_;
  std::vector<Gate> gates_;
  /// Counted from the first gate.
  std::vector<std::uint8_t> depths_;
  int radius_ = 0;
  // The forms of each orbit that it has reached, and those that it reached last. So a link is read once for all four.
  std::vector<std::uint8_t> inside_;
  std::vector<std::uint8_t> rim_;
};

}  // namespace knotprob::internal::distances
