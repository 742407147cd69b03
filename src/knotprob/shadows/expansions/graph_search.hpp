#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "knotprob/shadows/expansions/plane_graph.hpp"
#include "knotprob/support/generator.hpp"

namespace knotprob::internal::shadows {

/// All of a graph's symmetries but the identity.
using GraphSymmetries = std::span<const GraphSymmetry>;
/// Its arguments last only for the call.
using GraphVisitor = absl::FunctionRef<void(const PlaneGraph&, GraphSymmetries)>;
/// Must give one answer for isomorphic graphs.
using GraphTest = absl::FunctionRef<bool(const PlaneGraph&)>;

struct SymmetricGraph {
  PlaneGraph graph;
  std::vector<GraphSymmetry> symmetries;
};

/// Each plane graph with this many vertices, from 1 to `PlaneGraph::max_vertices`, once up to homeomorphisms of the
/// sphere. They are one level of a search tree, in which a child has one vertex more than its parent.
Generator<SymmetricGraph> plane_graphs(int vertices);

std::vector<SymmetricGraph> graph_children(const SymmetricGraph& parent);

/// Visits the graphs with this many vertices in the subtree at `graph`. Those below it that are not `wanted` are left
/// out, before the work of finding their symmetries.
void for_each_descendant(const PlaneGraph& graph, GraphSymmetries symmetries, int vertices, GraphTest wanted,
                         GraphVisitor visit);

}  // namespace knotprob::internal::shadows
