#pragma once

#include "knotprob/io/results/report.hpp"

namespace knotprob::internal::io {

/// The statistics of each size from `first` to `last`. The fits at n crossings are over the sizes from 3 to n, so the
/// smaller sizes are computed too.
Report statistics_report(int first, int last, const RunOptions& options);

}  // namespace knotprob::internal::io
