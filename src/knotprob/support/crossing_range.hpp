#pragma once

#include <fmt/format.h>

#include <string_view>

#include "knotprob/error.hpp"

namespace knotprob::internal {

/// Throws `Error` unless 0 <= first <= last.
inline void check_crossing_range(int first, int last) {
  if (first < 0) throw Error("the number of crossings cannot be negative");
  if (first > last) throw Error(fmt::format("the range {}..{} is empty", first, last));
}

/// Throws `LimitError` past the limit. `work` is such as `diagrams are listed`.
inline void check_crossing_limit(int crossings, int limit, std::string_view work) {
  if (crossings <= limit) return;
  throw LimitError(fmt::format("{} through {} crossings; {} is past that", work, limit, crossings));
}

}  // namespace knotprob::internal
