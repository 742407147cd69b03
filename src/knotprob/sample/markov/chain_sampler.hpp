#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "knotprob/sample.hpp"
#include "knotprob/sample/markov/ensemble.hpp"

namespace knotprob::internal::sample {

/// Random diagrams of one size, of one type or of all. Each block of a seed's list comes from a chain of its own.
class ChainSampler {
 public:
  static constexpr std::uint64_t block_size = 64;

  /// A trial run finds how far apart the samples must be. Throws `LimitError` if no distance will do.
  ChainSampler(int crossings, const std::optional<KnotType>& knot, Sampling sampling);

  void for_each(std::uint64_t seed, std::uint64_t first, std::uint64_t end,
                const std::function<void(Diagram)>& visit) const;

 private:
  /// The weights that lead to the diagrams of one size.
  struct Target {
    Target(const Ensemble& ensemble, int size, Sampling sampling);

    int crossings;
    /// What a diagram with the most symmetry would weigh, or 1 if symmetry is ignored.
    int ticks;
    std::vector<double> steps;
    /// By pruned size, the part of the chain's weight that is wanted. The rest is room to grow.
    std::vector<double> wanted;
  };
  class Stream;

  [[nodiscard]] double moves_to_forget(const Target& target) const;

  Ensemble ensemble_;
  Target target_;
  /// The moves between samples, were no time spent in the room.
  double spacing_;
};

}  // namespace knotprob::internal::sample
