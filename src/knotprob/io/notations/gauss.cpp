// The classical Gauss code lists the crossings in the order of their visits, negative where the knot passes under.
// Marks on the visits fix the handedness. So do the signs that SageMath and Knoto-ID put after the components.
// The marks are those of:
// - Regina's oriented code, `+<1 ->2`: + over or - under, then < if the other strand crosses from right to left, or >;
// - Regina's signed code, `O1+U2+`: over or under, the crossing and its sign;
// - pyknotid's, `1+c,2-c`: + over or - under, then c for a positive crossing or a for a negative one. That letter may
//   be left out throughout. A blank without a comma starts another component.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "knotprob/io/notations/detect.hpp"
#include "knotprob/names/identify/handedness.hpp"

namespace knotprob::internal::io {
namespace {

struct MarkedVisit {
  Label crossing = 0;
  bool over = false;
  bool positive = true;
};

class MarkedVisitReader {
 public:
  MarkedVisitReader(std::string_view text, VisitMarks marks) : rest_(text), marks_(marks) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }

  /// Returns whether the separators hold no comma.
  bool skip_separators() {
    bool bare = true;
    for (; !rest_.empty() && separates_numbers(rest_[0]); rest_.remove_prefix(1)) bare = bare && is_blank(rest_[0]);
    return bare;
  }

  MarkedVisit visit() {
    start_ = rest_;
    MarkedVisit visit;
    if (marks_ == VisitMarks::regina_oriented) {
      visit.over = either('+', '-');
      visit.positive = either('<', '>') == visit.over;
      visit.crossing = number();
    } else if (marks_ == VisitMarks::regina_signed) {
      visit.over = either('o', 'u');
      visit.crossing = number();
      visit.positive = either('+', '-');
    } else {
      visit.crossing = number();
      visit.over = either('+', '-');
      if (rest_.starts_with('v')) throw Error("a crossing is virtual, and only classical diagrams are read");
      if (marks_ == VisitMarks::pyknotid) visit.positive = either('c', 'a');
      if (!rest_.empty() && !separates_numbers(rest_[0])) fail();
    }
    return visit;
  }

 private:
  bool either(char yes, char no) {
    const char found = rest_.empty() ? '\0' : is_letter(rest_[0]) ? static_cast<char>(rest_[0] | 0x20) : rest_[0];
    if (found != yes && found != no) fail();
    rest_.remove_prefix(1);
    return found == yes;
  }

  Label number() {
    const std::string_view digits(rest_.begin(), std::ranges::find_if_not(rest_, is_digit));
    if (digits.empty()) fail();
    rest_.remove_prefix(digits.size());
    return NumberLists(digits).whole()[0][0];
  }

  [[noreturn]] void fail() const {
    constexpr std::array examples{"", "1+ or 2-", "1+c or 2-a", "+<1 or ->2", "O1+ or U2-"};
    TextScanner(start_).fail(fmt::format("a visit such as {}", examples[static_cast<int>(marks_)]));
  }

