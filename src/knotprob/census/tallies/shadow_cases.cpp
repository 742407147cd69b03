#include "knotprob/census/tallies/shadow_cases.hpp"

#include <map>

namespace knotprob::internal::census {
namespace {

/// By what one of them adds to the number of the case when it turns positive, how many orbits do so.
using OrbitSteps = std::map<std::int64_t, int>;

void choose_orbits(OrbitSteps::const_iterator next, OrbitSteps::const_iterator end, std::int64_t number,
                   std::int64_t ways, absl::FunctionRef<void(invariants::CaseNumber, std::int64_t)> visit) {
  if (next == end) return visit(static_cast<invariants::CaseNumber>(number), ways);
  const auto [step, orbits] = *next++;
  for (int chosen = 0; chosen <= orbits; ++chosen) {
    choose_orbits(next, end, number + chosen * step, ways, visit);
    ways = ways * (orbits - chosen) / (chosen + 1);
  }
}

}  // namespace

ShadowCases::ShadowCases(const shadows::KnotShadow& shadow)
    : shadow_(shadow), gathered_(to_diagram(shadow.code).shadow().mates()), last_(count() - 1) {}

// The darts are those of the diagram that is all positive, so a negative crossing is switched unless it was turned.
invariants::CaseNumber ShadowCases::number(shadows::Assignment signs) const {
  invariants::CaseNumber sum = 0;
  for (int crossing = 0; crossing < shadow_.code.crossings(); ++crossing) {
    if (((signs ^ gathered_.turned) >> crossing & 1) == 0)
      sum += invariants::case_stride(twists(), gathered_.twist_of[crossing]);
  }
  return sum;
}

void ShadowCases::for_each_fixed_case(absl::FunctionRef<void(int, invariants::CaseNumber, std::int64_t)> visit) const {
  shadow_.for_each_rotation([&](int order, std::span<const shadows::Assignment> orbits) {
    const std::int64_t negative = number(0);
    OrbitSteps steps;
    for (const shadows::Assignment orbit : orbits) ++steps[number(orbit) - negative];
    choose_orbits(steps.begin(), steps.end(), negative, 1,
                  [&](invariants::CaseNumber fixed, std::int64_t ways) { visit(order, fixed, ways); });
  });
}

}  // namespace knotprob::internal::census
