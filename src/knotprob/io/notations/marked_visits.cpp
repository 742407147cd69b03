#include "knotprob/io/notations/marked_visits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "knotprob/io/notations/link_visits.hpp"
#include "knotprob/io/notations/number_lists.hpp"
#include "knotprob/io/notations/visits.hpp"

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
    std::string_view digits(rest_.begin(), std::ranges::find_if_not(rest_, is_digit));
    if (digits.empty()) fail();
    rest_.remove_prefix(digits.size());
    return take_number(digits);
  }

  [[noreturn]] void fail() const {
    constexpr std::array examples{"", "1+ or 2-", "1+c or 2-a", "+<1 or ->2", "O1+ or U2-"};
    TextScanner(start_).fail(fmt::format("a visit such as {}", examples[static_cast<int>(marks_)]));
  }

  std::string_view rest_;
  std::string_view start_;
  VisitMarks marks_;
};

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
  if (marks == VisitMarks::unsigned_pyknotid) return realised_diagram(std::move(visits), name, options, assumptions);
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

}  // namespace knotprob::internal::io
