#include "knotprob/enumerate/expansions/expansions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/enumerate/expansions/equations.hpp"
#include "knotprob/enumerate/expansions/expand.hpp"
#include "knotprob/support/crossing_range.hpp"

namespace knotprob::internal {
namespace {

static_assert(max_expansion_crossings <= PlaneGraph::max_vertices);

/// A batch searches the last levels below a few graphs, which is nearly all of the work.
constexpr int levels_in_expansion_batch = 2;
constexpr std::int64_t expansion_batch_weight = 1 << 13;

/// A rough guess at the number of shadows below a graph: each loop and each cut edge doubles it.
std::int64_t subtree_weight(const PlaneGraph& graph, int crossings) {
  const auto with_degree = [&](int degree) { return std::ranges::count(graph.degree, degree); };
  const auto doublings = 2 * with_degree(1) + with_degree(2) - with_degree(4) + 3 * (crossings - graph.vertices);
  return std::int64_t{1} << std::max<std::int64_t>(doublings, 0);
}

ShadowBatch expansions_below(std::vector<SymmetricGraph> roots, int crossings, ShadowFilter filter) {
  return [roots = std::move(roots), crossings, filter](MatesVisitor visit) {
    const auto wanted = [&](const PlaneGraph& graph) { return crossings == 2 || may_have_solutions(graph, filter); };
    const auto expand = [&](const PlaneGraph& graph, GraphSymmetries symmetries) {
      for_each_expansion(graph, symmetries, filter, visit);
    };
    for (const SymmetricGraph& root : roots)
      for_each_descendant(root.graph, root.symmetries, crossings, wanted, expand);
  };
}

Generator<ShadowBatch> batches_of_subtrees(int crossings, ShadowFilter filter) {
  if (crossings == 0) {
    const ShadowBatch circle = [](MatesVisitor visit) { visit({}); };
    if (!filter.prime && (filter.components == ShadowFilter::any_components || filter.components == 1)) co_yield circle;
    co_return;
  }
  auto graphs = plane_graphs(std::max(1, crossings - levels_in_expansion_batch));
  std::vector<SymmetricGraph> roots;
  std::int64_t weight = 0;
  while (auto graph = graphs.next()) {
    std::vector<SymmetricGraph> parts;
    if (graph->graph.vertices < crossings && subtree_weight(graph->graph, crossings) > expansion_batch_weight) {
      parts = graph_children(*graph);
    } else {
      parts.push_back(std::move(*graph));
    }
    for (SymmetricGraph& part : parts) {
      weight += subtree_weight(part.graph, crossings);
      roots.push_back(std::move(part));
      if (weight < expansion_batch_weight) continue;
      weight = 0;
      co_yield expansions_below(std::exchange(roots, {}), crossings, filter);
    }
  }
  if (!roots.empty()) co_yield expansions_below(std::move(roots), crossings, filter);
}

}  // namespace

Generator<ShadowBatch> expansion_batches(int crossings, ShadowFilter filter) {
  if (crossings < 0) throw Error(fmt::format("a shadow cannot have {} crossings", crossings));
  check_crossing_limit(crossings, max_expansion_crossings, "expansions go");
  return batches_of_subtrees(crossings, filter);
}

}  // namespace knotprob::internal
