#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "knotprob/io/files/lines.hpp"

namespace knotprob::internal::io {

constexpr std::size_t max_columns = 1 << 14;

/// The cells of a row of CSV, without its quotes. It keeps at most one more than `max_columns`.
class CsvRow {
 public:
  /// Takes the next row, which must exist, and leaves `scout` after it. `scout` is from `LineReader::ahead`. Returns
  /// false if a quote is not closed, and `scout` may then be anywhere.
  bool read(LineReader& scout, char delimiter);

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  /// In plain characters, and without quotes or blanks round it. It is empty past the last, and lasts until the next
  /// call.
  std::string_view cell(std::size_t index);
  /// In the characters that it came in.
  [[nodiscard]] std::string_view raw_cell(std::size_t index) const;
  /// Whether all cells from this one on are empty.
  bool is_empty_from(std::size_t index);

 private:
  /// `rest` starts after the opening quote, and is left after the closing one.
  bool read_quoted(LineReader& scout, std::string_view& rest, char delimiter, bool may_run_on);

  std::string cells_;
  std::vector<std::size_t> ends_;
  std::string storage_;
};

}  // namespace knotprob::internal::io
