#pragma once

#include <span>
#include <vector>

#include "knotprob/distance.hpp"
#include "knotprob/draw/page.hpp"

namespace knotprob::internal::draw {

/// A chain of crossing changes, as it is drawn.
struct ChainPictures {
  /// Of each step, and then of the last knot.
  std::vector<Picture> pictures;
  /// The crossing that each step switches.
  std::vector<int> marks;
};

/// Each chain starts a row.
Page chains_page(std::span<const ChainPictures> chains, DrawOptions options, const RunOptions& run);
/// Each result must have its chain.
Page chains_page(std::span<const Distance> results, Convention convention, const DrawOptions& options,
                 const RunOptions& run);

}  // namespace knotprob::internal::draw
