#include "knotprob/distances/chain.hpp"

#include <algorithm>
#include <array>

#include "knotprob/names/identify/identify.hpp"
#include "knotprob/names/knot_type.hpp"

namespace knotprob::internal::distances {
namespace {

void sort_unnamed(Identification& knot) { std::ranges::sort(knot.unnamed, {}, &UnnamedSummand::diagram); }

}  // namespace

Identification standardised(Identification knot) {
  for (UnnamedSummand& summand : knot.unnamed) summand.diagram = canonical_form(summand.diagram);
  sort_unnamed(knot);
  return knot;
}

bool KnotOrder::operator()(const Identification& a, const Identification& b) const {
  if (const auto sizes = crossings_of(a) <=> crossings_of(b); std::is_neq(sizes)) return std::is_lt(sizes);
  if (a.named != b.named) return a.named < b.named;
  return std::ranges::lexicographical_compare(a.unnamed, b.unnamed, {}, &UnnamedSummand::diagram,
                                              &UnnamedSummand::diagram);
}

int crossings_of(const Identification& knot) {
  int crossings = knot.named.crossings();
  for (const UnnamedSummand& summand : knot.unnamed) crossings += summand.diagram.crossings();
  return crossings;
}

Identification sum_of(std::span<const Identification> knots) {
  Identification sum;
  for (const Identification& knot : knots) {
    sum.named = connect_sum(sum.named, knot.named);
    sum.unnamed.insert(sum.unnamed.end(), knot.unnamed.begin(), knot.unnamed.end());
  }
  sort_unnamed(sum);
  return sum;
}

std::vector<Identification> summands_of(const Identification& knot) {
  std::vector<Identification> summands;
  for (const PrimeKnot prime : knot.named.summands()) summands.push_back({KnotType({prime}), {}});
  for (const UnnamedSummand& summand : knot.unnamed) summands.push_back({{}, {summand}});
  std::ranges::sort(summands, KnotOrder());
  return summands;
}

Identification in_form(Identification knot, Form form) {
  knot.named = names::in_form(knot.named, form);
  for (UnnamedSummand& summand : knot.unnamed) summand.diagram = diagram::in_form(summand.diagram, form);
  return standardised(std::move(knot));
}

Chain backwards(Chain chain) {
  std::ranges::reverse(chain);
  for (ChainStep& step : chain) {
    step.diagram = switch_crossing(step.diagram, step.crossing);
    std::swap(step.before, step.after);
  }
  return chain;
}

Chain in_form(Chain chain, Form form) {
  for (ChainStep& step : chain) {
    step = {diagram::in_form(step.diagram, form), step.crossing, in_form(step.before, form), in_form(step.after, form)};
  }
  return chain;
}

void extend(Chain& chain, Chain more, const Identification& rest) {
  const Diagram beside = smallest_diagram(rest);
  for (ChainStep& step : more) {
    // The crossings of the first summand keep their numbers.
    chain.push_back({connect_sum(step.diagram, 0, beside, 0), step.crossing,
                     sum_of(std::array{std::move(step.before), rest}),
                     sum_of(std::array{std::move(step.after), rest})});
  }
}

}  // namespace knotprob::internal::distances
