#include "knotprob/shadows/expansions/equations.hpp"

#include <algorithm>

namespace knotprob::internal::shadows {
namespace {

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

}  // namespace

bool may_have_solutions(const PlaneGraph& graph, const ShadowFilter& filter) {
  const Shortfall shortfall = first_shortfall(graph);
  for (VertexSet rest = shortfall.one; rest != 0; rest &= rest - 1) {
    const int vertex = std::countr_zero(rest);
    if ((graph.neighbours[vertex] & shortfall.any()) == 0) return false;
    if (!allows_loops(filter) && graph.degree[vertex] == 1) return false;
  }
  return true;
}

void for_each_solution(const PlaneGraph& graph, const ShadowFilter& filter, SolutionVisitor visit) {
  EquationSolver(graph, filter, visit).run();
}

}  // namespace knotprob::internal::shadows
