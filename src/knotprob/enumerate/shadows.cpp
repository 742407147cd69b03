#include "knotprob/shadows.hpp"

#include "knotprob/enumerate/expansions/expansions.hpp"
#include "knotprob/enumerate/frame.hpp"
#include "knotprob/enumerate/sums.hpp"
#include "knotprob/support/crossing_range.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {

int max_shadow_crossings(const ShadowFilter& filter, ShadowMethod method) {
  constexpr int max_prime_crossings = 20;
  if (method == ShadowMethod::expansions) return internal::max_expansion_crossings;
  return filter.prime ? max_prime_crossings : internal::max_sum_crossings;
}

namespace internal {

Generator<ShadowBatch> shadow_batches(int crossings, ShadowFilter filter, ShadowMethod method) {
  if (crossings < 0) throw Error("the number of crossings cannot be negative");
  if (filter.components < 0) throw Error("the number of components cannot be negative");
  check_crossing_limit(crossings, max_shadow_crossings(filter, method), "such shadows are made");
  return method == ShadowMethod::sums ? sum_batches(crossings, filter) : expansion_batches(crossings, filter);
}

}  // namespace internal

void for_each_shadow(int crossings, const std::function<void(const Shadow&)>& visit, const ShadowFilter& filter,
                     ShadowMethod method, const RunOptions& options) {
  using namespace internal;
  run_each(shadow_batches(crossings, filter, method), options, [&](const ShadowBatch& batch) -> Delivery {
    std::vector<Shadow> shadows;
    batch(
        [&](std::span<const Dart> mates) { shadows.emplace_back(Trusted{}, std::vector(mates.begin(), mates.end())); });
    return [&visit, shadows = std::move(shadows)] {
      for (const Shadow& shadow : shadows) visit(shadow);
    };
  });
}

Count count_shadows(int crossings, const ShadowFilter& filter, ShadowMethod method, const RunOptions& options) {
  using namespace internal;
  Count total = 0;
  ProgressMeter progress(options, "counting shadows", 0);
  run_each(shadow_batches(crossings, filter, method), options, [&](const ShadowBatch& batch) -> Delivery {
    std::int64_t count = 0;
    batch([&](std::span<const Dart>) { ++count; });
    progress.advance(static_cast<double>(count));
    return [&total, count] { total += count; };
  });
  return total;
}

}  // namespace knotprob
