#include "knotprob/io/files/long_codes.hpp"

#include <algorithm>

#include "knotprob/io/files/byte_table.hpp"
#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/labelled.hpp"
#include "knotprob/io/files/numbers.hpp"
#include "knotprob/io/files/rows.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::internal::io {
namespace {

/// Whether a line starts a code or a name, and so cannot continue one.
bool starts_afresh(std::string_view line) {
  if (line.size() > 1 && is_opening_bracket(line[0]) && is_opening_bracket(line[1])) return true;
  const char letter = line.empty() ? '\0' : static_cast<char>(line[0] | 0x20);
  // numpy goes on with these.
  if (letter == 'x' || line.starts_with("dtype=") || line.starts_with("shape=") || line.starts_with("np.int"))
    return false;
  return is_letter(letter) || line.find('_') != std::string_view::npos;
}

/// `X[...]` without outer brackets goes on after a comma or a lone crossing.
bool is_unfinished_row(std::string_view line) {
  return line.starts_with('X') && (line.ends_with(',') || line.rfind('X') == 0);
}

/// Whether a line inside an open bracket is a code by itself. The cheap tests pass over the usual pieces of one.
bool stands_alone(std::string_view line, const ParseOptions& options) {
  if (line.empty() || line.ends_with(',') || line.ends_with(';') || open_brackets(line) != 0) return false;
  const bool one_crossing =
      line[0] == 'X' || (is_opening_bracket(line[0]) && row_kind(line.substr(1, line.size() - 2)) == RowKind::crossing);
  return !one_crossing && is_valid_code(line, options);
}

/// Indented JSON gives a crossing's last label a line of its own, and `2` is a DT code too.
bool is_last_label(std::string_view line, std::string_view code, int open) {
  return open > 1 && code.ends_with(',') && is_decimal(line);
}

/// Whether a raw line is sure to continue a code, and leave it unfinished. Counts its brackets.
bool is_sure_piece(std::string_view raw, int& open) {
  const bool in_rows = open <= 0;
  constexpr int comment = 2;
  static constexpr ByteTable steps{{"[({", 1}, {"])}", -1}, {"#%*", comment}};
  std::size_t end = 0;
  int step = 0;
  for (; end < raw.size() && steps[raw[end]] != comment; ++end) step += steps[raw[end]];
  if (raw.substr(end).starts_with('*')) return false;
  open += step;
  const std::string_view line = trimmed(raw.substr(0, end));
  return in_rows ? open == 0 && is_unfinished_row(line) : open > 0 && !starts_afresh(line);
}

bool is_valid_or_labelled(std::string_view text, const ParseOptions& options) {
  if (is_valid_code(text, options)) return true;
  const std::optional<Labelled> split = split_label(text, options);
  return split && is_valid_code(split->code, options);
}

/// Takes the lines that close the code at `start`, if they come soon and make it valid.
void take_valid_ending(LineReader& lines, std::string& code, std::size_t start, int open, const ParseOptions& options) {
  constexpr std::size_t most_bytes = 1 << 20;
  const std::size_t size = code.size();
  LineReader scout = lines.ahead();
  for (; open > 0 && scout.lead() < most_bytes; scout.drop()) {
    const Line* line = scout.peek();
    if (line == nullptr || starts_afresh(line->text)) break;
    code.append(1, '\n').append(line->text);
    open += open_brackets(line->text);
  }
  if (open == 0 && is_valid_or_labelled(unquoted(std::string_view(code).substr(start)), options))
    return lines.catch_up(scout);
  code.resize(size);
}

}  // namespace

void require_short_sum(LineReader& lines) {
  if (lines.peek()->is_comment || !names::is_long_sum(lines.peek()->raw)) return;
  lines.drop();
  throw RecordLimitError(names::long_sum_cause());
}

void JoinedLines::take(LineReader& lines) {
  const Line& line = *lines.peek();
  bytes_ += line.raw.size() + (count_ > 0 ? 1 : 0);
  require_record_size(bytes_, ++count_);
  reserve_for_record(out_, out_.size() + line.text.size() + 1);
  if (!line.is_comment) out_.append(out_.size() > start_ ? 1 : 0, '\n').append(line.text);
  lines.drop();
}

void take_code(LineReader& lines, std::string& out, RawRecord& record, const ParseOptions& options) {
  const Line* line = lines.peek();
  if (line->text.size() > names::max_summands) require_short_sum(lines);
  record.is_lines = true;
  if (!line->comment.empty()) record.comment = line->comment;
  int open = open_brackets(line->text);
  bool in_rows = is_unfinished_row(line->text);
  if (open <= 0 && !in_rows) {
    out += line->text;
    return lines.drop();
  }
  const std::size_t start = out.size();
  JoinedLines code(out);
  for (code.take(lines); (open > 0 || in_rows) && (line = lines.peek()) != nullptr; code.take(lines)) {
    if (line->is_comment) continue;
    if (open > 0 ? starts_afresh(line->text) : !line->text.starts_with('X')) break;
    if (open > 0 && !is_last_label(line->text, code.text(), open) && stands_alone(line->text, options)) {
      take_valid_ending(lines, out, start, open, options);
      break;
    }
    code.require_end_within_limits(lines, [open](std::string_view raw) mutable { return is_sure_piece(raw, open); });
    line = lines.peek();
    open += open_brackets(line->text);
    in_rows = in_rows && is_unfinished_row(line->text);
    record.comment = line->comment;
  }
  if (const std::string_view inside = unquoted(code.text()); inside.size() < code.text().size()) {
    out.replace(start, std::string::npos, std::string(inside));
  }
}

}  // namespace knotprob::internal::io
