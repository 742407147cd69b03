#include "knotprob/diagram/visits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "knotprob/diagram/nonplanar.hpp"
#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::inline diagram {
namespace {

[[noreturn]] void refuse_link(const Shadow& link) {
  throw Error(
      fmt::format("a link of {} components, not a knot; pd, table and canonical hold links", components(link).size()));
}

}  // namespace

std::vector<int> following_visits(const LinkVisits& visits) {
  std::vector<int> next(visits.code.length());
  std::iota(next.begin(), next.end(), 1);
  for (int start = 0; const int length : visits.lengths) {
    if (length > 0) next[start + length - 1] = start;
    start += length;
  }
  return next;
}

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

GaussCode pair_visits(std::span<const Label> visits) {
  Labels crossings(visits.begin(), visits.end());
  for (Label& crossing : crossings) {
    if (crossing == 0) throw Error("label 0 has no sign to tell over from under; count the crossings from 1");
    crossing = std::abs(crossing);
  }
  const std::vector<Dart> partners = pair_labels(crossings);
  GaussBuilder builder(static_cast<int>(visits.size()));
  for (int position = 0; position < std::ssize(visits); ++position) {
    const bool over = visits[position] > 0;
    if (visits[position] == visits[partners[position]]) {
      throw Error(fmt::format("both visits to crossing {} pass {}", crossings[position], over ? "over" : "under"));
    }
    builder.add(std::min(position, partners[position]), over, true);
  }
  return builder.take();
}

Diagram signed_diagram(const LinkVisits& visits, CrossingNames name, Assumptions& assumptions,
                       std::span<const Label> numbers) {
  const GaussCode& code = visits.code;
  const std::vector<int> next = following_visits(visits);
  const SmallVector<int> in_order = crossing_numbers(code);
  std::vector<Sign> signs(code.crossings());
  std::vector<int> first_visits(code.crossings());
  std::vector<Dart> entries(code.length());
  for (int position = 0; position < code.length(); ++position) {
    const Visit& visit = code[position];
    const int crossing = (numbers.empty() ? in_order[position] : static_cast<int>(std::abs(numbers[position]))) - 1;
    signs[crossing] = visit.positive ? Sign::positive : Sign::negative;
    first_visits[crossing] = GaussBuilder::id_of(code, position);
    entries[position] = dart_at(crossing, visit.over ? over_slot(signs[crossing]) : 0);
  }
  std::vector<Dart> mates(2 * entries.size());
  for (int position = 0; position < code.length(); ++position) {
    join_darts(mates, across(entries[position]), entries[next[position]]);
  }
  const int pieces = planar_pieces(mates, [&](int crossing) { return name(first_visits[crossing]); });
  const auto circles = static_cast<int>(std::ranges::count(visits.lengths, 0));
  return connected_diagram({std::move(mates), std::move(signs), pieces, circles}, assumptions);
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
  GaussCode turned(code.crossings());
  for (int step = 0; step < code.length(); ++step) {
    turned[step] = code[code.ahead(start, step)];
    turned[step].partner = code.ahead(turned[step].partner, code.length() - start);
  }
  return turned;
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

}  // namespace knotprob::internal::inline diagram
