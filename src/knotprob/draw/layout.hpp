#pragma once

#include "knotprob/draw/face_map.hpp"
#include "knotprob/draw/tracks.hpp"

namespace knotprob::internal::draw {

/// A smooth embedding of a shadow with crossings, in which the darts of each run counterclockwise.
Tracks layout(const Shadow& shadow, const FaceMap& map);

}  // namespace knotprob::internal::draw
