#include "knotprob/shadows/expansions/expansions.hpp"
#include <absl/functional/function_ref.h>
#include <fmt/format.h>
#include <algorithm>
#include <utility>
#include "knotprob/shadows.hpp"
#include "knotprob/shadows/expansions/plane_graph.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob::internal::shadows {
namespace {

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

bool allows_loops(const ShadowFilter& filter) { return !filter.prime && !filter.reduced && !filter.no_monogons; }

/// What the degree equations still lack: the vertices that are short of one dart, and of two.
struct Shortfall {
  VertexSet one = 0;
  VertexSet two = 0;

  [[nodiscard]] VertexSet any() const { return one | two; }
  /// After these vertices, all of them short, get one dart each.
  [[nodiscard]] Shortfall after_one(VertexSet vertices) const {
    return {(one & ~vertices) | (two & vertices), two & ~vertices};
  }
  [[nodiscard]] Shortfall after_two(VertexSet vertices) const { return {one, two & ~vertices}; }
};

/// Once each leaf has its loop.
Shortfall first_shortfall(const PlaneGraph& graph) {
  Shortfall shortfall;
  for (int vertex = 0; vertex < graph.vertices; ++vertex) {
    shortfall.one |= (graph.degree[vertex] & 1U) << vertex;
    shortfall.two |= VertexSet{graph.degree[vertex] == 2} << vertex;
  }
  return shortfall;
}

/// Branch and bound: it takes the first vertex that is short, and tries each way to meet its degree equation.
class EquationSolver {
 public:
  EquationSolver(const PlaneGraph& graph, const ShadowFilter& filter, SolutionVisitor visit)
      : graph_(graph), filter_(filter), visit_(visit) {}

  void run() {
    if (!allows_loops(filter_) && std::ranges::count(graph_.degree, 1) != 0) return;
    if (filter_.prime || filter_.reduced) {
      for (int vertex = 0; vertex < graph_.vertices; ++vertex) {
        if (graph_.is_cut_vertex(vertex)) return;
      }
    }
    walk_faces();
    Shortfall shortfall = first_shortfall(graph_);
    // An even number of a shadow's edges cross any cut, so each cut edge is doubled.
    for (DartSet rest = solution_.cut_edges; rest != 0; rest &= rest - 1) {
      const VertexSet vertex = vertex_bit(crossing_of(std::countr_zero(rest)));
      if ((shortfall.any() & vertex) == 0) return;
      shortfall = shortfall.after_one(vertex);
    }
    branch(shortfall, solution_.cut_edges);
  }

 private:
  void walk_faces() {
    int place = 0;
    DartSet unwalked = graph_.darts;
    for (int face = 0; unwalked != 0; ++face) {
      DartSet sides = 0;
      DartSet far_sides = 0;
      for (Dart dart = std::countr_zero(unwalked); (sides & dart_bit(dart)) == 0; dart = graph_.next_on_face(dart)) {
        sides |= dart_bit(dart);
        far_sides |= dart_bit(graph_.mate[dart]);
        solution_.face[dart] = face;
        place_[dart] = place++;
      }
      unwalked ^= sides;
      solution_.cut_edges |= sides & far_sides;
    }
  }

  [[nodiscard]] VertexSet far_end(Dart dart) const { return vertex_bit(crossing_of(graph_.mate[dart])); }
  [[nodiscard]] DartSet edge_at(Dart dart) const { return dart_bit(dart) | dart_bit(graph_.mate[dart]); }
  /// The set of the faces on the two sides of an edge.
  [[nodiscard]] std::uint32_t faces_beside(Dart dart) const {
    return (1U << solution_.face[dart]) | (1U << solution_.face[graph_.mate[dart]]);
  }

