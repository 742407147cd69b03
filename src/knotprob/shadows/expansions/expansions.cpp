#include "knotprob/shadows/expansions/expansions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "knotprob/shadows/expansions/equations.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob::internal::shadows {
namespace {

/// Makes the shadows of one graph's solutions. A solution leaves two kinds of choice: the side of each loop at a vertex
/// of degree 2, and E2 or E3 on each cut edge. Of each orbit under the graph's symmetries, the least is kept.
class GraphExpander {
 public:
  GraphExpander(const PlaneGraph& graph, GraphSymmetries symmetries, int components, MatesVisitor visit)
      : graph_(graph), symmetries_(symmetries), components_(components), visit_(visit) {}

  void expand(const ExpansionSolution& solution) {
    if (!find_stabiliser(solution)) return;
    lay_out(solution);
    // The choices do not change the number of components.
    if (components_ != ShadowFilter::any_components && count_components() != components_) return;

    // Each choice is named by a dart of the graph: the first at a looped vertex, or the lesser on a cut edge.
    PlaneGraph::ByDart<Dart> choices;
    int choice_count = 0;
    DartSet loop_corners = 0;
    DartSet preserving = 0;
    for (VertexSet rest = solution.looped; rest != 0; rest &= rest - 1) {
      choices[choice_count] = 4 * std::countr_zero(rest);
      loop_corners |= dart_bit(choices[choice_count++]);
    }
    const int loop_count = choice_count;
    for (DartSet rest = solution.cut_edges; rest != 0; rest &= rest - 1) {
      choices[choice_count] = std::countr_zero(rest);
      choice_count += choices[choice_count] < graph_.mate[choices[choice_count]] ? 1 : 0;
    }

    // A Gray code: each shadow differs from the one before in one choice.
    for (std::uint32_t step = 1;; ++step) {
      if (is_least(loop_corners, preserving)) visit_(std::span<const Dart>(mates_.data(), 4 * graph_.vertices));
      const int choice = std::countr_zero(step);
      if (choice >= choice_count) return;
      const Dart dart = choices[choice];
      if (choice < loop_count) {
        move_loop(dart);
        loop_corners ^= dart_bit(dart) | dart_bit(dart + 1);
      } else {
        swap_copies(position_[dart]);
        preserving ^= dart_bit(dart) | dart_bit(graph_.mate[dart]);
      }
    }
  }

 private:
  void join(Dart a, Dart b) {
    mates_[a] = b;
    mates_[b] = a;
  }

  /// False if a symmetry takes the solution to a lesser one. The doubled edges and the pairs determine the loops.
  bool find_stabiliser(const ExpansionSolution& solution) {
    stabiliser_size_ = 0;
    const auto pairs = [&](const auto& image) {
      std::uint64_t digits = 0;
      for (VertexSet rest = solution.paired; rest != 0; rest &= rest - 1) {
        const int end = std::countr_zero(rest);
        digits |= static_cast<std::uint64_t>(image(end) ^ image(solution.partner[end])) << (4 * image(end));
      }
      return digits;
    };
    for (const GraphSymmetry& symmetry : symmetries_) {
      const std::pair own(solution.doubled, pairs([](int vertex) { return vertex; }));
      const std::pair moved(symmetry.of_darts(solution.doubled),
                            pairs([&](int vertex) { return symmetry.of_vertex(vertex); }));
      if (moved < own) return false;
      if (moved == own) stabiliser_[stabiliser_size_++] = &symmetry;
    }
    return true;
  }

  [[nodiscard]] bool is_least(DartSet loop_corners, DartSet preserving) const {
    for (int i = 0; i < stabiliser_size_; ++i) {
      const DartSet moved = stabiliser_[i]->of_corners(graph_, loop_corners);
      if (moved < loop_corners) return false;
      if (moved == loop_corners && stabiliser_[i]->of_darts(preserving) < preserving) return false;
    }
    return true;
  }

