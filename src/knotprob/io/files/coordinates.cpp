#include "knotprob/io/files/coordinates.hpp"

#include <absl/strings/charconv.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

enum class CellByte : std::uint8_t { inside, comma, separator, closer, comment };

constexpr std::array<CellByte, 256> cell_bytes = [] {
  std::array<CellByte, 256> kinds{};
  for (const unsigned char c : std::string_view(" \t\r\v\f;|\"'[({")) kinds[c] = CellByte::separator;
  for (const unsigned char c : std::string_view("])}")) kinds[c] = CellByte::closer;
  for (const unsigned char c : std::string_view("#%!")) kinds[c] = CellByte::comment;
  kinds[','] = CellByte::comma;
  return kinds;
}();

constexpr CellByte kind_of_byte(char c) { return cell_bytes[static_cast<unsigned char>(c)]; }

/// The length of a spreadsheet's mark for a missing value, such as `#N/A`, at the start of the text; or 0.
std::size_t missing_value_length(std::string_view text) {
  const std::size_t end = std::min(text.find_first_not_of("#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0!?"), text.size());
  const std::string_view mark = text.substr(0, end);
  return mark.size() > 3 && mark[0] == '#' && mark.find_first_of("/!?") != std::string_view::npos ? end : 0;
}

/// Returns whether a cell has a comma inside.
bool split_row(std::string_view& line, CellByte last_inside, RowCells& cells) {
  bool has_comma = false;
  const char* at = line.data();
  const char* const end = at + line.size();
  while (at != end && cells.size() <= max_row_cells) {
    const char* const start = at;
    const CellByte kind = kind_of_byte(*at++);
    if (kind == CellByte::closer) break;
    if (kind == CellByte::comment) {
      const std::size_t length = missing_value_length({start, end});
      at = length > 0 ? start + length : end;
      if (length > 0) cells.emplace_back(start, length);
    } else if (kind == CellByte::inside) {
      while (at != end && kind_of_byte(*at) <= last_inside) ++at;
      while (at[-1] == ',') --at;
      cells.emplace_back(start, at);
      has_comma = has_comma || (last_inside == CellByte::comma && cells.back().find(',') != std::string_view::npos);
    }
  }
  line = {at, end};
  return has_comma;
}

std::optional<double> read_plain_coordinate(std::string_view text) {
  double value = 0;
  const auto [end, fault] = absl::from_chars(text.data(), text.data() + text.size(), value);
  if (fault == std::errc::invalid_argument || end != text.data() + text.size()) return std::nullopt;
  // What is too small for a double is 0, as it was to the program that wrote it.
  const bool overflows = fault == std::errc::result_out_of_range && std::abs(value) > 1;
  return overflows ? std::copysign(std::numeric_limits<double>::infinity(), value) : value;
}

/// A heading's letters in lower case, without its unit.
std::string plain_heading(std::string_view cell) {
  std::string word;
  for (const char c : cell.substr(0, cell.find('/'))) {
    if (is_letter(c) || is_digit(c)) word += static_cast<char>(c | 0x20);
  }
  return word;
}

/// 0, 1 or 2 for such as `x`, `pos_y`, `Z (nm)` or `xu`.
std::optional<std::size_t> axis_of_heading(std::string_view cell) {
  std::string word = plain_heading(cell);
  if (cell.size() > 1 && cell[1] == '_') word.resize(std::min<std::size_t>(word.size(), 1));
  for (const std::string_view part : {"coordinate", "coord", "position", "pos", "axis"}) {
    if (const std::size_t at = word.find(part); at != std::string::npos) word.erase(at, part.size());
  }
  if (word.size() == 2 && word[1] == 'u') word.pop_back();
  if (word.size() == 2 && word[0] == 'r') word.erase(0, 1);
  return word.size() == 1 && word[0] >= 'x' ? std::optional<std::size_t>(word[0] - 'x') : std::nullopt;
}

/// The header without what stands in brackets, and with a heading of several words as one cell, if it has a delimiter.
std::string one_word_headings(std::string_view header) {
  const bool has_delimiter = header.find_first_of(",;\t|") != std::string_view::npos;
  std::string words;
  int open = 0;
  for (const char c : header) {
    open += static_cast<int>(is_opening_bracket(c));
    if (open == 0 && (c != ' ' || !has_delimiter)) words += c == ',' || c == '#' || c == '%' ? ' ' : c;
    open = std::max(open - static_cast<int>(is_closing_bracket(c)), 0);
  }
  return words;
}

}  // namespace

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

