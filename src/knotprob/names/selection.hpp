#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "knotprob/census.hpp"
#include "knotprob/link_census.hpp"

namespace knotprob::internal::names {

/// The types that the row of a knot or link counts: itself, or with `merge` its different forms.
template <class Type>
std::vector<Type> types_in_row(const Type& type, bool merge) {
  if (!merge) return {type};
  std::vector forms{type, mirror(type), reverse(type), mirror(reverse(type))};
  std::ranges::sort(forms);
  forms.erase(std::unique(forms.begin(), forms.end()), forms.end());
  return forms;
}

/// The rows that `selection` makes of these counts: commonest first, and equal counts in the order of their names.
std::vector<CensusEntry> selected_counts(std::span<const CensusEntry> counts, const KnotSelection& selection);
std::vector<LinkCensusEntry> selected_counts(std::span<const LinkCensusEntry> counts, const LinkSelection& selection);

inline const std::vector<KnotType>& named_types(const KnotSelection& selection) { return selection.knots; }
inline const std::vector<LinkType>& named_types(const LinkSelection& selection) { return selection.links; }

}  // namespace knotprob::internal::names
