#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "knotprob/sample.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::sample {

/// Measures the samples from index `first` to before `end`, on all threads. `add(sums, diagram)` adds each sample of a
/// block to a copy of `empty`, and `take(sums)` gets the blocks in their order.
template <class Sums, class Add, class Take>
void measure_blocks(const Sampler& sampler, std::uint64_t seed, std::uint64_t first, std::uint64_t end,
                    const Sums& empty, ProgressMeter& meter, const RunOptions& options, const Add& add,
                    const Take& take) {
  run_in_order(options, [&]() -> Step {
    if (first >= end) return {};
    const std::uint64_t start = first;
    first += std::min(sampler.block_size(), end - first);
    return [&, start, stop = first]() -> Delivery {
      // One diagram can take minutes, and the caller may wish to stop meanwhile.
      const ProgressScope scope([&](const Progress& /*stage*/) { meter.advance(0); });
      Sums sums = empty;
      sampler.for_each(seed, start, stop, [&](const Diagram& diagram) { add(sums, diagram); });
      meter.advance(static_cast<double>(stop - start));
      return [&take, sums = std::move(sums)] { take(sums); };
    };
  });
}

}  // namespace knotprob::internal::sample
