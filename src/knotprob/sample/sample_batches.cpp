#include "knotprob/sample/sample_batches.hpp"

#include <algorithm>

#include "knotprob/sample/cost.hpp"

namespace knotprob::internal::sample {

Generator<census::DiagramBatch> random_diagram_batches(int crossings, int components, std::uint64_t samples,
                                                       std::uint64_t seed, Sampling sampling) {
  const LinkSampler sampler(crossings, components, sampling);
  for (std::uint64_t first = 0, end = 0; first < samples; first = end) {
    end = first + std::min(links_in_a_batch(crossings, components), samples - first);
    census::DiagramBatch batch = [=](absl::FunctionRef<void(Diagram)> visit) {
      for (std::uint64_t index = first; index < end; ++index) visit(sampler(seed, index));
    };
    co_yield std::move(batch);
  }
}

Generator<shadows::ShadowBatch> random_shadow_batches(int crossings, int components, std::uint64_t samples,
                                                      std::uint64_t seed) {
  const std::uint64_t size = components == 1 ? knots_in_a_batch(crossings) : link_shadows_in_a_batch(crossings);
  for (std::uint64_t first = 0, end = 0; first < samples; first = end) {
    end = first + std::min(size, samples - first);
    shadows::ShadowBatch batch = [=](shadows::MatesVisitor visit) {
      for (std::uint64_t index = first; index < end; ++index) {
        visit(random_shadow(crossings, components, seed, index).mates());
      }
    };
    co_yield std::move(batch);
  }
}

Shadow random_shadow(int crossings, int components, std::uint64_t seed, std::uint64_t index) {
  if (components == 1) return random_diagram(crossings, seed, index, Sampling::rooted).shadow();
  return random_link_shadow(crossings, seed, index);
}

void check_shadow_request(int crossings, int components) {
  if (components > 1) throw Error("random shadows have one component or any number; diagrams may have a given number");
  components == 1 ? check_knot_size(crossings, Sampling::rooted) : check_link_shadow_size(crossings);
}

}  // namespace knotprob::internal::sample
