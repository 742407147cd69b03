#include <algorithm>

#include "knotprob/link_census.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace {

Tally tally_of(const Estimate& estimate) {
  Tally tally;
  tally.samples = estimate.samples;
  tally.unnamed = estimate.unnamed.hits;
  for (const EstimateEntry& entry : estimate.entries) tally.named[entry.knot] += entry.share.hits;
  for (const KnotType& named : estimate.undecided) ++tally.undecided[named];
  return tally;
}

template <class AnyTally, class Identify>
AnyTally tally_samples(int crossings, int components, std::uint64_t samples, std::uint64_t seed,
                       const RunOptions& options, Identify identify_sample) {
  const LinkSampler sampler(crossings, components);
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(samples));
  const std::uint64_t batch = internal::sample::links_in_a_batch(crossings, components);
  std::vector<AnyTally> tallies(internal::thread_count(options));
  internal::parallel_for((samples + batch - 1) / batch, options, [&](std::size_t number, int thread) {
    // One diagram can take minutes, and the caller may wish to stop meanwhile.
    const ProgressScope scope([&](const Progress& /*stage*/) { meter.advance(0); });
    const std::uint64_t first = number * batch;
    const std::uint64_t end = std::min(first + batch, samples);
    for (std::uint64_t index = first; index < end; ++index) tallies[thread].add(identify_sample(sampler(seed, index)));
    meter.advance(static_cast<double>(end - first));
  });
  AnyTally total;
  for (const AnyTally& tally : tallies) total.add(tally);
  return total;
}

}  // namespace

Share Estimate::share(const KnotType& knot) const {
  const auto found = std::ranges::find(entries, knot, &EstimateEntry::knot);
  return found != entries.end() ? found->share : tally_of(*this).share(knot);
}

Estimate estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int effort, const RunOptions& options) {
  internal::sample::check_estimate_size(crossings, samples);
  Estimate result;
  result.crossings = crossings;
  result.samples = samples;
  result.seed = seed;
  const Tally tally = tally_samples<Tally>(crossings, 1, samples, seed, options,
                                           [&](const Diagram& knot) { return identify(knot, effort); });
  result.unnamed = tally.unnamed_share();
  for (const auto& [named, hits] : tally.undecided) result.undecided.insert(result.undecided.end(), hits, named);
  for (const auto& entry : tally.named) result.entries.push_back({entry.first, tally.share(entry.first)});
  std::ranges::sort(result.entries, [](const EstimateEntry& a, const EstimateEntry& b) {
    return a.share.hits != b.share.hits ? a.share.hits > b.share.hits : a.knot < b.knot;
  });
  return result;
}

LinkEstimate link_estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int components, int effort,
                           const RunOptions& options) {
  internal::sample::check_link_estimate_size(crossings, samples, components);
  return {crossings, components, seed,
          tally_samples<LinkTally>(crossings, components, samples, seed, options,
                                   [&](const Diagram& link) { return identify_link(link, effort); })};
}

std::vector<EstimateEntry> selected(const Estimate& estimate, const KnotSelection& selection) {
  return selected(tally_of(estimate), selection);
}

}  // namespace knotprob
