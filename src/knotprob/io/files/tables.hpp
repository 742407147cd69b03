#pragma once

#include <string>

#include "knotprob/io/files/lines.hpp"
#include "knotprob/notation.hpp"

namespace knotprob::internal::io {

/// Cuts Knoodle's tables apart. Each function needs a next line.
class TableCutter {
 public:
  TableCutter(LineReader& lines, const ParseOptions& options) : lines_(lines), options_(options) {}

  /// Throws `RecordError`, and drops the lines, if they are valid both as a table and as DT codes.
  bool starts_table();
  /// Appends the table's lines to `out`. Returns false for a last `k` that only ends the table before it.
  bool take(std::string& out);

 private:
  bool is_row(std::string_view line) const;
  bool is_unfinished_ahead();

  LineReader& lines_;
  const ParseOptions& options_;
  /// Whether `k` has opened a table where it had nothing to separate.
  bool k_opens_tables_ = false;
  bool has_tables_ = false;
};

}  // namespace knotprob::internal::io
