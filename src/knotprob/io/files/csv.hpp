#pragma once

#include <memory>
#include <string_view>

#include "knotprob/io/files/formats.hpp"

// Tables of codes or names: CSV, TSV and the like.
namespace knotprob::internal::io {

/// How many rows are searched for a header, and then for the column to read.
constexpr std::size_t max_top_rows = 50;

/// The first of the delimiters that cuts the line at this place into cells, one of which is a code or a name; or 0.
/// `text` is the clean line, which must be no code as it stands.
char delimiter_of_data(OpenSource& source, std::size_t place, std::string_view text, std::string_view delimiters);

struct HeaderRow {
  /// 0 for no header. Otherwise it grows with the known columns that the row names.
  std::size_t rank = 0;
  char delimiter = '\0';
  std::size_t cells = 0;
  /// Whether it names a column of codes or names.
  bool is_of_codes = false;
};

HeaderRow header_at(OpenSource& source, std::size_t place, std::string_view delimiters);

/// How many columns pandas' header `0,1,2` or `,0,1,2` numbers, or 0 for another line.
std::size_t numbered_columns(std::string_view line);

/// The table starts with the next line. Throws `Error` unless there is one column to read.
std::unique_ptr<Cutter> cut_csv(OpenSource& source, char delimiter, bool has_header);

}  // namespace knotprob::internal::io
