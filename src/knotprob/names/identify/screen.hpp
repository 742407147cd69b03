#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <optional>

#include "knotprob/invariants/transform/jones_class.hpp"
#include "knotprob/knot.hpp"

namespace knotprob::internal::names {

/// What invariants say of a search for a knot in the table. They only decide how long to search; moves give the name.
enum class TableFit : std::uint8_t {
  none,     ///< the knot is no sum of the table's knots, and has none of them as a summand
  summand,  ///< it is no such sum, but may have such a summand
  whole,    ///< it may be such a sum, or the unknot
};

/// Through this size polynomials are cheap beside a search, and no coefficient of a factor of one passes 2^48.
constexpr int max_cheap_crossings = 60;

/// After so many sums with the right Jones polynomial, the search is cheaper than ruling them out.
constexpr int max_candidates = 200;

/// A diagram of more than `max_cheap_crossings` crossings must be prime.
TableFit table_fit(const Diagram& knot);
/// The same for several components, and the tables of knots and of links.
TableFit link_table_fit(const Diagram& link);

/// Whether some sum of the table's knots, perhaps of none, has this Jones polynomial and `fits`. `is_bounded` is as for
/// `exact_quotient`.
bool has_knots_with(const invariants::JonesClass& jones, bool is_bounded,
                    absl::FunctionRef<bool(const KnotType&)> fits);

/// Throws `LimitError` if it is not quick, or has a coefficient past 2^48.
invariants::JonesClass screened_jones(const Diagram& diagram);

/// `is_bounded` says that a true quotient has no coefficient past 2^48. Otherwise one throws `LimitError`.
std::optional<invariants::JonesClass> exact_quotient(invariants::JonesClass dividend,
                                                     const invariants::JonesClass& divisor, bool is_bounded);

}  // namespace knotprob::internal::names
