#pragma once

#include <absl/functional/function_ref.h>

#include <array>
#include <cstdint>
#include <optional>

#include "knotprob/moves/pass.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::shadows {

/// Routes in a small diagram, which must outlive it. `Router` serves any diagram, but here a set of faces fits in a
/// word, which makes it several times faster. Of the edges between two faces it knows only one, so it finds all routes
/// only if the diagram is prime.
///
/// Lifting a strand joins the two faces beside each of its edges. Any new route is made of *detours*, each of which
/// leaves one such pair and touches no other until it ends.
class FaceGraph {
 public:
  static constexpr int most_crossings = 20;

  explicit FaceGraph(const GaussCode& code);

  /// Whether a route that crosses at most so many edges leads from beside one edge to beside the other.
  bool joins(int from, int to, int steps);

  /// A shortest route of a strand that has a shorter one, and of which no part does.
  [[nodiscard]] moves::Route shortcut(moves::Strand strand) const;

  /// Calls `found` with each detour of the whole strand that keeps its length. No part may have a shorter route.
  void for_each_level_detour(moves::Strand strand, absl::FunctionRef<void(const moves::Route&)> found) const;

  /// A random detour of the whole strand that crosses from 2 to `limit` edges, if it finds one.
  [[nodiscard]] std::optional<moves::Route> random_detour(moves::Strand strand, int limit, Random& random) const;

 private:
  using Faces = std::uint32_t;
  static constexpr int most_faces = most_crossings + 2;
  /// The faces at each distance from the end of a detour.
  using Layers = std::array<Faces, most_faces + 1>;

  [[nodiscard]] Faces beside(int edge) const { return 1U << face_[left_of(edge)] | 1U << face_[right_of(edge)]; }
  [[nodiscard]] Faces along(moves::Strand strand) const;
  [[nodiscard]] Faces neighbours(Faces faces) const;
  template <typename Found>
  void descend(const Layers& layers, int steps, Faces starts, moves::Route& route, Found found) const;

  const GaussCode& code_;
  std::array<std::uint8_t, std::size_t{4} * most_crossings> face_;
  /// The side of the first face along the second.
  std::array<std::array<std::uint8_t, most_faces>, most_faces> side_between_;
  /// The faces within each distance of each face, as far as `known_distance_`. A face is within 1 of itself.
  std::array<std::array<Faces, most_faces>, most_crossings> within_;
  int known_distance_ = 1;
};

}  // namespace knotprob::internal::shadows
