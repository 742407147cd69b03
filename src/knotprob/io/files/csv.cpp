#include "knotprob/io/files/csv.hpp"

#include <algorithm>

#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

/// The length of a cell without quotes. A code that is typed by hand holds delimiters inside its brackets; that
/// reading is given up, for the rest of the row, if they do not close.
std::size_t bare_cell_length(std::string_view rest, char delimiter, bool& mind_brackets) {
  const std::size_t first = std::min(rest.find(delimiter), rest.size());
  if (!mind_brackets) return first;
  std::size_t end = first;
  for (int open = open_brackets(rest.substr(0, end)); open > 0;) {
    if (end == rest.size()) {
      mind_brackets = false;
      return first;
    }
    const std::size_t next = std::min(rest.find(delimiter, end + 1), rest.size());
    open += open_brackets(rest.substr(end, next - end));
    end = next;
  }
  return end;
}

std::string_view without_leading_spaces(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(' '), text.size()));
}

/// Whether it has a quote that is not doubled.
bool has_lone_quote(std::string_view line) {
  for (std::size_t quote = line.find('"'); quote != std::string_view::npos; quote = line.find('"', quote + 2)) {
    if (!line.substr(quote + 1).starts_with('"')) return true;
  }
  return false;
}

/// Asked first, so that a quote that is left open does not copy the rest of the file.
bool has_quote_ahead(LineReader& lines) {
  return lines.ahead().drop_while([](std::string_view line) { return !has_lone_quote(line); });
}

}  // namespace

bool CsvRow::read(LineReader& scout, char delimiter) {
  cells_.clear();
  ends_.clear();
  const bool is_comment = scout.peek()->is_comment;
  bool mind_brackets = delimiter != '\t';
  for (std::string_view rest = scout.peek()->raw;; rest.remove_prefix(1)) {
    rest = without_leading_spaces(rest);
    if (rest.starts_with('"')) {
      rest.remove_prefix(1);
      const bool may_run_on = !is_comment || (!rest.empty() && is_opening_bracket(rest[0]));
      if (!read_quoted(scout, rest, delimiter, may_run_on)) return false;
    }
    const std::size_t length = bare_cell_length(rest, delimiter, mind_brackets);
    cells_ += rest.substr(0, length);
    ends_.push_back(cells_.size());
    rest.remove_prefix(length);
    if (rest.empty() || size() > max_columns) break;
  }
  scout.drop();
  return true;
}

bool CsvRow::read_quoted(LineReader& scout, std::string_view& rest, char delimiter, bool may_run_on) {
  for (bool ran_on = false;;) {
    const std::size_t quote = rest.find('"');
    cells_ += rest.substr(0, quote);
    if (quote == std::string_view::npos) {
      rest = {};
      if (!may_run_on) return true;
      scout.drop();
      if (!ran_on && !has_quote_ahead(scout)) return false;
      if (scout.peek() == nullptr) return false;
      rest = scout.peek()->raw;
      cells_ += '\n';
      ran_on = true;
    } else if (rest.substr(quote).starts_with("\"\"")) {
      cells_ += '"';
      rest.remove_prefix(quote + 2);
    } else {
      // On a later line, a quote that does not end a cell opens one of another row.
      rest = without_leading_spaces(rest.substr(quote + 1));
      return !ran_on || rest.empty() || rest[0] == delimiter;
    }
  }
}

std::string_view CsvRow::raw_cell(std::size_t index) const {
  if (index >= size()) return {};
  const std::size_t start = index == 0 ? 0 : ends_[index - 1];
  return trimmed(std::string_view(cells_).substr(start, ends_[index] - start));
}

std::string_view CsvRow::cell(std::size_t index) {
  return unquoted(trimmed(plain_characters(raw_cell(index), storage_)));
}

bool CsvRow::is_empty_from(std::size_t index) {
  while (index < size() && cell(index).empty()) ++index;
  return index >= size();
}

}  // namespace knotprob::internal::io
