#pragma once

#include <cstdint>
#include <span>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::inline diagram {

/// Of a map that has a crossing.
int count_faces(std::span<const Dart> mates);

/// A set of so many crossings fits in a word.
constexpr int most_small_crossings = 64;
using CrossingSet = std::uint64_t;

/// For a knot of so few crossings, that comes back to each after an odd number of edges. `heads` are the darts at which
/// its edges end, and `entries` the two edges that enter each crossing. `handedness` has the crossings where the strand
/// that enters on an even edge is crossed from its right.
bool is_small_planar(std::span<const Dart> heads, std::span<const int> entries, CrossingSet handedness);

/// The closed surfaces that a map lies on, one for each of its pieces.
struct Surfaces {
  int pieces = 0;
  /// Of all together.
  int genus = 0;
};

/// `mates` must pair the darts.
Surfaces surfaces_of(std::span<const Dart> mates);

/// For a map that is not planar: the first crossing that cannot be drawn on the sphere with those before it.
int first_nonplanar_crossing(std::span<const Dart> mates);

}  // namespace knotprob::internal::inline diagram
