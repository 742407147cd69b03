#pragma once

#include "knotprob/draw/face_map.hpp"
#include "knotprob/draw/tracks.hpp"

namespace knotprob::internal::draw {

/// Whether the strands are short enough to settle. A few rounds would only blur the grid.
bool can_relax(const Tracks& tracks);

/// Lets an embedding settle as an elastic wire. The result is an embedding of the same shadow. The work is bounded,
/// so a large drawing settles only in part.
Tracks relaxed(const Shadow& shadow, const FaceMap& map, Tracks tracks);

}  // namespace knotprob::internal::draw
