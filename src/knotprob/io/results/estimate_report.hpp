#pragma once

#include <span>

#include "knotprob/io/results/knot_rows.hpp"
#include "knotprob/sample.hpp"

namespace knotprob::internal::io {

/// One row a knot type, in the order of a census, and then the row `?`, unless the types are named.
Report estimate_report(std::span<const Estimate> estimates, const KnotListing& listing);
/// There is at least one, and all are of one number of components.
Report estimate_report(std::span<const LinkEstimate> estimates, const LinkListing& listing);

/// The same rows, with their counts. Throws `Error` for a tally of nothing.
Report tally_report(const LinkTally& tally, const LinkListing& listing);

}  // namespace knotprob::internal::io
