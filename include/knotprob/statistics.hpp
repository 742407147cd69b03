#pragma once

#include <vector>

#include "knotprob/run.hpp"

namespace knotprob {

/// Knot shadows of one kind, the distinct diagrams on them, and the unknots among those.
struct TreeLikeCounts {
  Count shadows = 0;
  Count diagrams = 0;
  Count unknots = 0;
};

/// What the paper tabulates for one number of crossings.
struct ShadowStatistics {
  int crossings = 0;
  /// Of any number of components.
  Count prime_shadows = 0;
  Count link_shadows = 0;
  Count knot_shadows = 0;
  Count diagrams = 0;
  Count unknots = 0;

  /// The rest are totals over the knot shadows.
  Count automorphisms = 0;
  Count monogons = 0;
  Count bigons = 0;
  Count with_monogon = 0;
  Count with_bigon = 0;
  Count with_neither = 0;
  /// By the number of prime factors, from 0 to `crossings`.
  std::vector<Count> by_summands;

  /// Every factor has one crossing, or all but one, which has three or four.
  TreeLikeCounts tree_like;
  TreeLikeCounts almost_tree_like_3;
  TreeLikeCounts almost_tree_like_4;
};

/// Goes through every shadow. Throws `LimitError` past `max_listed_crossings()`.
ShadowStatistics shadow_statistics(int crossings, const RunOptions& options = {});

}  // namespace knotprob
