#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <set>
#include <vector>

#include "knotprob/sample/markov/ensemble.hpp"

// A *growth* is one run of the chain from a least diagram to a large one, which measures how the weight of the pruned
// diagrams grows with their size. Growths are independent. See docs/markov.md.
namespace knotprob::internal::sample {

/// What growths measure, by size. Each is a logarithm of a sum over their moves, so that those of several add up.
struct GrowthRecord {
  enum Series : std::uint8_t {
    base,    ///< in proportion to the weight of the pruned diagrams, through `GrowthSizes::join`
    ascent,  ///< the same from there on, in another proportion
    anchor,  ///< for a knot past the exact counts: what one diagram adds to `base`, at the least size
    rooted,  ///< in proportion to the rooted diagrams of a size that is near the least
    excess,  ///< the same, with each counted for its automorphisms besides the identity
  };
  static constexpr std::array<const char*, 5> words{"base", "ascent", "anchor", "rooted", "excess"};

  std::array<std::vector<double>, words.size()> logs;

  /// Minus infinity where nothing was seen.
  [[nodiscard]] double at(Series series, int size) const;
  void add(Series series, int size, double logarithm);
  void add(const GrowthRecord& other);
};

/// Which sizes are measured how.
struct GrowthSizes {
  /// The crossings of the knot, of the largest exact counts, and of the largest diagrams that are asked about.
  int least;
  int exact;
  int last;

  [[nodiscard]] int join() const { return std::max(exact, least + 12); }
  /// Whether symmetric diagrams of this size are common enough to matter.
  [[nodiscard]] bool has_symmetry(int crossings) const {
    return crossings > exact && crossings >= least && crossings <= std::min(last, least + 12);
  }
};

class Grower {
 public:
  /// This takes the time of some trial runs.
  Grower(const std::optional<KnotType>& knot, int exact, int last);

  /// Later growths are slower, which makes fewer files, and weights that vary less. The first has length 1.
  [[nodiscard]] int length(int index) const;
  /// Of a growth of length 1.
  [[nodiscard]] std::int64_t moves() const { return base_moves_ + ascent_moves_; }

  /// Threads may call this at the same time.
  [[nodiscard]] GrowthRecord grow(int index, Random random) const;

 private:
  void plan_ascent();
  void find_anchor(const KnotType& knot);
  [[nodiscard]] bool is_anchor(const Diagram& diagram) const;
  void walk_base(MarkovChain& chain, int length, GrowthRecord& record) const;
  void ascend(MarkovChain& chain, int length, GrowthRecord& record) const;

  Ensemble ensemble_;
  GrowthSizes sizes_;
  /// The logarithm of the guessed weight of each pruned size.
  std::vector<double> guesses_;
  /// How many moves the ascent spends on each size from the join on.
  std::vector<double> dwells_;
  std::vector<double> ascent_steps_;
  std::int64_t base_moves_ = 0;
  std::int64_t ascent_moves_ = 0;
  /// Some least diagrams of each summand, and the logarithm of the number of rooted sums of them.
  std::set<Diagram> anchor_factors_;
  double log_anchors_ = 0;
};

}  // namespace knotprob::internal::sample
