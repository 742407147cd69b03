#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "knotprob/knot.hpp"
#include "knotprob/sample/markov/chain.hpp"

namespace knotprob::internal::sample {

/// The diagrams of one type, or of all types, with what a trial run has learnt of their numbers. Those guesses set the
/// chain's weights, and so its speed; no result rests on them. The trial has a seed of its own.
class Ensemble {
 public:
  /// The trial walks up and down through so many sizes, from the least.
  static constexpr int room = 32;

  /// Throws `LimitError` if the chain does not find its way back down.
  explicit Ensemble(std::optional<KnotType> knot);

  [[nodiscard]] const std::optional<KnotType>& knot() const { return knot_; }
  /// The crossings of the table's diagram.
  [[nodiscard]] int least() const { return knot_ ? knot_->crossings() : 0; }

  /// A guess at the total weight of the pruned diagrams of one more crossing, over that of these.
  [[nodiscard]] double growth(int pruned) const;
  /// The steps of a chain that spends equal times at all sizes through `least() + room`.
  [[nodiscard]] std::vector<double> flat_steps() const;
  /// The moves that such a chain takes from the least size to the largest and back.
  [[nodiscard]] std::int64_t round_trip() const { return round_trip_; }

  /// A chain at a random least diagram.
  [[nodiscard]] MarkovChain start(Random random) const;
  /// The mirror image, the reverse or both, at random among those that keep the type.
  [[nodiscard]] Form random_symmetry(Random& random) const;

  /// The canonical forms of the least diagrams that a chain finds, and of their symmetric images. There may be others.
  [[nodiscard]] std::set<Diagram> least_diagrams() const;

 private:
  void run_trial();

  std::optional<KnotType> knot_;
  std::vector<Form> symmetries_;
  std::vector<double> growths_;
  std::int64_t round_trip_ = 0;
};

/// Runs the chain with leaps, at least one, and lets the caller stop it meanwhile.
void run_long(MarkovChain& chain, std::int64_t moves, std::span<const double> steps, double scale = 1);

}  // namespace knotprob::internal::sample
