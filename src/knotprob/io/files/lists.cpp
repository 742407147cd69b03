// Cuts the codes out of lists and objects, in constant memory. Either each member is read, or the members are the
// fields of one record, as the cells of a row are.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "knotprob/io/files/fields.hpp"
#include "knotprob/io/files/lines.hpp"
#include "knotprob/io/files/list_syntax.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::internal::io {
namespace {

/// The most members of a row, and the most that speak for a list.
constexpr std::size_t few_members = 16;
constexpr std::size_t most_fields = 1024;

/// Whether a key names a field, and so is no knot's label.
bool is_usual_key(const Field& field) {
  constexpr std::array<std::string_view, 11> others{"data",    "rows",    "items",  "records", "values",   "results",
                                                    "columns", "version", "format", "schema",  "crossings"};
  return field.heading.is_known() || std::ranges::count(others, field.heading.folded) > 0;
}

[[noreturn]] void refuse_two_readings(Shape shape) {
  throw RecordError(shape.kind == Shape::Kind::link_or_knots
                        ? "the empty lists may be a link's circles or the codes of unknots; write the link as "
                          "GaussCode[{...}, {}], or each knot on a line of its own"
                        : "this is valid both as a PD code and as a list of two DT codes; give " +
                              either_notation("pd", "dt"));
}

class ListReader : public ListCutter {
 public:
  explicit ListReader(OpenSource& source)
      : source_(source), input_(source.input), options_(source.options), text_(source.input) {}

  bool open(RawRecord& record) override {
    const Hint notation = options_.notation ? options_.notation : record.hint;
    const std::size_t start = text_.list_at(text_.skip_blanks(0), notation);
    if (start == nowhere) return false;
    input_.drop(start);
    first_line_ = record.line;
    items_ = 0;
    // In JSON Lines, a line that is cut short must not take the next with it.
    if (text_.has(0, "{\"")) {
      const std::size_t end = text_.end_of_line(0, max_lookahead);
      const std::string_view line = trimmed(text_.between(0, end));
      const bool may_go_on =
          line.ends_with('}') || line.ends_with("},") || line.ends_with(':') || is_opening_bracket(line.back());
      if (!may_go_on && text_.has(end, "\n{\"")) fail("the object is cut short");
    }
    const Member root{0, text_.shape_at(0, 1, notation)};
    if (root.shape.is_leaf()) {
      input_.drop(text_.end_of_line(0));
      refuse_two_readings(root.shape);
    }
    enter(root, "", true, record);
    return true;
  }

  bool next(std::string& out, RawRecord& record) override {
    if (!is_open()) return false;
    while (is_open()) {
      input_.drop(text_.skip_separators(0));
      record.line = input_.line_number();
      if (text_.is_end(0)) {
        frames_.clear();
        // The end of the last line is not a line.
        --record.line;
        throw RecordError("the list is cut short: a bracket is left open");
      }
      if (text_.closes(0)) {
        leave();
        continue;
      }
      const Frame& frame = frames_.back();
      const bool has_keys = frame.shape.kind == Shape::Kind::object;
      Heading key;
      record.hint = frame.hint;
      const Member member = member_at(0, has_keys, static_cast<int>(frames_.size()) + 1, record.hint, key);
      if (member.shape.is_leaf() && member.end == nowhere)
        fail("a bracket or a quote is left open, or closed by another");
      if (has_keys && member.start == 0) fail("a member of an object has no key");
      const bool is_read = is_to_be_read(member, key);
      const bool is_field = frame.reads == Frame::Reads::one;
      const std::string& label = is_field || !has_keys ? frame.label : key.text;
      if (!member.shape.is_leaf()) {
        enter(member, label, is_read, record);
      } else if (is_read) {
        record.label = label;
        record.item = is_field && frames_.size() == 1 ? 0 : ++items_;
        take_leaf(member, out, record);
        return true;
      } else {
        input_.drop(member.end);
      }
    }
    // What may end a statement.
    std::size_t end = text_.skip_blanks(0);
    while (text_.at(end) == ';' || text_.at(end) == ',') end = text_.skip_blanks(end + 1);
    input_.drop(end, 0);
    return false;
  }

 private:
  static constexpr std::size_t nowhere = ListText::nowhere;

  struct Member {
    std::size_t start;
    Shape shape{};
    /// `nowhere` if it is faulty, or runs on past the view.
    std::size_t end = nowhere;
  };

  /// The first members of a list or an object.
  struct Survey {
    std::vector<Member> members;
    std::vector<Field> fields;
    /// After the closing bracket, or `nowhere` if the survey did not get there.
    std::size_t end = nowhere;
  };

