#include "knotprob/io/files/polygons.hpp"

#include <fmt/format.h>

#include "knotprob/curves/embedding.hpp"
#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/coordinates.hpp"
#include "knotprob/io/files/curves.hpp"
#include "knotprob/io/files/numbered_header.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::io {
namespace {

/// Whether it has three cells or more, and each is a number or what a program prints for a lost one.
bool is_damaged_row(const RowCells& cells) {
  const auto stands_for_number = [](std::string_view cell) {
    return is_coordinate(cell) || cell[0] == '#' || cell[0] == '*' ||
           std::ranges::any_of(std::array{"na", "n/a", "null", "none"}, [&](auto word) { return is_word(cell, word); });
  };
  return cells.size() >= 3 && std::ranges::all_of(cells, stands_for_number);
}

/// The line with one `0` for each number and the blanks before it, so that `# step 9` and `# step 10` are alike.
std::string without_numbers(std::string_view line) {
  std::string shape;
  for (const char c : trimmed(line)) {
    const bool is_of_number = is_digit(c) || c == '.' || c == '-' || c == '+' || c == ' ';
    if (!is_of_number || !shape.ends_with('0')) shape += is_of_number ? '0' : c;
  }
  return shape;
}

/// Whether the line ends with two closing brackets, as the last row of a list of points does.
bool closes_list(std::string_view line) {
  line = line.substr(0, line.find_last_not_of(" \t\r,;") + 1);
  return line.size() >= 2 && is_closing_bracket(line.back()) && is_closing_bracket(line[line.size() - 2]);
}

}  // namespace

template <class Test>
void PolygonCutter::take_while(std::string& out, Test test) {
  // Room for a frame's head, a repeated point and comments.
  constexpr std::size_t spare_lines = max_curve_points / 4;
  std::size_t taken = 0;
  LineReader scout = lines_.ahead();
  scout.drop_while([&](std::string_view raw) {
    const std::string_view line = plain_characters(raw, storage_);
    if (!test(line, taken)) return false;
    if (++taken % 4096 == 0) InterruptScope::poll();
    if (taken > spare_lines) curves::require_curve_size(taken - spare_lines);
    reserve_for_record(out, out.size() + line.size() + 1);
    out.append(line).push_back('\n');
    return true;
  });
  lines_.catch_up(scout);
}

void PolygonCutter::note_title(std::uint64_t line, std::string_view text) {
  const std::string_view title = trimmed(text);
  if (title.empty() || is_comment_line(text) || starts_with_word(title, "sep=")) return;
  std::string shape = without_numbers(title);
  if (shape == told_title_) return;
  told_title_ = std::move(shape);
  warnings_.emplace_back(line, fmt::format("{} is taken for a title, as are any like it", quoted_excerpt(title, 40)));
}

void PolygonCutter::find_numbered_header() {
  const std::string_view first = lines_.peek() != nullptr ? trimmed(lines_.peek()->raw) : "";
  if (!first.ends_with('2') || numbered_header(first).columns != 3) return;
  const bool is_certain = first[0] != '0';
  LineReader scout = lines_.ahead();
  if (scout.peek() != nullptr) scout.drop();
  const std::string_view next = scout.peek() != nullptr ? scout.peek()->raw : "";
  const bool is_header = is_certain || first_row(next).size() > 3 || next.find('.') != std::string_view::npos;
  if (!is_certain) {
    warnings_.emplace_back(lines_.number(), is_header
                                                ? "the row 0, 1, 2 is taken for pandas' header, and not for a point"
                                                : "the row 0, 1, 2 is taken for a point, and not for pandas' header");
  }
  if (is_header) numbered_header_ = lines_.peek()->raw;
}

void PolygonCutter::take_heading(std::uint64_t line, std::string_view above, std::size_t cells) {
  heading_ = std::ranges::any_of(above, is_letter) ? without_numbers(above) : "";
  const std::optional<CoordinateColumns> columns = coordinate_columns(above);
  // A comment is a header only if it fits.
  if (columns && (!is_comment_line(above) || columns->width == cells)) {
    header_ = above;
  } else {
    note_title(line, above);
  }
}

bool PolygonCutter::skip_to_rows() {
  // The last line above the rows that is not empty.
  std::string above;
  std::uint64_t above_line = 0;
  for (; lines_.peek() != nullptr; lines_.drop()) {
    if (lines_.number() % 4096 == 0) InterruptScope::poll();
    const std::string_view line = plain_characters(lines_.peek()->raw, storage_);
    const RowCells cells = first_row(line);
    if ((cells.empty() && !is_comment_line(line)) || line == numbered_header_) continue;
    const auto columns = coordinate_columns(above.empty() ? header_ : above);
    const bool fits = columns && columns->for_row_of(cells.size()) && std::ranges::any_of(cells, is_coordinate);
    if (fits || is_mostly_numbers(cells) || is_damaged_row(cells) || announced_points(line)) {
      if (!above.empty()) take_heading(above_line, above, cells.size());
      return true;
    }
    // A comment or a row of units may stand between a header and its rows.
    if (!above.empty() && columns && !coordinate_columns(line) &&
        (is_comment_line(line) || cells.size() == columns->width)) {
      note_title(lines_.number(), line);
      continue;
    }
    note_title(above_line, above);
    above = line.substr(0, 1 << 15);
    above_line = lines_.number();
  }
  note_title(above_line, above);
  return false;
}

bool PolygonCutter::repeats_heading(std::string_view line) const {
  return !heading_.empty() && std::ranges::any_of(line.substr(0, 16), is_letter) && without_numbers(line) == heading_ &&
         !is_mostly_numbers(first_row(line));
}

bool PolygonCutter::next_xyz(std::string& out, RawRecord& record) {
  if (!std::exchange(has_started_, true)) find_numbered_header();
  record.line = lines_.number();
  if (!skip_to_rows()) return false;
  record.line = lines_.number();
  const std::string first(plain_characters(lines_.peek()->raw.substr(0, 1 << 15), storage_));
  if (const std::optional<std::int64_t> announced = announced_points(first)) {
    curves::require_curve_size(*announced);
    take_while(out, [](std::string_view line, std::size_t taken) {
      return taken < 2 || !(is_empty_row(line) || announced_points(line));
    });
    return true;
  }
  std::optional<CoordinateColumns> columns = coordinate_columns(header_);
  if (columns) out.append(header_).push_back('\n');
  if (columns) columns = columns->for_row_of(first_row(first).size());
  const std::optional<std::size_t> numbering = columns ? columns->polygon : std::nullopt;
  if (numbering) record.label = first_row(first)[*numbering];
  bool is_closed = false;
  take_while(out, [&](std::string_view line, std::size_t taken) {
    if (std::exchange(is_closed, closes_list(line))) return false;
    if (taken == 0) return true;
    if (is_empty_row(line) || line == numbered_header_ || repeats_heading(line)) return false;
    if (!numbering) return true;
    const RowCells cells = first_row(line);
    return cells.size() <= *numbering || cells[*numbering] == record.label;
  });
  return true;
}

bool PolygonCutter::next_vect(std::string& out, RawRecord& record) {
  lines_.drop_empty_rows();
  record.line = lines_.number();
  if (lines_.peek() == nullptr) return false;
  take_while(out, [](std::string_view line, std::size_t taken) { return taken == 0 || !starts_vect(line); });
  return true;
}

}  // namespace knotprob::internal::io
