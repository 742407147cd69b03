#pragma once

#include <span>
#include <string>
#include <vector>

#include "knotprob/draw.hpp"

namespace knotprob::internal {

/// A chain of crossing changes, as it is drawn.
struct ChainPictures {
  /// Of each step, and then of the last knot.
  std::vector<Picture> pictures;
  /// The crossing that each step switches.
  std::vector<int> marks;
};

/// Each chain starts a row.
std::string chain_grid_svg(std::span<const ChainPictures> chains, DrawOptions options, const RunOptions& run);

}  // namespace knotprob::internal
