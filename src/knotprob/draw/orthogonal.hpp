#pragma once

#include "knotprob/draw/face_map.hpp"
#include "knotprob/draw/tracks.hpp"

namespace knotprob::internal::draw {

/// A drawing on the integer grid, as the crossings and bends of each edge. However deeply loops are nested, strands
/// that do not meet are at least 1 apart.
Tracks orthogonal_tracks(const Shadow& shadow, const FaceMap& map);

}  // namespace knotprob::internal::draw
