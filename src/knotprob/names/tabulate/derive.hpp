#pragma once

#include <vector>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::names {

struct DerivedKnot {
  DtKey key;
  /// The forms that moves show to be the same knot.
  unsigned symmetries = 1;
};

using KnotsBySize = std::vector<std::vector<DerivedKnot>>;

/// The prime knots of each size through this one, by moves alone: the alternating ones and then the others, each in the
/// order of their codes. It reads no table, and gives the same in every run.
KnotsBySize derive_knots(int crossings, const RunOptions& options);

}  // namespace knotprob::internal::names
