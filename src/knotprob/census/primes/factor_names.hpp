#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include "knotprob/census/primes/named_size.hpp"

namespace knotprob::internal::census {

/// The names of one prime factor of what a move leaves, as the case before the move varies.
///
/// The crossings that are left of a twist lie in one twist of one factor. So the number of the factor's case is linear
/// in the numbers of positive crossings in the old twists.
class FactorNames {
 public:
  /// The factor's size must be kept, and `key` is its key. Its crossings are tagged by their old twists; a `fresh` one
  /// has a fixed sign.
  FactorNames(const NamedSizes& sizes, const GaussCode& factor, const ShadowKey& key);
  FactorNames(const NamedSizes& sizes, const GaussCode& factor) : FactorNames(sizes, factor, shadow_key(factor)) {}

  /// The part of the number that the fresh crossings give.
  [[nodiscard]] int base() const { return base_; }
  /// What each positive crossing of an old twist adds, and what all that are left of it add.
  [[nodiscard]] int step(int twist) const { return steps_[twist]; }
  [[nodiscard]] int whole(int twist) const { return wholes_[twist]; }

  KnotId operator[](int number) const {
    // Without a branch, which could not be predicted.
    const int is_mirrored = (kept_ - 1 - number) >> 31;
    return names_[number + (is_mirrored & (last_ - 2 * number))] ^ form_ ^ static_cast<Form>(is_mirrored & 1);
  }
  /// These start to load what every case needs, what one needs besides, or all of that.
  void prefetch_shared() const { names_.prefetch_orbits(); }
  void prefetch(int number) const { names_.prefetch(std::min(number, last_ - number)); }
  void prefetch_all() const {
    constexpr int in_a_line = 32;
    prefetch_shared();
    for (int number = 0; number < kept_; number += in_a_line) names_.prefetch(number);
  }

 private:
  KeptNames::Row names_;
  int kept_;
  int last_;
  Form form_;
  int base_ = 0;
  std::array<int, shadows::max_case_crossings> steps_{};
  std::array<int, shadows::max_case_crossings> wholes_{};
};

}  // namespace knotprob::internal::census
