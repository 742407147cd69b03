#pragma once

#include <fmt/format.h>

#include <string_view>
#include <type_traits>

#include "knotprob/error.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::inline support {

/// A class of integers that grow as they need.
template <typename Integer>
concept Unbounded = std::is_class_v<Integer>;

template <Unbounded Integer>
Integer checked_add(const Integer& a, const Integer& b) {
  return a + b;
}

template <Unbounded Integer>
Integer checked_multiply(const Integer& a, const Integer& b) {
  return a * b;
}

template <typename Integer>
requires(!Unbounded<Integer>) Integer checked_add(Integer a, Integer b) {
  Integer sum = 0;
  if (__builtin_add_overflow(a, b, &sum)) throw LimitError("integer overflow: a sum is too large to hold exactly");
  return sum;
}

template <typename Integer>
requires(!Unbounded<Integer>) Integer checked_multiply(Integer a, Integer b) {
  Integer product = 0;
  if (__builtin_mul_overflow(a, b, &product)) {
    throw LimitError("integer overflow: a product is too large to hold exactly");
  }
  return product;
}

/// Throws `Error` unless 0 <= first <= last.
inline void check_crossing_range(int first, int last) {
  if (first < 0) throw Error("the number of crossings cannot be negative");
  if (first > last) throw Error(fmt::format("the range {}..{} is empty", first, last));
}

inline void check_shard(Shard shard) {
  if (shard.index >= 0 && shard.index < shard.count) return;
  throw Error(fmt::format("there is no shard {} of {}: they count from 0", shard.index, shard.count));
}

/// Throws `LimitError` past the limit. `work` is such as `diagrams are listed`.
inline void check_crossing_limit(int crossings, int limit, std::string_view work) {
  if (crossings <= limit) return;
  throw LimitError(fmt::format("{} through {} crossings; {} is past that", work, limit, crossings));
}

}  // namespace knotprob::internal::inline support
