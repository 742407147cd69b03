#pragma once

#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::sample {

/// Draws rooted 4-regular planar maps with a direction on each component, all equally likely, one Seifert circle at a
/// time. See docs/sampling.md.
///
/// A *hole* is a disc still to be filled. Its rim has 2p ends of edges, which point in and out by turns. With n
/// crossings to hold, its *size* is p + n.
class DirectedMaps {
 public:
  /// There is at least one crossing. Counting takes time in the fourth power of the crossings, and can be interrupted.
  explicit DirectedMaps(int crossings);

  /// All crossings are positive, and the root enters crossing 0. Threads may call this at the same time.
  [[nodiscard]] Diagram draw(Random& random) const;

  /// How many maps there are, rounded.
  [[nodiscard]] long double count() const;

 private:
  struct Step;
  class Builder;

  void add_size(int size);
  [[nodiscard]] Step choose_step(int size, int pairs, Random& random) const;
  [[nodiscard]] int choose_inner_crossings(int size, int outer, Random& random) const;

  int crossings_;
  /// The ways to fill a hole, by its size and p, over 8 to the power of its size. That keeps them in range.
  std::vector<std::vector<double>> fillings_;
  /// The same for a directed circle and all inside it, by the size of the inner hole and the crossings outside.
  std::vector<std::vector<double>> circles_;
};

}  // namespace knotprob::internal::sample
