#include "knotprob/io/files/collections.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/spelling.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::size_t longest_look = 1 << 20;

[[noreturn]] void refuse_two_readings(Shape shape) {
  if (shape.kind == Shape::Kind::link_or_knots) {
    throw RecordError(
        "the empty lists may be a link's circles or the codes of unknots; write the link as GaussCode[{...}, {}], or "
        "each knot on a line of its own");
  }
  throw RecordError("this is valid both as a PD code and as a list of two DT codes; give " +
                    either_notation("pd", "dt"));
}

}  // namespace

bool CollectionReader::open(RawRecord& record, bool at_start) {
  text_.resume();
  const std::size_t first = at_start ? text_.skip_gaps(0, longest_look) : text_.skip_blanks(0);
  const int c = text_.at(first);
  if (!text_.opens(first) && c != '<' && !is_letter(static_cast<char>(c))) return false;
  const std::size_t start = collection_at(text_, first, options_.notation ? options_.notation : record.hint);
  if (start == NestedText::nowhere) return false;
  text_.drop(start);
  first_line_ = record.line = text_.line();
  items_ = 0;
  require_whole_json_line();
  const Member root = survey_.glance(0, false, 1, record.hint);
  if (root.shape.is_leaf()) {
    text_.drop(text_.end_of_line(0));
    refuse_two_readings(root.shape);
  }
  enter(root, "", true, record);
  return true;
}

/// In JSON Lines, a line that is cut short must not take the next with it.
void CollectionReader::require_whole_json_line() {
  if (!text_.has(0, "{\"")) return;
  const std::size_t end = text_.end_of_line(0, longest_look);
  const std::string_view line = trimmed(text_.between(0, end));
  if (line.ends_with('}') || line.ends_with("},") || line.ends_with(':') || is_opening_bracket(line.back())) return;
  if (text_.ends_line(end) && text_.has(end + (text_.has(end, "\r\n") ? 2 : 1), "{\"")) fail("the object is cut short");
}

void CollectionReader::fail(std::string_view cause) {
  frames_.clear();
  if (text_.line() != first_line_) throw Error(std::string(cause));
  while (!text_.ends_line(0)) text_.drop(text_.end_of_line(0, longest_look));
  throw RecordError(fmt::format("{}; the rest of the line is not read", cause));
}

void CollectionReader::warn_once(std::uint64_t line, const std::string& message) {
  if (message == last_warning_) return;
  last_warning_ = message;
  warnings_.emplace_back(line, message);
}

/// The member starts at place 0.
void CollectionReader::enter(const Member& member, std::string label, bool is_read, RawRecord& record) {
  Frame frame{member.shape, {.kind = MemberPlan::Kind::skip}, record.hint};
  if (is_read) {
    const bool in_list = is_open() && frames_.back().shape.kind == Shape::Kind::list;
    frame.plan = survey_.plan(member.shape, static_cast<int>(frames_.size()) + 1, frame.hint, in_list);
    if (frame.plan.label.empty()) frame.plan.label = std::move(label);
  }
  const bool is_faulty = frame.plan.kind == MemberPlan::Kind::fault;
  const std::string message = std::exchange(frame.plan.message, {});
  if (is_faulty && is_open()) record.item = ++items_;
  if (is_faulty) record.label = frame.plan.label;
  text_.drop(member.shape.inside);
  frames_.push_back(std::move(frame));
  if (is_faulty) throw RecordError(message);
  if (!message.empty()) warn_once(record.line, message);
}

void CollectionReader::leave() {
  const Frame& frame = frames_.back();
  if (!text_.has(0, frame.shape.closer))
    fail(fmt::format("a list that should end with '{}' has another bracket", frame.shape.closer));
  text_.drop(frame.shape.closer.size());
  const bool found_nothing = frame.plan.kind == MemberPlan::Kind::one && !frame.has_read;
  frames_.pop_back();
  if (!found_nothing) return;
  throw RecordError(options_.column ? fmt::format("there is no member {}", quoted_excerpt(*options_.column, 40))
                                    : "no member of the object holds codes; to read names, give their key with " +
                                          option_name("column"));
}

