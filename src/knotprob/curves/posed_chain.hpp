#pragma once

#include <span>

#include "knotprob/curves/vectors.hpp"
#include "knotprob/diagram/knotoid.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::curves {

/// A subchain: so many edges from a point on. On a ring it may pass the last point.
struct Stretch {
  int first = 0;
  int edges = 0;

  [[nodiscard]] int end() const { return first + edges; }
  friend auto operator<=>(Stretch, Stretch) = default;
};

/// A curve on axes that its own shape gives, and scaled to lie within 1 of its first point, which is the origin. So
/// fixed directions and seeded choices turn with the curve, and are reflected with it. No axis runs along an edge.
class PosedChain {
 public:
  explicit PosedChain(const Curve& curve);

  [[nodiscard]] int size() const { return static_cast<int>(points_.size()); }
  [[nodiscard]] bool is_ring() const { return is_ring_; }
  [[nodiscard]] int edges() const { return is_ring_ ? size() : size() - 1; }
  /// For up to two turns of a ring, as below.
  [[nodiscard]] int wrapped(int index) const { return index < size() ? index : index - size(); }
  [[nodiscard]] const SpacePoint& operator[](int index) const { return points_[wrapped(index)]; }
  [[nodiscard]] Polygon points_of(Stretch stretch) const;
  [[nodiscard]] double median_edge() const { return median_edge_; }
  [[nodiscard]] bool is_reflected() const { return is_reflected_; }

  /// Of so many edges of the polygon, which is in these axes or turned from them. Its signs are those of the curve.
  [[nodiscard]] Knotoid seen_from_above(std::span<const SpacePoint> polygon, int edges) const;

 private:
  Polygon points_;
  bool is_ring_;
  bool is_reflected_ = false;
  double median_edge_ = 0;
};

/// In the cube from -1 to 1.
inline SpacePoint random_offset(Random& random) {
  return {2 * random.fraction() - 1, 2 * random.fraction() - 1, 2 * random.fraction() - 1};
}

/// A rotation that takes a direction to the z axis.
class Turn {
 public:
  explicit Turn(const SpacePoint& direction)
      : z_(unit(direction)),
        x_(unit(cross(z_, std::abs(z_[0]) < 0.7 ? SpacePoint{1, 0, 0} : SpacePoint{0, 1, 0}))),
        y_(cross(z_, x_)) {}

  SpacePoint operator()(const SpacePoint& point) const { return {dot(x_, point), dot(y_, point), dot(z_, point)}; }

 private:
  SpacePoint z_;
  SpacePoint x_;
  SpacePoint y_;
};

}  // namespace knotprob::internal::curves
