// Finds the header of a CSV file and its column of codes. `top` is the header's row, or null if there is none.

#include "knotprob/io/files/row_sample.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <functional>

#include "knotprob/io/files/csv.hpp"
#include "knotprob/io/files/numbered_header.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/spelling.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

/// A lone 0 is no header.
bool is_numbered_header(const std::vector<std::string>& cells) {
  return numbered_columns(cells) > (cells[0].empty() ? 0 : 1);
}

bool is_usual_header(const std::vector<std::string>& cells) {
  return is_numbered_header(cells) || std::ranges::any_of(cells, [](const std::string& cell) {
           return evidence_of_heading(cell) != Evidence::none;
         });
}

bool names_labels(const std::vector<std::string>& cells) {
  return std::ranges::any_of(cells, [](const std::string& cell) { return label_rank(cell) > 0; });
}

}  // namespace

std::string titles_warning(std::string_view first) {
  return fmt::format("what stands above the table, from {} on, is taken for a title and not read",
                     quoted_excerpt(first));
}

bool RowSample::Row::holds(Evidence least) const {
  return std::ranges::any_of(evidence, [least](Evidence found) { return found >= least; });
}

RowSample::RowSample(LineReader& lines, char delimiter, const ParseOptions& options)
    : delimiter_(delimiter), options_(options) {
  LineReader scout = lines.ahead();
  CsvRow cells;
  for (std::size_t count = 0; count < sample_rows && scout.lead() < sample_bytes && scout.peek() != nullptr;) {
    Row row{{}, {}, scout.peek()->is_comment, scout.number(), 0};
    const bool is_past_limit = !row.is_comment && names::is_long_sum(scout.peek()->raw);
    // Earlier codes are answered first.
    if (is_past_limit && count <= 1) throw LimitError(names::long_sum_cause());
    if (is_past_limit || !cells.read(scout, delimiter)) break;
    row.next_line = scout.number();
    if (cells.size() > max_columns) {
      is_too_wide_ = is_too_wide_ || (count == 0 && std::ranges::any_of(cells.cell(max_columns / 2), is_letter));
      continue;
    }
    if (cells.is_empty_from(0)) continue;
    for (std::size_t index = 0; index < cells.size(); ++index) {
      row.cells.emplace_back(cells.cell(index).substr(0, longest_tested_cell + 1));
      row.evidence.push_back(evidence_of_heading(row.cells.back()) == Evidence::none
                                 ? evidence_of_cell(row.cells.back(), options)
                                 : Evidence::none);
    }
    // A label may start as a comment does: `#2` or `#N/A`.
    const bool has_label = row.cells[0].size() > 1 && !is_blank(row.cells[0][1]);
    if (row.is_comment && has_label && row.holds(Evidence::name)) row.is_comment = false;
    if (row.is_comment) std::ranges::fill(row.evidence, Evidence::none);
    // Only the last comment could be the header.
    if (row.is_comment && !rows_.empty() && rows_.back().is_comment) rows_.pop_back();
    count += static_cast<std::size_t>(!row.is_comment);
    rows_.push_back(std::move(row));
  }
  for (const Evidence least : {Evidence::name, Evidence::other_name, Evidence::decimal_name}) {
    first_data_ = std::ranges::find_if(rows_, [least](const Row& each) { return each.holds(least); }) - rows_.begin();
    if (has_data()) break;
  }
}

std::optional<Heading> RowSample::named(std::string_view name) const {
  const std::string folded = folded_heading(name);
  for (const Row& row : rows_) {
    // A title may be the same word.
    if (!is_as_wide_as_data(row) || (row.is_comment && row.cells.size() == 1)) continue;
    auto found = std::ranges::find(row.cells, name);
    if (found == row.cells.end() && !folded.empty()) found = std::ranges::find(row.cells, folded, folded_heading);
    // Above the data a number may be a heading, but among them it is a column's.
    const bool is_above = &row < rows_.data() + first_data_;
    if (found != row.cells.end() && (is_above || (!is_digit(name[0]) && !row.holds(Evidence::meant_as_code)))) {
      return heading_at(&row, found - row.cells.begin());
    }
  }
  std::size_t number = 0;
  const bool is_number = std::from_chars(name.begin(), name.end(), number).ptr == name.end() && number > 0;
  if (!is_number || !has_data() || rows_[first_data_].cells.size() < std::max<std::size_t>(number, 2))
    return std::nullopt;
  const Row* top = header();
  return heading_at(top != nullptr && number <= top->cells.size() ? top : nullptr, number - 1);
}

