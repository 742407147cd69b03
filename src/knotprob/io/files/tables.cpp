#include "knotprob/io/files/tables.hpp"

#include <algorithm>
#include <utility>

#include "knotprob/io/files/long_codes.hpp"
#include "knotprob/io/files/raw_rows.hpp"
#include "knotprob/io/files/rows.hpp"
#include "knotprob/io/files/table.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

std::uint64_t parity_of_lines(std::string_view text) {
  std::uint64_t parity = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::string_view line = text.substr(start, text.find('\n', start) - start);
    parity ^= label_parity(line);
    start += line.size() + 1;
  }
  return parity;
}

}  // namespace

bool TableCutter::starts_table() {
  const std::string_view first = lines_.peek()->text;
  if (is_opening_bracket(first[0])) return false;
  if (options_.notation) return options_.notation == Notation::table;
  if (table_mark(first) != TableMark::none) return true;
  if (const RowKind kind = row_kind(first); kind != RowKind::crossing_or_dt) return kind == RowKind::crossing;
  // A label occurs twice, so a table has at most two such rows, and if it has two it has no other.
  std::string rows;
  int count = 0;
  LineReader scout = lines_.ahead();
  for (const Line* line = scout.peek(); line != nullptr && count < 3; scout.drop(), line = scout.peek()) {
    if (line->is_comment) continue;
    const RowKind kind = row_kind(line->text);
    if (kind == RowKind::crossing && count == 1) return true;
    if (kind != RowKind::crossing_or_dt) break;
    rows.append(count++ == 0 ? "" : "\n").append(line->text);
  }
  if (count != 2 || !is_valid_code(rows, options_)) return false;
  lines_.catch_up(scout);
  throw RecordError("these two lines could be one table or two dt codes; give " + either_notation("table", "dt"));
}

/// Whether a line is meant as a row, if perhaps a faulty one.
bool TableCutter::is_row(std::string_view line) const {
  if (is_empty_row(line) || table_mark(line) != TableMark::none) return false;
  return options_.notation || std::ranges::all_of(line, [](char c) {
           return is_digit(c) || is_blank(c) || c == ',' || c == '-' || c == '+' || c == '.' || c == ';' || c == '|' ||
                  c == '"';
         });
}

/// Whether the rows up to the next gap are no table by themselves.
bool TableCutter::is_unfinished_ahead() {
  // A reader that looks ahead refuses what passes a limit, and raw lines get it there sooner.
  lines_.ahead().drop_while([](std::string_view raw) { return raw_label_parity(raw).has_value(); });
  std::uint64_t parity = 0;
  LineReader scout = lines_.ahead();
  for (; scout.peek() != nullptr && (scout.peek()->is_comment || row_kind(scout.peek()->text) != RowKind::none);
       scout.drop()) {
    parity ^= label_parity(scout.peek()->text);
  }
  return parity != 0;
}

bool TableCutter::take(std::string& out) {
  const std::size_t start = out.size();
  const TableMark first = table_mark(lines_.peek()->text);
  bool after_mark = first != TableMark::none;
  JoinedLines table(out);
  std::uint64_t parity = 0;
  std::size_t counted = 0;
  const auto parity_so_far = [&] {
    return parity ^= parity_of_lines(table.text().substr(std::exchange(counted, table.text().size())));
  };
  const auto is_whole = [&] { return parity_so_far() == 0; };
  for (table.take(lines_); lines_.peek() != nullptr; table.take(lines_)) {
    if (table.is_due_for_look())
      table.require_end_within_limits(lines_, SureRows(parity_so_far(), first != TableMark::none, after_mark));
    if (lines_.peek()->is_comment) continue;
    bool takes_rows = true;
    // An empty row ends a table, unless a label still lacks its partner, or a mark says that more is to come.
    if (is_empty_row(lines_.peek()->text)) {
      if (is_whole() && first == TableMark::none) break;
      lines_.drop_empty_rows();
      takes_rows = after_mark || (!is_whole() && is_unfinished_ahead());
      if (lines_.peek() == nullptr) break;
    }
    const std::string_view line = lines_.peek()->text;
    const TableMark mark = table_mark(line);
    const bool awaits_rows = std::exchange(after_mark, starts_summand(mark));
    if (after_mark || (takes_rows && is_row(line))) continue;
    // What interrupts a table and is no record itself is a faulty row.
    if (!takes_rows || mark != TableMark::none || is_empty_row(line) || looks_like_code(line) ||
        (!awaits_rows && is_whole()))
      break;
  }
  if (!std::exchange(has_tables_, true)) k_opens_tables_ = first == TableMark::diagram;
  // A lone `k` is the unknot, unless it only ends the last table.
  if (k_opens_tables_ || table_mark(table.text()) != TableMark::diagram || lines_.peek() != nullptr) return true;
  out.resize(start);
  return false;
}

}  // namespace knotprob::internal::io
