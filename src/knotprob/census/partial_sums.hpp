#pragma once

#include <compare>
#include <map>
#include <span>
#include <vector>

#include "knotprob/census/series.hpp"
#include "knotprob/knot.hpp"
#include "knotprob/support/big_integer.hpp"

// Exact counts for a few chosen knots, which cost less than those of all types.
namespace knotprob::internal::census {

/// The sums of some of a knot's prime summands, from the unknot to the knot itself. Only diagrams of these types can be
/// factors of a diagram of the knot, so a series for it need tell no others apart.
class PartialSums {
 public:
  /// The series costs the square of their number.
  static constexpr int limit = 64;

  /// A type for the series. It must not outlive the object that gave it.
  class Type {
   public:
    /// The unknot.
    Type() = default;
    /// Any knot that is no partial sum.
    static Type other() { return {nullptr, -1}; }

    friend bool operator==(Type a, Type b) { return a.number_ == b.number_; }
    friend auto operator<=>(Type a, Type b) { return a.number_ <=> b.number_; }
    friend Type connect_sum(Type a, Type b) { return a.plus(b); }

   private:
    friend PartialSums;
    Type(const PartialSums* owner, int number) : owner_(owner), number_(number) {}
    [[nodiscard]] Type plus(Type added) const;

    const PartialSums* owner_ = nullptr;
    int number_ = 0;
  };

  /// Throws `LimitError` if there are more than `limit`.
  explicit PartialSums(const KnotType& knot);

  /// The unknot comes first, and the knot last.
  [[nodiscard]] const std::vector<KnotType>& knots() const { return knots_; }
  [[nodiscard]] Type type_of(const KnotType& knot) const;

 private:
  std::vector<KnotType> knots_{KnotType()};
  /// The number of the sum of each two.
  std::vector<std::vector<int>> sums_;
};

/// The prime counts of the partial sums of some knots, and those of all knots together.
struct ExactCounts {
  PrimeCounts<KnotType> of_knots;
  std::map<CountIndex, BigInteger> totals;
};

/// As `unknots` counts them if no target is knotted, and otherwise as `census` does.
ExactCounts exact_counts(std::span<const PartialSums> targets, int crossings, const RunOptions& options);

/// What a `DiagramSeries` for one of those targets starts from.
PrimeCounts<PartialSums::Type, BigInteger> counts_for(const PartialSums& target, const ExactCounts& exact);

}  // namespace knotprob::internal::census
