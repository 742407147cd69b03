#include "knotprob/io/files/numbered_header.hpp"

#include <absl/strings/str_split.h>

#include <algorithm>
#include <vector>

namespace knotprob::internal::io {

std::size_t numbered_columns(std::span<const std::string> cells) {
  if (cells[0].empty()) cells = cells.subspan(1);
  std::size_t count = 0;
  while (count < cells.size() && cells[count] == std::to_string(count)) ++count;
  return std::ranges::all_of(cells.subspan(count), &std::string::empty) ? count : 0;
}

NumberedHeader numbered_header(std::string_view line) {
  constexpr std::size_t longest = 1 << 20;
  const std::size_t first = line.substr(0, 2).find_first_of("\t;,");
  if (first == std::string_view::npos || line.size() >= longest) return {};
  const std::vector<std::string> cells = absl::StrSplit(std::string(line), line[first]);
  return {numbered_columns(cells), line[first]};
}

}  // namespace knotprob::internal::io
