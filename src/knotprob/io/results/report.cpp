#include "knotprob/io/results/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <string_view>

#include "knotprob/io/notations/text.hpp"
#include "knotprob/io/results/decimals.hpp"

namespace knotprob::internal::io {
namespace {

bool is_number_cell(const Cell& cell) {
  return std::holds_alternative<Count>(cell) || std::holds_alternative<Rounded>(cell);
}

std::string cell_text(const Cell& cell) {
  if (const auto* count = std::get_if<Count>(&cell)) return fmt::format("{}", *count);
  if (const auto* rounded = std::get_if<Rounded>(&cell)) return significant_digits(*rounded);
  if (const auto* user = std::get_if<UserText>(&cell)) return user->text;
  return std::get<std::string>(cell);
}

std::string csv_report(const ResultTable& table) {
  std::string out;
  std::vector<std::string> fields(table.columns.size());
  const auto add_line = [&] {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (i > 0) out += ',';
      out += fields[i];
    }
    out += '\n';
  };
  std::ranges::transform(table.columns, fields.begin(), csv_field);
  add_line();
  // Most of a large census's millions of rows have the numbers of the row above.
  for (const std::vector<Cell>* above = nullptr; const std::vector<Cell>& row : table.rows) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (above == nullptr || row.at(i) != above->at(i)) fields[i] = csv_field(row.at(i));
    }
    add_line();
    above = &row;
  }
  return out;
}

std::string json_rows(const ResultTable& table) {
  if (table.rows.empty()) return "[]";
  std::vector<std::string> keys(table.columns.size());
  std::ranges::transform(table.columns, keys.begin(), json_value);
  std::string out;
  for (const auto& row : table.rows) {
    out += out.empty() ? "[\n    {" : ",\n    {";
    for (std::size_t i = 0; i < keys.size(); ++i) {
      out += fmt::format("{}{}: {}", i > 0 ? ", " : "", keys[i], json_value(row.at(i)));
    }
    out += '}';
  }
  return out + "\n  ]";
}

std::string json_report(const Report& report) {
  std::string out =
      fmt::format("{{\n  \"format\": {},\n  \"version\": {},\n", json_value("knotprob-" + report.kind), report.version);
  for (const auto& [key, value] : report.properties) {
    out += fmt::format("  {}: {},\n", json_value(key), json_value(value));
  }
  if (!report.totals.columns.empty()) out += fmt::format("  \"totals\": {},\n", json_rows(report.totals));
  return out + fmt::format("  \"rows\": {}\n}}\n", json_rows(report.table));
}

/// Enough places for three significant digits of the smallest number in the column.
int decimal_places(const ResultTable& table, std::size_t column) {
  int places = 6;
  for (const auto& row : table.rows) {
    const auto* rounded = std::get_if<Rounded>(&row.at(column));
    if (rounded != nullptr && std::isnormal(rounded->value)) {
      places = std::max(places, 2 - static_cast<int>(std::floor(std::log10(std::abs(rounded->value)))));
    }
  }
  return places;
}

std::size_t code_points(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char c) { return (c & 0xC0) != 0x80; });
}

/// The heading and the cells, padded to one width: numbers to the right, and text to the left.
std::vector<std::string> aligned_column(const ResultTable& table, std::size_t column) {
  const int places = decimal_places(table, column);
  std::vector<std::string> texts{table.columns[column]};
  bool numbers = true;
  for (const auto& row : table.rows) {
    const auto* rounded = std::get_if<Rounded>(&row[column]);
    texts.push_back(rounded != nullptr ? fixed_places(*rounded, places) : on_one_line(cell_text(row[column])));
    numbers = numbers && is_number_cell(row[column]);
  }
  std::size_t width = 0;
  for (const auto& text : texts) width = std::max(width, code_points(text));
  for (auto& text : texts) text.insert(numbers ? 0 : text.size(), width - code_points(text), ' ');
  return texts;
}

std::string aligned_report(const Report& report) {
  std::vector<std::string> lines(report.table.rows.size() + 1);
  for (std::size_t column = 0; column < report.table.columns.size(); ++column) {
    const auto texts = aligned_column(report.table, column);
    for (std::size_t i = 0; i < lines.size(); ++i) lines[i].append(column > 0 ? 2 : 0, ' ').append(texts[i]);
  }
  std::string out;
  for (const auto& caption : report.captions) out.append(caption).push_back('\n');
  if (!out.empty()) out += '\n';
  for (const auto& line : lines) out.append(line, 0, line.find_last_not_of(' ') + 1).push_back('\n');
  return report.footnote.empty() ? out : fmt::format("{}\n{}\n", out, report.footnote);
}

}  // namespace

std::string csv_field(const Cell& cell) {
  std::string text = cell_text(cell);
  if (std::holds_alternative<UserText>(cell) && text.find_first_of("=+-@\t\r") == 0) text.insert(0, "'");
  if (std::ranges::none_of(text, [](char c) { return c == ',' || c == '"' || c == '\r' || c == '\n'; })) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

// Numbers are written here because nlohmann::json holds no integer wider than 64 bits.
std::string json_value(const Cell& cell) {
  if (const auto* rounded = std::get_if<Rounded>(&cell); rounded != nullptr && !std::isfinite(rounded->value)) {
    return "null";
  }
  if (is_number_cell(cell)) return cell_text(cell);
  return nlohmann::json(cell_text(cell)).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string format_report(const Report& report, ReportFormat format) {
  if (format == ReportFormat::csv) return csv_report(report.table);
  if (format == ReportFormat::json) return json_report(report);
  return aligned_report(report);
}

}  // namespace knotprob::internal::io
