#pragma once

#include <cstdint>

#include "knotprob/diagram.hpp"

namespace knotprob::internal {

/// What invariants say of a search for a knot in the table. They only decide how long to search; moves give the name.
enum class Prospect : std::uint8_t {
  none,     ///< the knot is no sum of the table's knots, and has none of them as a summand
  summand,  ///< it is no such sum, but may have such a summand
  whole,    ///< it may be such a sum, or the unknot
};

/// A diagram of more than 60 crossings must be prime.
Prospect prospect(const Diagram& knot);

}  // namespace knotprob::internal
