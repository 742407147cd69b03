#pragma once

#include "knotprob/census/parts/long_run.hpp"
#include "knotprob/census/tallies/orbit_tallies.hpp"

namespace knotprob::internal::census {

// These throw `LimitError` past the command's limit.
LongRun census_run(int max_crossings, const RunOptions& options);
LongRun link_census_run(int max_crossings, const RunOptions& options);
LongRun unknots_run(int max_crossings, const RunOptions& options);

/// Those of the census, from parts if the options have a directory.
OrbitTallies census_tallies(int max_crossings, KnotIds& ids, const RunOptions& options);

}  // namespace knotprob::internal::census
