#include "knotprob/curves/posed_chain.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "knotprob/curves/view.hpp"

namespace knotprob::internal::curves {
namespace {

/// The first point that has a good part of the largest measure. No lattice has a point at just this part, so rounding
/// does not change the choice.
template <class Measure>
SpacePoint first_prominent(const Polygon& points, Measure measure) {
  double largest = 0;
  for (const SpacePoint& point : points) largest = std::max(largest, measure(point));
  return *std::ranges::find_if(
      points, [&](const SpacePoint& point) { return measure(point) >= std::numbers::egamma * largest; });
}

/// Powers of two lose nothing.
void scale_below_half(Polygon& points) {
  double largest = 0;
  for (const auto& [x, y, z] : points) largest = std::max({largest, std::abs(x), std::abs(y), std::abs(z)});
  const int exponent = std::ilogb(std::max(largest, 0x1p-1000)) + 2;
  for (SpacePoint& point : points) point = std::ldexp(1.0, -exponent) * point;
}

}  // namespace

PosedChain::PosedChain(const Curve& curve)
    : points_(curve.points().begin(), curve.points().end()), is_ring_(curve.is_closed()) {
  scale_below_half(points_);
  for (const SpacePoint origin = points_.front(); SpacePoint & point : points_) point = point - origin;
  scale_below_half(points_);

  const Turn to_axis(first_prominent(points_, norm));
  for (SpacePoint& point : points_) point = to_axis(point);
  const SpacePoint aside = first_prominent(points_, [](const SpacePoint& point) { return norm({point[0], point[1]}); });
  const SpacePoint x = aside[0] == 0 && aside[1] == 0 ? SpacePoint{1, 0, 0} : unit({aside[0], aside[1], 0});
  SpacePoint y = cross({0, 0, 1}, x);
  is_reflected_ =
      dot(y, first_prominent(points_, [&](const SpacePoint& point) { return std::abs(dot(y, point)); })) < 0;
  if (is_reflected_) y = -1 * y;
  const Turn askew({std::numbers::e, std::numbers::sqrt3, std::numbers::pi});
  for (SpacePoint& point : points_) point = askew({dot(x, point), dot(y, point), point[2]});

  std::vector<double> squares(edges());
  for (int edge = 0; edge < edges(); ++edge) squares[edge] = squared_distance(points_[edge], (*this)[edge + 1]);
  std::erase(squares, 0);
  std::ranges::nth_element(squares, squares.begin() + std::ssize(squares) / 2);
  median_edge_ = std::sqrt(squares.at(squares.size() / 2));
}

Polygon PosedChain::points_of(Stretch stretch) const {
  Polygon points(stretch.edges + 1);
  for (int index = stretch.first; SpacePoint & point : points) point = (*this)[index++];
  return points;
}

Knotoid PosedChain::seen_from_above(std::span<const SpacePoint> polygon, int edges) const {
  SpaceCurve curve;
  curve.add(polygon);
  curve.close_component();
  Knotoid knotoid = knotoid_in_view(curve, edges);
  for (ChainVisit& visit : knotoid) visit.positive = visit.positive != is_reflected_;
  return knotoid;
}

}  // namespace knotprob::internal::curves
