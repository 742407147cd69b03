#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::sample {

/// Draws uniformly random rooted 4-regular planar maps in linear time, by Schaeffer's bijection: give each node of a
/// binary tree a bud in one of its three corners, join each bud to the next free leaf round the tree, and join the two
/// leaves that remain.
class RandomMaps {
 public:
  enum class Components : std::uint8_t { one, any };

  /// There is at least one crossing.
  RandomMaps(int crossings, Components wanted);

  /// Replaces the map, and returns its root. If a knot is wanted it gives up, and returns nothing, as soon as a strand
  /// closes too early. That takes about the same time at any size.
  std::optional<Dart> draw(Random& random);
  [[nodiscard]] std::span<const Dart> mates() const { return mates_; }

 private:
  /// Returns the dart that points to the node's parent.
  Dart add_node(int bud_slot);
  /// Whether the map may still be of the kind that is wanted.
  bool join(Dart a, Dart b);
  bool join_last_bud(Dart leaf);

  int crossings_;
  Components wanted_;
  int nodes_ = 0;
  std::vector<Dart> mates_;
  /// For a dart that is not yet joined, the other end of its strand.
  std::vector<Dart> far_ends_;
  /// The darts that the walk round the tree has yet to pass, with a bud as its complement.
  std::vector<Dart> ahead_;
  std::vector<Dart> free_buds_;
  std::vector<Dart> free_leaves_;
};

}  // namespace knotprob::internal::sample
