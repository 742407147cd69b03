#include "knotprob/names/selection.hpp"

#include <absl/container/flat_hash_map.h>

#include "knotprob/names/knot_type.hpp"
#include "knotprob/names/link_names.hpp"
#include "knotprob/names/link_type.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal::names {
namespace {

const KnotType& type_in(const CensusEntry& entry) { return entry.knot; }
const LinkType& type_in(const LinkCensusEntry& entry) { return entry.link; }

/// The rows of a selection that merges types or names them, in no order.
template <class Hash, class Entry, class Selection>
std::vector<Entry> summed_rows(std::span<const Entry> counts, const Selection& selection) {
  const auto& named = named_types(selection);
  using Type = std::decay_t<decltype(named.front())>;
  const auto row_of = [&](const Type& type) {
    return selection.merge ? merged_type(type, selection.convention) : type;
  };
  std::vector<Entry> rows;
  absl::flat_hash_map<Type, std::size_t, Hash> places;
  const auto add_row = [&](const Type& row) {
    const auto [place, fresh] = places.try_emplace(row, rows.size());
    if (fresh) rows.push_back({row, 0});
    return place->second;
  };
  for (const Type& wanted : named) {
    const std::size_t place = add_row(row_of(wanted));
    for (const Type& type : types_in_row(wanted, selection.merge)) places.try_emplace(type, place);
  }
  for (const auto& [type, diagrams] : counts) {
    if (!named.empty() && !places.contains(type)) continue;
    const std::size_t place = named.empty() ? add_row(row_of(type)) : places[type];
    rows[place].diagrams = checked_add(rows[place].diagrams, diagrams);
  }
  return rows;
}

template <class Hash, class Entry, class Selection>
std::vector<Entry> selected_rows(std::span<const Entry> counts, const Selection& selection) {
  const auto precedes = [&](const Entry& a, const Entry& b) {
    return a.diagrams != b.diagrams ? a.diagrams > b.diagrams
                                    : name_precedes(type_in(a), type_in(b), selection.convention);
  };
  std::vector<Entry> summed;
  if (selection.merge || !named_types(selection).empty()) counts = summed = summed_rows<Hash>(counts, selection);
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

template <class Type>
Type first_named_form(const Type& type, Convention convention) {
  Type first = type;
  for (const Form form : {Form::mirror, Form::reverse, Form::mirror_reverse}) {
    Type other = in_form(type, form);
    if (name_precedes(other, first, convention)) first = std::move(other);
  }
  return first;
}

}  // namespace

std::vector<CensusEntry> selected_counts(std::span<const CensusEntry> counts, const KnotSelection& selection) {
  return selected_rows<KnotTypeHash>(counts, selection);
}

std::vector<LinkCensusEntry> selected_counts(std::span<const LinkCensusEntry> counts, const LinkSelection& selection) {
  return selected_rows<LinkTypeHash>(counts, selection);
}

}  // namespace internal::names

KnotType merged_type(const KnotType& knot, Convention convention) {
  return internal::names::first_named_form(knot, convention);
}

LinkType merged_type(const LinkType& link, Convention convention) {
  return internal::names::first_named_form(link, convention);
}

std::vector<CensusEntry> selected(const Census& census, const KnotSelection& selection) {
  return internal::names::selected_counts(census.entries, selection);
}

std::vector<LinkCensusEntry> selected(const LinkCensus& census, const LinkSelection& selection) {
  return internal::names::selected_counts(census.entries, selection);
}

}  // namespace knotprob
