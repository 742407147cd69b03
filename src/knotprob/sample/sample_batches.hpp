#pragma once

#include "knotprob/census/diagram_batches.hpp"
#include "knotprob/sample.hpp"
#include "knotprob/shadows/batch.hpp"

// The first `samples` of a seed's list, in order. `components` is 0 for any number.
namespace knotprob::internal::sample {

Generator<census::DiagramBatch> random_diagram_batches(int crossings, int components, std::uint64_t samples,
                                                       std::uint64_t seed, Sampling sampling);
/// They are rooted, and of knots or of any number of components.
Generator<shadows::ShadowBatch> random_shadow_batches(int crossings, int components, std::uint64_t samples,
                                                      std::uint64_t seed);

/// One of those.
Shadow random_shadow(int crossings, int components, std::uint64_t seed, std::uint64_t index);
/// Throws `Error` unless there are such shadows to draw.
void check_shadow_request(int crossings, int components);

}  // namespace knotprob::internal::sample
