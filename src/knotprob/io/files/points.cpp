#include "knotprob/io/files/points.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "knotprob/support/interrupt.hpp"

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
bool split_row(std::string_view& line, CellByte last_inside, PointCells& cells) {
  bool has_comma = false;
  const char* at = line.data();
  const char* const end = at + line.size();
  while (at != end && cells.size() <= 256) {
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

bool is_fraction(std::string_view cell) {
  if (whole_value(cell)) return false;
  const double value = read_coordinate(cell).value_or(0);
  return !std::isfinite(value) || value != std::floor(value);
}

}  // namespace

PointCells take_point_cells(std::string_view& line) {
  if (line.starts_with("array(")) line.remove_prefix(5);
  const std::string_view whole = line;
  PointCells cells;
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
  if (cell.size() > longest) return std::nullopt;
  if (const std::optional<double> value = read_double(cell)) return value;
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
  return read_double(plain);
}

std::optional<std::int64_t> announced_points(std::string_view line) {
  constexpr std::size_t longest = 100;
  if (line.size() > longest || line.substr(0, line.find('#')).find('.') != std::string_view::npos) return std::nullopt;
  const PointCells cells = first_point_cells(line);
  if (cells.size() != 1 || !std::ranges::all_of(cells[0], is_digit)) return std::nullopt;
  return whole_value(cells[0]).value_or(std::numeric_limits<std::int64_t>::max());
}

bool is_mostly_numbers(const PointCells& cells) {
  const auto numbers = std::ranges::count_if(cells, is_coordinate);
  return numbers >= 2 && 2 * numbers > std::ssize(cells);
}

std::optional<PointColumns> PointColumns::for_row_of(std::size_t cells) const {
  if (cells == width) return *this;
  if (cells != width + 1) return std::nullopt;
  const auto moved = [](std::optional<std::size_t> column) { return column ? std::optional(*column + 1) : column; };
  return PointColumns{{axes[0] + 1, axes[1] + 1, axes[2] + 1}, cells, moved(index).value_or(0), moved(curve)};
}

std::optional<PointColumns> point_columns(std::string_view header) {
  constexpr std::size_t longest = 1 << 14;
  constexpr std::array of_points{"id", "index", "i", "n", "no", "point", "vertex", "bead", "monomer", "unnamed0"};
  constexpr std::array of_curves{"frame", "polygon", "curve",    "sample",        "model",        "chain",
                                 "ring",  "mol",     "molecule", "configuration", "conformation", "snapshot"};
  if (header.size() > longest || header.find_first_of("zZ") == std::string_view::npos) return std::nullopt;
  const std::string words = one_word_headings(header);
  const PointCells cells = first_point_cells(words);
  PointColumns columns{.width = cells.size()};
  std::array<int, 3> counts{};
  for (std::size_t column = 0; column < cells.size(); ++column) {
    std::string word = plain_heading(cells[column]);
    if (word.size() > 2 && word.ends_with("id")) word.resize(word.size() - 2);
    if (const std::optional<std::size_t> axis = axis_of_heading(cells[column])) {
      columns.axes[*axis] = column;
      ++counts[*axis];
    } else if (std::ranges::count(of_points, word) > 0) {
      columns.index = column;
    } else if (std::ranges::count(of_curves, word) > 0 && !columns.curve) {
      columns.curve = column;
    }
  }
  return counts == std::array{1, 1, 1} ? std::optional(columns) : std::nullopt;
}

PointRows points_at(Input& input, std::size_t place) {
  const std::size_t start = place;
  std::string storage;
  std::size_t rows = 0;
  const auto is_code_above = [&] {
    for (Line line = input.line(start, max_lookahead); line && line.next <= place;
         line = input.line(line.next, max_lookahead)) {
      if (is_valid_code(trimmed(line.text), {})) return true;
    }
    return false;
  };
  const auto no_curve = [&] {
    return PointRows{false, rows >= 3 ? "; if these are coordinates, give " + notation_option("xyz") : ""};
  };
  while (const Line line = input.line(place, max_lookahead)) {
    std::string_view rest = plain_characters(line.text, storage);
    if (place - start > max_lookahead || (rows > 0 && is_empty_row(rest))) break;
    // A pipe of codes must not wait for more.
    if (place == start && rest.size() < 100 && is_valid_code(trimmed(rest), {})) break;
    const bool has_brackets = std::ranges::any_of(rest.substr(0, 100), is_opening_bracket);
    while (!rest.empty()) {
      const PointCells cells = take_point_cells(rest);
      if (cells.empty()) continue;
      const bool has_symbol = cells.size() == 4 && !is_coordinate(cells[0]);
      const bool has_fraction = std::ranges::any_of(cells, is_fraction);
      if (cells.size() < 3 || cells.size() > 4) {
        if (rows > 0 || std::ranges::count_if(cells, is_fraction) < 2) return no_curve();
        return {false, "; a curve has a row for each point, with x, y and z, or a header that names them"};
      }
      // Such as `DT[4,6.5,2]` or `[1,5,2,4]`.
      const bool is_of_code = has_brackets && cells.size() == 4 && (has_symbol || !has_fraction);
      const auto is_number = [](std::string_view cell) { return whole_value(cell) || is_coordinate(cell); };
      if (!std::all_of(cells.end() - 3, cells.end(), is_number) || (has_symbol && !has_fraction) || is_of_code)
        return no_curve();
      if (std::any_of(cells.end() - 3, cells.end(), is_fraction)) return is_code_above() ? no_curve() : PointRows{true};
      ++rows;
    }
    place = line.next;
  }
  return no_curve();
}

void take_curve_line(Input& input, const Line& line, std::size_t count, std::string& out) {
  // Room for a frame's head, a repeated point and comments.
  constexpr std::size_t spare_lines = max_curve_points / 4;
  if (count % 4096 == 4095) InterruptScope::poll();
  if (count > spare_lines) require_curve_size(count - spare_lines);
  require_record_size(out.size());
  reserve_for_record(out, out.size() + line.next);
  std::string storage;
  out.append(plain_characters(line.text, storage)).push_back('\n');
  input.drop(line.next, 1);
}

}  // namespace knotprob::internal::io