  std::string_view rest_;
  std::string_view start_;
  VisitMarks marks_;
};

Diagram parse_marked_visits(std::string_view text, VisitMarks marks, const ParseOptions& options,
                            Assumptions& assumptions) {
  const bool is_pyknotid = marks == VisitMarks::pyknotid || marks == VisitMarks::unsigned_pyknotid;
  const bool has_components = is_pyknotid && text.find_first_of(",;") != std::string_view::npos;
  MarkedVisitReader in(text, marks);
  Labels labels;
  SmallVector<bool> positive;
  LinkVisits visits{.code = {}, .lengths = {0}};
  for (bool bare = in.skip_separators(); !in.done(); bare = in.skip_separators()) {
    if (has_components && bare && !labels.empty()) visits.lengths.push_back(0);
    const MarkedVisit visit = in.visit();
    labels.push_back(visit.over ? visit.crossing : -visit.crossing);
    positive.push_back(visit.positive);
    ++visits.lengths.back();
  }
  if (labels.empty()) throw Error("the code is cut short");
  visits.code = pair_visits({labels.data(), labels.size()});
  const auto name = [&](int position) { return std::to_string(std::abs(labels[position])); };
  if (marks == VisitMarks::unsigned_pyknotid)
    return names::realised_diagram(std::move(visits), name, options.convention, assumptions);
  for (int position = 0; position < visits.code.length(); ++position) {
    Visit& visit = visits.code[position];
    visit.positive = positive[position];
    if (positive[position] == positive[visit.partner]) continue;
    throw Error(marks == VisitMarks::regina_oriented
                    ? fmt::format("both visits to crossing {} have '{}'; one needs '<' and the other '>'",
                                  name(position), visit.leftward() ? '<' : '>')
                    : fmt::format("the two visits to crossing {} give it different signs", name(position)));
  }
  return signed_diagram(visits, name, assumptions);
}

void append_gauss(std::string& out, const GaussCode& code) {
  names::require_one_type(code, "gauss", "oriented-gauss");
  if (code.length() == 0) out += "GaussCode[]";
  const SmallVector<int> numbers = crossing_numbers(code);
  for (int position = 0; position < code.length(); ++position) {
    if (position > 0) out += ' ';
    append_number(out, code[position].over ? numbers[position] : -numbers[position]);
  }
}

Item gauss_of_lists(const NumberLists& lists, const ParseOptions& options, Assumptions& assumptions) {
  require_no_more_lists(lists);
  const std::span<const Label> labels = lists.joined_components();
  if (is_unsigned_word(labels)) {
    throw Error(
        "no visit passes over or under, so this is a shadow, which has no knot type; give each visit that passes under "
        "a minus sign");
  }
  return names::realised_diagram(
      {pair_visits(labels), lists.component_sizes()},
      [&](int position) { return std::to_string(std::abs(labels[position])); }, options.convention, assumptions);
}

Item parse_gauss(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  const std::string_view body = after_prefix(record, CodePrefix::gauss);
  const VisitMarks marks = marks_of_visits(body);
  if (marks != VisitMarks::none) return parse_marked_visits(body, marks, options, assumptions);
  return gauss_of_lists(NumberLists(body).whole(), options, assumptions);
}

void append_oriented_gauss(std::string& out, const GaussCode& code) {
  // Regina's circle is an empty line, which would be lost in a stream.
  if (code.length() == 0) out += "[[],[]]";
  const SmallVector<int> numbers = crossing_numbers(code);
  for (int position = 0; position < code.length(); ++position) {
    if (position > 0) out += ' ';
    out += code[position].over ? '+' : '-';
    out += code[position].leftward() ? '<' : '>';
    append_number(out, numbers[position]);
  }
}

/// The first `components` lists are those, and `signs` are of the crossings 1, 2, 3 and so on.
Diagram diagram_of_lists(const NumberLists& lists, std::size_t components, std::span<const Label> signs,
                         Assumptions& assumptions) {
  LinkVisits visits;
  for (std::size_t list = 0; list < components; ++list) visits.lengths.push_back(static_cast<int>(lists[list].size()));
  const std::span<const Label> labels(lists[0].data(), lists[components - 1].data() + lists[components - 1].size());
  visits.code = pair_visits(labels);
  if (visits.code.crossings() != std::ssize(signs)) {
    throw Error(fmt::format("{} signs for {} crossings", signs.size(), visits.code.crossings()));
  }
  for (int position = 0; const Label label : labels) {
    if (std::abs(label) > std::ssize(signs)) {
      throw Error(fmt::format("crossing {} has no sign; count the crossings from 1", std::abs(label)));
    }
    visits.code[position++].positive = signs[std::abs(label) - 1] > 0;
  }
  const auto name = [&](int position) { return std::to_string(std::abs(labels[position])); };
  return signed_diagram(visits, name, assumptions, labels);
}

Item read_sage_lists(const NumberLists& lists, const ParseOptions& /*options*/, Assumptions& assumptions) {
  const std::size_t components = lists.size() - 1;
  if (components == 0) throw Error("the list of the crossings' signs is missing");
  for (const Label sign : lists[components]) {
    if (std::abs(sign) != 1) throw Error(fmt::format("a crossing's sign is 1 or -1, not {}", sign));
  }
  return diagram_of_lists(lists, components, lists[components], assumptions);
}

Diagram parse_with_signs_at_end(std::string_view record, Assumptions& assumptions) {
  const std::size_t end = record.find_last_of("0123456789") + 1;
  std::string numbers(record.substr(0, end));
  std::vector<Label> signs;
  for (const char c : record.substr(end)) {
    if (c == '+' || c == '-') signs.push_back(c == '+' ? 1 : -1);
    if (is_closing_bracket(c)) numbers += c;
  }
  const NumberLists lists(numbers);
  require_no_more_lists(lists.whole());
  return diagram_of_lists(lists, lists.size(), signs, assumptions);
}

Item parse_oriented_gauss(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  if (ends_in_signs(record)) return parse_with_signs_at_end(record, assumptions);
  if (!record.empty() && is_opening_bracket(record[0]))
    return read_sage_lists(NumberLists(record).whole(), options, assumptions);
  const VisitMarks marks = marks_of_visits(record);
  if (marks == VisitMarks::unsigned_pyknotid)
    throw Error("the visits have no c or a; without them it is read with " + notation_option("gauss"));
  return parse_marked_visits(record, marks == VisitMarks::none ? VisitMarks::regina_oriented : marks, options,
                             assumptions);
}

}  // namespace

VisitMarks marks_of_visits(std::string_view text) {
  const auto has = [&](std::size_t at, std::string_view set) {
    return at < text.size() && set.find(text[at]) != std::string_view::npos;
  };
  if (has(0, "+-") && has(1, "<>")) return VisitMarks::regina_oriented;
  const std::size_t start = has(0, "OUou") ? 1 : 0;
  const std::size_t end = text.find_first_not_of("0123456789", start);
  if (end == start || !has(end, "+-")) return VisitMarks::none;
  if (start == 1) return VisitMarks::regina_signed;
  if (has(end + 1, "caCAv")) return VisitMarks::pyknotid;
  return has(end + 1, ",; \t") ? VisitMarks::unsigned_pyknotid : VisitMarks::none;
}

bool ends_in_signs(std::string_view text) {
  const std::size_t last = text.find_last_not_of("+-/,;| \t)]}");
  if (last == std::string_view::npos || !is_digit(text[last])) return false;
  return text.find_first_of("+-", last) != std::string_view::npos && marks_of_visits(text) == VisitMarks::none &&
         text.substr(0, last).find_first_not_of("0123456789+-,; \t\n()[]{}") == std::string_view::npos;
}

const Codec gauss_codec = codec_of_visits<append_gauss>(Notation::gauss, "gauss", parse_gauss, gauss_of_lists, false);
const Codec oriented_gauss_codec = codec_of_visits<append_oriented_gauss>(Notation::oriented_gauss, "oriented-gauss",
                                                                          parse_oriented_gauss, read_sage_lists);

}  // namespace knotprob::internal::io
