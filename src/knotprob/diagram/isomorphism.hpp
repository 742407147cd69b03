#pragma once

#include <absl/container/inlined_vector.h>

#include <span>

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::inline diagram {

/// Maps of up to this many crossings are searched without the heap, and without the devices that large ones need.
constexpr int small_map_crossings = 24;

template <class T, int PerCrossing>
using MapBuffer = absl::InlinedVector<T, std::size_t{PerCrossing} * small_map_crossings>;

/// A shadow, which has no signs, or a diagram.
struct MapView {
  std::span<const Dart> mates;
  std::span<const Sign> signs;

  explicit MapView(const Shadow& shadow) : mates(shadow.mates()) {}
  explicit MapView(const Diagram& diagram) : mates(diagram.shadow().mates()), signs(diagram.signs()) {}

  [[nodiscard]] int darts() const { return static_cast<int>(mates.size()); }
  [[nodiscard]] int crossings() const { return darts() / 4; }
  [[nodiscard]] bool positive(int crossing) const { return !signs.empty() && signs[crossing] == Sign::positive; }

  /// The dart that gets slot 0 when a relabelling reaches a crossing at `entry`. A diagram leaves no choice: it is the
  /// incoming under-strand, which from behind is the incoming over-strand.
  [[nodiscard]] Dart first_dart(Dart entry, bool reflects) const {
    if (signs.empty()) return entry;
    const int crossing = crossing_of(entry);
    return dart_at(crossing, reflects ? over_slot(signs[crossing]) : 0);
  }
};

/// A dart and a side of the sphere. An isomorphism is determined by the image of one root.
struct Root {
  Dart dart;
  bool reflects;

  [[nodiscard]] int index() const { return 2 * dart + static_cast<int>(reflects); }
  static Root at(int index) { return {index / 2, index % 2 != 0}; }
};

using Roots = MapBuffer<Root, 8>;

/// A few roots, chosen so that every isomorphism takes those of one map to those of the other. Needs a crossing.
Roots distinguished_roots(const MapView& map);

}  // namespace knotprob::internal::inline diagram
