#include "knotprob/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>

#include "knotprob/support/big_integer.hpp"
#include "knotprob/support/characters.hpp"

namespace knotprob::internal::io {
namespace {

/// A bound times 10^places, rounded its own way to a whole number, exactly.
BigInteger shifted_bound(Rounded bound, int places) {
  constexpr int digits = std::numeric_limits<double>::digits;
  int exponent = 0;
  const auto mantissa = static_cast<std::int64_t>(std::ldexp(std::frexp(bound.value, &exponent), digits));
  const BigInteger scaled = mantissa * pow(BigInteger(10), places);
  const BigInteger unit = BigInteger(1) << (digits - exponent);
  return (bound.way == Rounded::Way::up ? scaled + unit - 1 : scaled) / unit;
}

/// With 12 significant digits, as `%.12g` lays them out.
std::string significant_digits(Rounded number) {
  if (std::isnan(number.value)) return "";
  if (number.way != Rounded::Way::nearest && number.value > 0) {
    // The logarithm may be a little off, so this starts with a digit too many.
    int places = 12 - static_cast<int>(std::floor(std::log10(number.value)));
    while (shifted_bound(number, places) > 1'000'000'000'000) --places;
    number.value = static_cast<double>(shifted_bound(number, places)) / std::pow(10.0, places);
  }
  return fmt::format("{:.12g}", number.value);
}

/// With so many places after the point, at least one.
std::string fixed_places(Rounded number, int places) {
  if (number.way == Rounded::Way::nearest) return fmt::format("{:.{}f}", number.value, places);
  std::string digits = fmt::format("{:0>{}}", shifted_bound(number, places).str(), places + 1);
  return digits.insert(digits.size() - places, ".");
}

bool is_number_cell(const Cell& cell) {
  return std::holds_alternative<Count>(cell) || std::holds_alternative<Rounded>(cell);
}

std::string cell_text(const Cell& cell) {
  if (const auto* count = std::get_if<Count>(&cell)) return fmt::format("{}", *count);
  if (const auto* rounded = std::get_if<Rounded>(&cell)) return significant_digits(*rounded);
  if (const auto* user = std::get_if<UserText>(&cell)) return user->text;
  if (const auto* truth = std::get_if<Truth>(&cell)) return truth->value ? "true" : "false";
  return std::get<std::string>(cell);
}

// Numbers are written here because nlohmann::json holds no integer wider than 64 bits.
std::string json_value(const Cell& cell) {
  if (const auto* rounded = std::get_if<Rounded>(&cell); rounded != nullptr && !std::isfinite(rounded->value)) {
    return "null";
  }
  if (is_number_cell(cell) || std::holds_alternative<Truth>(cell)) return cell_text(cell);
  return nlohmann::json(cell_text(cell)).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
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
std::vector<std::string> aligned_column(const ResultTable& table, std::size_t column, int most_places) {
  const int places = decimal_places(table, column);
  std::vector<std::string> texts{table.columns[column]};
  bool numbers = true;
  for (const auto& row : table.rows) {
    const auto* rounded = std::get_if<Rounded>(&row[column]);
    if (rounded == nullptr || std::isnan(rounded->value)) {
      texts.push_back(on_one_line(cell_text(row[column])));
    } else if (places > most_places && rounded->way == Rounded::Way::nearest) {
      texts.push_back(fmt::format("{:.4e}", rounded->value));
    } else {
      texts.push_back(fixed_places(*rounded, places));
    }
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
    const auto texts = aligned_column(report.table, column, report.most_places);
    for (std::size_t i = 0; i < lines.size(); ++i) lines[i].append(column > 0 ? 2 : 0, ' ').append(texts[i]);
  }
  std::string out;
  for (const auto& caption : report.captions) out.append(caption).push_back('\n');
  if (!out.empty()) out += '\n';
  for (const auto& line : lines) out.append(line, 0, line.find_last_not_of(' ') + 1).push_back('\n');
  return report.footnote.empty() ? out : fmt::format("{}\n{}\n", out, report.footnote);
}

}  // namespace
}  // namespace knotprob::internal::io

namespace knotprob {

std::string csv_field(const Cell& cell) {
  std::string text = internal::io::cell_text(cell);
  if (std::holds_alternative<UserText>(cell) && text.find_first_of("=+-@\t\r") == 0) text.insert(0, "'");
  if (std::ranges::none_of(text, [](char c) { return c == ',' || c == '"' || c == '\r' || c == '\n'; })) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string format_report(const Report& report, ReportFormat format) {
  if (format == ReportFormat::csv) return internal::io::csv_report(report.table);
  if (format == ReportFormat::json) return internal::io::json_report(report);
  return internal::io::aligned_report(report);
}

RowStream::RowStream(Report head, ReportFormat format, std::string_view table_gap)
    : head_(std::move(head)),
      format_(format),
      gap_size_(format == ReportFormat::table  ? table_gap.size()
                : format == ReportFormat::json ? 1
                                               : 0) {}

void RowStream::append_row(std::string& out, std::span<const std::optional<Cell>> cells) const {
  const bool json = format_ == ReportFormat::json;
  // `joined` drops the comma before the first row.
  if (json) out += ",\n    {";
  for (std::size_t i = 0; const std::optional<Cell>& cell : cells) {
    if (i > 0) out += json ? ", " : ",";
    if (json)
      out.append("\"")
          .append(head_.table.columns[i])
          .append("\": ")
          .append(cell ? internal::io::json_value(*cell) : "null");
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
  return header().append(rows.substr(gap_size_));
}

std::string RowStream::ending() {
  const std::string text = std::exchange(started_, true) ? "" : header();
  return format_ == ReportFormat::json ? text + "\n  ]\n}\n" : text;
}

void RowPrinter::add(std::span<const std::optional<Cell>> cells) {
  constexpr std::size_t block_bytes = 1 << 16;
  if (format_ == ReportFormat::table) {
    std::vector<Cell>& row = report_.table.rows.emplace_back();
    for (const std::optional<Cell>& cell : cells) row.push_back(cell.value_or(""));
    return;
  }
  stream_.append_row(waiting_, cells);
  if (waiting_.size() >= block_bytes) flush();
}

void RowPrinter::flush() {
  write_(stream_.joined(waiting_));
  waiting_.clear();
}

void RowPrinter::finish(std::string footnote) {
  report_.footnote = std::move(footnote);
  if (format_ == ReportFormat::table) return write_(format_report(report_, format_));
  write_(stream_.joined(waiting_));
  write_(stream_.ending());
}

}  // namespace knotprob
