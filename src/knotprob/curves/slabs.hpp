#pragma once

#include <array>

#include "knotprob/polygon.hpp"

namespace knotprob::internal::curves {

/// The sum of the products v v^T of some vectors.
class Moments {
 public:
  void add(const SpacePoint& v);
  void add(const Moments& other);

  /// The direction of M^-1 b, as a unit vector or zero. A singular M is taken as barely regular.
  [[nodiscard]] SpacePoint direction_solving(const SpacePoint& b) const;

 private:
  std::array<SpacePoint, 3> rows_{};
};

/// The points whose heights along a normal, of length at most 1, lie in a range.
struct Slab {
  SpacePoint normal;
  double low;
  double high;
};

/// What is known of where a piece of a curve lies: in a box, and in a slab. The turns of a tight coil have nearly the
/// same box, and only their slabs part them.
struct Enclosure {
  SpacePoint centre;
  SpacePoint half_width;
  Slab slab;

  /// A slab with this normal that holds the piece, but for rounding.
  [[nodiscard]] Slab along(const SpacePoint& normal) const;

  /// Whether the slab of either is further than `gap` from the other piece.
  [[nodiscard]] bool is_apart_from(const Enclosure& other, double gap) const;
};

}  // namespace knotprob::internal::curves
