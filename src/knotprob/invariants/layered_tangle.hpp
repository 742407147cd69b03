#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <vector>

#include "knotprob/invariants/sweep_plan.hpp"
#include "knotprob/polynomial.hpp"

namespace knotprob::internal::invariants {

/// The factor that one more split piece brings.
std::span<const Term> circle_value(Skein skein);

/// A simple arc between two ends of a disc. Only HOMFLY-PT heeds its direction.
struct Chord {
  std::uint8_t from;
  std::uint8_t to;
};

/// Chords, each in a layer of its own, the top one first. Those sorted by `from`, one for each pairing of the ends,
/// are a basis of the tangles modulo a skein relation. For the Jones polynomial no two chords cross.
struct LayeredTangle {
  std::array<Chord, max_sweep_width / 2 + 2> chords{};  // zero past `size`
  std::uint16_t size = 0;

  friend bool operator==(const LayeredTangle& a, const LayeredTangle& b) { return std::memcmp(&a, &b, sizeof a) == 0; }
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const LayeredTangle& tangle) {
    return Hash::combine(std::move(hash), std::string_view(reinterpret_cast<const char*>(&tangle), sizeof tangle));
  }
};

/// A term with a small coefficient.
struct Weight {
  std::int32_t coefficient;
  std::int16_t power;
  std::int16_t z_power;
};

struct WeightedTangle {
  LayeredTangle tangle;
  Weight weight;
};

/// Sets `sum` to the basis tangle with the step's crossing attached, written in the basis; some weights may be zero.
/// They include the crossing's share of the correction for writhe, and leave out the link's last circle.
void attach_crossing(Skein skein, const LayeredTangle& tangle, const SweepStep& step, Budget& budget,
                     std::vector<WeightedTangle>& sum);

}  // namespace knotprob::internal::invariants
