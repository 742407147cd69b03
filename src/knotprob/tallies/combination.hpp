#pragma once

#include <compare>
#include <map>

#include "knotprob/support/checked.hpp"

// `Type` is whatever diagrams are counted by: `Type()` is that of the unknot, and `connect_sum(a, b)` that of a sum.

namespace knotprob::internal {

/// A sum of types with whole coefficients.
template <typename Type>
using Combination = std::map<Type, Count>;

/// The tally T[m, d] is of the diagrams on prime shadows of m crossings that an automorphism of order d fixes.
struct TallyIndex {
  int crossings;
  int order;

  friend auto operator<=>(const TallyIndex&, const TallyIndex&) = default;
};

template <typename Type>
using Tallies = std::map<TallyIndex, Combination<Type>>;

template <typename Type>
void add_term(Combination<Type>& sum, const Type& type, Count count) {
  Count& entry = sum[type];
  entry = checked_add(entry, count);
}

template <typename Type>
void add_multiple(Combination<Type>& sum, const Combination<Type>& terms, Count factor) {
  for (const auto& [type, count] : terms) add_term(sum, type, checked_multiply(count, factor));
}

template <typename Type>
void add_tallies(Tallies<Type>& sum, const Tallies<Type>& terms) {
  for (const auto& [index, tally] : terms) add_multiple(sum[index], tally, 1);
}

}  // namespace knotprob::internal
