// The classical Gauss code: the crossings in the order of their visits, negative where the knot passes under.

#include <cstdlib>

#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/link_visits.hpp"
#include "knotprob/io/notations/marked_visits.hpp"
#include "knotprob/io/notations/number_lists.hpp"
#include "knotprob/io/notations/visits.hpp"

namespace knotprob::internal::io {
namespace {

void append_gauss(std::string& out, const GaussCode& code) {
  require_one_type(code, "gauss", "oriented-gauss");
  if (code.length() == 0) out += "GaussCode[]";
  const SmallVector<int> numbers = crossing_numbers(code);
  for (int position = 0; position < code.length(); ++position) {
    if (position > 0) out += ' ';
    append_number(out, code[position].over ? numbers[position] : -numbers[position]);
  }
}

Item parse_gauss(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  const std::string_view body = after_prefix(record, CodePrefix::gauss);
  if (const VisitMarks marks = marks_of_visits(body); marks != VisitMarks::none)
    return parse_marked_visits(body, marks, options, assumptions);
  const NumberLists lists(body);
  require_no_more_lists(lists);
  const std::span<const Label> labels = lists.joined_components();
  if (is_unsigned_word(labels)) {
    throw Error(
        "no visit passes over or under, so this is a shadow, which has no knot type; give each visit that passes under "
        "a minus sign");
  }
  return realised_diagram(
      {pair_visits(labels), lists.component_sizes()},
      [&](int position) { return std::to_string(std::abs(labels[position])); }, options, assumptions);
}

}  // namespace

const Codec gauss_codec{Notation::gauss,
                        "gauss",
                        append_visits<append_gauss, std::span<const Dart>>,
                        append_visits<append_gauss, const Diagram&>,
                        parse_gauss,
                        false};

}  // namespace knotprob::internal::io