  /// A list or an object that is open.
  struct Frame {
    enum class Reads : std::uint8_t { each, one, none };

    Shape shape;
    Hint hint;
    std::string label;
    Reads reads = Reads::each;
    /// The one to read. If it is `nowhere`, that is the first one after those surveyed that holds codes.
    std::size_t chosen = nowhere;
    std::size_t surveyed = 0;
    std::size_t index = 0;
    bool has_read = false;
  };

  [[nodiscard]] bool is_open() const { return !frames_.empty(); }

  /// A key may change the hint.
  Member member_at(std::size_t place, bool has_key, int depth, Hint& hint, Heading& key) {
    Member member{place};
    if (const std::optional<ListText::Key> found = has_key ? text_.key_at(place) : std::nullopt) {
      key = Heading(text_.text_of(place, found->end));
      member.start = found->value;
      if (key.hint) hint = key.hint;
    }
    member.shape = text_.shape_at(member.start, depth, options_.notation ? options_.notation : hint);
    if (member.shape.is_leaf()) member.end = text_.end_of_value(member.start);
    return member;
  }

  /// Finds the member's end, and what it holds if that is wanted. A list holds the best that its first members do.
  void weigh(Member& member, Field& field, int depth, Hint hint, bool is_wanted) {
    if (!member.shape.is_leaf()) {
      const Survey inner = survey(member.shape, depth, hint, false);
      member.end = inner.end;
      for (const Field& each : inner.fields) field.content = std::max(field.content, each.content);
    } else if (is_wanted && member.end != nowhere) {
      const std::string_view raw = text_.between(member.start, member.end);
      if (starts_crossings(raw.substr(raw.starts_with('"') ? 1 : 0)) && raw.find('-') == std::string_view::npos) {
        field.content = Content::code;
      } else {
        std::string storage;
        field.value = text_.text_of(member.start, std::min(member.end, member.start + longest_tested_cell + 3));
        const bool may_be_code = !is_decimal(trimmed(raw)) && (raw != "[]" || field.heading.content != Content::other);
        if (may_be_code) field.content = content_of(trimmed(plain_characters(field.value, storage)), options_);
      }
    }
    if (!options_.notation && field.heading.content == Content::meant_as_code) {
      field.content = std::max(field.content, Content::meant_as_code);
    }
  }

  /// It looks as far as 1 MiB, or the end of one large code. Of what is not about to be read, it keeps only a few
  /// members.
  Survey survey(const Shape& shape, int depth, Hint hint, bool is_own) {
    const bool has_keys = shape.kind == Shape::Kind::object;
    Survey survey;
    bool has_code = false;
    for (std::size_t place = text_.skip_separators(shape.inside), count = 0;; ++count) {
      if (text_.closes(place)) {
        if (text_.has(place, shape.closer)) survey.end = place + shape.closer.size();
        return survey;
      }
      if (place > max_lookahead && (!is_own || count > few_members)) return survey;
      if (is_own && count > (has_keys ? most_fields : few_members)) return survey;
      Hint own = hint;
      Field field{Heading()};
      Member member = member_at(place, has_keys, depth + 1, own, field.heading);
      const bool is_wanted = is_own || (!has_code && count < few_members);
      weigh(member, field, depth + 1, own, is_wanted);
      has_code = has_code || field.content == Content::code;
      if (is_wanted) survey.fields.push_back(std::move(field));
      if (is_own) survey.members.push_back(member);
      if (member.end == nowhere || member.end == place) return survey;
      place = text_.skip_separators(member.end);
    }
  }

  /// A row has one code, and otherwise only labels and numbers. It is more likely one inside a list.
  void plan_row(const Survey& row, Frame& frame, bool is_in_list) {
    const std::vector<std::size_t> best = fields_to_read(row.fields);
    if (row.end == nowhere || row.fields.size() < 2 || best.size() != 1) return;
    const bool of_names = is_of_names(row.fields[best[0]].content);
    std::string label = of_names && best[0] == 0 ? row.fields[0].value : "";
    std::string warning;
    for (std::size_t index = 0; index < row.fields.size(); ++index) {
      const std::string& text = row.fields[index].value;
      if (!row.members[index].shape.is_leaf()) return;
      if (index == best[0]) continue;
      const bool is_number = is_decimal(text);
      const bool is_name = !is_number && names::looks_like_knot_name(text);
      const bool is_words = text_.quotes(row.members[index].start) && (text.size() < 3 || !looks_like_code(text));
      const bool is_before = index < best[0];
      if (!is_number && !(of_names ? is_in_list && is_before && is_words && !is_name
                                   : (is_name || is_words) && (is_in_list || is_before)))
        return;
      if (is_name && !is_in_list) {
        warning = fmt::format("{} is taken for the label of the code after it, and not for a knot of the list",
                              quoted_excerpt(text));
      }
      if (label.empty() || (!is_number && is_decimal(label))) label = text;
    }
    warn_once(std::move(warning));
    frame.reads = Frame::Reads::one;
    frame.chosen = best[0];
    if (!label.empty()) frame.label = std::move(label);
  }

