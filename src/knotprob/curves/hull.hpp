#pragma once

#include <array>
#include <span>
#include <vector>

#include "knotprob/curves/vectors.hpp"

namespace knotprob::internal::curves {

/// The shortest way out of a convex hull.
struct HullExit {
  double depth = 0;
  SpacePoint direction{};
};

/// The convex hull of more and more points. They lie within 2 of the origin, and no four in one plane.
class Hull {
 public:
  /// Starts with the first three and the last. The points must outlive it.
  Hull(std::span<const SpacePoint> points, int last);

  /// Returns whether the hull has grown. It takes time in proportion to the facets, as `exit_from` does.
  bool add(int point);
  [[nodiscard]] HullExit exit_from(const SpacePoint& inside) const;

  /// That from the hull of all the points. It adds only those that the answer needs.
  HullExit exit_from_all(const SpacePoint& inside);

 private:
  struct Facet {
    /// Of length 1, and outwards.
    SpacePoint normal;
    double offset;
    /// A bound on the error of a depth.
    double error;
    std::array<int, 3> corners;

    [[nodiscard]] double depth_of(const SpacePoint& point) const { return offset - dot(normal, point); }
  };

  void add_facet(int a, int b, int c);
  [[nodiscard]] bool is_beyond(std::array<int, 3> corners, int point) const;

  std::span<const SpacePoint> points_;
  std::vector<Facet> facets_;
  std::vector<std::array<int, 2>> horizon_;
};

}  // namespace knotprob::internal::curves
