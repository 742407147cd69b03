// Gauss codes that fix the handedness: those with marked visits, and SageMath's and Knoto-ID's, which are each
// component's classical code and then the signs.

#include "knotprob/io/notations/oriented_gauss.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "knotprob/diagram/pieces.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/marked_visits.hpp"
#include "knotprob/io/notations/nonplanar.hpp"
#include "knotprob/io/notations/number_lists.hpp"
#include "knotprob/io/notations/visits.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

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
Diagram diagram_of_lists(const NumberLists& lists, std::size_t components, std::vector<Sign> signs,
                         Assumptions& assumptions) {
  Labels visits;
  int circles = 0;
  for (std::size_t component = 0; component < components; ++component) {
    circles += static_cast<int>(lists[component].empty());
    visits.insert(visits.end(), lists[component].begin(), lists[component].end());
  }
  if (const int crossings = pair_visits({visits.data(), visits.size()}).crossings(); crossings != std::ssize(signs)) {
    throw Error(fmt::format("{} signs for {} crossings", signs.size(), crossings));
  }
  const auto entry_of = [&](Label visit) {
    if (std::abs(visit) > std::ssize(signs)) {
      throw Error(fmt::format("crossing {} has no sign; count the crossings from 1", std::abs(visit)));
    }
    const int crossing = static_cast<int>(std::abs(visit)) - 1;
    return dart_at(crossing, visit > 0 ? over_slot(signs[crossing]) : 0);
  };
  std::vector<Dart> mates(4 * signs.size());
  for (std::size_t component = 0; component < components; ++component) {
    const std::span<const Label> list = lists[component];
    for (std::size_t i = 0; i < list.size(); ++i) {
      const Dart exit = across(entry_of(list[i]));
      mates[exit] = entry_of(list[(i + 1) % list.size()]);
      mates[mates[exit]] = exit;
    }
  }
  const int pieces = planar_pieces(mates, [](int crossing) { return std::to_string(crossing + 1); });
  return connected_diagram({std::move(mates), std::move(signs), pieces, circles}, assumptions);
}

Diagram parse_sage_lists(const NumberLists& lists, Assumptions& assumptions) {
  const std::size_t components = lists.size() - 1;
  if (components == 0) throw Error("the list of the crossings' signs is missing");
  std::vector<Sign> signs;
  for (const Label sign : lists[components]) {
    if (std::abs(sign) != 1) throw Error(fmt::format("a crossing's sign is 1 or -1, not {}", sign));
    signs.push_back(static_cast<Sign>(sign));
  }
  return diagram_of_lists(lists, components, std::move(signs), assumptions);
}

Diagram parse_with_signs_at_end(std::string_view record, Assumptions& assumptions) {
  const std::size_t end = record.find_last_of("0123456789") + 1;
  std::string numbers(record.substr(0, end));
  std::vector<Sign> signs;
  for (const char c : record.substr(end)) {
    if (c == '+' || c == '-') signs.push_back(c == '+' ? Sign::positive : Sign::negative);
    if (is_closing_bracket(c)) numbers += c;
  }
  const NumberLists lists(numbers);
  require_no_more_lists(lists);
  return diagram_of_lists(lists, lists.size(), std::move(signs), assumptions);
}

Item parse_oriented_gauss(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  if (ends_in_signs(record)) return parse_with_signs_at_end(record, assumptions);
  if (!record.empty() && is_opening_bracket(record[0])) return parse_sage_lists(NumberLists(record), assumptions);
  const VisitMarks marks = marks_of_visits(record);
  if (marks == VisitMarks::unsigned_pyknotid)
    throw Error("the visits have no c or a; without them it is read with " + notation_option("gauss"));
  return parse_marked_visits(record, marks == VisitMarks::none ? VisitMarks::regina_oriented : marks, options,
                             assumptions);
}

}  // namespace

bool ends_in_signs(std::string_view text) {
  const std::size_t last = text.find_last_not_of("+-/,;| \t)]}");
  if (last == std::string_view::npos || !is_digit(text[last])) return false;
  return text.find_first_of("+-", last) != std::string_view::npos && marks_of_visits(text) == VisitMarks::none &&
         text.substr(0, last).find_first_not_of("0123456789+-,; \t\n()[]{}") == std::string_view::npos;
}

const Codec oriented_gauss_codec{Notation::oriented_gauss, "oriented-gauss",
                                 append_visits<append_oriented_gauss, std::span<const Dart>>,
                                 append_visits<append_oriented_gauss, const Diagram&>, parse_oriented_gauss};

}  // namespace knotprob::internal::io