  /// Keys are labels, unless one is a usual heading, or the object has one code and nothing else that could be one.
  void plan_object(const Survey& object, Frame& frame) {
    const std::vector<Field>& fields = object.fields;
    const bool is_first = !std::exchange(has_met_object_, true);
    for (std::size_t index = 0; options_.column && index < fields.size(); ++index) {
      if (fields[index].heading.is(*options_.column)) return plan_fields(object, index, frame);
    }
    const std::vector<std::size_t> best = fields_to_read(fields);
    const auto usual = std::ranges::count_if(fields, is_usual_key);
    const Field none{Heading()};
    const Field& code = best.empty() ? none : fields[best[0]];
    const bool is_whole = object.end != nowhere;
    // The codes may come after a long column of names.
    if (usual > 0 && !is_whole && !object.members.back().shape.is_leaf() &&
        (code.content <= Content::name || options_.column) &&
        (best.empty() || code.heading.label_rank > 0 || code.heading.content == Content::meant_as_code)) {
      frame.reads = Frame::Reads::one;
      return;
    }
    const bool is_wrapper = best.size() == 1 && !object.members[best[0]].shape.is_leaf();
    if (usual > 0 && is_whole && (best.empty() || (options_.column && !is_wrapper))) {
      throw RecordError(fmt::format("{}; the object has {}",
                                    options_.column ? "there is no member " + quoted_excerpt(*options_.column, 40)
                                                    : "no member holds a code or a knot's name",
                                    listed_headings(fields)));
    }
    if (best.size() != 1) {
      const auto usual_best =
          std::ranges::count_if(best, [&](std::size_t index) { return is_usual_key(fields[index]); });
      if (best.empty() || (usual_best < 2 && usual == usual_best)) return;
      throw RecordError(fmt::format("several members hold codes: {}; choose one with {}",
                                    listed_headings(fields, code.content), option_name("column")));
    }
    if (usual > 0) return plan_fields(object, best[0], frame);
    if (fields.size() == 1 || names::looks_like_knot_name(code.heading.text)) return;
    bool has_names = false;
    for (std::size_t index = 0; index < fields.size(); ++index) {
      const bool is_name = is_of_names(fields[index].content);
      // What stands in brackets may be a faulty code.
      if (index != best[0] &&
          (is_name ? is_of_names(code.content)
                   : fields[index].content != Content::other || text_.opens(object.members[index].start)))
        return;
      has_names = has_names || (is_name && index != best[0]);
    }
    // A name beside a code describes it, unless the object is the whole file.
    if (has_names && !is_wrapper && frames_.size() == 1 && is_first &&
        (!is_whole || text_.at(text_.skip_separators(object.end)) != '{'))
      return;
    plan_fields(object, best[0], frame);
    warn_once(fmt::format("only the member {} is read; {}", quoted_excerpt(code.heading.text, 40),
                          has_names ? "to read the names beside it, give their key with " + option_name("column")
                                    : "the others hold no code or name"));
  }

  void plan_fields(const Survey& object, std::size_t chosen, Frame& frame) {
    const Field& code = object.fields[chosen];
    const bool of_names = is_of_names(code.content);
    const std::optional<std::size_t> label = label_field(object.fields, chosen);
    if (label && !object.fields[*label].value.empty()) frame.label = object.fields[*label].value;
    if (!label && !options_.notation && code.heading.text.ends_with('s') && code.value == "[]")
      throw RecordError(empty_brackets_cause());
    for (const Field& field : object.fields) {
      if (!of_names || field.heading.text != "convention" || field.value == convention_word(options_.convention))
        continue;
      throw RecordError(fmt::format("the file's names are in the convention {}, and not in {}; give that with {}",
                                    quoted_excerpt(field.value), convention_word(options_.convention),
                                    option_name("convention")));
    }
    frame.reads = Frame::Reads::one;
    frame.chosen = chosen;
    if (options_.column) return;
    warn_once(about_unread_codes(object.fields, chosen));
    if (object.members[chosen].shape.is_leaf() && std::exchange(gave_name_, of_names) == !of_names) {
      warn_once("some records hold a code and others only a name, which stands for the table's diagram");
    }
  }

