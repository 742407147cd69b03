#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "knotprob/census/series.hpp"
#include "knotprob/census/tallies/shadow_cases.hpp"
#include "knotprob/census/verify/checks.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/invariants/transform/jones_class.hpp"
#include "knotprob/invariants/transform/transform.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/unknots.hpp"

namespace knotprob::internal::census {
namespace {

using Bracket = std::array<std::uint16_t, invariants::unwrapping_period(max_jones_crossings)>;

Bracket bracket_of(const invariants::CaseBracket& found) {
  Bracket bracket;
  for (std::size_t k = 0; k < bracket.size(); ++k) bracket[k] = found.coefficients[k * found.stride];
  return bracket;
}

/// One thread's tallies by Jones polynomial, from the transform alone.
class BracketTally {
 public:
  void add(const shadows::KnotShadow& shadow) {
    const ShadowCases cases(shadow);
    const int crossings = shadow.code.crossings();
    absl::flat_hash_map<invariants::CaseNumber, Bracket> of_case;
    auto& all = counts_[{crossings, 1}];
    transform_.for_each_case(cases.twists(), Bracket().size(), [&](const invariants::CaseBracket& found) {
      const Bracket bracket = bracket_of(found);
      all[bracket] += found.copies * shadow.weight();
      if (shadow.rotations > 1) of_case[std::min(found.number, cases.mirror(found.number))] = bracket;
    });
    cases.for_each_fixed_case([&](int order, invariants::CaseNumber number, std::int64_t ways) {
      counts_[{crossings, order}][of_case.at(std::min(number, cases.mirror(number)))] += ways * shadow.weight();
    });
  }

  /// A count serves a polynomial and its mirror image together, so in two directions each gets it once.
  void add_to(Tallies<invariants::JonesClass>& tallies) const {
    for (const auto& [index, counts] : counts_) {
      for (const auto& [bracket, count] : counts) {
        const invariants::JonesClass jones = invariants::jones_class(bracket);
        for (const invariants::JonesClass& form : {jones, invariants::mirror(jones)})
          add_term(tallies[index], form, count);
      }
    }
  }

 private:
  invariants::Transform transform_;
  std::map<TallyIndex, absl::flat_hash_map<Bracket, std::int64_t>> counts_;
};

Combination<invariants::JonesClass> count_by_transform(const Trial& trial) {
  const std::vector<shadows::KnotShadow> shadows = prime_knot_shadows_through(trial.crossings);
  ProgressMeter progress(trial.options, "computing brackets", static_cast<double>(shadows.size()));
  std::vector<BracketTally> shares(thread_count(trial.options));
  parallel_for(shadows.size(), trial.options, [&](std::size_t index, int thread) {
    shares[thread].add(shadows[index]);
    progress.advance(1);
  });
  Tallies<invariants::JonesClass> tallies;
  for (const BracketTally& share : shares) share.add_to(tallies);
  return DiagramSeries<invariants::JonesClass>(std::move(tallies), trial.crossings).diagrams(trial.crossings);
}

}  // namespace

Check check_unknots(const Trial& trial) {
  const UnknotCount counted = unknots(trial.crossings, trial.options);
  const Census& named = trial.census();
  Check check{"the census and the transform count the same unknots", true,
              fmt::format("{} of {} diagrams", counted.unknots, counted.diagrams)};
  if (counted.unknots != named.count({}) || counted.diagrams != named.diagrams) {
    fail(check, fmt::format("{} of {} by name, {}", named.count({}), named.diagrams, check.detail));
  }
  return check;
}

Check check_jones(const Trial& trial) {
  Combination<invariants::JonesClass> difference = count_by_transform(trial);
  Check check{"the census grouped by Jones polynomial is the transform's", true,
              fmt::format("{} polynomials", difference.size())};
  for (const auto& [knot, count] : trial.census().entries) {
    add_term(difference, invariants::jones_class(jones(table_diagram(knot))), -count);
  }
  for (const auto& [polynomial, excess] : difference) {
    if (excess == 0) continue;
    fail(check, fmt::format("the transform is off by {} for the coefficients {} from t^{}", excess,
                            fmt::join(polynomial.coefficients, " "), polynomial.lowest));
  }
  return check;
}

}  // namespace knotprob::internal::census
