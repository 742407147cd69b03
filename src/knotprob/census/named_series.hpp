#pragma once

#include <vector>

#include "knotprob/census.hpp"
#include "knotprob/census/tallies/orbit_tallies.hpp"

namespace knotprob::internal::census {

/// The census of each size from `first` to `last`, from tallies that are complete through `last`. Throws `Error` if a
/// count is not a whole number, which only wrong tallies can cause.
std::vector<Census> censuses_of(const OrbitTallies& tallies, KnotIds& ids, int first, int last,
                                const RunOptions& options);

}  // namespace knotprob::internal::census
