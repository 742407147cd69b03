#pragma once

#include <absl/functional/function_ref.h>

#include "knotprob/io/results/row_stream.hpp"

namespace knotprob::internal::io {

using TextWriter = absl::FunctionRef<void(std::string_view)>;

/// Prints a report that may have millions of rows, or missing cells. Only an aligned table waits for its last row.
class RowPrinter {
 public:
  /// `head` has the columns, and no rows. `write` must outlive it.
  RowPrinter(Report head, ReportFormat format, TextWriter write)
      : report_(head), format_(format), stream_(std::move(head), format), write_(write) {}

  void add(std::span<const std::optional<Cell>> cells);
  /// The footnote is for an aligned table.
  void finish(std::string footnote);

 private:
  Report report_;
  ReportFormat format_;
  RowStream stream_;
  TextWriter write_;
  std::string waiting_;
};

}  // namespace knotprob::internal::io
