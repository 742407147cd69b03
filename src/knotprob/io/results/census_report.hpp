#pragma once

#include <span>

#include "knotprob/census.hpp"
#include "knotprob/io/results/knot_rows.hpp"

namespace knotprob::internal::io {

/// One row a knot type: commonest first, and equal counts in the order of their names.
Report census_report(std::span<const Census> censuses, const KnotListing& listing, const RunOptions& options);

/// The same for links, among the diagrams with so many components, or among all.
Report link_census_report(std::span<const LinkCensus> censuses, int components, const LinkListing& listing);

/// Throws `Error` for a type in the selection that has other components, which is likelier a slip than a question.
void require_components(const LinkSelection& selection, int components);

}  // namespace knotprob::internal::io
