#include "knotprob/statistics.hpp"

#include <algorithm>

#include "knotprob/census.hpp"
#include "knotprob/census/diagrams.hpp"
#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::census {
namespace {

void add_faces(ShadowStatistics& sum, const GaussCode& code) {
  int monogons = 0;
  int bigon_sides = 0;
  for (Side side = 0; side < 2 * code.length(); ++side) {
    const Side next = next_side(code, side);
    if (next == side) {
      ++monogons;
    } else if (next_side(code, next) == side) {
      ++bigon_sides;
    }
  }
  sum.monogons += monogons;
  sum.bigons += bigon_sides / 2;
  sum.with_monogon += monogons > 0 ? 1 : 0;
  sum.with_bigon += bigon_sides > 0 ? 1 : 0;
  sum.with_neither += monogons + bigon_sides == 0 ? 1 : 0;
}

void add_tree_like(TreeLikeCounts& sum, const shadows::KnotShadow& shadow, PrimeTypes& primes) {
  sum.shadows += 1;
  for (const auto& [id, count] : DiagramTypes(primes, shadow).counts()) {
    sum.diagrams += count;
    if (id == KnotIds::unknot) sum.unknots += count;
  }
}

void add_shadow(ShadowStatistics& sum, const shadows::KnotShadow& shadow, PrimeTypes& primes) {
  sum.knot_shadows += 1;
  sum.diagrams += shadow.count_diagrams();
  sum.automorphisms += shadow.automorphisms;
  add_faces(sum, shadow.code);
  const int summands = count_prime_factors(shadow.code);
  sum.by_summands[summands] += 1;
  // No prime knot shadow has two crossings, so the number of summands tells these kinds apart.
  const int shortfall = shadow.code.crossings() - summands;
  if (shortfall == 0) add_tree_like(sum.tree_like, shadow, primes);
  if (shortfall == 2) add_tree_like(sum.almost_tree_like_3, shadow, primes);
  if (shortfall == 3) add_tree_like(sum.almost_tree_like_4, shadow, primes);
}

void add_statistics(ShadowStatistics& sum, const ShadowStatistics& part) {
  using S = ShadowStatistics;
  for (Count S::*total : {&S::knot_shadows, &S::diagrams, &S::automorphisms, &S::monogons, &S::with_monogon, &S::bigons,
                          &S::with_bigon, &S::with_neither}) {
    sum.*total += part.*total;
  }
  for (TreeLikeCounts S::*kind : {&S::tree_like, &S::almost_tree_like_3, &S::almost_tree_like_4}) {
    (sum.*kind).shadows += (part.*kind).shadows;
    (sum.*kind).diagrams += (part.*kind).diagrams;
    (sum.*kind).unknots += (part.*kind).unknots;
  }
  std::ranges::transform(sum.by_summands, part.by_summands, sum.by_summands.begin(), std::plus());
}

}  // namespace
}  // namespace internal::census

ShadowStatistics shadow_statistics(int crossings, const RunOptions& options) {
  using namespace internal;
  using namespace internal::census;
  check_crossing_limit(crossings, max_listed_crossings(), "without samples, statistics are taken");
  const Census counts = knotprob::census(crossings, options);
  ShadowStatistics zero;
  zero.crossings = crossings;
  zero.by_summands.resize(crossings + 1);

  ShadowStatistics result = zero;
  result.unknots = counts.count(KnotType());
  ShadowFilter links{.components = ShadowFilter::any_components};
  result.link_shadows = count_shadows(crossings, links, ShadowMethod::sums, options);
  links.prime = true;
  result.prime_shadows = count_shadows(crossings, links, ShadowMethod::sums, options);

  PrimeTypes primes(crossings);
  ProgressMeter progress(options, "measuring knot shadows", static_cast<double>(counts.diagrams));
  run_each(shadows::shadow_batches(crossings, {}), options, [&](const shadows::ShadowBatch& batch) -> Delivery {
    ShadowStatistics part = zero;
    batch([&](std::span<const Dart> mates) { add_shadow(part, shadows::KnotShadow::from_mates(mates), primes); });
    progress.advance(static_cast<double>(part.diagrams));
    return [&result, part = std::move(part)] { add_statistics(result, part); };
  });
  return result;
}

}  // namespace knotprob
