#pragma once

#include <absl/functional/function_ref.h>

#include "knotprob/shadows.hpp"
#include "knotprob/shadows/expansions/plane_graph.hpp"

namespace knotprob::internal::shadows {

/// The variables that are 1 in a solution of a graph's degree and linking equations.
struct ExpansionSolution {
  /// E1: the vertices of degree 2 that get a loop. Every leaf gets one too.
  VertexSet looped = 0;
  /// E2 and E3: both darts of each doubled edge.
  DartSet doubled = 0;
  /// Those of them on cut edges, which are all doubled, by either move.
  DartSet cut_edges = 0;
  /// E4: the vertices that get a pair of edges, and where each pair goes.
  VertexSet paired = 0;
  PlaneGraph::ByVertex<std::uint8_t> partner{};
  /// The face at each corner, which says how the two edges of a pair run.
  PlaneGraph::ByDart<std::uint8_t> face{};
};

using SolutionVisitor = absl::FunctionRef<void(const ExpansionSolution&)>;

/// A quick test on degrees that every graph with a solution passes.
bool may_have_solutions(const PlaneGraph& graph, const ShadowFilter& filter);

/// Visits the solutions whose shadows pass the filter, apart from its number of components. The graph has an edge.
void for_each_solution(const PlaneGraph& graph, const ShadowFilter& filter, SolutionVisitor visit);

}  // namespace knotprob::internal::shadows
