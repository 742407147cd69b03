#pragma once

#include <cstdint>
#include <vector>

#include "knotprob/invariants/transform/plan.hpp"

namespace knotprob::internal::invariants {

/// A *case* says how many crossings of each twist are switched. Those counts are the digits of its number, with the
/// first twist's lowest. Where each twist is one crossing, bit c is set if crossing c is switched.
using CaseNumber = std::uint32_t;

/// What one more switched crossing in a twist adds to the number of a case. Past the last twist it is how many there
/// are.
CaseNumber case_stride(const TwistShadow& shadow, int twist);

inline CaseNumber case_count(const TwistShadow& shadow) { return case_stride(shadow, shadow.twists); }

/// How many ways there are to switch so many crossings of a twist.
constexpr int switchings(int size, int switched) {
  // Pascal's triangle, a digit an entry.
  static_assert(max_twist_size <= 4);
  return static_cast<int>(0x14641'1331'121'11'1U >> 4 * (size * (size + 1) / 2 + switched) & 15);
}

/// The cases of the last few levels of a plan, which go one to a lane: one of each pair of mirror images.
class LaneCases {
 public:
  /// Chooses as many levels as make the least work for vectors of this many lanes.
  void assign(const Plan& plan, int lanes);

  /// The levels before it have at most 15 crossings, so that a lane can count their switchings in 16 bits.
  [[nodiscard]] int first_level() const { return first_level_; }
  [[nodiscard]] int count() const { return count_; }
  /// How many crossings of a level's twist each case switches. A whole vector can be read from any case on.
  [[nodiscard]] const std::uint16_t* switched(int level) const { return &switched_[(level - first_level_) * room_]; }
  /// How many switchings each stands for, with those of its mirror image.
  [[nodiscard]] const std::uint32_t* copies() const { return copies_.data(); }

 private:
  int first_level_ = 0;
  int count_ = 0;
  std::size_t room_ = 0;
  std::vector<std::uint16_t> switched_;
  std::vector<std::uint32_t> copies_;
};

}  // namespace knotprob::internal::invariants
