#pragma once

#include <array>
#include <span>
#include <vector>

namespace knotprob::internal::draw {

/// The two ends of a straight run of a strand.
using GridRun = std::array<int, 2>;

/// One axis of a drawing on the grid. A wall is a line across that axis, whose nodes share a coordinate.
class Walls {
 public:
  /// `wall_of` numbers the wall of each node, from 0.
  explicit Walls(std::vector<int> wall_of);

  /// Keeps the wall of one node at least 1 behind that of another.
  void keep_behind(int node, int other);

  /// A coordinate for each node, which keeps the runs short. Call it once.
  [[nodiscard]] std::vector<int> coordinates(std::span<const GridRun> runs);

 private:
  struct Wall {
    std::vector<int> ahead;
    std::vector<int> behind;
    int position = 0;
    /// By how much the strands shorten if it moves ahead by 1.
    int pull = 0;
  };

  /// Puts each wall as far back as it goes, and returns the walls from back to front.
  std::vector<int> pack();
  /// Slides the walls ahead and back in turn, each unless that lengthens the strands.
  void tighten(std::vector<int> order);

  std::vector<int> wall_of_;
  std::vector<Wall> walls_;
};

/// The x and the y of each node of a drawing on the grid.
using GridPlaces = std::array<std::vector<int>, 2>;

/// The same drawing with shorter runs. It is squeezed along each axis in turn, and a wall is held only by those that
/// it can see, so that one part slides into the room beside another.
GridPlaces compacted(GridPlaces places, std::span<const GridRun> runs);

}  // namespace knotprob::internal::draw
