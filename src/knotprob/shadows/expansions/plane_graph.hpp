#pragma once

#include <absl/functional/function_ref.h>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>
#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/generator.hpp"

namespace knotprob::internal::shadows {

/// Sets with one bit for each vertex, or for each dart.
using VertexSet = std::uint32_t;
using DartSet = std::uint64_t;

constexpr VertexSet vertex_bit(int vertex) { return VertexSet{1} << vertex; }
constexpr DartSet dart_bit(Dart dart) { return DartSet{1} << dart; }

/// A connected simple graph on the sphere, of degree at most 4. Vertex v has the darts from 4v up, counterclockwise.
/// A dart also names the corner between it and the next one.
struct PlaneGraph {
  static constexpr int max_vertices = 16;
  template <typename T>
  using ByVertex = std::array<T, max_vertices>;
  template <typename T>
  using ByDart = std::array<T, 4 * max_vertices>;

  int vertices = 0;
  DartSet darts = 0;
  ByVertex<std::uint8_t> degree{};
  ByVertex<std::uint16_t> neighbours{};
  ByDart<std::uint8_t> mate{};

  /// The dart before this one at its vertex.
  [[nodiscard]] Dart before(Dart dart) const { return dart - 1 + (slot_of(dart) == 0 ? degree[crossing_of(dart)] : 0); }
  /// The next dart on a walk with the face on the left.
  [[nodiscard]] Dart next_on_face(Dart dart) const { return before(mate[dart]); }

  /// Gives the vertex one more dart, after its others.
  Dart add_dart(int vertex) {
    const Dart dart = 4 * vertex + degree[vertex]++;
    darts |= dart_bit(dart);
    return dart;
  }

  void join(Dart a, Dart b) {
    mate[a] = b;
    mate[b] = a;
    neighbours[crossing_of(a)] |= vertex_bit(crossing_of(b));
    neighbours[crossing_of(b)] |= vertex_bit(crossing_of(a));
  }

  /// Whether the other vertices, of which there must be one, fall apart without this one.
  [[nodiscard]] bool is_cut_vertex(int vertex) const {
    VertexSet unseen = (vertex_bit(vertices) - 1) ^ vertex_bit(vertex);
    VertexSet front = unseen & -unseen;
    while (front != 0) {
      unseen &= ~front;
      front = (front & (front - 1)) | (neighbours[std::countr_zero(front)] & unseen);
    }
    return unseen != 0;
  }
};

/// A homeomorphism of the sphere that keeps a plane graph. On a path or a cycle, a reflection may fix every dart.
struct GraphSymmetry {
  PlaneGraph::ByDart<std::uint8_t> image;
  bool reflects;

  [[nodiscard]] int of_vertex(int vertex) const { return crossing_of(image[4 * vertex]); }

  [[nodiscard]] DartSet of_darts(DartSet darts) const {
    DartSet result = 0;
    for (; darts != 0; darts &= darts - 1) result |= dart_bit(image[std::countr_zero(darts)]);
    return result;
  }

  [[nodiscard]] DartSet of_corners(const PlaneGraph& graph, DartSet corners) const {
    if (!reflects) return of_darts(corners);
    DartSet result = 0;
    for (; corners != 0; corners &= corners - 1) result |= dart_bit(graph.before(image[std::countr_zero(corners)]));
    return result;
  }
};

/// The simple graph that is left when E1 to E4 are undone. Vertices keep the crossings' numbers, so the circle gives
/// the empty graph. Throws `LimitError` past `PlaneGraph::max_vertices` crossings.
PlaneGraph simple_graph_of(const Shadow& shadow);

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
