#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::sample {

/// What the chain weighs a monogon by. It wastes few moves on curls, and curls.hpp puts the missing ones back.
constexpr double monogon_weight = 0.125;

/// A walk over knot diagrams by Reidemeister moves, after Chapman and Rechnitzer (arXiv:1804.03311). In the long run a
/// rooted diagram of k crossings and j monogons has the weight w(k) × monogon_weight^j. See docs/markov.md.
class MarkovChain {
 public:
  enum class Keeps : std::uint8_t {
    type,     ///< only the moves that the signs allow
    nothing,  ///< a walk over shadows
  };

  /// The start has at least one crossing, as every later diagram has.
  MarkovChain(const Diagram& start, Keeps keeps, Random random);

  /// Tries so many moves, with w(k + 1) / w(k) = `scale` × `steps[k]`. The diagram has fewer crossings than there are
  /// steps, and the last step is 0, so that it stays so. There are at most 16,000.
  void run(std::int64_t moves, std::span<const double> steps, double scale = 1);

  /// Tries the moves of leaps.hpp a few times, in a time that goes as the size. A walk over shadows needs none.
  void leap();

  [[nodiscard]] int crossings() const { return crossings_; }
  [[nodiscard]] int monogons() const;
  /// In a walk over shadows its signs and its direction are drawn afresh.
  [[nodiscard]] Diagram diagram();
  Random& random() { return random_; }

 private:
  template <Keeps keeps>
  class Mover;

  void hold(const Diagram& diagram);

  Keeps keeps_;
  Random random_;
  int crossings_ = 0;
  /// The dart that follows each round its face. The under-strand has the even slots, and may run either way.
  std::vector<std::uint16_t> nexts_;
  /// A dart by which the knot leaves its crossing.
  Dart outgoing_ = 0;
};

}  // namespace knotprob::internal::sample
