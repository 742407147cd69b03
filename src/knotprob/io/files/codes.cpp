// A file of codes. Each record's own syntax says where it ends: with its line, its brackets, or its last row.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "knotprob/io/files/fields.hpp"
#include "knotprob/io/files/knoodle.hpp"
#include "knotprob/io/files/lines.hpp"

namespace knotprob::internal::io {
namespace {

/// Whether a line starts a code or a name, and so cannot continue one.
bool starts_afresh(std::string_view line) {
  if (line.size() > 1 && is_opening_bracket(line[0]) && is_opening_bracket(line[1])) return true;
  if (line.empty() || !is_letter(line[0])) return std::ranges::find(line, '_') != line.end();
  // numpy goes on with these.
  return !starts_with_word(line, "x") && !line.starts_with("dtype=") && !line.starts_with("shape=") &&
         !line.starts_with("np.int");
}

/// `X[...]` without outer brackets goes on after a comma or a lone crossing.
bool is_unfinished_row(std::string_view line) {
  return line.starts_with('X') && (line.ends_with(',') || line.rfind('X') == 0);
}

/// A later line of a code up to its comment, and how many more brackets that opens than it closes.
std::pair<std::string_view, int> piece_of_code(std::string_view raw) {
  int open = 0;
  std::size_t end = 0;
  for (; end < raw.size(); ++end) {
    const char c = raw[end];
    if ((c >= ',' && c <= '9') || c == ' ') continue;
    if (c == '#' || c == '%' || (c == '(' && raw.substr(end).starts_with("(*"))) break;
    open += static_cast<int>(is_opening_bracket(c)) - static_cast<int>(is_closing_bracket(c));
  }
  return {trimmed(raw.substr(0, end)), open};
}

class CodeCutter : public Cutter {
 public:
  CodeCutter(OpenSource& source, std::string heading, bool is_json)
      : input_(source.input),
        options_(source.options),
        lists_(cut_lists(source)),
        tables_(source),
        heading_(std::move(heading)),
        hint_(heading_.empty() ? Hint() : Heading(heading_).hint),
        is_json_(is_json) {}

  bool next(std::string& out, RawRecord& record) override {
    while (!lists_->next(out, record)) {
      record.line = input_.line_number();
      record.hint = hint_;
      const bool is_plain = !options_.notation && hint_ != Notation::braid && starts_plain_pd(input_.at_hand());
      if (!is_plain && lists_->open(record)) continue;
      const Line line = input_.line();
      if (!line) {
        check_count(record);
        return false;
      }
      require_short_sum(line.text, input_, line.next);
      const CleanLine clean = clean_line(line.text, storage_);
      if (is_plain ? take_code(clean, line.next, out, record, clean.text.ends_with("]]") || clean.text.ends_with(")]"))
                   : take_any(clean, line.next, out, record))
        break;
    }
    ++found_;
    return true;
  }

 private:
  /// Returns false if the lines were no record.
  bool take_any(const CleanLine& line, std::size_t next, std::string& out, RawRecord& record) {
    constexpr std::array missing{"#n/a", "#ref!", "#value!", "#name?", "#div/0!", "#null!", "#num!"};
    const bool is_empty_json = is_json_ && !options_.notation && (line.text == "[]" || line.text == "{}");
    // Files that were joined have a heading each.
    if (is_empty_row(line.text) || line.text == heading_ || is_empty_json) {
      input_.drop(next, 1);
      if (is_empty_json) throw RecordError(empty_brackets_cause());
      if (std::ranges::none_of(missing, [&](const char* mark) { return is_word(line.comment, mark); })) return false;
      throw RecordError(quoted_excerpt(line.comment) + " is a spreadsheet's mark for a missing value");
    }
    if (is_word(line.text, "pdstor") || starts_with_word(line.text, "pdcodes ")) return take_plcurve_header(record);
    if (starts_pdstor_entry(line.text)) return take_lines(end_of_pdstor_entry(next), out, record);
    if (!tables_.may_start(line.text)) return take_code(line, next, out, record);
    if (const std::optional<bool> is_record = tables_.take(out)) return *is_record;
    return take_code(clean_line(input_.line().text, storage_), next, out, record);
  }

  bool take_lines(std::size_t end, std::string& out, RawRecord& record) {
    append_clean_lines(input_.at_hand().substr(0, end), out, record);
    input_.drop(end);
    return true;
  }

  bool take_code(const CleanLine& line, std::size_t next, std::string& out, RawRecord& record, bool is_closed = false) {
    record.is_lines = true;
    if (const int open = is_closed ? 0 : open_brackets(line.text); open > 0 || is_unfinished_row(line.text)) {
      const std::size_t start = out.size();
      take_lines(end_of_long_code(open, next), out, record);
      const std::string_view code = std::string_view(out).substr(start);
      if (unquoted(code).size() < code.size()) out.replace(start, code.size(), std::string(unquoted(code)));
      return true;
    }
    if (!line.comment.empty()) record.context = line.comment;
    out += line.text;
    input_.drop(next, 1);
    return true;
  }

