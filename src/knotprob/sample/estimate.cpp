#include <algorithm>

#include "knotprob/sample.hpp"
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

Tally tally_samples(const Estimate& estimate, int effort, const RunOptions& options) {
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(estimate.samples));
  // One diagram can take minutes, and the caller may wish to stop meanwhile.
  const RunOptions polling{1, [&](const Progress&) { meter.advance(0); }};
  const std::uint64_t batch = internal::knots_in_a_batch(estimate.crossings);
  std::vector<Tally> tallies(internal::thread_count(options));
  internal::parallel_for((estimate.samples + batch - 1) / batch, options, [&](std::size_t number, int thread) {
    const std::uint64_t first = number * batch;
    const std::uint64_t end = std::min(first + batch, estimate.samples);
    for (std::uint64_t index = first; index < end; ++index) {
      const Diagram diagram = random_diagram(estimate.crossings, estimate.seed, index, Sampling::uniform, polling);
      tallies[thread].add(identify(diagram, effort));
    }
    meter.advance(static_cast<double>(end - first));
  });
  Tally total;
  for (const Tally& tally : tallies) total.add(tally);
  return total;
}

}  // namespace

Share Estimate::share(const KnotType& knot) const {
  const auto found = std::ranges::find(entries, knot, &EstimateEntry::knot);
  return found != entries.end() ? found->share : tally_of(*this).share(knot);
}

Estimate estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int effort, const RunOptions& options) {
  internal::check_estimate_size(crossings, samples);
  Estimate result;
  result.crossings = crossings;
  result.samples = samples;
  result.seed = seed;
  const Tally tally = tally_samples(result, effort, options);
  result.unnamed = tally.unnamed_share();
  for (const auto& [named, hits] : tally.undecided) result.undecided.insert(result.undecided.end(), hits, named);
  for (const auto& entry : tally.named) result.entries.push_back({entry.first, tally.share(entry.first)});
  std::ranges::sort(result.entries, [](const EstimateEntry& a, const EstimateEntry& b) {
    return a.share.hits != b.share.hits ? a.share.hits > b.share.hits : a.knot < b.knot;
  });
  return result;
}

std::vector<EstimateEntry> selected(const Estimate& estimate, const KnotSelection& selection) {
  return selected(tally_of(estimate), selection);
}

}  // namespace knotprob
