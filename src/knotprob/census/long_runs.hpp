#pragma once

#include "knotprob/runs/long_run.hpp"

namespace knotprob::internal {

// These throw `LimitError` past the command's limit.
LongRun census_run(int max_crossings, const RunOptions& options);
LongRun unknots_run(int max_crossings, const RunOptions& options);

}  // namespace knotprob::internal
