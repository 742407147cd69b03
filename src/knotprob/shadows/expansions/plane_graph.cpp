#include "knotprob/shadows/expansions/plane_graph.hpp"
#include <cstring>
#include <utility>
#include "knotprob/support/checked.hpp"

namespace knotprob::internal::shadows {
namespace {

/// Whether the edge at this dart is the one that stays, of all those that join its two crossings.
bool survives_reduction(const Shadow& shadow, Dart dart) {
  const int far = crossing_of(shadow.mate(dart));
  if (far == crossing_of(dart)) return false;  // E1
  const auto is_copy = [&](Dart other) { return crossing_of(shadow.mate(other)) == far; };
  const bool before = is_copy(next_cw(dart));
  const bool after = is_copy(next_ccw(dart));
  // E4 takes two opposite copies. Of the Hopf shadow's four, one stays.
  if (is_copy(across(dart))) return before && after && slot_of(dart) == 0;
  // E2 and E3 take the second of two adjacent copies. The middle one of three stays.
  return !before || after;
}

}  // namespace

PlaneGraph simple_graph_of(const Shadow& shadow) {
  check_crossing_limit(shadow.crossings(), PlaneGraph::max_vertices, "reduction to a simple graph goes");
  PlaneGraph graph{.vertices = shadow.crossings()};
  PlaneGraph::ByDart<Dart> kept{};
  for (Dart dart = 0; dart < 4 * graph.vertices; ++dart) {
    const Dart mate = shadow.mate(dart);
    // Both ends go by the lesser, so that they keep the same copy.
    if (!survives_reduction(shadow, mate < dart ? mate : dart)) continue;
    kept[dart] = graph.add_dart(crossing_of(dart));
    if (mate < dart) graph.join(kept[dart], kept[mate]);
  }
  return graph;
}

namespace {

/// Decides whether a graph's last vertex is the one whose removal gives its parent in the search. Of the vertices that
/// do not cut the graph, that is one of least degree, then with the busiest neighbours, then with the least code.
class LastVertexTest {
 public:
  /// The graph has an edge, and its last vertex does not cut it.
  bool passes(const PlaneGraph& graph);

  /// All but the identity, of the graph that has just passed.
  [[nodiscard]] std::span<const GraphSymmetry> symmetries() const { return {symmetries_.data(), symmetry_count_}; }

 private:
  /// A symmetry is fixed by the image of one dart and by whether it reflects.
  std::array<GraphSymmetry, 2 * 4 * PlaneGraph::max_vertices> symmetries_;
  std::size_t symmetry_count_ = 0;
};

/// `slot_rings[clockwise][degree][slot]` lists the slots of a vertex, starting from that one.
constexpr auto slot_rings = [] {
  std::array<std::array<std::array<std::array<std::uint8_t, 4>, 4>, 5>, 2> rings{};
  for (int degree = 1; degree <= 4; ++degree) {
    for (int slot = 0; slot < degree; ++slot) {
      for (int step = 0; step < degree; ++step) {
        rings[0][degree][slot][step] = (slot + step) % degree;
        rings[1][degree][slot][step] = (slot + degree - step) % degree;
      }
    }
  }
  return rings;
}();

/// A breadth-first listing of the darts. Its code has, for each, the number of the vertex at the far end, or that
/// vertex's degree when it is first met. With the first vertex's degree, the code determines the plane graph.
struct GraphReading {
  static constexpr int unseen = PlaneGraph::max_vertices;

  /// With room to write four darts past the last.
  std::array<std::uint8_t, 4 * PlaneGraph::max_vertices + 4> order;
  PlaneGraph::ByDart<std::uint8_t> code;
  int size;
  bool clockwise;

  /// Negative, zero or positive as the code is less than, equal to or greater than the rival's. It is left unfinished
  /// if greater. Any code is less than that of no rival.
  int read(const PlaneGraph& graph, Dart start, bool turns_clockwise, const GraphReading* rival) {
    PlaneGraph::ByVertex<std::uint8_t> number;
    for (int vertex = 0; vertex < PlaneGraph::max_vertices; ++vertex) number[vertex] = unseen + graph.degree[vertex];
    int listed = 0;
    int met = 0;
    // Free of branches, as nothing could predict whether a vertex is new.
    const auto meet = [&](Dart dart) {
      const int vertex = crossing_of(dart);
      const int degree = graph.degree[vertex];
      const int entry = number[vertex];
      const int is_new = entry / unseen;
      const auto slots = std::bit_cast<std::uint32_t>(slot_rings[turns_clockwise ? 1 : 0][degree][slot_of(dart)]);
      const std::uint32_t darts = slots + 0x04040404U * vertex;
      std::memcpy(&order[listed], &darts, sizeof darts);
      listed += degree & -is_new;
      number[vertex] = entry + ((met - entry) & -is_new);
      met += is_new;
      return entry;
    };
    meet(start);
    int i = 0;
    int comparison = rival == nullptr ? -1 : 0;
    for (; comparison == 0 && i < listed; ++i) {
      code[i] = meet(graph.mate[order[i]]);
      comparison = code[i] - rival->code[i];
    }
    if (comparison > 0) return comparison;
    for (; i < listed; ++i) code[i] = meet(graph.mate[order[i]]);
    size = listed;
    clockwise = turns_clockwise;
    return comparison;
  }
};

/// Less for neighbours of higher degree.
int neighbour_weight(const PlaneGraph& graph, int vertex) {
  constexpr std::array<int, 5> by_degree{0, 21, 6, 1, 0};
  int weight = 0;
  for (int slot = 0; slot < graph.degree[vertex]; ++slot) {
    weight += by_degree[graph.degree[crossing_of(graph.mate[4 * vertex + slot])]];
  }
  return weight;
}

bool LastVertexTest::passes(const PlaneGraph& graph) {
  const int last = graph.vertices - 1;
  const int degree = graph.degree[last];
  const int weight = neighbour_weight(graph, last);
  VertexSet rivals = 0;
  for (int vertex = 0; vertex < last; ++vertex) rivals |= VertexSet{graph.degree[vertex] <= degree} << vertex;
  VertexSet tied = vertex_bit(last);
  for (; rivals != 0; rivals &= rivals - 1) {
    const int vertex = std::countr_zero(rivals);
    const int excess = graph.degree[vertex] < degree ? -1 : neighbour_weight(graph, vertex) - weight;
    if (excess > 0 || (graph.degree[vertex] > 1 && graph.is_cut_vertex(vertex))) continue;
    if (excess < 0) return false;
    tied |= vertex_bit(vertex);
  }

  std::array<GraphReading, 2> readings;
  const GraphReading* best = nullptr;
  GraphReading* trial = readings.data();
  // Downwards, so that the last vertex sets the code to beat.
  while (tied != 0) {
    const int vertex = std::bit_width(tied) - 1;
    tied ^= vertex_bit(vertex);
    for (int start = 0; start < 2 * degree; ++start) {
      const int comparison = trial->read(graph, 4 * vertex + start / 2, start % 2 == 1, best);
      if (comparison < 0) {
        if (vertex != last) return false;
        best = std::exchange(trial, &readings[trial == readings.data() ? 1 : 0]);
        symmetry_count_ = 0;
      } else if (comparison == 0) {
        GraphSymmetry& symmetry = symmetries_[symmetry_count_++];
        symmetry.image = {};
        symmetry.reflects = best->clockwise != trial->clockwise;
        for (int i = 0; i < best->size; ++i) symmetry.image[best->order[i]] = trial->order[i];
      }
    }
  }
  return true;
}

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

}  // namespace knotprob::internal::shadows
