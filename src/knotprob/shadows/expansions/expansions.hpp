#pragma once

#include "knotprob/shadows/batch.hpp"
#include "knotprob/shadows/expansions/plane_graph.hpp"

namespace knotprob::internal::shadows {

/// Visits each shadow that reduces to this graph and passes the filter, once. Crossings keep the vertices' numbers.
void for_each_expansion(const PlaneGraph& graph, GraphSymmetries symmetries, const ShadowFilter& filter,
                        MatesVisitor visit);

constexpr int max_expansion_crossings = 14;

/// The paper's second method: see docs/sampling.md. The batches hold each shadow that passes the filter once, in a
/// fixed order. Throws `Error` at once if `crossings` is negative, and `LimitError` past the limit.
Generator<ShadowBatch> expansion_batches(int crossings, ShadowFilter filter);

}  // namespace knotprob::internal::shadows
