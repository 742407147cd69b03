#pragma once

#include <span>

#include "knotprob/diagram.hpp"

namespace knotprob::internal {

/// Of a map that has a crossing.
int count_faces(std::span<const Dart> mates);

/// For a map that is not planar: the first crossing that cannot be drawn on the sphere with those before it.
int first_nonplanar_crossing(std::span<const Dart> mates);

}  // namespace knotprob::internal
