#pragma once

#include <span>
#include <string>
#include <string_view>

// pandas numbers the columns that have no name, and leaves the heading of its index empty: `0,1,2` or `,0,1,2`.
namespace knotprob::internal::io {

/// How many columns such a header numbers, or 0 if it is none. Empty cells may follow.
std::size_t numbered_columns(std::span<const std::string> cells);

struct NumberedHeader {
  std::size_t columns = 0;
  char delimiter = '\0';
};

NumberedHeader numbered_header(std::string_view line);

}  // namespace knotprob::internal::io
