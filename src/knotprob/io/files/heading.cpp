#include "knotprob/io/files/heading.hpp"
#include "knotprob/io/notations/gauss.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/files/csv.hpp"
#include "knotprob/io/files/labelled.hpp"
#include "knotprob/io/files/numbered_header.hpp"
#include "knotprob/io/files/row_sample.hpp"
#include "knotprob/io/files/rows.hpp"
#include "knotprob/io/files/table.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::internal::io {
namespace {

/// Whether a line starts one of the files that have a layout of their own: Knoodle's and plCurve's.
bool starts_own_layout(std::string_view line) {
  return is_word(line, "pdstor") || starts_with_word(line, "pdcodes ") || table_mark(line) != TableMark::none ||
         row_kind(line) == RowKind::crossing;
}

/// Whether a line is a record, if perhaps a faulty one, and no title or header.
bool starts_records(std::string_view line, const ParseOptions& options) {
  if (starts_crossings(line) || starts_own_layout(line) || row_kind(line) != RowKind::none) return true;
  if (evidence_of_heading(line) != Evidence::none) return false;
  if (line.size() > sample_bytes && looks_like_code(line.substr(0, 1000))) return true;
  if (names::looks_like_knot_name(line) || is_valid_code(line, options)) return true;
  return is_opening_bracket(line[0]) && std::ranges::none_of(line, is_letter);
}

/// The numbers in a title, such as `Table 1, 2016`, are no faulty code.
bool is_labelled_record(std::string_view line, const ParseOptions& options) {
  const std::optional<Labelled> split = split_label(line, options);
  return split && (!is_digit(split->code[0]) || is_valid_code(split->code, options));
}

/// Whether a line that starts as a record might be a row of cells instead, with the code in one of them.
bool may_be_cells(std::string_view line, const ParseOptions& options) {
  if (line.size() > sample_bytes) return false;
  int open = 0;
  int delimiters = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    open += open_brackets(line.substr(at, 1));
    if (open != 0 || std::string_view("\t;,|").find(line[at]) == std::string_view::npos) continue;
    // Tabs may align the summands of a name.
    const std::string_view before = line.substr(0, at).substr(at - std::min<std::size_t>(at, 4));
    const bool is_at_joint = trimmed(before).ends_with('#') || trimmed(line.substr(at, 4)).starts_with('#');
    delimiters += static_cast<int>(line[at] != '\t' || !is_at_joint);
  }
  const bool has_one_index =
      delimiters == 1 && std::ranges::count(line, ' ') > 1 && is_digit(line[0]) && !ends_in_signs(line);
  return delimiters > 0 && (has_one_index || !is_valid_code(line, options));
}

/// Whether the rows after the next line pair all their labels without it.
bool is_whole_table_below(LineReader& lines) {
  LineReader scout = lines.ahead();
  scout.peek();
  scout.drop();
  std::uint64_t parity = 0;
  for (scout.drop_empty_rows(); scout.peek() != nullptr && row_kind(scout.peek()->text) != RowKind::none;) {
    parity ^= label_parity(scout.peek()->text);
    scout.drop();
    if (parity == 0) return true;
    scout.drop_empty_rows();
  }
  return false;
}

/// The heading of a table of numbers, if the next line is pandas' header for one.
std::optional<Heading> numbered_heading(LineReader& lines) {
  const std::string_view raw = lines.peek()->raw;
  const auto [columns, delimiter] = numbered_header(raw);
  if (columns < 3) return std::nullopt;
  if (raw[0] == delimiter) return Heading{.first_data_line = lines.number() + 1, .index_delimiter = delimiter};
  const bool is_header = row_kind(raw) == RowKind::none || is_whole_table_below(lines);
  return is_header ? std::optional(Heading{.first_data_line = lines.number() + 1}) : std::nullopt;
}

struct LinesAbove {
  Heading heading;
  /// Whether a file with a layout of its own follows.
  bool has_own_layout = false;
};

/// The lines that have been passed in the search for the first record.
struct PassedLines {
  std::size_t count = 0;
  std::string first;
  std::string last;

  /// What ends the index of a table of numbers, if the last line is a header that leaves its heading empty; or 0.
  [[nodiscard]] char index_delimiter() const {
    return ends_in_header() && last.find_first_of("\t;,") == 0 ? last[0] : '\0';
  }
  [[nodiscard]] bool ends_in_header() const {
    const auto is_delimiter = [](char c) { return c == ',' || c == ';' || c == '\t'; };
    // With a number in a cell it may be a faulty row.
    const auto starts_number = [&](char before, char c) { return is_delimiter(before) && is_digit(c); };
    return std::ranges::count_if(last, is_delimiter) >= 3 &&
           std::ranges::adjacent_find(last, starts_number) == last.end();
  }
  /// Whether the last line heads this one, which stands in one column.
  [[nodiscard]] bool ends_in_heading_of(const Line& line) const {
    const auto is_of_code = [](char c) { return is_digit(c) || is_opening_bracket(c); };
    return last == "0" || (line.raw.starts_with('"') && is_letter(last[0]) && std::ranges::none_of(last, is_of_code));
  }
};