std::optional<Heading> RowSample::found() const {
  const Row* top = header();
  return top != nullptr ? best_column(top, top->cells.size()) : std::nullopt;
}

std::optional<Heading> RowSample::headerless(bool in_doubt) const {
  if (!has_data() || rows_[first_data_].cells.size() < 2) return std::nullopt;
  const auto is_bare_code = [](const Row& row) { return row.cells.size() == 1 && row.holds(Evidence::name); };
  if (std::ranges::any_of(rows_, is_bare_code)) return std::nullopt;
  const Row& first = rows_[first_data_];
  for (std::size_t index = 0; index < first.cells.size(); ++index) {
    const Evidence evidence = first.evidence[index];
    // A code that was cut at its commas.
    if (first.cells[index].size() <= longest_tested_cell && open_brackets(first.cells[index]) != 0) return std::nullopt;
    const bool is_piece = evidence == Evidence::meant_as_code ||
                          (evidence == Evidence::none && std::ranges::any_of(first.cells[index], is_opening_bracket));
    if (in_doubt ? is_piece : evidence == Evidence::none && is_opening_bracket(first.cells[index][0]))
      return std::nullopt;
  }
  if (in_doubt && &first != &*std::ranges::find(rows_, false, &Row::is_comment)) return std::nullopt;
  return best_column(nullptr, first.cells.size());
}

std::string RowSample::headings() const { return header() != nullptr ? listed_headings(header()->cells) : ""; }

bool RowSample::is_as_wide_as_data(const Row& row) const {
  return row.cells.size() > 1 || (has_data() && rows_[first_data_].cells.size() == 1);
}

/// Of the rows above the first code: one with a usual heading, then the fullest, then the first. Those after it are
/// data, so a faulty first row is reported.
const RowSample::Row* RowSample::header() const {
  if (has_data() && rows_[first_data_].cells.size() < 2) return nullptr;
  const Row* best = nullptr;
  std::pair<bool, std::ptrdiff_t> best_rank{false, 0};
  for (const Row& row : std::span(rows_).first(first_data_)) {
    const auto filled = std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
    const bool usual = is_usual_header(row.cells);
    const bool has_numbers = std::ranges::any_of(
        row.cells, [](const std::string& cell) { return is_digit(cell[0]) || is_opening_bracket(cell[0]); });
    const bool is_short = filled < (row.cells[0].empty() ? 1 : 2);
    if (row.cells.size() < 2 || (!usual && (has_numbers || is_short || row.is_comment))) continue;
    if (!usual && !names_labels(row.cells) && has_data()) {
      const std::vector<Evidence>& below = rows_[first_data_].evidence;
      const std::size_t codes = std::ranges::max_element(below) - below.begin();
      if (codes < row.cells.size() && may_be_faulty_code(row.cells[codes])) continue;
    }
    // A comment is the header only if nothing else is.
    const std::pair rank{!row.is_comment && usual && (filled > 1 || row.cells[0].empty()),
                         row.is_comment ? 1 : 1 + filled};
    if (rank > best_rank) {
      best = &row;
      best_rank = rank;
    }
  }
  return best;
}

/// Without a header, titles are the rows at the top that have one cell.
std::span<const RowSample::Row> RowSample::rows_below(const Row* top) const {
  if (top != nullptr) return std::span(rows_).subspan(top - rows_.data() + 1);
  const auto is_title = [](const Row& row) {
    return row.is_comment || (!row.holds(Evidence::decimal_name) &&
                              std::all_of(row.cells.begin() + 1, row.cells.end(), std::mem_fn(&std::string::empty)));
  };
  return {std::ranges::find_if_not(rows_, is_title), rows_.end()};
}

std::string RowSample::heading_of(const Row* top, std::size_t index) const {
  return top != nullptr ? top->cells[index] : std::to_string(index + 1);
}

/// The most that at least half of the cells give.
Evidence RowSample::evidence_of_column(const Row* top, std::size_t index) const {
  std::vector<Evidence> cells;
  for (const Row& row : rows_below(top)) {
    if (!row.is_comment && index < row.cells.size() && !row.cells[index].empty()) cells.push_back(row.evidence[index]);
  }
  std::ranges::sort(cells);
  const Evidence heading = evidence_of_heading(heading_of(top, index));
  if (cells.empty()) return heading;
  const Evidence median = cells[cells.size() / 2];
  // A column of faulty codes must not give way to the names beside it.
  const bool meant = heading == Evidence::meant_as_code && !options_.notation;
  if (meant || (cells.back() >= Evidence::meant_as_code && heading != Evidence::none)) {
    return std::max(median, Evidence::meant_as_code);
  }
  return heading != Evidence::none ? std::max(median, std::min(cells.back(), Evidence::name)) : median;
}

