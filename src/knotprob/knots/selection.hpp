#pragma once

#include <span>
#include <vector>

#include "knotprob/census.hpp"

namespace knotprob::internal {

/// The types that the row of `knot` counts: itself, or with `merge` its different forms.
std::vector<KnotType> types_in_row(const KnotType& knot, bool merge);

/// The rows that `selection` makes of these counts: commonest first, and equal counts in the order of their names.
std::vector<CensusEntry> selected_counts(std::span<const CensusEntry> counts, const KnotSelection& selection);

}  // namespace knotprob::internal
