#pragma once

#include <cstdint>

namespace knotprob::internal::inline support {

/// The SplitMix64 generator (Steele, Lea and Flood, 2014). Unlike the standard library's distributions it gives the
/// same numbers on every platform, and it costs nothing to seed.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  /// Exactly uniform on 0 to bound - 1, by Lemire's multiply and reject.
  int below(int bound) {
    const auto range = static_cast<std::uint32_t>(bound);
    std::uint64_t product = (next() >> 32) * range;
    if (static_cast<std::uint32_t>(product) < range) {
      const std::uint32_t rejected = -range % range;
      while (static_cast<std::uint32_t>(product) < rejected) product = (next() >> 32) * range;
    }
    return static_cast<int>(product >> 32);
  }

  /// The same for a 64-bit bound.
  std::uint64_t below_wide(std::uint64_t bound) {
    __extension__ using Wide = unsigned __int128;
    Wide product = Wide{next()} * bound;
    if (static_cast<std::uint64_t>(product) < bound) {
      const std::uint64_t rejected = -bound % bound;
      while (static_cast<std::uint64_t>(product) < rejected) product = Wide{next()} * bound;
    }
    return static_cast<std::uint64_t>(product >> 64);
  }

  /// At least 0 and below 1, in steps of 2^-53.
  double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  /// From -1 to 1.
  double signed_fraction() { return static_cast<double>(static_cast<std::int64_t>(next())) * 0x1p-63; }

  bool coin() { return next() >> 63 != 0; }

 private:
  std::uint64_t state_;
};

}  // namespace knotprob::internal::inline support
