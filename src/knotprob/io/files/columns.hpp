#pragma once

#include <string>

#include "knotprob/io/files/csv.hpp"
#include "knotprob/io/files/heading.hpp"
#include "knotprob/io/files/record.hpp"

namespace knotprob::internal::io {

/// Cuts the codes out of the rows of a CSV file.
class ColumnReader {
 public:
  explicit ColumnReader(CodeColumn column);

  /// Appends the next row's code to `out`, or returns false at the end. Throws `RecordError` after dropping a faulty
  /// row.
  bool next(LineReader& lines, std::string& out, RawRecord& record);

 private:
  /// Returns false if the row is only a comment.
  bool read_row(LineReader& lines);
  void require_width();

  CodeColumn column_;
  std::string folded_;
  CsvRow row_;
};

}  // namespace knotprob::internal::io
