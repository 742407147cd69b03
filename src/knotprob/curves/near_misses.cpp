#include "knotprob/curves/near_misses.hpp"

#include <algorithm>
#include <cmath>

namespace knotprob::internal {
namespace {

SpacePoint moved_by(const SpacePoint& point, double factor, const SpacePoint& step) {
  return {point[0] + factor * step[0], point[1] + factor * step[1], point[2] + factor * step[2]};
}
double dot_product(const SpacePoint& a, const SpacePoint& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

double largest_coordinate(Segment edge) {
  double largest = 0;
  for (int axis = 0; axis < 3; ++axis)
    largest = std::max({largest, std::abs(edge.from[axis]), std::abs(edge.to[axis])});
  return largest;
}

/// The quotient, kept from 0 to 1.
double share_of_edge(double part, double whole) { return part <= 0 ? 0 : part >= whole ? 1 : part / whole; }

}  // namespace

double rounding_margin(Segment edge) { return largest_coordinate(edge) * 0x1p-49; }

Approach closest_approach(Segment one, Segment other) {
  // In this unit no product overflows.
  const double unit = std::max({largest_coordinate(one), largest_coordinate(other), 0x1p-1000});
  const auto between = [per_unit = 1 / unit](const SpacePoint& from, const SpacePoint& to) {
    return moved_by(moved_by({}, per_unit, to), -per_unit, from);
  };
  const SpacePoint u = between(one.from, one.to);
  const SpacePoint v = between(other.from, other.to);
  const SpacePoint w = between(other.from, one.from);
  // The least of |w + s u - t v|: for the two lines, and then for each edge in turn.
  const double uu = dot_product(u, u);
  const double uv = dot_product(u, v);
  const double vv = dot_product(v, v);
  const double uw = dot_product(u, w);
  const double vw = dot_product(v, w);
  const double t = share_of_edge(share_of_edge(uv * vw - vv * uw, uu * vv - uv * uv) * uv + vw, vv);
  const double s = share_of_edge(t * uv - uw, uu);
  const SpacePoint gap = moved_by(moved_by(w, s, u), -t, v);
  SpacePoint place = moved_by(moved_by({}, 1 - s, one.from), s, one.to);
  std::ranges::replace_if(
      place, [&](double value) { return std::abs(value) < unit * 0x1p-48; }, 0);
  return {std::sqrt(dot_product(gap, gap)) * unit, place};
}

bool meet_as_decimals(Segment one, Segment other) {
  const double largest = std::max(largest_coordinate(one), largest_coordinate(other));
  // Doubles hold these powers of ten exactly, and tell all decimals of 15 digits apart.
  double power = 1;
  for (int places = 0; places < 22 && largest * power < 1e14; ++places) power *= 10;
  std::array ends{one.from, one.to, other.from, other.to};
  for (SpacePoint& end : ends) {
    for (double& coordinate : end) {
      const double digits = std::round(coordinate * power);
      if (digits / power != coordinate) return false;
      coordinate = digits;
    }
  }
  return segments_meet({ends[0], ends[1]}, {ends[2], ends[3]});
}

}  // namespace knotprob::internal
