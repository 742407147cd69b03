#pragma once

#include "knotprob/distances/knot_graph.hpp"

namespace knotprob::internal::distances {

/// A short chain between two standardised knots: for two of the graph, a shortest path in it. Its length is the same
/// with the two exchanged, and for each form of both. `around_unknot` is filled.
Chain find_chain(const KnotGraph& graph, const Ball& around_unknot, const Identification& from,
                 const Identification& to);

}  // namespace knotprob::internal::distances
