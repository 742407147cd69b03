#pragma once

#include <compare>

#include "knotprob/census/tallies/combination.hpp"
#include "knotprob/invariants/transform/transform.hpp"
#include "knotprob/shadows/knot_shadow.hpp"

namespace knotprob::internal::census {

/// The type by which `unknots` counts diagrams.
struct Knottedness {
  bool knotted = false;

  friend auto operator<=>(const Knottedness&, const Knottedness&) = default;
  /// A sum is trivial only if each summand is.
  friend Knottedness connect_sum(Knottedness a, Knottedness b) { return {a.knotted || b.knotted}; }
};

/// Adds up tallies by knottedness. Use one a thread.
class UnknotTallier {
 public:
  /// What a flype class gives to T[m, 1], from what `KnotClasses` tells of it.
  void add_class(const TwistShadow& shadow, std::int64_t weight);

  // These take a prime shadow that is tagged in the order of first visits.

  /// What it gives to the other tallies.
  void add_rotations(const shadows::KnotShadow& shadow);
  /// What it gives to all.
  void add_shadow(const shadows::KnotShadow& shadow);

  [[nodiscard]] const Tallies<Knottedness>& tallies() const { return tallies_; }

 private:
  void add(TallyIndex index, std::int64_t weight, std::int64_t unknots, std::int64_t diagrams);

  invariants::Transform transform_;
  Tallies<Knottedness> tallies_;
  std::vector<std::uint8_t> is_trivial_;
};

}  // namespace knotprob::internal::census