/// What stands above records that are not cut into cells. Any line could be a faulty record instead. So it must be a
/// usual heading, or a word above a quoted code, or stand above a file that has a layout of its own.
LinesAbove lines_above(LineReader& lines, const ParseOptions& options) {
  constexpr std::size_t longest_kept = 1000;
  Heading heading;
  PassedLines passed;
  LineReader scout = lines.ahead();
  for (; scout.peek() != nullptr; scout.drop()) {
    if (passed.count == sample_rows || scout.lead() >= sample_bytes) {
      heading.advice = fmt::format("; the search for a header ends at the limit of {} rows or 1 MiB", sample_rows);
      break;
    }
    if (is_empty_row(scout.peek()->text)) continue;
    const bool are_titles = passed.count > 0 && heading.words.empty() && !looks_like_code(passed.first);
    if (std::optional<Heading> numbered = numbered_heading(scout)) {
      if (passed.count > 0) numbered->warning = titles_warning(passed.first);
      return {*numbered, true};
    }
    const Line& line = *scout.peek();
    // `pd` also starts an entry of a pdstor file.
    if (starts_with_word(line.text, "nv ")) return {};
    const char index = passed.index_delimiter();
    if (are_titles && starts_own_layout(line.text.substr(index != '\0' ? line.text.find(index) + 1 : 0))) {
      const bool is_header = passed.count == 1 && passed.ends_in_header();
      return {{.first_data_line = scout.number(),
               .index_delimiter = index,
               .warning = is_header ? "" : titles_warning(passed.first)},
              true};
    }
    if (starts_records(line.text, options) || is_labelled_record(line.text, options)) {
      if (are_titles && passed.ends_in_heading_of(line)) {
        heading = {.first_data_line = scout.number(), .warning = passed.count > 1 ? titles_warning(passed.first) : ""};
      }
      break;
    }
    if (passed.count == 0 && line.text.find('[') == std::string_view::npos)
      heading.advice = "; if this is a title, start it with #";
    if (evidence_of_heading(line.text) != Evidence::none) {
      heading = {.first_data_line = scout.number() + 1, .words = std::string(line.text)};
    }
    passed.last = (is_blank(line.raw[0]) ? line.raw : line.text).substr(0, longest_kept);
    if (passed.count++ == 0) passed.first = line.text.substr(0, longest_kept);
  }
  return {heading};
}

/// Drops the empty lines at the start, and Excel's line `sep=;`. Returns the delimiters to try.
std::string delimiters_of(LineReader& lines) {
  while (lines.peek() != nullptr && !lines.peek()->is_comment && is_empty_row(lines.peek()->text)) lines.drop();
  std::string_view line = lines.peek() != nullptr ? lines.peek()->raw : "";
  if (line.starts_with('"')) line.remove_prefix(1);
  if (line.size() < 5 || !starts_with_word(line, "sep=") || folded_heading(line.substr(0, 100)) != "sep")
    return "\t;,|";
  std::string delimiter(1, line[4]);
  lines.drop();
  return delimiter;
}

enum class FirstLine : std::uint8_t { record, record_or_cells, common_name, other, too_long };

FirstLine judge_first_line(LineReader& lines, const ParseOptions& options) {
  LineReader scout = lines.ahead();
  while (scout.peek() != nullptr && is_empty_row(scout.peek()->text) && scout.lead() < sample_bytes) scout.drop();
  if (scout.peek() == nullptr) return FirstLine::other;
  if (is_empty_row(scout.peek()->text)) return FirstLine::record;
  if (numbered_heading(scout)) return FirstLine::other;
  const std::string_view line = scout.peek()->text;
  if (!starts_records(line, options)) {
    if (line.size() <= sample_bytes) return FirstLine::other;
    return split_label(line, options) ? FirstLine::other : FirstLine::too_long;
  }
  if (names::style_of_name(line) == names::NameStyle::word) return FirstLine::common_name;
  return may_be_cells(line, options) ? FirstLine::record_or_cells : FirstLine::record;
}

[[noreturn]] void refuse_wide_header() {
  throw LimitError(fmt::format("the header has more columns than the limit of {}", max_columns));
}

Heading named_heading(LineReader& lines, std::string_view delimiters, const std::string& name,
                      const ParseOptions& options) {
  std::string headings;
  std::optional<Heading> one_column;
  for (const char delimiter : delimiters) {
    const RowSample sample(lines, delimiter, options);
    if (sample.is_too_wide()) refuse_wide_header();
    const std::optional<Heading> heading = sample.named(name);
    if (heading && heading->column) return *heading;
    if (!one_column) one_column = heading;
    if (headings.empty()) headings = sample.headings();
  }
  if (one_column) return *one_column;
  throw Error(fmt::format("there is no column {}{}", quoted_excerpt(name, 40),
                          headings.empty()
                              ? fmt::format(" in a header within the limit of {} rows or 1 MiB", sample_rows)
                              : "; the header has " + headings));
}

}  // namespace

Heading find_heading(LineReader& lines, const ParseOptions& options) {
  const std::string delimiters = delimiters_of(lines);
  if (lines.peek() == nullptr) return {};
  if (options.column) return named_heading(lines, delimiters, *options.column, options);
  const FirstLine first = judge_first_line(lines, options);
  if (first == FirstLine::record) return {};
  if (first == FirstLine::too_long)
    throw LimitError("the first line is no code, and longer than a header's limit of 1 MiB");
  std::vector<RowSample> samples;
  for (const char delimiter : delimiters) samples.emplace_back(lines, delimiter, options);
  const bool in_doubt = first == FirstLine::record_or_cells;
  const LinesAbove above = in_doubt ? LinesAbove{} : lines_above(lines, options);
  for (const RowSample& sample : samples) {
    if (in_doubt || (above.has_own_layout && !sample.has_data())) continue;
    if (sample.is_too_wide()) refuse_wide_header();
    std::optional<Heading> heading = sample.found();
    if (heading && first == FirstLine::common_name) heading->warning = titles_warning(lines.peek()->text);
    if (heading) return *heading;
  }
  for (const RowSample& sample : samples) {
    if (std::optional<Heading> heading = first == FirstLine::common_name ? std::nullopt : sample.headerless(in_doubt)) {
      return *heading;
    }
  }
  return above.heading;
}

}  // namespace knotprob::internal::io
