#pragma once

#include <compare>
#include <map>
#include <type_traits>

#include "knotprob/support/checked.hpp"

// `Type` is whatever diagrams are counted by: `Type()` is that of the unknot, and `connect_sum(a, b)` that of a sum.

namespace knotprob::internal::census {

/// A sum of types with whole coefficients.
template <typename Type, typename Number = Count>
using Combination = std::map<Type, Number>;

/// The tally T[m, d] is of the diagrams on prime shadows of m crossings that an automorphism of order d fixes.
struct TallyIndex {
  int crossings;
  int order;

  friend auto operator<=>(const TallyIndex&, const TallyIndex&) = default;
};

template <typename Type, typename Number = Count>
using Tallies = std::map<TallyIndex, Combination<Type, Number>>;

template <typename Type, typename Number>
void add_term(Combination<Type, Number>& sum, const Type& type, const std::type_identity_t<Number>& count) {
  Number& entry = sum[type];
  entry = checked_add(entry, count);
}

template <typename Type, typename Number>
void add_multiple(Combination<Type, Number>& sum, const Combination<Type, Number>& terms,
                  const std::type_identity_t<Number>& factor) {
  for (const auto& [type, count] : terms) add_term(sum, type, checked_multiply(count, factor));
}

}  // namespace knotprob::internal::census
