#pragma once

#include <span>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::inline diagram {

/// Of a map that has a crossing.
int count_faces(std::span<const Dart> mates);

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