std::optional<Heading> RowSample::best_column(const Row* top, std::size_t width) const {
  // Without a header, decimals are only numbers.
  Evidence best = top != nullptr ? Evidence::decimal_name : Evidence::other_name;
  std::vector<std::size_t> candidates;
  for (std::size_t index = 0; index < width; ++index) {
    const Evidence evidence = evidence_of_column(top, index);
    if (evidence > best) candidates.clear();
    best = std::max(best, evidence);
    if (evidence == best) candidates.push_back(index);
  }
  if (candidates.empty()) return std::nullopt;
  // `3.1` under a usual heading says more than `trefoil` beside it.
  for (std::size_t index = 0; best == Evidence::other_name && top != nullptr && index < width; ++index) {
    if (evidence_of_column(top, index) == Evidence::decimal_name &&
        evidence_of_heading(top->cells[index]) != Evidence::none) {
      candidates = {index};
    }
  }
  if (candidates.size() == 1) {
    Heading heading = heading_at(top, candidates[0]);
    if (std::string warning = doubt_about(top, candidates[0], best); !warning.empty())
      heading.warning = std::move(warning);
    return heading;
  }
  std::vector<std::string> names(candidates.size());
  std::ranges::transform(candidates, names.begin(), [&](std::size_t index) { return heading_of(top, index); });
  throw Error(fmt::format("several columns hold codes: {}; choose one with {}{}", listed_headings(names),
                          option_name("column"), top != nullptr ? "" : ", or put a list of codes in brackets"));
}

Heading RowSample::heading_at(const Row* top, std::size_t index) const {
  if (top != nullptr && top->cells.size() == 1) return {.first_data_line = top->next_line, .words = top->cells[0]};
  CodeColumn column{.delimiter = delimiter_,
                    .index = index,
                    .width = (top != nullptr ? *top : rows_[first_data_]).cells.size(),
                    .has_header = top != nullptr,
                    .heading = heading_of(top, index),
                    .label_index = index == 0 ? std::size_t{1} : 0};
  if (top == nullptr) {
    const Row& first = rows_below(top).front();
    const Row& title = *std::ranges::find(rows_, false, &Row::is_comment);
    // A comment above the first row may be a row too.
    if (&title == &first) return {.column = column};
    return {.first_data_line = first.line, .column = column, .warning = titles_warning(title.cells[0])};
  }
  // An index is the label only if nothing else is.
  const std::size_t other = index == 1 ? 2 : 1;
  if (top->cells[0].empty() && other < column.width && !top->cells[other].empty()) column.label_index = other;
  const auto labels = std::ranges::max_element(top->cells, {}, label_rank);
  const bool are_codes = &*labels == &top->cells[index] && !is_of_names(evidence_of_column(top, index));
  if (label_rank(*labels) > 0 && !are_codes) column.label_index = labels - top->cells.begin();
  return {.first_data_line = top->next_line, .column = column, .words = column.heading};
}

std::string RowSample::doubt_about(const Row* top, std::size_t index, Evidence evidence) const {
  std::string warning = is_of_names(evidence) ? unread_codes_warning(top, index) : "";
  if (!warning.empty() || top == nullptr) return warning;
  const std::string& heading = top->cells[index];
  if (evidence == Evidence::decimal_name && evidence_of_heading(heading) == Evidence::none) {
    throw Error(fmt::format("the numbers under {} may be names of knots or only numbers; if they are names, give {}",
                            quoted_excerpt(heading), option_name("column")));
  }
  if (is_usual_header(top->cells) || names_labels(top->cells) || std::ranges::none_of(heading, is_digit)) return "";
  return fmt::format("the row {} is taken for a header; {} confirms it", listed_headings(top->cells),
                     option_name("column"));
}

std::string RowSample::unread_codes_warning(const Row* top, std::size_t names) const {
  for (const Row& row : rows_below(top)) {
    for (std::size_t index = 0; index < std::min(row.cells.size(), top != nullptr ? top->cells.size() : max_columns);
         ++index) {
      if (index != names && !row.is_comment && may_be_unread_code(heading_of(top, index), row.cells[index])) {
        return names_beside_codes(heading_of(top, names), heading_of(top, index));
      }
    }
  }
  return "";
}

}  // namespace knotprob::internal::io