bool CollectionReader::is_to_be_read(const Member& member) {
  Frame& frame = frames_.back();
  const std::size_t index = frame.index++;
  if (frame.plan.kind != MemberPlan::Kind::one) return frame.plan.kind == MemberPlan::Kind::each;
  if (index != frame.plan.chosen) {
    if (index < frame.plan.seen || !survey_.holds_codes(member, static_cast<int>(frames_.size()) + 1, frame.hint))
      return false;
    if (frame.has_read) {
      warn_once(text_.line(), fmt::format("the member {} holds codes too, and is not read; choose one with {}",
                                          quoted_excerpt(member.key, 40), option_name("column")));
      return false;
    }
  }
  return frame.has_read = true;
}

void CollectionReader::take_leaf(const Member& member, std::string& out, RawRecord& record) {
  if (names::is_long_sum(text_.between(member.start, member.end))) {
    text_.drop(member.end);
    throw RecordLimitError(names::long_sum_cause());
  }
  const bool is_string = text_.quotes(member.start);
  const std::string string = is_string ? text_.text_of(member.start, member.end) : "";
  std::string_view rest = is_string ? string : text_.between(member.start, member.end);
  if (rest == "{}" && frames_.front().shape.closer == "]" && !options_.notation) {
    text_.drop(member.end);
    throw RecordError(empty_brackets_cause());
  }
  std::string storage;
  for (const std::size_t start = out.size(); !rest.empty();) {
    const std::size_t end = std::ranges::find_if(rest, [](char c) { return c == '\n' || c == '\r'; }) - rest.begin();
    const Line line = clean_line(rest.substr(0, end), storage);
    if (!line.text.empty()) {
      out.append(out.size() > start ? 1 : 0, '\n').append(line.text);
      record.comment = line.comment;
    }
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  text_.drop(member.end);
  if (member.shape.is_ambiguous()) refuse_two_readings(member.shape);
}

bool CollectionReader::next(std::string& out, RawRecord& record) {
  for (text_.resume(); is_open();) {
    text_.drop(text_.skip_separators(0));
    record.line = text_.line();
    if (text_.at(0) == NestedText::end_of_input) {
      frames_.clear();
      throw RecordError("the list is cut short: a bracket is left open");
    }
    if (text_.closes(0)) {
      leave();
      continue;
    }
    const Frame& frame = frames_.back();
    const bool has_keys = frame.shape.kind == Shape::Kind::object;
    Member member = survey_.glance(0, has_keys, static_cast<int>(frames_.size()) + 1, frame.hint);
    if (member.shape.is_leaf() && member.end == NestedText::nowhere)
      fail("a bracket or a quote is left open, or closed by another");
    if (has_keys && member.start == 0) fail("a member of an object has no key");
    const bool is_read = is_to_be_read(member);
    const bool is_field = frame.plan.kind == MemberPlan::Kind::one;
    const Hint own_hint = hint_of_heading(member.key);
    record.hint = own_hint ? own_hint : frame.hint;
    std::string label = is_field || !has_keys ? frame.plan.label : member.key;
    if (!member.shape.is_leaf()) {
      text_.drop(member.start);
      member.shape.inside -= member.start;
      enter(member, std::move(label), is_read, record);
    } else if (is_read) {
      record.label = std::move(label);
      record.item = is_field && frames_.size() == 1 ? 0 : ++items_;
      take_leaf(member, out, record);
      return true;
    } else {
      text_.drop(member.end);
    }
  }
  // What may end a statement.
  std::size_t end = text_.skip_blanks(0);
  while (text_.at(end) == ';' || text_.at(end) == ',') end = text_.skip_blanks(end + 1);
  text_.drop(end);
  return false;
}

}  // namespace knotprob::internal::io
