#include "knotprob/io/results/row_printer.hpp"

namespace knotprob::internal::io {

void RowPrinter::add(std::span<const std::optional<Cell>> cells) {
  constexpr std::size_t block_bytes = 1 << 16;
  if (format_ == ReportFormat::table) {
    std::vector<Cell>& row = report_.table.rows.emplace_back();
    for (const std::optional<Cell>& cell : cells) row.push_back(cell.value_or(""));
    return;
  }
  stream_.append_row(waiting_, cells);
  if (waiting_.size() < block_bytes) return;
  write_(stream_.joined(waiting_));
  waiting_.clear();
}

void RowPrinter::finish(std::string footnote) {
  report_.footnote = std::move(footnote);
  if (format_ == ReportFormat::table) return write_(format_report(report_, format_));
  write_(stream_.joined(waiting_));
  write_(stream_.ending());
}

}  // namespace knotprob::internal::io
