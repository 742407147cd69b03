#include <algorithm>

#include "knotprob/io/files/table.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

constexpr bool separates_cells(char c) { return is_blank(c) || c == ',' || c == ';' || c == '"' || c == '|'; }

/// Empty at the end of the line.
std::string_view take_cell(std::string_view& line) {
  while (!line.empty() && separates_cells(line.front())) line.remove_prefix(1);
  const std::string_view cell(line.begin(), std::ranges::find_if(line, separates_cells));
  line.remove_prefix(cell.size());
  return cell;
}

bool read_label_cell(std::string_view cell, Label& label) {
  if (cell.empty() || cell.size() > max_digits_in_label || !std::ranges::all_of(cell, is_digit)) return false;
  label = 0;
  for (const char digit : cell) label = 10 * label + (digit - '0');
  return true;
}

}  // namespace

TableMark table_mark(std::string_view line) {
  if (line.empty() || (!is_letter(line[0]) && line[0] != '"')) return TableMark::none;
  const std::string_view letter = take_cell(line);
  if (letter.size() != 1) return TableMark::none;
  const std::string_view argument = take_cell(line);
  Label value = 0;
  if (!argument.empty() && !(read_label_cell(argument, value) && take_cell(line).empty())) return TableMark::none;
  if (is_word(letter, "k")) return argument.empty() ? TableMark::diagram : TableMark::none;
  return is_word(letter, "s") ? TableMark::summand : is_word(letter, "u") ? TableMark::unknot : TableMark::none;
}

std::optional<CrossingRow> read_crossing_row(std::string_view line) {
  if (line.empty() || (!is_digit(line[0]) && !separates_cells(line[0]))) return std::nullopt;
  CrossingRow row;
  for (Label& label : row.labels) {
    if (!read_label_cell(take_cell(line), label)) return std::nullopt;
  }
  std::array<std::string_view, 4> more;
  for (std::string_view& cell : more) cell = take_cell(line);
  const auto count = std::ranges::find(more, "") - more.begin();
  if (count % 2 == 1) {
    const bool positive = more[0] == "1" || more[0] == "+1" || more[0] == "+";
    if (!positive && more[0] != "-1" && more[0] != "0" && more[0] != "-") return std::nullopt;
    row.sign = positive ? Sign::positive : Sign::negative;
  }
  if (count < 2) return row;
  std::array<Label, 2>& colours = row.colours.emplace();
  const bool valid =
      count < 4 && read_label_cell(more[count - 2], colours[0]) && read_label_cell(more[count - 1], colours[1]);
  return valid ? std::optional(row) : std::nullopt;
}

}  // namespace knotprob::internal::io
