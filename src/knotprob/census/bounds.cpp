#include "knotprob/bounds.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "knotprob/census.hpp"
#include "knotprob/census/long_runs.hpp"
#include "knotprob/census/partial_sums.hpp"
#include "knotprob/census/rest.hpp"
#include "knotprob/census/series.hpp"
#include "knotprob/census/tallies/unknot_parts.hpp"
#include "knotprob/names/selection.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/unknots.hpp"

namespace knotprob {
namespace internal::census {
namespace {

/// What is asked, once it has been checked.
struct BoundsRequest {
  BoundsRequest(int last, const std::vector<KnotType>& knots, const BoundsOptions& method) {
    check_crossing_range(last, last);
    check_crossing_limit(last, max_bounds_crossings(), "bounds are given");
    if (knots.empty()) throw Error("bounds need at least one knot");
    for (const KnotType& knot : knots) {
      const auto is_same = [&](const PartialSums& known) { return known.knots().back() == knot; };
      if (std::ranges::none_of(targets, is_same)) targets.emplace_back(knot);
      needs_names = needs_names || knot != KnotType();
    }
    exact = method.exact.value_or(needs_names ? 13 : 15);
    check_crossing_range(exact, exact);
    if (needs_names)
      check_crossing_limit(exact, max_census_crossings(),
                           "for a knot besides the unknot, prime factors are counted exactly");
    check_crossing_limit(exact, max_unknots_crossings(), "prime factors are counted exactly");
    exact = std::min(exact, last);
  }

  std::vector<PartialSums> targets;
  bool needs_names = false;
  int exact = 0;
};

/// The tallies of the partial sums of all the targets, and those of all knots together.
struct ExactTallies {
  Tallies<KnotType> of_knots;
  std::map<TallyIndex, BigInteger> totals;
};

ExactTallies tallies_by_transform(const BoundsRequest& request, const RunOptions& options) {
  LongRun run = unknots_run(request.exact, options);
  ExactTallies exact;
  for (auto& [index, tally] : gather_unknot_parts(run)) {
    exact.of_knots[index][KnotType()] = tally[{false}];
    exact.totals[index] = checked_add(tally[{false}], tally[{true}]);
  }
  return exact;
}

ExactTallies tallies_by_name(const BoundsRequest& request, const RunOptions& options) {
  KnotIds ids;
  ExactTallies exact;
  for (const auto& [index, counts] : census_tallies(request.exact, ids, options)) {
    for (const OrbitCount& each : counts) exact.totals[index] += each.count;
    for (const PartialSums& target : request.targets) {
      for (const KnotType& knot : target.knots()) {
        const Orbit orbit = orbit_of(ids.id_of(knot));
        const auto found = std::ranges::lower_bound(counts, orbit, {}, &OrbitCount::orbit);
        if (found == counts.end() || found->orbit != orbit) continue;
        exact.of_knots[index][knot] =
            whole_quotient(found->count, std::ssize(names::types_in_row(knot, true)), index.crossings);
      }
    }
  }
  return exact;
}

Tallies<PartialSums::Type, BigInteger> tallies_for(const PartialSums& target, const ExactTallies& exact) {
  Tallies<PartialSums::Type, BigInteger> tallies;
  for (const auto& [index, total] : exact.totals) tallies[index][PartialSums::Type::other()] = total;
  for (const auto& [index, tally] : exact.of_knots) {
    for (const auto& [knot, count] : tally) {
      tallies[index][target.type_of(knot)] += count;
      tallies[index][PartialSums::Type::other()] -= count;
    }
  }
  return tallies;
}

/// The doubles next below and next above a share, which are equal if one holds it.
std::pair<double, double> doubles_around(const BigInteger& part, const BigInteger& whole) {
  if (part == 0) return {0, 0};
  constexpr int digits = std::numeric_limits<double>::digits;
  auto shift = static_cast<int>(msb(whole) - msb(part)) + digits;
  if ((part << shift) / whole >> digits != 0) --shift;
  const auto below = static_cast<double>(static_cast<std::uint64_t>((part << shift) / whole));
  return {std::ldexp(below, -shift), std::ldexp((part << shift) % whole == 0 ? below : below + 1, -shift)};
}

}  // namespace
}  // namespace internal::census

int max_bounds_crossings() { return 60; }

std::vector<Bounds> bounds_range(int first, int last, const std::vector<KnotType>& knots, const BoundsOptions& method,
                                 const RunOptions& options) {
  using namespace internal;
  using namespace internal::census;
  check_crossing_range(first, last);
  const BoundsRequest request(last, knots, method);
  const ExactTallies exact =
      request.needs_names ? tallies_by_name(request, options) : tallies_by_transform(request, options);
  const std::vector<BigInteger> rest = most_other_diagrams(exact.totals, request.exact, last);

  const std::size_t types = request.targets.size();
  std::vector<Bounds> results((last - first + 1) * types);
  ProgressMeter progress(options, "summing the series", static_cast<double>(types));
  for (std::size_t place = 0; place < types; ++place) {
    progress.advance(0);
    const PartialSums& target = request.targets[place];
    const KnotType& knot = target.knots().back();
    DiagramSeries<PartialSums::Type, BigInteger> series(tallies_for(target, exact), last);
    for (int n = first; n <= last; ++n) {
      auto counts = series.diagrams(n);
      BigInteger most = rest[n];
      for (const auto& [type, count] : counts) most += count;
      const BigInteger& known = counts[target.type_of(knot)];
      results[(n - first) * types + place] = {n, knot, std::min(n, request.exact), doubles_around(known, most).first,
                                              doubles_around(known + rest[n], most).second};
    }
    progress.advance(1);
  }
  return results;
}

Bounds bounds(int crossings, const KnotType& knot, const BoundsOptions& method, const RunOptions& options) {
  return bounds_range(crossings, crossings, {knot}, method, options).front();
}

void bounds_shard(int last, const std::vector<KnotType>& knots, const BoundsOptions& method, Shard shard,
                  const RunOptions& options) {
  const internal::census::BoundsRequest request(last, knots, method);
  (request.needs_names ? census_shard : unknots_shard)(request.exact, shard, options);
}

}  // namespace knotprob
