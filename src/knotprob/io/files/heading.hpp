#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "knotprob/io/files/lines.hpp"
#include "knotprob/io/notations/detect.hpp"

namespace knotprob::internal::io {

/// Where the codes stand in the rows of a CSV file.
struct CodeColumn {
  char delimiter;
  std::size_t index;
  /// The number of cells in the header, or without one, in the first row.
  std::size_t width;
  bool has_header;
  /// Without a header, the column's number.
  std::string heading;
  std::size_t label_index;
};

/// What stands above the codes of an input.
struct Heading {
  std::uint64_t first_data_line = 0;
  /// Empty if the lines are not cut into cells.
  std::optional<CodeColumn> column = std::nullopt;
  /// The heading of the codes, or empty.
  std::string words{};
  /// What ends the index at the start of each line of a table of numbers, or 0.
  char index_delimiter = '\0';
  std::string warning{};
  /// To be added if the first record is faulty.
  std::string advice{};
};

/// Looks ahead for titles and a header, unless the first line is a code. Throws `Error` if the column that the options
/// name is missing, or if they name none and several hold codes.
Heading find_heading(LineReader& lines, const ParseOptions& options);

}  // namespace knotprob::internal::io
