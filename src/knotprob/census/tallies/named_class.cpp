#include "knotprob/census/tallies/named_class.hpp"

#include <algorithm>

namespace knotprob::internal::census {

KnotId NamedClass::of_assignment(const shadows::ClassShadow& shadow, shadows::Assignment signs) const {
  int number = 0;
  for (; signs != 0; signs &= signs - 1) number += owner.cases.stride(shadow.twists[std::countr_zero(signs)]);
  return of_case(number);
}

std::uint64_t NamedClass::weight(std::span<const shadows::ClassShadow> shadows) const {
  std::uint64_t sum = 0;
  for (const shadows::ClassShadow& shadow : shadows) sum += weight(shadow);
  return sum;
}

void count_assignments(const shadows::TwistCases& cases, std::vector<std::uint32_t>& counts) {
  counts.resize(cases.kept());
  counts[0] = 2;
  for (int twist = 0; twist < cases.twists(); ++twist) {
    const std::span lower(counts.data(), cases.stride(twist));
    const int size = cases.size(twist);
    for (int positives = 1, ways = size; positives <= cases.most_kept(twist); ++positives) {
      const int halved = twist + 1 == cases.twists() && 2 * positives == size ? 1 : 0;
      std::ranges::transform(lower, &counts[lower.size() * positives],
                             [=](std::uint32_t count) { return count * ways >> halved; });
      ways = ways * (size - positives) / (positives + 1);
    }
  }
}

void for_each_fixed_assignment(const shadows::ClassShadow& shadow, int crossings,
                               absl::FunctionRef<void(int, shadows::Assignment)> visit) {
  if (shadow.rotations > 1) shadows::KnotShadow(shadow_of_key(shadow.key, crossings)).for_each_fixed_assignment(visit);
}

}  // namespace knotprob::internal::census