RowCells take_row(std::string_view& line) {
  if (line.starts_with("array(")) line.remove_prefix(5);
  const std::string_view whole = line;
  RowCells cells;
  const bool has_comma = split_row(line, CellByte::comma, cells);
  // A comma that groups thousands stays in its cell too, which is then refused.
  if (!has_comma || (cells.size() >= 3 && whole.find(",#") == std::string_view::npos)) return cells;
  cells.clear();
  split_row(line = whole, CellByte::inside, cells);
  return cells;
}

bool is_comment_line(std::string_view line) {
  line = line.substr(std::min(line.find_first_not_of(" \t\""), line.size()));
  return !line.empty() && kind_of_byte(line[0]) == CellByte::comment && missing_value_length(line) == 0;
}

std::optional<double> read_coordinate(std::string_view cell) {
  constexpr std::size_t longest = 2000;
  if (cell.size() > 1 && cell[0] == '+' && cell[1] != '-') cell.remove_prefix(1);
  if (cell.size() > longest) return std::nullopt;
  if (const std::optional<double> value = read_plain_coordinate(cell)) return value;
  std::string plain(cell);
  std::ranges::replace(plain, ',', '.');
  const std::size_t mark = plain.find_first_not_of("0123456789.", 1);
  if (mark != std::string::npos) {
    // Fortran leaves out the letter when the exponent has three digits.
    const bool is_bare =
        (plain[mark] == '+' || plain[mark] == '-') && plain.size() == mark + 4 && plain.find('.') < mark;
    if (plain.compare(mark, 2, "*^") == 0) plain.replace(mark, 2, "e");
    if (std::string_view("dDqQ").find(plain[mark]) != std::string_view::npos) plain[mark] = 'e';
    if (is_bare) plain.insert(mark, "e");
  }
  return read_plain_coordinate(plain);
}

std::optional<std::int64_t> announced_points(std::string_view line) {
  constexpr std::size_t longest = 100;
  if (line.size() > longest || line.substr(0, line.find('#')).find('.') != std::string_view::npos) return std::nullopt;
  const RowCells cells = first_row(line);
  std::int64_t count = 0;
  if (cells.size() != 1 || !std::ranges::all_of(cells[0], is_digit)) return std::nullopt;
  const std::errc fault = std::from_chars(cells[0].data(), cells[0].data() + cells[0].size(), count).ec;
  return fault == std::errc() ? count : std::numeric_limits<std::int64_t>::max();
}

bool is_mostly_numbers(const RowCells& cells) {
  const auto numbers = std::ranges::count_if(cells, is_coordinate);
  return numbers >= 2 && 2 * numbers > std::ssize(cells);
}

std::optional<CoordinateColumns> CoordinateColumns::for_row_of(std::size_t cells) const {
  if (cells == width) return *this;
  if (cells != width + 1) return std::nullopt;
  const auto moved = [](std::optional<std::size_t> column) { return column ? std::optional(*column + 1) : column; };
  return CoordinateColumns{{axes[0] + 1, axes[1] + 1, axes[2] + 1}, cells, moved(index).value_or(0), moved(polygon)};
}

std::optional<CoordinateColumns> coordinate_columns(std::string_view header) {
  constexpr std::size_t longest = 1 << 14;
  constexpr std::array of_points{"id", "index", "i", "n", "no", "point", "vertex", "bead", "monomer", "unnamed0"};
  constexpr std::array of_polygons{"frame", "polygon", "curve",    "sample",        "model",        "chain",
                                   "ring",  "mol",     "molecule", "configuration", "conformation", "snapshot"};
  if (header.size() > longest) return std::nullopt;
  const std::string words = one_word_headings(header);
  const RowCells cells = first_row(words);
  CoordinateColumns columns{.width = cells.size()};
  std::array<int, 3> counts{};
  for (std::size_t column = 0; column < cells.size(); ++column) {
    std::string word = plain_heading(cells[column]);
    if (word.size() > 2 && word.ends_with("id")) word.resize(word.size() - 2);
    if (const std::optional<std::size_t> axis = axis_of_heading(cells[column])) {
      columns.axes[*axis] = column;
      ++counts[*axis];
    } else if (std::ranges::count(of_points, word) > 0) {
      columns.index = column;
    } else if (std::ranges::count(of_polygons, word) > 0 && !columns.polygon) {
      columns.polygon = column;
    }
  }
  return counts == std::array{1, 1, 1} ? std::optional(columns) : std::nullopt;
}

}  // namespace knotprob::internal::io
