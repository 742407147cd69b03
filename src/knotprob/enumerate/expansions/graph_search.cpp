#include "knotprob/enumerate/expansions/graph_search.hpp"

#include "knotprob/enumerate/expansions/last_vertex.hpp"

namespace knotprob::internal {
namespace {

/// Makes a graph's children, each by joining a new vertex to some corners of one face.
class VertexInserter {
 public:
  VertexInserter(const PlaneGraph& parent, GraphSymmetries symmetries, GraphTest wanted, GraphVisitor visit)
      : parent_(parent), symmetries_(symmetries), wanted_(wanted), visit_(visit) {}

  void run() {
    if (parent_.vertices == 1) {
      PlaneGraph edge{.vertices = 2};
      edge.join(edge.add_dart(0), edge.add_dart(1));
      offer(edge);
      return;
    }
    find_required();
    for (DartSet unwalked = parent_.darts; unwalked != 0;) {
      VertexSet reached = 0;
      corner_count_ = 0;
      for (Dart dart = std::countr_zero(unwalked); (unwalked & dart_bit(dart)) != 0;
           dart = parent_.next_on_face(dart)) {
        unwalked ^= dart_bit(dart);
        if (parent_.degree[crossing_of(dart)] == 4) continue;
        corners_[corner_count_++] = dart;
        reached |= vertex_bit(crossing_of(dart));
      }
      for (degree_ = 1; degree_ <= max_degree_; ++degree_) {
        if ((required_[degree_] & ~reached) == 0) choose(0, 0, 0, std::popcount(required_[degree_]));
      }
    }
  }

 private:
  /// A vertex that does not cut the parent does not cut a child whose new vertex has degree 2 or more. So it must end
  /// with at least the new vertex's degree.
  void find_required() {
    for (int degree = 1; degree < max_degree_; ++degree) {
      for (int vertex = 0; vertex < parent_.vertices; ++vertex) {
        if (parent_.degree[vertex] != degree || (degree > 1 && parent_.is_cut_vertex(vertex))) continue;
        max_degree_ = degree + 1;
        required_[max_degree_] |= vertex_bit(vertex);
      }
    }
  }

  /// Picks the remaining corners from `corners_[from]` on, of which `missing` must be at required vertices.
  void choose(int count, int from, VertexSet joined, int missing) {
    if (missing > degree_ - count) return;
    // The second test adds nothing, but without it GCC 15 warns of a fifth corner.
    if (count == degree_ || count >= std::ssize(chosen_)) {
      insert();
      return;
    }
    for (int i = from; i < corner_count_; ++i) {
      const VertexSet vertex = vertex_bit(crossing_of(corners_[i]));
      if ((joined & vertex) != 0) continue;
      chosen_[count] = corners_[i];
      choose(count + 1, i + 1, joined | vertex, missing - ((required_[degree_] & vertex) != 0 ? 1 : 0));
    }
  }

  void insert() {
    const std::span corners(chosen_.data(), degree_);
    DartSet set = 0;
    for (const Dart corner : corners) set |= dart_bit(corner);
    for (const GraphSymmetry& symmetry : symmetries_) {
      if (symmetry.of_corners(parent_, set) < set) return;
    }
    PlaneGraph child = parent_;
    const int added = child.vertices++;
    for (const Dart corner : corners) {
      for (Dart dart = child.add_dart(crossing_of(corner)); dart > corner + 1; --dart) {
        child.join(dart, child.mate[dart - 1]);
      }
      child.join(corner + 1, child.add_dart(added));
    }
    offer(child);
  }

  void offer(const PlaneGraph& child) {
    if (wanted_(child) && test_.passes(child)) visit_(child, test_.symmetries());
  }

  const PlaneGraph& parent_;
  GraphSymmetries symmetries_;
  GraphTest wanted_;
  GraphVisitor visit_;
  /// The new vertex's degree, its bound, and for each degree the vertices that it must then be joined to.
  int degree_ = 0;
  int max_degree_ = 4;
  std::array<VertexSet, 5> required_{};
  /// The corners of the face that have room for an edge, in order round it.
  PlaneGraph::ByDart<std::uint8_t> corners_;
  int corner_count_ = 0;
  std::array<Dart, 4> chosen_{};
  LastVertexTest test_;
};

constexpr auto any_graph = [](const PlaneGraph& /*graph*/) { return true; };

}  // namespace

std::vector<SymmetricGraph> graph_children(const SymmetricGraph& parent) {
  std::vector<SymmetricGraph> children;
  const auto keep = [&](const PlaneGraph& child, GraphSymmetries symmetries) {
    children.push_back({child, {symmetries.begin(), symmetries.end()}});
  };
  VertexInserter(parent.graph, parent.symmetries, any_graph, keep).run();
  return children;
}

void for_each_descendant(const PlaneGraph& graph, GraphSymmetries symmetries, int vertices, GraphTest wanted,
                         GraphVisitor visit) {
  if (graph.vertices == vertices) {
    visit(graph, symmetries);
  } else if (graph.vertices + 1 == vertices) {
    VertexInserter(graph, symmetries, wanted, visit).run();
  } else {
    const auto descend = [&](const PlaneGraph& child, GraphSymmetries of_child) {
      for_each_descendant(child, of_child, vertices, wanted, visit);
    };
    VertexInserter(graph, symmetries, any_graph, descend).run();
  }
}

Generator<SymmetricGraph> plane_graphs(int vertices) {
  if (vertices == 1) {
    SymmetricGraph point;
    point.graph.vertices = 1;
    co_yield std::move(point);
    co_return;
  }
  auto parents = plane_graphs(vertices - 1);
  while (const auto parent = parents.next()) {
    for (SymmetricGraph& child : graph_children(*parent)) co_yield std::move(child);
  }
}

}  // namespace knotprob::internal
