#include "knotprob/report.hpp"

#include <absl/functional/function_ref.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>
#include <utility>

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

/// Rows that are held, or made on demand. Each lasts until the next is asked for.
struct RowSource {
  std::size_t count;
  absl::FunctionRef<const std::vector<Cell>&(std::size_t)> at;
};

/// Calls `found` with the texts that `text_of(column, cell)` gives for each row. Most of a large census's millions of
/// rows have the numbers of the row above, and those are not formatted again.
template <typename TextOf, typename Found>
void for_each_row_text(RowSource rows, std::size_t columns, TextOf text_of, Found found) {
  std::vector<Cell> above(columns);
  std::vector<std::string> texts(columns);
  for (std::size_t place = 0; place < rows.count; ++place) {
    const std::vector<Cell>& row = rows.at(place);
    for (std::size_t i = 0; i < columns; ++i) {
      if (place == 0 || row.at(i) != above[i]) texts[i] = text_of(i, above[i] = row.at(i));
    }
    found(texts);
  }
}

constexpr std::size_t block_bytes = 1 << 16;

/// Gathers lines into blocks for a writer.
struct TextBlocks {
  const TextWriter& write;
  std::string text{};

  void flush_if_full() {
    if (text.size() < block_bytes) return;
    write(text);
    text.clear();
  }
};

void print_csv(const std::vector<std::string>& columns, RowSource rows, TextBlocks& out) {
  const auto add_line = [&](const std::vector<std::string>& fields) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (i > 0) out.text += ',';
      out.text += fields[i];
    }
    out.text += '\n';
    out.flush_if_full();
  };
  std::vector<std::string> headings(columns.size());
  std::ranges::transform(columns, headings.begin(), csv_field);
  add_line(headings);
  for_each_row_text(
      rows, columns.size(), [](std::size_t /*column*/, const Cell& cell) { return csv_field(cell); }, add_line);
}

void print_json_rows(const std::vector<std::string>& columns, RowSource rows, TextBlocks& out) {
  std::vector<std::string> keys(columns.size());
  std::ranges::transform(columns, keys.begin(), json_value);
  out.text += '[';
  bool is_first = true;
  for_each_row_text(
      rows, columns.size(), [](std::size_t /*column*/, const Cell& cell) { return json_value(cell); },
      [&](const std::vector<std::string>& values) {
        out.text += std::exchange(is_first, false) ? "\n    {" : ",\n    {";
        for (std::size_t i = 0; i < keys.size(); ++i) {
          out.text.append(i > 0 ? ", " : "").append(keys[i]).append(": ").append(values[i]);
        }
        out.text += '}';
        out.flush_if_full();
      });
  out.text += rows.count == 0 ? "]" : "\n  ]";
}

void print_json(const Report& head, RowSource rows, TextBlocks& out) {
  out.text +=
      fmt::format("{{\n  \"format\": {},\n  \"version\": {},\n", json_value("knotprob-" + head.kind), head.version);
  for (const auto& [key, value] : head.properties) {
    out.text += fmt::format("  {}: {},\n", json_value(key), json_value(value));
  }
  if (!head.totals.columns.empty()) {
    const auto total = [&](std::size_t place) -> const std::vector<Cell>& { return head.totals.rows[place]; };
    out.text += "  \"totals\": ";
    print_json_rows(head.totals.columns, {head.totals.rows.size(), total}, out);
    out.text += ",\n";
  }
  out.text += "  \"rows\": ";
  print_json_rows(head.table.columns, rows, out);
  out.text += "\n}\n";
}

std::size_t code_points(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char c) { return (c & 0xC0) != 0x80; });
}

/// How the heading and the cells of a column are written, and padded to one width: numbers to the right, and text to
/// the left.
class AlignedColumn {
 public:
  explicit AlignedColumn(int most_places) : most_places_(most_places) {}

  /// It must see all cells first, to have enough places for three significant digits of the smallest number.
  void see(const Cell& cell) {
    has_only_numbers_ = has_only_numbers_ && is_number_cell(cell);
    const auto* rounded = std::get_if<Rounded>(&cell);
    if (rounded == nullptr || !std::isnormal(rounded->value) || std::abs(rounded->value) >= smallest_) return;
    smallest_ = std::abs(rounded->value);
    places_ = std::max(places_, 2 - static_cast<int>(std::floor(std::log10(smallest_))));
  }

