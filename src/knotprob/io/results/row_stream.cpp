#include "knotprob/io/results/row_stream.hpp"

#include <utility>

namespace knotprob::internal::io {

void RowStream::append_row(std::string& out, std::span<const std::optional<Cell>> cells) const {
  const bool json = format_ == ReportFormat::json;
  // `joined` drops the comma before the first row.
  if (json) out += ",\n    {";
  for (std::size_t i = 0; const std::optional<Cell>& cell : cells) {
    if (i > 0) out += json ? ", " : ",";
    if (json) out.append("\"").append(head_.table.columns[i]).append("\": ").append(cell ? json_value(*cell) : "null");
    if (!json && cell) out += csv_field(*cell);
    ++i;
  }
  out += json ? '}' : '\n';
}

std::string RowStream::header() const {
  if (format_ == ReportFormat::table) return "";
  const std::string empty = format_report(head_, format_);
  return format_ == ReportFormat::json ? empty.substr(0, empty.rfind(']')) : empty;
}

std::string RowStream::joined(std::string_view rows) {
  if (rows.empty() || std::exchange(started_, true)) return std::string(rows);
  return header().append(rows.substr(gap_.size()));
}

std::string RowStream::ending() {
  const std::string text = std::exchange(started_, true) ? "" : header();
  return format_ == ReportFormat::json ? text + "\n  ]\n}\n" : text;
}

}  // namespace knotprob::internal::io
