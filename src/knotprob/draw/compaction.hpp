#pragma once

#include "knotprob/draw/walls.hpp"

namespace knotprob::internal {

/// The x and the y of each node of a drawing on the grid.
using GridPlaces = std::array<std::vector<int>, 2>;

/// The same drawing with shorter runs. It is squeezed along each axis in turn, and a wall is held only by those that
/// it can see, so that one part slides into the room beside another.
GridPlaces compacted(GridPlaces places, std::span<const GridRun> runs);

}  // namespace knotprob::internal
