#include <algorithm>
#include <boost/math/special_functions/beta.hpp>
#include <map>

#include "knotprob/knots/selection.hpp"
#include "knotprob/sample.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace {

/// Clopper and Pearson's interval, whose upper end allows for `doubtful` further hits.
Share share_of(std::uint64_t hits, std::uint64_t doubtful, std::uint64_t samples) {
  constexpr double tail = 0.025;
  const auto all = static_cast<double>(samples);
  const auto least = static_cast<double>(hits);
  const auto most = static_cast<double>(hits + doubtful);
  return {hits, least / all, hits == 0 ? 0 : boost::math::ibeta_inv(least, all - least + 1, tail),
          most == all ? 1 : boost::math::ibeta_inv(most + 1, all - most, 1 - tail)};
}

Share share_of(const KnotType& knot, std::uint64_t hits, const Estimate& estimate, bool merge = false) {
  const std::vector<KnotType> types = internal::types_in_row(knot, merge);
  const auto may_be = [&](const KnotType& named) {
    return std::ranges::any_of(
        types, [&](const KnotType& type) { return std::ranges::includes(type.summands(), named.summands()); });
  };
  return share_of(hits, std::ranges::count_if(estimate.undecided, may_be), estimate.samples);
}

struct SampleTally {
  std::map<KnotType, std::uint64_t> named;
  std::uint64_t unnamed = 0;
  std::vector<KnotType> undecided;

  void add(Identification knot) {
    if (knot.unnamed.empty()) {
      ++named[knot.named];
      return;
    }
    ++unnamed;
    if (std::ranges::none_of(knot.unnamed, &UnnamedSummand::outside_table)) undecided.push_back(std::move(knot.named));
  }

  void add(const SampleTally& other) {
    for (const auto& [knot, hits] : other.named) named[knot] += hits;
    unnamed += other.unnamed;
    undecided.insert(undecided.end(), other.undecided.begin(), other.undecided.end());
  }
};

SampleTally tally_samples(const Estimate& estimate, int effort, const RunOptions& options) {
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(estimate.samples));
  // One diagram can take minutes, and the caller may wish to stop meanwhile.
  const RunOptions polling{1, [&](const Progress&) { meter.advance(0); }};
  const std::uint64_t batch = internal::knots_in_a_batch(estimate.crossings);
  std::vector<SampleTally> tallies(internal::thread_count(options));
  internal::parallel_for((estimate.samples + batch - 1) / batch, options, [&](std::size_t number, int thread) {
    const std::uint64_t first = number * batch;
    const std::uint64_t end = std::min(first + batch, estimate.samples);
    for (std::uint64_t index = first; index < end; ++index) {
      const Diagram diagram = random_diagram(estimate.crossings, estimate.seed, index, Sampling::uniform, polling);
      tallies[thread].add(identify(diagram, effort));
    }
    meter.advance(static_cast<double>(end - first));
  });
  SampleTally total;
  for (const SampleTally& tally : tallies) total.add(tally);
  return total;
}

}  // namespace

Share Estimate::share(const KnotType& knot) const {
  const auto found = std::ranges::find(entries, knot, &EstimateEntry::knot);
  return found != entries.end() ? found->share : share_of(knot, 0, *this);
}

Estimate estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int effort, const RunOptions& options) {
  internal::check_estimate_size(crossings, samples);
  Estimate result;
  result.crossings = crossings;
  result.samples = samples;
  result.seed = seed;
  SampleTally tally = tally_samples(result, effort, options);
  result.unnamed = share_of(tally.unnamed, 0, samples);
  result.undecided = std::move(tally.undecided);
  std::ranges::sort(result.undecided);
  for (const auto& [knot, hits] : tally.named) result.entries.push_back({knot, share_of(knot, hits, result)});
  std::ranges::sort(result.entries, [](const EstimateEntry& a, const EstimateEntry& b) {
    return a.share.hits != b.share.hits ? a.share.hits > b.share.hits : a.knot < b.knot;
  });
  return result;
}

std::vector<EstimateEntry> selected(const Estimate& estimate, const KnotSelection& selection) {
  std::vector<CensusEntry> hits;
  hits.reserve(estimate.entries.size());
  for (const EstimateEntry& entry : estimate.entries) hits.push_back({entry.knot, entry.share.hits});
  std::vector<EstimateEntry> rows;
  for (const auto& [knot, count] : internal::selected_counts(hits, selection)) {
    rows.push_back({knot, share_of(knot, static_cast<std::uint64_t>(count), estimate, selection.merge)});
  }
  return rows;
}

}  // namespace knotprob
