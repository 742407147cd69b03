#include "knotprob/knots/selection.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "knotprob/knots/names.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal {

std::vector<KnotType> types_in_row(const KnotType& knot, bool merge) {
  if (!merge) return {knot};
  std::vector forms{knot, mirror(knot), reverse(knot), mirror(reverse(knot))};
  std::ranges::sort(forms);
  forms.erase(std::ranges::unique(forms).begin(), forms.end());
  return forms;
}

std::vector<CensusEntry> selected_counts(std::span<const CensusEntry> counts, const KnotSelection& selection) {
  const auto row_of = [&](const KnotType& knot) {
    return selection.merge ? merged_type(knot, selection.convention) : knot;
  };
  std::map<KnotType, Count> sums;
  for (const KnotType& knot : selection.knots) sums.try_emplace(row_of(knot), 0);
  for (const CensusEntry& entry : counts) {
    const KnotType row = row_of(entry.knot);
    if (selection.knots.empty() || sums.contains(row)) sums[row] = checked_add(sums[row], entry.diagrams);
  }

  std::vector<std::tuple<Count, std::vector<int>, const KnotType*>> order;
  order.reserve(sums.size());
  for (const auto& [knot, sum] : sums) order.emplace_back(-sum, name_order(knot, selection.convention), &knot);
  std::ranges::sort(order);
  if (selection.top > 0 && selection.top < order.size()) order.resize(selection.top);
  std::vector<CensusEntry> rows;
  rows.reserve(order.size());
  for (const auto& [minus_sum, key, knot] : order) rows.push_back({*knot, -minus_sum});
  return rows;
}

}  // namespace internal

KnotType merged_type(const KnotType& knot, Convention convention) {
  return std::ranges::min(internal::types_in_row(knot, true), {},
                          [&](const KnotType& form) { return internal::name_order(form, convention); });
}

std::vector<CensusEntry> selected(const Census& census, const KnotSelection& selection) {
  return internal::selected_counts(census.entries, selection);
}

}  // namespace knotprob
