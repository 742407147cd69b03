#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/keys.hpp"

namespace knotprob::internal::shadows {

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

/// The sum of a number for each positive twist of a coherent case, four twists at a time.
class TwistSum {
 public:
  template <typename Term>
  TwistSum(int base, Term term) {
    for (int twist = 0; twist < max_case_crossings; ++twist) {
      auto& sums = sums_[twist / 4];
      const int bit = 1 << twist % 4;
      if (bit == 1) sums[0] = twist == 0 ? base : 0;
      for (int lower = 0; lower < bit; ++lower) sums[bit + lower] = sums[lower] + term(twist);
    }
  }

  int operator()(TwistSigns signs) const {
    return sums_[0][signs & 15] + sums_[1][signs >> 4 & 15] + sums_[2][signs >> 8 & 15] + sums_[3][signs >> 12];
  }

 private:
  std::array<std::array<int, 16>, 4> sums_;
};

/// The coherent cases in which some twists have given signs.
struct SignCondition {
  std::uint16_t twists = 0;
  std::uint16_t positive = 0;

  [[nodiscard]] bool holds(TwistSigns signs) const { return (signs & twists) == positive; }
  [[nodiscard]] SignCondition mirror() const { return {twists, static_cast<std::uint16_t>(positive ^ twists)}; }
};

/// Some coherent cases of a class, a bit for each.
class CaseSet {
 public:
  /// Starts again from all of them.
  void fill(int twists) {
    words_.assign(std::size_t{1} << std::max(0, twists - low_twists),
                  twists < low_twists ? (std::uint64_t{1} << (1 << twists)) - 1 : ~std::uint64_t{0});
  }

  [[nodiscard]] bool contains(TwistSigns signs) const { return (words_[signs >> low_twists] >> (signs & 63) & 1) != 0; }

  /// Removes the cases that meet the condition, and returns whether there were any.
  bool remove(SignCondition condition) {
    std::uint64_t any = 0;
    take_words(condition, [&](TwistSigns /*high*/, std::uint64_t taken) { any |= taken; });
    return any != 0;
  }

  /// Removes the cases that meet the condition, and passes on each in ascending order.
  template <typename Found>
  void take(SignCondition condition, Found found) {
    take_words(condition, [&](TwistSigns high, std::uint64_t taken) {
      for (; taken != 0; taken &= taken - 1) found(high | static_cast<TwistSigns>(std::countr_zero(taken)));
    });
  }

  template <typename Found>
  void for_each(Found found) const {
    CaseSet(*this).take({}, found);
  }

 private:
  /// The signs of these choose a bit of a word.
  static constexpr int low_twists = 6;

  template <typename Found>
  void take_words(SignCondition condition, Found found) {
    constexpr std::array<std::uint64_t, low_twists> negative{0x5555555555555555, 0x3333333333333333,
                                                             0x0f0f0f0f0f0f0f0f, 0x00ff00ff00ff00ff,
                                                             0x0000ffff0000ffff, 0x00000000ffffffff};
    std::uint64_t pattern = ~std::uint64_t{0};
    for (int twist = 0; twist < low_twists; ++twist) {
      const std::uint64_t is_free = static_cast<std::uint64_t>(condition.twists >> twist & 1) - 1;
      pattern &= is_free | (negative[twist] ^ -static_cast<std::uint64_t>(condition.positive >> twist & 1));
    }
    const auto free = static_cast<TwistSigns>(words_.size() - 1) & ~(condition.twists >> low_twists);
    TwistSigns chosen = 0;
    do {
      const TwistSigns word = chosen | condition.positive >> low_twists;
      found(word << low_twists, words_[word] & pattern);
      words_[word] &= ~pattern;
      chosen = (chosen - free) & free;
    } while (chosen != 0);
  }

  std::vector<std::uint64_t> words_;
};

}  // namespace knotprob::internal::shadows
