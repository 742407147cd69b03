#include "knotprob/knots/selection.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "knotprob/knots/knot_hash.hpp"
#include "knotprob/knots/names.hpp"
#include "knotprob/knots/symmetry.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal {
namespace {

/// The rows of a selection that merges types or names them, in no order.
std::vector<CensusEntry> summed_rows(std::span<const CensusEntry> counts, const KnotSelection& selection) {
  const auto row_of = [&](const KnotType& knot) {
    return selection.merge ? merged_type(knot, selection.convention) : knot;
  };
  std::vector<CensusEntry> rows;
  absl::flat_hash_map<KnotType, std::size_t, KnotTypeHash> places;
  const auto add_row = [&](const KnotType& row) {
    const auto [place, fresh] = places.try_emplace(row, rows.size());
    if (fresh) rows.push_back({row, 0});
    return place->second;
  };
  for (const KnotType& knot : selection.knots) {
    const std::size_t place = add_row(row_of(knot));
    for (const KnotType& type : types_in_row(knot, selection.merge)) places.try_emplace(type, place);
  }
  for (const CensusEntry& entry : counts) {
    if (!selection.knots.empty() && !places.contains(entry.knot)) continue;
    const std::size_t place = selection.knots.empty() ? add_row(row_of(entry.knot)) : places[entry.knot];
    rows[place].diagrams = checked_add(rows[place].diagrams, entry.diagrams);
  }
  return rows;
}

}  // namespace

std::vector<KnotType> types_in_row(const KnotType& knot, bool merge) {
  if (!merge) return {knot};
  std::vector forms{knot, mirror(knot), reverse(knot), mirror(reverse(knot))};
  std::ranges::sort(forms);
  forms.erase(std::unique(forms.begin(), forms.end()), forms.end());
  return forms;
}

std::vector<CensusEntry> selected_counts(std::span<const CensusEntry> counts, const KnotSelection& selection) {
  const auto precedes = [&](const CensusEntry& a, const CensusEntry& b) {
    return a.diagrams != b.diagrams ? a.diagrams > b.diagrams : name_precedes(a.knot, b.knot, selection.convention);
  };
  std::vector<CensusEntry> summed;
  if (selection.merge || !selection.knots.empty()) counts = summed = summed_rows(counts, selection);
  const std::size_t wanted = selection.top > 0 ? std::min(selection.top, counts.size()) : counts.size();
  // A census has millions of rows, and they are often in order already.
  if (std::ranges::is_sorted(counts, precedes)) return {counts.begin(), counts.first(wanted).end()};
  if (summed.empty()) summed.assign(counts.begin(), counts.end());
  const auto end = summed.begin() + static_cast<std::ptrdiff_t>(wanted);
  std::ranges::nth_element(summed, end, precedes);
  summed.erase(end, summed.end());
  std::ranges::sort(summed, precedes);
  return summed;
}

}  // namespace internal

KnotType merged_type(const KnotType& knot, Convention convention) {
  KnotType first = knot;
  for (const Form form : {Form::mirror, Form::reverse, Form::mirror_reverse}) {
    KnotType other = internal::in_form(knot, form);
    if (internal::name_precedes(other, first, convention)) first = std::move(other);
  }
  return first;
}

std::vector<CensusEntry> selected(const Census& census, const KnotSelection& selection) {
  return internal::selected_counts(census.entries, selection);
}

}  // namespace knotprob
