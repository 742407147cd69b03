#include "knotprob/io/files/columns.hpp"

#include <fmt/format.h>

#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/evidence.hpp"
#include "knotprob/io/files/long_codes.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {

ColumnReader::ColumnReader(CodeColumn column) : column_(std::move(column)), folded_(folded_heading(column_.heading)) {}

bool ColumnReader::read_row(LineReader& lines) {
  require_short_sum(lines);
  const bool is_marked = lines.peek()->is_comment;
  LineReader scout = lines.ahead();
  if (!row_.read(scout, column_.delimiter)) {
    lines.peek();
    lines.drop();
    throw RecordError("a quote is left open");
  }
  lines.catch_up(scout);
  if (!is_marked) return true;
  // A label may start as a comment does.
  const std::string_view first = row_.raw_cell(0);
  if (row_.size() == column_.width && first.size() > 1 && !is_blank(first[1]) && first[1] != first[0]) return true;
  return row_.is_empty_from(column_.width) && row_.cell(column_.index).size() > 2 &&
         looks_like_code(row_.cell(column_.index));
}

void ColumnReader::require_width() {
  if (row_.size() > max_columns)
    throw RecordLimitError(fmt::format("the row has more cells than the limit of {}", max_columns));
  if (row_.is_empty_from(column_.width)) return;
  // Further cells could be the rest of a code.
  if (!column_.has_header && column_.index + 1 < column_.width) return;
  throw RecordError(fmt::format("the row has {} cells, and the {} {}; put a cell that holds {} in quotes", row_.size(),
                                column_.has_header ? "header" : "first row", column_.width,
                                column_.delimiter == '\t' ? "a tab" : quoted_excerpt({&column_.delimiter, 1})));
}

bool ColumnReader::next(LineReader& lines, std::string& out, RawRecord& record) {
  for (;;) {
    record.line = lines.number();
    if (lines.peek() == nullptr) return false;
    if (!read_row(lines) || row_.is_empty_from(0)) continue;
    record.label = as_utf8(row_.raw_cell(column_.label_index));
    require_width();
    if (const std::string_view code = row_.cell(column_.index); !code.empty()) {
      // Files that were joined have a header each.
      const bool may_be_heading = column_.has_header && code.size() <= 2 * column_.heading.size() + 1;
      if (may_be_heading && folded_heading(code) == folded_) continue;
      out += code;
      return true;
    }
    // KnotInfo leaves the unknot's codes empty.
    if (row_.cell(0) == "0_1" || record.label == "0_1") {
      out += record.hint == Notation::braid ? "BR[1,{}]" : "[]";
      return true;
    }
    // A spreadsheet pads a comment with empty cells.
    if (row_.cell(0).starts_with("# ") && row_.is_empty_from(1)) continue;
    throw RecordError(fmt::format("the row has nothing in the column {}", quoted_excerpt(column_.heading)));
  }
}

}  // namespace knotprob::internal::io
