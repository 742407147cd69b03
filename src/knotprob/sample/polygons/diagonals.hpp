#pragma once

#include <span>
#include <vector>

#include "knotprob/support/random.hpp"

// The distances from the first point of an equilateral polygon to the others are uniform among those that fit the
// triangle inequalities (Cantarella and Shonkwiler, arXiv:1310.5924): the first and the last are 1, and after x comes
// one between |x - 1| and x + 1. Both ways to draw them are exact; see docs/sampling.md.
namespace knotprob::internal::sample {

class Diagonals {
 public:
  /// None is longer than the radius, which is at least 1 and may be infinite.
  Diagonals(int edges, double radius);

  /// One for each point but the first.
  [[nodiscard]] std::vector<double> draw(Random& random) const;

 private:
  /// Two walks of uniform steps, one from each end, until they meet. It slows exponentially in a small sphere.
  void draw_halves(std::span<double> lengths, Random& random) const;
  /// One walk, whose steps the weights keep from the walls. Returns false if it is rejected.
  bool draw_guided(std::span<double> lengths, Random& random) const;

  // The guided walk measures lengths in cells, on each of which the weight is constant.
  void find_weights(int edges);
  [[nodiscard]] double weight_below(double length) const;
  /// The inverse of that.
  [[nodiscard]] double length_at(double weight) const;
  /// Of all the lengths that may follow this one.
  [[nodiscard]] double weight_after(double length) const;
  /// How wide the range is of those that may also come before a 1.
  [[nodiscard]] double room_to_close(double length) const;

  int edges_;
  double radius_;
  /// An edge and the radius, in cells.
  double unit_ = 0;
  double top_ = 0;
  /// For each cell. There are none unless the walk is guided.
  std::vector<double> weights_;
  std::vector<double> sums_;
  /// For each of as many equal shares of the whole weight, the cell in which it starts.
  std::vector<int> starts_;
  /// Bounds on `weight_after` and on `room_to_close`, each over the weight.
  double growth_ = 0;
  double closing_ = 0;
};

}  // namespace knotprob::internal::sample
