#include "knotprob/census/partial_sums.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/census/primes/knot_counts.hpp"
#include "knotprob/census/primes/unknot_counts.hpp"
#include "knotprob/names/selection.hpp"

namespace knotprob::internal::census {
namespace {

ExactCounts counts_by_transform(int crossings, const RunOptions& options) {
  ExactCounts exact;
  for (auto& [index, by_type] : unknot_counts(crossings, options)) {
    exact.of_knots[index][KnotType()] = by_type[{false}];
    exact.totals[index] = checked_add(by_type[{false}], by_type[{true}]);
  }
  return exact;
}

ExactCounts counts_by_name(std::span<const PartialSums> targets, int crossings, const RunOptions& options) {
  KnotIds ids;
  ExactCounts exact;
  for (const auto& [index, counts] : knot_counts(crossings, ids, options)) {
    for (const OrbitCount& each : counts) exact.totals[index] += each.count;
    for (const PartialSums& target : targets) {
      for (const KnotType& knot : target.knots()) {
        const Orbit orbit = orbit_of(ids.id_of(knot));
        const auto found = std::ranges::lower_bound(counts, orbit, {}, &OrbitCount::orbit);
        if (found == counts.end() || found->orbit != orbit) continue;
        exact.of_knots[index][knot] =
            whole_quotient(found->count, std::ssize(names::types_in_row(knot, true)), index.crossings);
      }
    }
  }
  return exact;
}

}  // namespace

PartialSums::PartialSums(const KnotType& knot) {
  for (const PrimeKnot summand : knot.summands()) {
    for (const KnotType& before : std::vector(knots_)) {
      KnotType sum = connect_sum(before, KnotType({summand}));
      if (std::ranges::count(knots_, sum) == 0) knots_.push_back(std::move(sum));
    }
    if (std::ssize(knots_) > limit) {
      throw LimitError(fmt::format(
          "bounds take a knot with at most {} different partial sums, as six different summands have", limit));
    }
  }
  for (const KnotType& a : knots_) {
    std::vector<int>& row = sums_.emplace_back();
    for (const KnotType& b : knots_) row.push_back(type_of(connect_sum(a, b)).number_);
  }
}

PartialSums::Type PartialSums::type_of(const KnotType& knot) const {
  const auto found = std::ranges::find(knots_, knot);
  return found == knots_.end() ? Type::other() : Type(this, static_cast<int>(found - knots_.begin()));
}

PartialSums::Type PartialSums::Type::plus(Type added) const {
  if (number_ < 0 || added.number_ < 0) return other();
  return number_ == 0 ? added : Type(owner_, owner_->sums_[number_][added.number_]);
}

ExactCounts exact_counts(std::span<const PartialSums> targets, int crossings, const RunOptions& options) {
  const bool needs_names =
      std::ranges::any_of(targets, [](const PartialSums& each) { return each.knots().size() > 1; });
  return needs_names ? counts_by_name(targets, crossings, options) : counts_by_transform(crossings, options);
}

PrimeCounts<PartialSums::Type, BigInteger> counts_for(const PartialSums& target, const ExactCounts& exact) {
  PrimeCounts<PartialSums::Type, BigInteger> primes;
  for (const auto& [index, total] : exact.totals) primes[index][PartialSums::Type::other()] = total;
  for (const auto& [index, by_type] : exact.of_knots) {
    for (const auto& [knot, count] : by_type) {
      primes[index][target.type_of(knot)] += count;
      primes[index][PartialSums::Type::other()] -= count;
    }
  }
  return primes;
}

}  // namespace knotprob::internal::census
