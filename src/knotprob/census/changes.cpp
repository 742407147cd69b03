#include "knotprob/changes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/census.hpp"
#include "knotprob/census/change_series.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/names/selection.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::census {
namespace {

/// The types that get rows: those that are asked for, or else those that occur.
std::vector<KnotType> starting_types(const ChangeSeries& series, KnotIds& ids, int crossings,
                                     const KnotSelection& selection) {
  std::vector<KnotType> types = selection.knots;
  if (types.empty()) {
    for (const Orbit orbit : series.orbits(crossings)) {
      std::ranges::move(names::types_in_row(ids.type_of(4 * orbit), true), std::back_inserter(types));
    }
  }
  if (selection.merge) {
    for (KnotType& type : types) type = merged_type(type, selection.convention);
  }
  std::ranges::sort(types);
  types.erase(std::unique(types.begin(), types.end()), types.end());
  return types;
}

ChangesFrom changes_from(const ChangeSeries& series, KnotIds& ids, int crossings, const KnotType& knot,
                         const KnotSelection& selection) {
  ChangesFrom row{knot, 0, {}};
  if (knot.crossings() > crossings) return row;
  const KnotId id = ids.id_of(knot);
  // The other forms of the knot give the same merged types.
  const Count forms = std::ssize(names::types_in_row(knot, selection.merge));
  Census outcomes;
  for (const auto& [after, count] : series.outcomes(crossings, orbit_of(id))) {
    outcomes.entries.push_back({ids.type_of(after ^ form_of(id)), count * forms});
    row.changes = checked_add(row.changes, outcomes.entries.back().diagrams);
  }
  std::vector<CensusEntry> kept = selected(outcomes, {{}, selection.top, selection.merge, selection.convention});
  row.to.reserve(kept.size());
  for (CensusEntry& entry : kept) row.to.push_back({std::move(entry.knot), entry.diagrams});
  return row;
}

Changes changes_of(const ChangeSeries& series, KnotIds& ids, int crossings, const KnotSelection& selection,
                   const RunOptions& options) {
  const std::vector<KnotType> types = starting_types(series, ids, crossings, selection);
  Changes result{crossings, std::vector<ChangesFrom>(types.size())};
  ProgressMeter progress(options, fmt::format("adding up the changes of {} crossings", crossings),
                         static_cast<double>(types.size()));
  parallel_for_blocks(types.size(), options, progress, [&](std::size_t place, int /*thread*/) {
    result.from[place] = changes_from(series, ids, crossings, types[place], selection);
  });
  std::erase_if(result.from, [](const ChangesFrom& row) { return row.changes == 0; });
  std::ranges::sort(result.from, [&](const ChangesFrom& a, const ChangesFrom& b) {
    return a.changes != b.changes ? a.changes > b.changes : names::name_precedes(a.knot, b.knot, selection.convention);
  });
  return result;
}

}  // namespace
}  // namespace internal::census

int max_changes_crossings() { return 15; }

Count Changes::count(const KnotType& before, const KnotType& after) const {
  const auto row = std::ranges::find(from, before, &ChangesFrom::knot);
  if (row == from.end()) return 0;
  const auto found = std::ranges::find(row->to, after, &ChangesTo::knot);
  return found == row->to.end() ? 0 : found->changes;
}

std::vector<Changes> changes_range(int first, int last, const KnotSelection& selection, const RunOptions& options) {
  using namespace internal;
  using namespace internal::census;
  check_crossing_range(first, last);
  check_crossing_limit(last, max_changes_crossings(), "crossing changes are counted");
  KnotIds ids;
  const ChangeSeries series(change_tallies(last, ids, options), ids, first, last);
  std::vector<Changes> results;
  for (int n = first; n <= last; ++n) results.push_back(changes_of(series, ids, n, selection, options));
  for (const KnotType& knot : selection.knots) {
    if (!options.on_warning || std::max(1, knot.crossings()) <= last) continue;
    options.on_warning(fmt::format("there are no changes from {} at {}", name(knot, selection.convention),
                                   counted_noun(last, "crossing")));
  }
  return results;
}

Changes changes(int crossings, const KnotSelection& selection, const RunOptions& options) {
  return std::move(changes_range(crossings, crossings, selection, options).front());
}

}  // namespace knotprob