  /// The shadow in which every doubling is E2, and every loop is in its vertex's first corner.
  void lay_out(const ExpansionSolution& solution) {
    for (int vertex = 0; vertex < graph_.vertices; ++vertex) {
      const Dart first = 4 * vertex;
      const int doubled = static_cast<int>(solution.doubled >> first) & 7;
      const int looped = static_cast<int>(solution.looped >> vertex) & 1;
      const int paired = static_cast<int>(solution.paired >> vertex) & 1;
      const Dart second = first + 1 + (doubled & 1) + paired + 2 * looped;
      position_[first] = first;
      position_[first + 1] = second;
      position_[first + 2] = second + 1 + ((doubled >> 1) & 1);
      position_[first + 3] = first + 3;
      // E1, at every vertex: where there is no loop, edges overwrite it.
      join(first + 2, first + 3 - 2 * looped);
    }
    for (DartSet rest = graph_.darts; rest != 0; rest &= rest - 1) {
      // An edge, or with E2 two copies of it that the far end meets in the other order.
      const Dart dart = std::countr_zero(rest);
      const int copy = static_cast<int>(solution.doubled >> dart) & 1;
      const Dart here = position_[dart];
      const Dart there = position_[graph_.mate[dart]];
      mates_[here] = there + copy;
      mates_[here + copy] = there;
    }
    for (VertexSet rest = solution.paired; rest != 0; rest &= rest - 1) {
      // E4: slots 1 and 3 lie in the two corners, and each edge stays in one face.
      const Dart here = 4 * std::countr_zero(rest);
      const Dart there = 4 * solution.partner[crossing_of(here)];
      mates_[here + 1] = there + (solution.face[here] == solution.face[there] ? 1 : 3);
      mates_[here + 3] = across(mates_[here + 1]);
    }
  }

  /// Takes the loop at the crossing of `first` to the other side: between slots 1 and 2, and slots 2 and 3.
  void move_loop(Dart first) {
    const Dart loop_end = mates_[first + 2];
    join(loop_end, mates_[across(loop_end)]);
    join(first + 2, across(loop_end));
  }

  /// Turns E2 into E3, or back, on the doubled edge at this dart and the next.
  void swap_copies(Dart dart) {
    const Dart far = mates_[dart];
    join(dart, mates_[dart + 1]);
    join(dart + 1, far);
  }

  [[nodiscard]] int count_components() const {
    int count = 0;
    DartSet unwalked = ~DartSet{0} >> (64 - 4 * graph_.vertices);
    for (; unwalked != 0; ++count) {
      for (Dart dart = std::countr_zero(unwalked); (unwalked & dart_bit(dart)) != 0; dart = mates_[across(dart)]) {
        unwalked ^= dart_bit(dart) | dart_bit(across(dart));
      }
    }
    return count;
  }

  const PlaneGraph& graph_;
  GraphSymmetries symmetries_;
  int components_;
  MatesVisitor visit_;
  /// The symmetries that keep the solution.
  std::array<const GraphSymmetry*, 2 * 4 * PlaneGraph::max_vertices> stabiliser_;
  int stabiliser_size_ = 0;
  /// The shadow's dart for the first copy of each of the graph's.
  PlaneGraph::ByDart<Dart> position_;
  PlaneGraph::ByDart<Dart> mates_;
};

}  // namespace

void for_each_expansion(const PlaneGraph& graph, GraphSymmetries symmetries, const ShadowFilter& filter,
                        MatesVisitor visit) {
  const auto allows = [&](int components) {
    return filter.components == ShadowFilter::any_components || filter.components == components;
  };
  // Two shadows solve no equations: E1 twice on a lone vertex, and E2 three times on a lone edge.
  if (graph.vertices == 1) {
    constexpr std::array<Dart, 4> two_loops{1, 0, 3, 2};
    if (allows(1) && !filter.reduced && !filter.no_monogons) visit(two_loops);
    return;
  }
  constexpr std::array<Dart, 8> hopf{7, 6, 5, 4, 3, 2, 1, 0};
  if (graph.vertices == 2 && allows(2)) visit(hopf);

  GraphExpander expander(graph, symmetries, filter.components, visit);
  for_each_solution(graph, filter, [&](const ExpansionSolution& solution) { expander.expand(solution); });
}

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

}  // namespace knotprob::internal::shadows
