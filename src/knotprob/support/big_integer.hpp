#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <cstdint>

#include "knotprob/error.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::inline support {

using BigInteger =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// Throws `LimitError` if it does not fit.
inline Count to_count(const BigInteger& value) {
  const BigInteger size = abs(value);
  if (size >> 127 != 0) throw LimitError("integer overflow: a result is too large to hold exactly");
  const Count result =
      (Count{static_cast<std::uint64_t>(size >> 64)} << 64) + static_cast<std::uint64_t>(size & ~std::uint64_t{0});
  return value < 0 ? -result : result;
}

}  // namespace knotprob::internal::inline support