  [[nodiscard]] std::string text(const Cell& cell) const {
    const auto* rounded = std::get_if<Rounded>(&cell);
    if (rounded == nullptr || std::isnan(rounded->value)) return on_one_line(cell_text(cell));
    if (places_ > most_places_ && rounded->way == Rounded::Way::nearest) return fmt::format("{:.4e}", rounded->value);
    return fixed_places(*rounded, places_);
  }

  /// It must then make room for all texts.
  void make_room(std::string_view text) { width_ = std::max(width_, code_points(text)); }

  [[nodiscard]] std::string padded(std::string text) const {
    text.insert(has_only_numbers_ ? 0 : text.size(), width_ - code_points(text), ' ');
    return text;
  }

 private:
  int most_places_;
  int places_ = 6;
  double smallest_ = 1;
  bool has_only_numbers_ = true;
  std::size_t width_ = 0;
};

void print_aligned(const Report& head, RowSource rows, TextBlocks& out) {
  std::vector<std::string> headings = head.table.columns;
  std::vector<AlignedColumn> columns(headings.size(), AlignedColumn(head.most_places));
  for (std::size_t place = 0; place < rows.count; ++place) {
    const std::vector<Cell>& row = rows.at(place);
    for (std::size_t i = 0; i < columns.size(); ++i) columns[i].see(row.at(i));
  }
  const auto measure = [&](std::size_t column, const Cell& cell) {
    columns[column].make_room(columns[column].text(cell));
    return std::string();
  };
  for_each_row_text(rows, columns.size(), measure, [](const std::vector<std::string>& /*texts*/) {});
  for (std::size_t i = 0; i < columns.size(); ++i) {
    columns[i].make_room(headings[i]);
    headings[i] = columns[i].padded(std::move(headings[i]));
  }

  for (const std::string& caption : head.captions) out.text.append(caption).push_back('\n');
  if (!head.captions.empty()) out.text += '\n';
  const auto add_line = [&](const std::vector<std::string>& texts) {
    for (std::size_t i = 0; i < texts.size(); ++i) out.text.append(i > 0 ? 2 : 0, ' ').append(texts[i]);
    out.text.erase(out.text.find_last_not_of(' ') + 1).push_back('\n');
    out.flush_if_full();
  };
  add_line(headings);
  for_each_row_text(
      rows, columns.size(),
      [&](std::size_t column, const Cell& cell) { return columns[column].padded(columns[column].text(cell)); },
      add_line);
  if (!head.footnote.empty()) out.text += fmt::format("\n{}\n", head.footnote);
}

void print_rows(const Report& head, RowSource rows, ReportFormat format, const TextWriter& write) {
  TextBlocks out{write};
  if (format == ReportFormat::csv) print_csv(head.table.columns, rows, out);
  if (format == ReportFormat::json) print_json(head, rows, out);
  if (format == ReportFormat::table) print_aligned(head, rows, out);
  write(out.text);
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
  std::string whole;
  const auto row = [&](std::size_t place) -> const std::vector<Cell>& { return report.table.rows[place]; };
  internal::io::print_rows(report, {report.table.rows.size(), row}, format,
                           [&](std::string_view text) { whole += text; });
  return whole;
}

void print_report(const Report& head, std::size_t rows, const RowMaker& make_row, ReportFormat format,
                  const TextWriter& write) {
  std::vector<Cell> cells;
  const auto row = [&](std::size_t place) -> const std::vector<Cell>& {
    make_row(place, cells);
    return cells;
  };
  internal::io::print_rows(head, {rows, row}, format, write);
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
  if (format_ == ReportFormat::table) {
    std::vector<Cell>& row = report_.table.rows.emplace_back();
    for (const std::optional<Cell>& cell : cells) row.push_back(cell.value_or(""));
    return;
  }
  stream_.append_row(waiting_, cells);
  if (waiting_.size() >= internal::io::block_bytes) flush();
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
