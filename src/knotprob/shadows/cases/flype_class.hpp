#pragma once

#include <absl/container/flat_hash_set.h>

#include <array>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/run.hpp"
#include "knotprob/shadows/cases/twist_cases.hpp"

// A flype keeps every crossing's sign and the oriented knot, so one shadow can stand for its class. A *twist* is a set
// of crossings that flypes can gather into one twist region.
namespace knotprob::internal::shadows {

/// Sixteen numbers below 16.
struct Nibbles {
  std::uint64_t bits = 0;

  [[nodiscard]] int operator[](int place) const { return static_cast<int>(bits >> 4 * place & 15); }
  /// The place must hold 0.
  void set(int place, int value) { bits |= static_cast<std::uint64_t>(value) << 4 * place; }

  friend auto operator<=>(const Nibbles&, const Nibbles&) = default;
};

struct ClassShadow {
  GaussKey key;
  /// The twist of each crossing, in the order of the key's reading.
  Nibbles twists;
  /// The number of its class among those of its size.
  std::uint32_t owner = 0;
  /// Whether that reading runs against the class's direction.
  bool backward = false;
  /// As in `KnotShadow`.
  std::uint8_t automorphisms = 1;
  std::uint8_t rotations = 1;
};

/// Flypes that lead back to the same shadow. Giving each twist's signs to its image keeps the knot, or reverses it.
struct ClassSymmetry {
  Nibbles images;
  bool reverses = false;

  [[nodiscard]] TwistSigns operator()(TwistSigns signs) const;

  friend auto operator<=>(const ClassSymmetry&, const ClassSymmetry&) = default;
};

/// Nothing in it depends on the shadow from which it was found.
struct FlypeClass {
  int crossings = 0;
  TwistCases cases;
  /// By key.
  std::vector<ClassShadow> shadows;
  /// All but the identity.
  std::vector<ClassSymmetry> symmetries;
  /// The place of a shadow on which each twist is one twist region.
  int gathered = 0;

  /// A shadow in the class's direction, all positive, with each crossing tagged by its twist.
  [[nodiscard]] GaussCode code(int place) const;
};

/// The class of a prime knot shadow of at most `max_case_crossings` crossings.
FlypeClass flype_class(GaussCode shadow);

/// The flype classes of all prime knot shadows of one size. Their order differs from run to run.
class FlypeClasses {
 public:
  FlypeClasses(int crossings, const RunOptions& options);

  [[nodiscard]] int crossings() const { return crossings_; }
  [[nodiscard]] std::size_t size() const { return classes_.size(); }
  [[nodiscard]] const FlypeClass& operator[](std::size_t number) const { return classes_[number]; }

  /// Null if the key is of no prime shadow of this size.
  [[nodiscard]] const ClassShadow* find(GaussKey key) const {
    const Stripe& stripe = stripes_[stripe_of(key)];
    const auto found = stripe.find({.key = key, .twists = {}});
    return found == stripe.end() ? nullptr : &*found;
  }

 private:
  static std::uint64_t mixed(GaussKey key) {
    const absl::uint128 product = absl::uint128(absl::Uint128Low64(key) ^ absl::Uint128High64(key) << 29) *  //
                                  0x9e3779b97f4a7c15;
    return absl::Uint128Low64(product) ^ absl::Uint128High64(product);
  }
  struct ByKey {
    std::size_t operator()(const ClassShadow& shadow) const { return mixed(shadow.key); }
    bool operator()(const ClassShadow& a, const ClassShadow& b) const { return a.key == b.key; }
  };
  using Stripe = absl::flat_hash_set<ClassShadow, ByKey, ByKey>;
  static constexpr int stripe_bits = 8;
  static std::size_t stripe_of(GaussKey key) { return mixed(key) >> (64 - stripe_bits); }

  int crossings_;
  std::vector<FlypeClass> classes_;
  std::array<Stripe, 1 << stripe_bits> stripes_;
};

}  // namespace knotprob::internal::shadows