  [[noreturn]] void fail(std::string_view cause) {
    frames_.clear();
    if (input_.line_number() != first_line_) throw Error(std::string(cause));
    while (!text_.ends_line(0)) input_.drop(text_.end_of_line(0, max_lookahead));
    throw RecordError(fmt::format("{}; the rest of the line is not read", cause));
  }

  void warn_once(std::string message) {
    if (message.empty() || message == last_warning_) return;
    source_.warnings.emplace_back(input_.line_number(), last_warning_ = std::move(message));
  }

  void enter(const Member& member, std::string label, bool is_read, RawRecord& record) {
    const bool is_in_list = is_open() && frames_.back().shape.kind == Shape::Kind::list;
    Frame& frame = frames_.emplace_back(Frame{member.shape, record.hint, std::move(label)});
    try {
      if (!is_read) {
        frame.reads = Frame::Reads::none;
      } else if (member.shape.kind == Shape::Kind::call) {
        frame = {frame.shape, frame.hint, frame.label, Frame::Reads::one, 0, nowhere};
      } else {
        const Survey members = survey(member.shape, static_cast<int>(frames_.size()), frame.hint, true);
        frame.surveyed = members.fields.size();
        member.shape.kind == Shape::Kind::object ? plan_object(members, frame) : plan_row(members, frame, is_in_list);
      }
    } catch (const RecordError&) {
      frame.reads = Frame::Reads::none;
      if (frames_.size() > 1) record.item = ++items_;
      record.label = frame.label;
      input_.drop(member.shape.inside);
      throw;
    }
    input_.drop(member.shape.inside);
  }

  void leave() {
    const Frame& frame = frames_.back();
    if (!text_.has(0, frame.shape.closer))
      fail(fmt::format("a list that should end with '{}' has another bracket", frame.shape.closer));
    input_.drop(frame.shape.closer.size(), 0);
    const bool found_nothing = frame.reads == Frame::Reads::one && !frame.has_read;
    frames_.pop_back();
    if (!found_nothing) return;
    throw RecordError(options_.column ? fmt::format("there is no member {}", quoted_excerpt(*options_.column, 40))
                                      : "no member of the object holds codes; to read names, give their key with " +
                                            option_name("column"));
  }

  bool is_to_be_read(Member member, const Heading& key) {
    Frame& frame = frames_.back();
    const std::size_t index = frame.index++;
    if (frame.reads != Frame::Reads::one) return frame.reads == Frame::Reads::each;
    if (index == frame.chosen) return frame.has_read = true;
    if (index < frame.surveyed) return false;
    Field field{key};
    if (!options_.column)
      weigh(member, field, static_cast<int>(frames_.size()) + 1, key.hint ? key.hint : frame.hint, true);
    if (options_.column ? !key.is(*options_.column) : field.content <= Content::name) return false;
    if (!std::exchange(frame.has_read, true)) return true;
    warn_once(fmt::format("the member {} holds codes too, and is not read; choose one with {}",
                          quoted_excerpt(key.text, 40), option_name("column")));
    return false;
  }

  void take_leaf(const Member& member, std::string& out, RawRecord& record) {
    const std::string_view raw = text_.between(member.start, member.end);
    require_short_sum(raw, input_, member.end);
    const bool is_empty_object = raw == "{}" && frames_.front().shape.closer == "]" && !options_.notation;
    text_.quotes(member.start) ? append_clean_lines(text_.text_of(member.start, member.end), out, record)
                               : append_clean_lines(raw, out, record);
    input_.drop(member.end);
    if (is_empty_object) throw RecordError(empty_brackets_cause());
    if (member.shape.is_ambiguous()) refuse_two_readings(member.shape);
  }

  OpenSource& source_;
  Input& input_;
  const ParseOptions& options_;
  ListText text_;
  std::vector<Frame> frames_;
  std::uint64_t first_line_ = 0;
  std::uint64_t items_ = 0;
  std::string last_warning_;
  bool has_met_object_ = false;
  /// Whether the last record gave a name, and not a code.
  std::optional<bool> gave_name_;
};

}  // namespace

std::string empty_brackets_cause() {
  return "empty brackets may be the unknot's PD code or hold no codes; for the unknot, give " + notation_option("pd");
}

std::unique_ptr<ListCutter> cut_lists(OpenSource& source) { return std::make_unique<ListReader>(source); }

}  // namespace knotprob::internal::io
