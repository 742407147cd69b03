#pragma once

#include <absl/container/flat_hash_map.h>
#include <algorithm>
#include <cstdint>
#include <mutex>
#include <vector>
#include "knotprob/knot.hpp"
#include "knotprob/names/knot_type.hpp"

namespace knotprob::internal::census {

/// The number of a knot type taken together with its mirror image and its reverse.
using Orbit = std::uint32_t;

/// A knot type in four bytes, so that the types of hundreds of millions of cases fit in memory: four times its orbit,
/// plus a form. A symmetric knot has several ids, of which the first is *standard*.
using KnotId = std::uint32_t;

constexpr Orbit orbit_of(KnotId id) { return id / 4; }
constexpr Form form_of(KnotId id) { return static_cast<Form>(id % 4); }
/// An id of that form of the knot, which may not be standard.
constexpr KnotId operator^(KnotId id, Form form) { return id ^ static_cast<KnotId>(form); }

/// Numbers the sums as they turn up. Any number of threads may share one.
class KnotIds {
 public:
  static constexpr KnotId unknot = 0;
  /// The orbits of the unknot and of sums are below this, and those of primes follow in the table's order.
  /// The census of 16 crossings has about half as many sums.
  static constexpr Orbit first_prime = 1 << 16;

  KnotIds() { id_of(KnotType()); }

  static KnotId id_of(PrimeKnot prime) { return 4 * (first_prime + prime.index()) ^ prime.form(); }

  // These return standard ids.
  KnotId id_of(const KnotType& knot);
  [[nodiscard]] KnotId in_form(KnotId id, Form form) const;
  /// Standard if both are, or if neither is the unknot.
  KnotId sum(KnotId a, KnotId b) {
    if (orbit_of(a) == 0 || orbit_of(b) == 0) return orbit_of(a) == 0 ? b : a;
    return id_of(connect_sum(type_of(a), type_of(b)));
  }

  KnotType type_of(KnotId id);
  /// The forms of its knots that are the same knot.
  [[nodiscard]] unsigned equal_forms(Orbit orbit) const;

 private:
  std::mutex mutex_;
  absl::flat_hash_map<KnotType, KnotId, names::KnotTypeHash> ids_;
  std::vector<KnotType> sums_;
  /// The equal forms of each sum. Never resized, and each entry is written before its id is given out, so reading
  /// needs no lock.
  std::vector<std::uint8_t> symmetries_ = std::vector<std::uint8_t>(first_prime);
};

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
