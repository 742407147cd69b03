#pragma once

#include <fmt/format.h>

#include <string_view>

#include "knotprob/census.hpp"

namespace knotprob::internal {

/// Throws `LimitError` past `max_listed_crossings()`. `work` is such as `diagrams are listed`.
inline void require_listable(int crossings, std::string_view work) {
  if (crossings <= max_listed_crossings()) return;
  throw LimitError(fmt::format("{} through {} crossings; {} is past that", work, max_listed_crossings(), crossings));
}

}  // namespace knotprob::internal
