#include "knotprob/census/change_series.hpp"

#include <algorithm>
#include <optional>

#include "knotprob/census/series.hpp"
#include "knotprob/census/tracer.hpp"
#include "knotprob/names/knot_type.hpp"

// Most changes are in *large* prime factors, which leave room only for factors that no signs can knot. Those are
// linear in their own tallies. So only the smaller tallies go through the series.

namespace knotprob::internal::census {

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

namespace {

Combination<MarkedType> marked_tally(const ChangeTally& tally, int crossings, KnotIds& ids) {
  Combination<MarkedType> terms;
  for (const Orbit orbit : tally.orbits()) {
    Combination<KnotId> outcomes;
    tally.for_each_outcome(orbit, ids, [&](KnotId after, Count count) { add_term(outcomes, after, count); });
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

}  // namespace

ChangeSeries::ChangeSeries(ChangeTallies tallies, KnotIds& ids, int first, int last)
    : tallies_(std::move(tallies)), ids_(ids) {
  constexpr int trefoil_crossings = 3;
  const int first_large = std::max(trefoil_crossings, last + 1 - trefoil_crossings);
  Tallies<MarkedType> marked;
  Tallies<Tracer> traced;
  for (const auto& [index, tally] : tallies_) {
    if (index.crossings < first_large) marked[index] = marked_tally(tally, index.crossings, ids);
    if (index.crossings < trefoil_crossings) traced[index][Tracer()] = marked[index][MarkedType()];
    if (index.crossings >= first_large) traced[index][{index}] = 1;
  }
  DiagramSeries<MarkedType> small(std::move(marked), last);
  DiagramSeries<Tracer> tracers(std::move(traced), last);
  for (int crossings = first; crossings <= last; ++crossings) {
    Size& size = sizes_[crossings];
    for (const auto& [type, count] : small.diagrams(crossings)) {
      const KnotId before = ids.id_of(type.before);
      if (type.after && form_of(before) == Form::plain) size.small[orbit_of(before)][ids.id_of(*type.after)] = count;
    }
    if (crossings < first_large) continue;
    for (const auto& [tracer, coefficient] : tracers.scaled_diagrams(crossings)) {
      if (tallies_.contains(tracer.tally)) size.large[tracer.tally] = coefficient;
    }
  }
}

Combination<KnotId> ChangeSeries::outcomes(int crossings, Orbit orbit) const {
  const Size& size = sizes_.at(crossings);
  Combination<KnotId> sum;
  for (const auto& [index, coefficient] : size.large) {
    Count all = 0;
    tallies_.at(index).for_each_outcome(orbit, ids_, [&, factor = coefficient](KnotId after, Count count) {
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
    std::ranges::copy(tallies_.at(index).orbits(), std::back_inserter(found));
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

}  // namespace knotprob::internal::census
