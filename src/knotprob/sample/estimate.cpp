#include "knotprob/sample.hpp"
#include "knotprob/sample/blocks.hpp"

namespace knotprob {
namespace {

template <class Type>
EstimateOf<Type> tally_samples(typename TallyOf<Type>::Sample (*identify_sample)(const Diagram&, int, Goal),
                               int crossings, std::uint64_t samples, std::uint64_t seed, int components, int effort,
                               const RunOptions& options, SampleMethod method) {
  check_estimate_size(crossings, samples, components, method);
  const Sampler sampler(crossings, {.components = components, .method = method});
  // Each sample of the chain has fresh signs, which leave no correlation between the types that could be measured.
  TallyOf<Type> total{.correlation_time = 1};
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(samples));
  internal::sample::measure_blocks(
      sampler, seed, 0, samples, TallyOf<Type>(total), meter, options,
      [&](TallyOf<Type>& block, const Diagram& diagram) { block.add(identify_sample(diagram, effort, Goal::name)); },
      [&](const TallyOf<Type>& block) { total.add(block); });
  EstimateOf<Type> result{crossings,
                          samples,
                          seed,
                          selected(total, {}),
                          total.unnamed_share(),
                          {},
                          components,
                          sampler.method(),
                          total.unnamed_by_crossings};
  for (const auto& [type, hits] : total.undecided) result.undecided.insert(result.undecided.end(), hits, type);
  return result;
}

}  // namespace

template <class Type>
Share EstimateOf<Type>::share(const Type& type) const {
  for (const auto& [seen, its_share] : entries) {
    if (seen == type) return its_share;
  }
  return tally().share(type);
}

template <class Type>
TallyOf<Type> EstimateOf<Type>::tally() const {
  TallyOf<Type> counts{.samples = samples, .unnamed = unnamed.hits, .correlation_time = 1};
  counts.unnamed_by_crossings = unnamed_by_crossings;
  for (const auto& [type, its_share] : entries) counts.named[type] += its_share.hits;
  for (const Type& type : undecided) ++counts.undecided[type];
  return counts;
}

template struct EstimateOf<KnotType>;
template struct EstimateOf<LinkType>;

Estimate estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int effort, const RunOptions& options,
                  SampleMethod method) {
  return tally_samples<KnotType>(identify, crossings, samples, seed, 1, effort, options, method);
}

LinkEstimate link_estimate(int crossings, std::uint64_t samples, std::uint64_t seed, int components, int effort,
                           const RunOptions& options, SampleMethod method) {
  return tally_samples<LinkType>(identify_link, crossings, samples, seed, components, effort, options, method);
}

}  // namespace knotprob
