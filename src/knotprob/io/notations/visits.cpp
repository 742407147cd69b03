#include "knotprob/io/notations/visits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "knotprob/io/notations/number_lists.hpp"
#include "knotprob/names/identify/handedness.hpp"

namespace knotprob::internal::io {
namespace {

[[noreturn]] void refuse_link(const Shadow& link) {
  throw Error(
      fmt::format("a link of {} components, not a knot; pd, table and canonical hold links", components(link).size()));
}

}  // namespace

bool is_unsigned_word(std::span<const Label> numbers) {
  Labels sorted(numbers.begin(), numbers.end());
  std::ranges::sort(sorted);
  if (sorted.empty() || sorted.size() % 2 != 0 || sorted.front() < 0) return false;
  for (std::size_t at = 1; at < sorted.size(); ++at) {
    if ((sorted[at] == sorted[at - 1]) != (at % 2 == 1)) return false;
  }
  return true;
}

bool is_signed_word(std::span<const Label> numbers) {
  Labels sorted(numbers.begin(), numbers.end());
  std::ranges::sort(sorted);
  return !sorted.empty() && std::ranges::adjacent_find(sorted) == sorted.end() &&
         std::equal(sorted.begin(), sorted.end(), sorted.rbegin(), [](Label a, Label b) { return a == -b; });
}

void require_one_type(const GaussCode& code, std::string_view notation, std::string_view other) {
  if (!names::may_have_two_hands(code)) return;
  const std::string types = names::types_left_open(to_diagram(code), Convention::knotinfo);
  if (types.empty()) return;
  throw Error(fmt::format("{} leaves each summand's handedness open, so the code could be {}; {} and pd hold this knot",
                          notation, types, other));
}

GaussCode visits_to_write(const Diagram& diagram) {
  const std::optional<GaussCode> knot = gauss_code_if_knot(diagram);
  if (!knot) refuse_link(diagram.shadow());
  const GaussCode& code = *knot;
  if (code.length() == 0) return code;
  // From crossing 0 on, so that a code that was read is written as it came.
  int start = code[0].partner;
  for (int step = 0; step < code.length() && !(code[start].over && code[start].positive); ++step) {
    start = code.after(start);
  }
  GaussBuilder builder(code.length());
  for (int step = 0; step < code.length(); ++step) builder.keep(code, code.ahead(start, step));
  return builder.take();
}

GaussCode visits_to_write(std::span<const Dart> mates) {
  std::optional<GaussCode> code = positive_gauss_code(mates);
  if (!code) refuse_link({Trusted{}, {mates.begin(), mates.end()}});
  for (int position = 0; position < code->length(); ++position) {
    Visit& visit = (*code)[position];
    const bool leftward = visit.leftward();
    visit.over = position % 2 == 0;
    visit.positive = leftward == visit.over;
  }
  return std::move(*code);
}

void append_number(std::string& out, int number) {
  std::array<char, 1 + max_label_digits> text{'-'};
  out.append(text.data(), put_label(&text[number < 0 ? 1 : 0], std::abs(number)) - text.data());
}

Diagram realised_diagram(LinkVisits visits, CrossingNames name, const ParseOptions& options, Assumptions& assumptions) {
  const bool is_knot = visits.lengths.size() == 1;
  if (is_knot && realise(visits.code, name) < 2) return to_diagram(visits.code);
  if (!is_knot) realise_link(visits, name);
  Diagram diagram = is_knot ? to_diagram(visits.code) : signed_diagram(visits, name, assumptions);
  if (is_knot && !names::may_have_two_hands(visits.code)) return diagram;
  if (const std::string types = names::types_left_open(diagram, options.convention); !types.empty()) {
    throw AmbiguityError(fmt::format(
        "the code leaves each summand's handedness open, so it may be {}; a code in pd, dt-flips or oriented-gauss "
        "says which",
        types));
  }
  return diagram;
}

}  // namespace knotprob::internal::io
