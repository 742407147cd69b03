#pragma once

#include <algorithm>
#include <cstdint>

#include "knotprob/census/tallies/knot_ids.hpp"

namespace knotprob::internal::census {

/// Two knots, up to taking the same form of both: the orbit of the first, and the second as it is when the first is
/// plain. Symmetric knots give several values to one pair.
class OrbitPair {
 public:
  OrbitPair(KnotId first, KnotId second) : bits_(std::uint64_t{orbit_of(first)} << 32 | (second ^ form_of(first))) {}
  /// The same for both orders.
  static OrbitPair unordered(KnotId a, KnotId b) { return {std::min(a, b), std::max(a, b)}; }

  [[nodiscard]] KnotId first() const { return 4 * static_cast<Orbit>(bits_ >> 32); }
  [[nodiscard]] KnotId second() const { return static_cast<KnotId>(bits_); }
  [[nodiscard]] OrbitPair swapped() const { return {second(), first()}; }

  friend auto operator<=>(const OrbitPair&, const OrbitPair&) = default;
  template <typename State>
  friend State AbslHashValue(State state, OrbitPair pair) {
    return State::combine(std::move(state), pair.bits_);
  }

 private:
  std::uint64_t bits_;
};

}  // namespace knotprob::internal::census
