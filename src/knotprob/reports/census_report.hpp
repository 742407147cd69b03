#pragma once

#include <span>

#include "knotprob/census.hpp"
#include "knotprob/reports/knot_rows.hpp"

namespace knotprob::internal {

/// One row a knot type: commonest first, and equal counts in the order of their names.
Report census_report(std::span<const Census> censuses, const KnotListing& listing, const RunOptions& options);

}  // namespace knotprob::internal
