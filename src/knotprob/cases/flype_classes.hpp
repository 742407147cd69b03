#pragma once

#include <absl/container/flat_hash_set.h>

#include <array>
#include <vector>

#include "knotprob/cases/flype_class.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal {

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

}  // namespace knotprob::internal
