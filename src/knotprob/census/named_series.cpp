#include "knotprob/census/named_series.hpp"

#include <algorithm>
#include <iterator>
#include <optional>

#include "knotprob/census/series.hpp"
#include "knotprob/census/tracer.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/names/selection.hpp"
#include "knotprob/support/parallel.hpp"

// Most types are *large* primes, which leave no room for another summand. The count of one is linear in its own
// tallies, with the same coefficients for all. So only the other types go through the series.

namespace knotprob::internal::census {
namespace {

bool commoner(const CensusEntry& a, const CensusEntry& b) {
  return a.diagrams != b.diagrams ? a.diagrams > b.diagrams : a.knot < b.knot;
}

class NamedSeries {
 public:
  NamedSeries(const OrbitTallies& tallies, KnotIds& ids, int last)
      : tallies_(tallies),
        ids_(ids),
        last_(last),
        first_large_(names::first_index(std::max(0, last - 2))),
        tracers_(traced_tallies(), last) {}

  Census census(int crossings, const RunOptions& options) {
    std::vector<CensusEntry> others;
    std::vector<CensusEntry> large;
    parallel_for(2, options, [&](std::size_t kind, int /*thread*/) {
      if (kind == 0) others = other_types(crossings);
      if (kind == 1) large = large_primes(crossings);
    });
    Census result{crossings, 0, {}};
    result.entries.reserve(others.size() + large.size());
    std::merge(std::move_iterator(others.begin()), std::move_iterator(others.end()), std::move_iterator(large.begin()),
               std::move_iterator(large.end()), std::back_inserter(result.entries), commoner);
    for (const CensusEntry& entry : result.entries) result.diagrams = checked_add(result.diagrams, entry.diagrams);
    return result;
  }

 private:
  [[nodiscard]] Orbit first_large_orbit() const { return KnotIds::first_prime + first_large_; }

  [[nodiscard]] Tallies<KnotType> other_tallies() const {
    Tallies<KnotType> others;
    for (const auto& [index, counts] : tallies_) {
      for (const auto [orbit, count] : counts) {
        if (orbit >= first_large_orbit()) break;
        const std::vector<KnotType> types = names::types_in_row(ids_.type_of(4 * orbit), true);
        for (const KnotType& type : types) {
          add_term(others[index], type, whole_quotient(count, std::ssize(types), index.crossings));
        }
      }
    }
    return others;
  }

  [[nodiscard]] Tallies<Tracer> traced_tallies() const {
    Tallies<Tracer> traced;
    for (const auto& [index, counts] : tallies_) {
      if (counts.empty()) continue;
      if (counts.front().orbit == orbit_of(KnotIds::unknot)) traced[index][Tracer()] = counts.front().count;
      if (counts.back().orbit >= first_large_orbit()) traced[index][{index}] = 1;
    }
    return traced;
  }

  // These two give the commonest first.

  std::vector<CensusEntry> other_types(int crossings) {
    if (!others_) others_.emplace(other_tallies(), last_);
    std::vector<CensusEntry> entries;
    for (const auto& [knot, count] : others_->diagrams(crossings)) entries.push_back({knot, count});
    std::ranges::sort(entries, commoner);
    return entries;
  }

  std::vector<CensusEntry> large_primes(int crossings) {
    std::vector<Count> sums(std::max(0, names::first_index(crossings + 1) - first_large_));
    if (sums.empty()) return {};
    for (const auto& [tracer, coefficient] : tracers_.scaled_diagrams(crossings)) {
      if (!tallies_.contains(tracer.tally)) continue;
      for (const auto [orbit, count] : tallies_.at(tracer.tally)) {
        if (orbit < first_large_orbit()) continue;
        Count& sum = sums.at(orbit - first_large_orbit());
        sum = checked_add(sum, checked_multiply<Count>(coefficient, count));
      }
    }

    std::vector<std::pair<Count, int>> order;
    std::size_t types = 0;
    const Count scale = series_scale(crossings);
    for (int index = first_large_; const Count sum : sums) {
      const int forms = 4 / std::popcount(names::equal_forms(PrimeKnot(index).symmetry()));
      if (sum != 0) order.emplace_back(-whole_quotient(sum, scale * forms, crossings), index);
      types += forms;
      ++index;
    }
    std::ranges::sort(order);
    std::vector<CensusEntry> entries;
    entries.reserve(types);
    for (const auto& [minus_count, index] : order) {
      for (const Form form : four_forms) {
        const PrimeKnot prime(index, form);
        if (prime.form() == form) entries.push_back({KnotType({prime}), -minus_count});
      }
    }
    return entries;
  }

  const OrbitTallies& tallies_;
  KnotIds& ids_;
  int last_;
  int first_large_;
  std::optional<DiagramSeries<KnotType>> others_;
  DiagramSeries<Tracer> tracers_;
};

}  // namespace

std::vector<Census> censuses_of(const OrbitTallies& tallies, KnotIds& ids, int first, int last,
                                const RunOptions& options) {
  NamedSeries series(tallies, ids, last);
  std::vector<Census> results;
  for (int crossings = first; crossings <= last; ++crossings) results.push_back(series.census(crossings, options));
  return results;
}

}  // namespace knotprob::internal::census
