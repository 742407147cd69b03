#include "knotprob/curves/hull.hpp"

#include <algorithm>
#include <limits>

#include "knotprob/curves/predicates.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::curves {

Hull::Hull(std::span<const SpacePoint> points, int last) : points_(points) {
  const int b = is_beyond({0, 1, 2}, last) ? 2 : 1;
  const int c = 3 - b;
  add_facet(0, b, c);
  add_facet(b, 0, last);
  add_facet(c, b, last);
  add_facet(0, c, last);
}

bool Hull::is_beyond(std::array<int, 3> corners, int point) const {
  return crossing_sign({points_[corners[0]], points_[corners[1]]}, {points_[corners[2]], points_[point]}) ==
         Sign::positive;
}

void Hull::add_facet(int a, int b, int c) {
  const SpacePoint one = points_[b] - points_[a];
  const SpacePoint other = points_[c] - points_[a];
  const SpacePoint normal = cross(one, other);
  const double scale = 1 / std::max(norm(normal), 0x1p-500);
  facets_.push_back({scale * normal,
                     scale * dot(normal, points_[a]),
                     0x1p-47 * scale * (dot(one, one) + dot(other, other)),
                     {a, b, c}});
}

// The edges that the facets beyond which the point lies do not share are those of its cone.
bool Hull::add(int point) {
  horizon_.clear();
  for (std::size_t place = 0; place < facets_.size();) {
    const Facet& facet = facets_[place];
    const double depth = facet.depth_of(points_[point]);
    if (depth > facet.error || (depth >= -facet.error && !is_beyond(facet.corners, point))) {
      ++place;
      continue;
    }
    const auto [a, b, c] = facet.corners;
    for (const auto [from, to] : {std::array{a, b}, {b, c}, {c, a}}) {
      if (const auto twin = std::ranges::find(horizon_, std::array{to, from}); twin != horizon_.end()) {
        *twin = horizon_.back();
        horizon_.pop_back();
      } else {
        horizon_.push_back({from, to});
      }
    }
    facets_[place] = facets_.back();
    facets_.pop_back();
  }
  for (const auto [from, to] : horizon_) add_facet(from, to, point);
  return !horizon_.empty();
}

HullExit Hull::exit_from(const SpacePoint& inside) const {
  const Facet* nearest = facets_.data();
  double least = std::numeric_limits<double>::infinity();
  for (const Facet& facet : facets_) {
    const double depth = facet.depth_of(inside);
    nearest = depth < least ? &facet : nearest;
    least = std::min(least, depth);
  }
  return {least, nearest->normal};
}

// The expanding polytope (van den Bergen, 2001): once no point lies beyond the nearest facet, it is one of the whole
// hull, and no other is nearer.
HullExit Hull::exit_from_all(const SpacePoint& inside) {
  for (;;) {
    InterruptScope::poll();
    const HullExit nearest = exit_from(inside);
    int furthest = 0;
    double height = -std::numeric_limits<double>::infinity();
    for (int point = 0; point < std::ssize(points_); ++point) {
      const double its_height = dot(nearest.direction, points_[point]);
      furthest = its_height > height ? point : furthest;
      height = std::max(height, its_height);
    }
    if (!add(furthest)) return nearest;
  }
}

}  // namespace knotprob::internal::curves
