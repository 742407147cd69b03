#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "knotprob/diagram/gauss_key.hpp"

namespace knotprob::internal {

constexpr int max_case_crossings = max_exact_key_crossings;

/// A *coherent* case, in which each twist has one sign: bit t is set if twist t is positive.
using TwistSigns = std::uint32_t;

/// Numbers the *cases* of a flype class. The crossings of a twist are interchangeable, so a case says only how many of
/// each twist are positive. Those counts are the digits of its number, the last twist's highest.
class TwistCases {
 public:
  void add_twist(int size) {
    sizes_[twists_] = static_cast<std::uint8_t>(size);
    strides_[twists_++] = static_cast<std::uint16_t>(count_);
    count_ *= size + 1;
  }

  [[nodiscard]] int twists() const { return twists_; }
  [[nodiscard]] int size(int twist) const { return sizes_[twist]; }
  /// What one more positive crossing adds to the number.
  [[nodiscard]] int stride(int twist) const { return strides_[twist]; }
  [[nodiscard]] TwistSigns all_positive() const { return (1U << twists_) - 1; }
  [[nodiscard]] int mirror(int number) const { return count_ - 1 - number; }

  /// The cases that are *kept* have at most so many positive crossings in a twist: half of the last, and all of any
  /// other. They come first, and their mirror images are the rest.
  [[nodiscard]] int most_kept(int twist) const { return twist + 1 == twists_ ? size(twist) / 2 : size(twist); }
  [[nodiscard]] int kept() const { return stride(twists_ - 1) * (most_kept(twists_ - 1) + 1); }

  [[nodiscard]] int number(TwistSigns signs) const {
    int sum = 0;
    for (; signs != 0; signs &= signs - 1) sum += size(std::countr_zero(signs)) * stride(std::countr_zero(signs));
    return sum;
  }

 private:
  int twists_ = 0;
  int count_ = 1;
  std::array<std::uint8_t, max_case_crossings> sizes_{};
  std::array<std::uint16_t, max_case_crossings> strides_{};
};

}  // namespace knotprob::internal
