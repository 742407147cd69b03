#include "knotprob/changes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <map>
#include <optional>
#include <vector>
#include "knotprob/census.hpp"
#include "knotprob/census/primes/change_counts.hpp"
#include "knotprob/census/series.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/names/selection.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::census {
namespace {

/// From counts of changes over prime shadows to the changes of all diagrams; docs/changes.md derives it.
class ChangeSeries {
 public:
  /// For the sizes from `first` to `last`, through which the prime counts are complete. `ids` must outlive it.
  ChangeSeries(ChangeCounts primes, KnotIds& ids, int first, int last);

  /// What the changes of the orbit's plain knot give, by standard id. Threads may ask at the same time.
  [[nodiscard]] Combination<KnotId> outcomes(int crossings, Orbit orbit) const;

  /// Those of the diagrams of this size, in order.
  [[nodiscard]] std::vector<Orbit> orbits(int crossings) const;

 private:
  struct Size {
    /// The outcomes on diagrams with no large factor.
    std::map<Orbit, Combination<KnotId>> small;
    /// The coefficient of each large prime count, times `series_scale`.
    Combination<CountIndex> large;
  };

  ChangeCounts primes_;
  const KnotIds& ids_;
  std::map<int, Size> sizes_;
};

// Most changes are in *large* prime factors, which leave room only for factors that no signs can knot. Those are
// linear in their own prime counts. So only the smaller prime counts go through the series.

/// The type of a diagram, or of one with a marked crossing. Marks multiply as the ε of dual numbers does.
struct MarkedType {
  /// What switching the marked crossing gives. It comes first, so that types with no mark do.
  std::optional<KnotType> after;
  KnotType before;

  friend bool operator==(const MarkedType&, const MarkedType&) = default;
  friend auto operator<=>(const MarkedType&, const MarkedType&) = default;

  /// At most one has a mark.
  friend MarkedType connect_sum(const MarkedType& a, const MarkedType& b) {
    MarkedType sum{{}, connect_sum(a.before, b.before)};
    if (a.after || b.after) sum.after = connect_sum(a.after ? *a.after : a.before, b.after ? *b.after : b.before);
    return sum;
  }

  // `DiagramSeries` finds these two in place of its own.

  friend void add_product(Combination<MarkedType>& sum, const Combination<MarkedType>& a,
                          const Combination<MarkedType>& b, Count factor = 1) {
    for (const auto& [type_a, count_a] : a) {
      const Count scaled = checked_multiply(count_a, factor);
      for (const auto& [type_b, count_b] : b) {
        if (type_a.after && type_b.after) break;
        add_term(sum, connect_sum(type_a, type_b), checked_multiply(scaled, count_b));
      }
    }
  }

  /// The mark may be in any one of the copies.
  friend Combination<MarkedType> repeated(const Combination<MarkedType>& terms, int copies) {
    Combination<MarkedType> result;
    for (const auto& [type, count] : terms) {
      MarkedType sum = type;
      for (int copy = 1; copy < copies; ++copy) sum = connect_sum(sum, {{}, type.before});
      add_term(result, sum, checked_multiply<Count>(count, type.after ? copies : 1));
    }
    return result;
  }
};

Combination<MarkedType> marked_counts(const SwitchCounts& by_type, int crossings, KnotIds& ids) {
  Combination<MarkedType> terms;
  for (const Orbit orbit : by_type.orbits()) {
    Combination<KnotId> outcomes;
    by_type.for_each_outcome(orbit, ids, [&](KnotId after, Count count) { add_term(outcomes, after, count); });
    for (const Form form : four_forms) {
      if (ids.in_form(4 * orbit, form) != (4 * orbit ^ form)) continue;
      const KnotType before = ids.type_of(4 * orbit ^ form);
      Count all = 0;
      for (const auto& [after, count] : outcomes) {
        all += terms[{ids.type_of(after ^ form), before}] = whole_quotient(count, 4, crossings);
      }
      terms[{{}, before}] = whole_quotient(all, crossings, crossings);
    }
  }
  return terms;
}

ChangeSeries::ChangeSeries(ChangeCounts primes, KnotIds& ids, int first, int last)
    : primes_(std::move(primes)), ids_(ids) {
  constexpr int trefoil_crossings = 3;
  const int first_large = std::max(trefoil_crossings, last + 1 - trefoil_crossings);
  PrimeCounts<MarkedType> marked;
  PrimeCounts<LonePrime> lone_primes;
  for (const auto& [index, by_type] : primes_) {
    if (index.crossings < first_large) marked[index] = marked_counts(by_type, index.crossings, ids);
    if (index.crossings < trefoil_crossings) lone_primes[index][LonePrime()] = marked[index][MarkedType()];
    if (index.crossings >= first_large) lone_primes[index][{index}] = 1;
  }
  DiagramSeries<MarkedType> small(std::move(marked), last);
  DiagramSeries<LonePrime> lone_series(std::move(lone_primes), last);
  for (int crossings = first; crossings <= last; ++crossings) {
    Size& size = sizes_[crossings];
    for (const auto& [type, count] : small.diagrams(crossings)) {
      const KnotId before = ids.id_of(type.before);
      if (type.after && form_of(before) == Form::plain) size.small[orbit_of(before)][ids.id_of(*type.after)] = count;
    }
    if (crossings < first_large) continue;
    for (const auto& [lone, coefficient] : lone_series.scaled_diagrams(crossings)) {
      if (primes_.contains(lone.index)) size.large[lone.index] = coefficient;
    }
  }
}

Combination<KnotId> ChangeSeries::outcomes(int crossings, Orbit orbit) const {
  const Size& size = sizes_.at(crossings);
  Combination<KnotId> sum;
  for (const auto& [index, coefficient] : size.large) {
    Count all = 0;
    primes_.at(index).for_each_outcome(orbit, ids_, [&, factor = coefficient](KnotId after, Count count) {
      add_term(sum, after, checked_multiply(factor, count));
      all += count;
    });
    // A switch in one of the other factors changes nothing.
    const Count others = whole_quotient(all, index.crossings, crossings) * (crossings - index.crossings);
    if (others != 0) add_term(sum, 4 * orbit, checked_multiply(coefficient, others));
  }
  const Count scale = 4 * series_scale(crossings);
  for (auto& [after, count] : sum) count = whole_quotient(count, scale, crossings);
  if (const auto found = size.small.find(orbit); found != size.small.end()) add_multiple(sum, found->second, 1);
  return sum;
}

std::vector<Orbit> ChangeSeries::orbits(int crossings) const {
  const Size& size = sizes_.at(crossings);
  std::vector<Orbit> found;
  found.reserve(size.small.size());
  for (const auto& [orbit, outcomes] : size.small) found.push_back(orbit);
  for (const auto& [index, coefficient] : size.large) {
    std::ranges::copy(primes_.at(index).orbits(), std::back_inserter(found));
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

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
  const ChangeSeries series(change_counts(last, ids, options), ids, first, last);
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
