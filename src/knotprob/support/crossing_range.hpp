#pragma once

#include <fmt/format.h>

#include "knotprob/error.hpp"

namespace knotprob::internal {

/// Throws `Error` unless 0 <= first <= last.
inline void check_crossing_range(int first, int last) {
  if (first < 0) throw Error("the number of crossings cannot be negative");
  if (first > last) throw Error(fmt::format("the range {}..{} is empty", first, last));
}

}  // namespace knotprob::internal
