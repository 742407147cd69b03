#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "knotprob/io/results/report.hpp"

namespace knotprob::internal::io {

/// A report whose rows come one at a time. Any thread may write rows, and one at a time passes them through `joined`.
/// In the format `table` it adds nothing: the caller writes the rows' text.
class RowStream {
 public:
  /// `head` has the columns, and no rows. In a table the caller starts each row with `table_gap`, which the first
  /// loses.
  RowStream(Report head, ReportFormat format, std::string_view table_gap = "")
      : head_(std::move(head)),
        format_(format),
        gap_(format == ReportFormat::json    ? ","
             : format == ReportFormat::table ? table_gap
                                             : "") {}

  /// For CSV and JSON, where a missing cell is empty or null.
  void append_row(std::string& out, std::span<const std::optional<Cell>> cells) const;

  /// The text to print for the next whole rows.
  std::string joined(std::string_view rows);
  /// The text to print after the last row.
  std::string ending();

 private:
  [[nodiscard]] std::string header() const;

  Report head_;
  ReportFormat format_;
  std::string_view gap_;
  bool started_ = false;
};

}  // namespace knotprob::internal::io