  /// If a bracket is never closed, the code ends before the first line that is a code by itself.
  std::size_t end_of_long_code(int open, std::size_t end) {
    constexpr std::size_t short_code = 1 << 16;
    const bool is_rows = open <= 0;
    std::size_t other_code = std::string_view::npos;
    bool is_after_comma = false;
    for (std::uint64_t lines = 2; const Line line = input_.line(end); ++lines) {
      require_record_size(line.next, lines);
      const auto [piece, opened] = piece_of_code(line.text);
      if (is_rows && (piece.empty() ? trimmed(line.text).empty() : piece[0] != 'X')) break;
      if (!is_rows && (starts_afresh(piece) || (other_code < end && end - other_code > max_lookahead))) break;
      // Indented JSON gives a crossing's last label a line of its own, and `2` is a DT code too.
      if (end < std::min(short_code, other_code) && opened == 0 && !(is_after_comma && open > 1 && is_decimal(piece)) &&
          stands_alone(piece)) {
        other_code = end;
      }
      is_after_comma = piece.ends_with(',');
      end = line.next;
      open += opened;
      if (is_rows ? !piece.empty() && !is_unfinished_row(piece) : open <= 0) return end;
    }
    return std::min(end, other_code);
  }

  [[nodiscard]] bool stands_alone(std::string_view piece) const {
    if (piece.empty() || piece.ends_with(',') || piece.ends_with(';') || piece[0] == 'X') return false;
    return !(is_opening_bracket(piece[0]) && row_kind(piece.substr(1, piece.size() - 2)) == RowKind::crossing) &&
           is_valid_code(piece, options_);
  }

  /// An entry of plCurve's pdstor has lists of numbers under `nv`, `ne`, `nc` and, last, `nf`.
  std::size_t end_of_pdstor_entry(std::size_t end) {
    std::int64_t faces_left = -1;
    for (std::uint64_t lines = 2; const Line line = input_.line(end); ++lines) {
      require_record_size(line.next, lines);
      // Most lines are numbers alone.
      const bool is_plain =
          !line.text.empty() && is_digit(line.text[0]) && line.text.find('_') == std::string_view::npos;
      const std::string_view text = is_plain ? line.text.substr(0, 1) : piece_of_code(line.text).first;
      const bool is_list = text.size() > 2 && starts_with_word(text, "n") && is_blank(text[2]);
      if (!is_empty_row(text)) {
        if (!(is_list || is_digit(text[0])) || text.find('_') != std::string_view::npos) break;
        if (faces_left > 0) --faces_left;
        if (starts_with_word(text, "nf")) faces_left = whole_value(trimmed(text.substr(2))).value_or(-1);
      } else if (faces_left == 0 && is_empty_row(line.text)) {
        break;
      }
      end = line.next;
    }
    return end;
  }

  /// The next line that is no comment and not empty, or an empty text at the end. It stays in the input.
  std::string_view next_filled_line() {
    for (Line line; (line = input_.line()); input_.drop(line.next, 1)) {
      if (const std::string_view text = clean_line(line.text, storage_).text; !is_empty_row(text)) return text;
    }
    return "";
  }

  /// plCurve's header counts the records that follow.
  bool take_plcurve_header(RawRecord& record) {
    check_count(record);
    const auto drop_line = [&] { input_.drop(input_.line().next); };
    const bool is_pdstor = is_word(next_filled_line(), "pdstor");
    if (is_pdstor) drop_line();
    const std::string_view count = next_filled_line();
    record.line = header_line_ = input_.line_number();
    announced_ = announced_count(count, is_pdstor ? "nelts" : "pdcodes");
    found_ = 0;
    drop_line();
    if (is_pdstor && starts_with_word(next_filled_line(), "nhashes")) drop_line();
    return false;
  }

  void check_count(RawRecord& record) {
    const std::uint64_t announced = std::exchange(announced_, std::nullopt).value_or(found_);
    if (announced == found_) return;
    record.line = header_line_;
    throw RecordError(fmt::format("the header announces {} entries, but there are {}", announced, found_));
  }

  Input& input_;
  const ParseOptions& options_;
  std::unique_ptr<ListCutter> lists_;
  TableCutter tables_;
  std::string heading_;
  Hint hint_;
  bool is_json_;
  std::string storage_;
  std::uint64_t header_line_ = 0;
  std::optional<std::uint64_t> announced_;
  std::uint64_t found_ = 0;
};

}  // namespace

std::unique_ptr<Cutter> cut_codes(OpenSource& source, std::string heading, bool is_json) {
  return std::make_unique<CodeCutter>(source, std::move(heading), is_json);
}

}  // namespace knotprob::internal::io
