#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::inline diagram {

constexpr int crossing_of(Dart dart) { return dart >> 2; }
constexpr int slot_of(Dart dart) { return dart & 3; }
/// The slot is taken mod 4, and may be negative.
constexpr Dart dart_at(int crossing, int slot) { return 4 * crossing + (slot & 3); }
constexpr Dart next_ccw(Dart dart) { return dart_at(crossing_of(dart), dart + 1); }
constexpr Dart next_cw(Dart dart) { return dart_at(crossing_of(dart), dart - 1); }
/// The dart by which a strand leaves the crossing that it entered at `dart`.
constexpr Dart across(Dart dart) { return dart ^ 2; }

/// The dart that follows `dart` on a walk with the face on the left.
constexpr Dart next_on_face(std::span<const Dart> mates, Dart dart) { return next_cw(mates[dart]); }

/// The dart by which the strand that leaves at `dart` leaves its next crossing.
constexpr Dart next_on_strand(std::span<const Dart> mates, Dart dart) { return across(mates[dart]); }

/// Makes them the two ends of one edge.
constexpr void join_darts(std::span<Dart> mates, Dart one, Dart other) {
  mates[one] = other;
  mates[other] = one;
}

/// The slot at which the over-strand enters.
constexpr int over_slot(Sign sign) { return sign == Sign::positive ? 3 : 1; }

/// The number of components of a shadow of 1 to 32 crossings.
constexpr int count_components(std::span<const Dart> mates) {
  // Two strands pass through each crossing.
  const auto strand_bit = [](Dart dart) { return std::uint64_t{1} << (2 * crossing_of(dart) + (dart & 1)); };
  int components = 0;
  for (std::uint64_t left = ~std::uint64_t{0} >> (64 - mates.size() / 2); left != 0; ++components) {
    const int strand = std::countr_zero(left);
    const Dart first = dart_at(strand / 2, strand % 2);
    Dart dart = first;
    do {
      left ^= strand_bit(dart);
      dart = next_on_strand(mates, dart);
    } while (dart != first);
  }
  return components;
}

/// Whether it has several components.
inline bool is_link(const Diagram& diagram) { return components(diagram).size() > 1; }

/// Parts numbered from 0, in the order of their least members.
struct Partition {
  std::vector<int> part_of;
  int parts = 0;
};

/// The face on the left of each dart.
Partition darts_by_face(std::span<const Dart> mates);

/// The connected piece of each crossing.
Partition crossings_by_piece(std::span<const Dart> mates);

}  // namespace knotprob::internal::inline diagram