  void branch(Shortfall shortfall, DartSet doubled) {
    if (shortfall.any() == 0) {
      solution_.doubled = doubled;
      if (!filter_.prime || !has_two_edge_cut()) visit_(solution_);
      return;
    }
    // Those short of one dart go first, as they have the fewest ways.
    const int vertex = std::countr_zero(shortfall.one != 0 ? shortfall.one : shortfall.two);
    const VertexSet self = vertex_bit(vertex);
    const Dart first = 4 * vertex;
    if (shortfall.one != 0) {
      for (Dart dart = first; dart < first + graph_.degree[vertex]; ++dart) {
        if ((doubled & dart_bit(dart)) != 0 || (shortfall.any() & far_end(dart)) == 0) continue;
        branch(shortfall.after_one(self | far_end(dart)), doubled | edge_at(dart));
      }
      return;
    }
    const Shortfall rest = shortfall.after_two(self);
    if (allows_loops(filter_)) {
      solution_.looped ^= self;
      branch(rest, doubled);
      solution_.looped ^= self;
    }
    if ((graph_.neighbours[vertex] & ~rest.any()) == 0) {
      branch(rest.after_one(graph_.neighbours[vertex]), doubled | edge_at(first) | edge_at(first + 1));
    }
    if (filter_.prime) return;
    // The vertex is on no cut edge, so its two faces differ.
    for (VertexSet others = rest.two; others != 0; others &= others - 1) {
      const int other = std::countr_zero(others);
      if (faces_beside(4 * other) != faces_beside(first) || links_a_pair(vertex, other)) continue;
      solution_.partner[vertex] = other;
      solution_.partner[other] = vertex;
      solution_.paired ^= self | vertex_bit(other);
      branch(rest.after_two(vertex_bit(other)), doubled);
      solution_.paired ^= self | vertex_bit(other);
    }
  }

  /// The linking equations: whether a pair on the same two faces has just one end between `a` and `b`.
  [[nodiscard]] bool links_a_pair(int a, int b) const {
    const auto place = [&](int vertex) {
      return place_[4 * vertex + (solution_.face[4 * vertex] == solution_.face[4 * a] ? 0 : 1)];
    };
    const auto between = [&](int vertex) { return (place(vertex) < place(a)) != (place(vertex) < place(b)); };
    for (VertexSet rest = solution_.paired; rest != 0; rest &= rest - 1) {
      const int end = std::countr_zero(rest);
      if (faces_beside(4 * end) == faces_beside(4 * a) && between(end) != between(solution_.partner[end])) return true;
    }
    return false;
  }

  /// Whether two edges that stay single lie between the same two faces.
  [[nodiscard]] bool has_two_edge_cut() const {
    std::array<std::uint32_t, PlaneGraph::max_vertices + 2> faces_met{};
    for (DartSet rest = graph_.darts & ~solution_.doubled; rest != 0; rest &= rest - 1) {
      const Dart dart = std::countr_zero(rest);
      const std::uint32_t beyond = 1U << solution_.face[graph_.mate[dart]];
      std::uint32_t& met = faces_met[solution_.face[dart]];
      if ((met & beyond) != 0) return true;
      met |= beyond;
    }
    return false;
  }

  const PlaneGraph& graph_;
  const ShadowFilter& filter_;
  SolutionVisitor visit_;
  ExpansionSolution solution_;
  /// Rises along the walk round each face.
  PlaneGraph::ByDart<std::uint8_t> place_;
};

/// A quick test on degrees that every graph with a solution passes.
bool may_have_solutions(const PlaneGraph& graph, const ShadowFilter& filter) {
  const Shortfall shortfall = first_shortfall(graph);
  for (VertexSet rest = shortfall.one; rest != 0; rest &= rest - 1) {
    const int vertex = std::countr_zero(rest);
    if ((graph.neighbours[vertex] & shortfall.any()) == 0) return false;
    if (!allows_loops(filter) && graph.degree[vertex] == 1) return false;
  }
  return true;
}

/// Visits the solutions whose shadows pass the filter, apart from its number of components. The graph has an edge.
void for_each_solution(const PlaneGraph& graph, const ShadowFilter& filter, SolutionVisitor visit) {
  EquationSolver(graph, filter, visit).run();
}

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
