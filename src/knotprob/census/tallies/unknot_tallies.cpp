#include "knotprob/census/tallies/unknot_tallies.hpp"

#include "knotprob/census/tallies/shadow_cases.hpp"

namespace knotprob::internal::census {

void UnknotTallier::add_class(const TwistShadow& shadow, std::int64_t weight) {
  const int crossings = shadow.crossings();
  add({crossings, 1}, weight, transform_.count_trivial(shadow), std::int64_t{1} << crossings);
}

void UnknotTallier::add_rotations(const shadows::KnotShadow& shadow) {
  const ShadowCases cases(shadow);
  is_trivial_.assign(cases.count(), 0);
  transform_.for_each_case(cases.twists(), 0, [&](const invariants::CaseBracket& bracket) {
    is_trivial_[bracket.number] = is_trivial_[cases.mirror(bracket.number)] = bracket.trivial ? 1 : 0;
  });
  std::array<std::array<std::int64_t, 2>, 2 * invariants::max_transform_crossings + 1> by_order{};
  cases.for_each_fixed_case([&](int order, invariants::CaseNumber number, std::int64_t ways) {
    by_order[order][is_trivial_[number]] += ways;
  });
  for (int order = 0; const auto& [knotted, unknots] : by_order) {
    if (knotted + unknots > 0) add({shadow.code.crossings(), order}, shadow.weight(), unknots, knotted + unknots);
    ++order;
  }
}

void UnknotTallier::add_shadow(const shadows::KnotShadow& shadow) {
  add_class(ShadowCases(shadow).twists(), shadow.weight());
  if (shadow.rotations > 1) add_rotations(shadow);
}

void UnknotTallier::add(TallyIndex index, std::int64_t weight, std::int64_t unknots, std::int64_t diagrams) {
  Combination<Knottedness>& tally = tallies_[index];
  // Each direction gives the same.
  add_term(tally, {false}, Count{2} * weight * unknots);
  add_term(tally, {true}, Count{2} * weight * (diagrams - unknots));
}

}  // namespace knotprob::internal::census
