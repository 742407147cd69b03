#pragma once

#include "knotprob/enumerate/batch.hpp"
#include "knotprob/listing/diagram_batches.hpp"
#include "knotprob/sample.hpp"

// The first `samples` of a seed's list, in order.
namespace knotprob::internal {

Generator<DiagramBatch> random_diagram_batches(int crossings, std::uint64_t samples, std::uint64_t seed,
                                               Sampling sampling);
Generator<ShadowBatch> random_link_batches(int crossings, std::uint64_t samples, std::uint64_t seed);

}  // namespace knotprob::internal
