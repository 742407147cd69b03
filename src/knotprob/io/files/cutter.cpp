#include "knotprob/io/files/cutter.hpp"

#include <utility>

#include "knotprob/io/files/curves.hpp"
#include "knotprob/io/files/encodings.hpp"
#include "knotprob/io/files/labelled.hpp"
#include "knotprob/io/files/long_codes.hpp"
#include "knotprob/io/notations/edge_code.hpp"
#include "knotprob/io/notations/pdstor.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {

RecordCutter::RecordCutter(const Source& input, ParseOptions options)
    : options_(std::move(options)),
      is_json_(input.name.ends_with(".json") || input.name.ends_with(".json.gz")),
      path_(input.kind == Source::Kind::file ? std::string_view(input.name) : ""),
      bytes_(open_decoded(input, options_)) {
  if (options_.column && notation() == Notation::edge_code) throw Error("an edge code has no columns");
  if (options_.column && is_of_curves(notation()))
    throw Error("a curve's columns are chosen by the headings x, y and z");
}

bool RecordCutter::drained() const {
  constexpr std::size_t few = 16;
  const std::string_view rest = bytes_.at_hand();
  return rest.size() < few && rest.find_first_not_of(")]},; \r\n") == std::string_view::npos;
}

bool RecordCutter::next(std::string& out, RawRecord& record) {
  if (notation() == Notation::edge_code) return next_edge_code(out, record);
  const bool is_first = !std::exchange(started_, true);
  const std::string curve_advice = is_first ? look_for_curves(record) : "";
  if (notation() == Notation::xyz) return polygons_.next_xyz(out, record);
  if (notation() == Notation::vect) return polygons_.next_vect(out, record);
  if (is_first && !collection_.open(record, true)) read_heading(record);
  if (!curve_advice.empty()) advice_ = curve_advice;
  record.hint = hint_;
  return column_ ? column_->next(lines_, out, record) : next_text(out, record);
}

std::string RecordCutter::look_for_curves(RawRecord& record) {
  if (options_.notation || options_.column || starts_plain_pd(bytes_.at_hand())) return {};
  record.line = lines_.number();
  const CurveVerdict verdict = detect_curves(lines_, path_);
  options_.notation = verdict.notation;
  return verdict.advice;
}

void RecordCutter::read_heading(RawRecord& record) {
  record.line = 0;
  Heading heading = find_heading(lines_, options_);
  if (!heading.warning.empty()) warnings_.emplace_back(0, std::move(heading.warning));
  while (lines_.number() < heading.first_data_line && lines_.peek() != nullptr) lines_.drop();
  lines_.drop_index_cells(heading.index_delimiter);
  if (heading.column) column_.emplace(*heading.column);
  hint_ = hint_of_heading(heading.words);
  heading_ = std::move(heading.words);
  advice_ = std::move(heading.advice);
}

bool RecordCutter::next_edge_code(std::string& out, RawRecord& record) {
  record.line = ++edge_codes_;
  // Files that were joined have a header each.
  while (bytes_.peek(edge_code_lookahead).starts_with(edge_code_header)) bytes_.drop(edge_code_header.size());
  if (bytes_.at_hand().empty()) return false;
  const std::size_t length = edge_code_length(bytes_.peek(edge_code_lookahead));
  require_record_size(length);
  const std::string_view code = bytes_.peek(length).substr(0, length);
  out += code;
  bytes_.drop(code.size());
  return true;
}

bool RecordCutter::next_text(std::string& out, RawRecord& record) {
  for (;;) {
    if (collection_.is_open() && collection_.next(out, record)) break;
    record.line = lines_.number();
    record.hint = hint_;
    if (!options_.notation && hint_ != Notation::braid && starts_plain_pd(bytes_.at_hand())) {
      take_code(lines_, out, record, options_);
      break;
    }
    if (collection_.open(record, false)) continue;
    if (lines_.peek() == nullptr) {
      announced_.check(record);
      return false;
    }
    if (take_lines(out, record)) break;
  }
  announced_.count_record();
  return true;
}

bool RecordCutter::take_lines(std::string& out, RawRecord& record) {
  const Line& line = *lines_.peek();
  // Files that were joined have a heading each.
  if (is_empty_row(line.text) || line.text == heading_) {
    const std::string missing(line.is_comment && is_missing_value(line.comment) ? line.comment : "");
    lines_.drop();
    if (!missing.empty()) throw RecordError(quoted_excerpt(missing) + " is a spreadsheet's mark for a missing value");
    return false;
  }
  if (is_json_ && !options_.notation && (line.text == "[]" || line.text == "{}")) {
    lines_.drop();
    throw RecordError(empty_brackets_cause());
  }
  if (announced_.take_header(lines_, record)) return false;
  if (starts_pdstor_entry(line.text)) {
    take_pdstor_entry(lines_, out);
    return true;
  }
  if (tables_.starts_table()) return tables_.take(out);
  take_code(lines_, out, record, options_);
  return true;
}

}  // namespace knotprob::internal::io
