#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "knotprob/census/tallies/knot_ids.hpp"
#include "knotprob/shadows/cases/flype_class.hpp"
#include "knotprob/shadows/knot_shadow.hpp"

namespace knotprob::internal::census {

/// A view of a flype class and the names of its kept cases.
struct NamedClass {
  const shadows::FlypeClass& owner;
  std::span<const KnotId> names;

  /// Of any case, kept or not.
  [[nodiscard]] KnotId of_case(int number) const {
    return number < std::ssize(names) ? names[number] : names[owner.cases.mirror(number)] ^ Form::mirror;
  }
  /// In the class's direction, with the crossings in the order of the shadow's key.
  [[nodiscard]] KnotId of_assignment(const shadows::ClassShadow& shadow, shadows::Assignment signs) const;

  /// What each diagram on the shadow, in each direction, adds to a tally; and the sum over several.
  [[nodiscard]] std::uint64_t weight(const shadows::ClassShadow& shadow) const {
    return 4 * owner.crossings / shadow.automorphisms;
  }
  [[nodiscard]] std::uint64_t weight(std::span<const shadows::ClassShadow> shadows) const;
};

/// How many assignments each kept case stands for, with its mirror image unless that is kept too.
void count_assignments(const shadows::TwistCases& cases, std::vector<std::uint32_t>& counts);

/// As in `KnotShadow`.
void for_each_fixed_assignment(const shadows::ClassShadow& shadow, int crossings,
                               absl::FunctionRef<void(int, shadows::Assignment)> visit);

}  // namespace knotprob::internal::census
