#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <string>

#include "knotprob/polygon.hpp"

// Polygons in space, made and measured with none of the library's geometry.
namespace knotprob::test {

inline SpacePoint difference(const SpacePoint& a, const SpacePoint& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}
inline double dot(const SpacePoint& a, const SpacePoint& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
inline SpacePoint cross(const SpacePoint& a, const SpacePoint& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

template <class Change>
Polygon with_each_coordinate(Polygon polygon, Change change) {
  for (SpacePoint& point : polygon) std::ranges::transform(point, point.begin(), change);
  return polygon;
}

/// Turned about each axis by an angle that the seed gives.
inline Polygon rotated(Polygon polygon, unsigned seed) {
  for (int axis = 0; axis < 3; ++axis) {
    const double angle = std::sqrt(2.0 + axis) * (seed + 1);
    for (SpacePoint& point : polygon) {
      const double u = point[axis];
      const double v = point[(axis + 1) % 3];
      point[axis] = u * std::cos(angle) - v * std::sin(angle);
      point[(axis + 1) % 3] = u * std::sin(angle) + v * std::cos(angle);
    }
  }
  return polygon;
}

inline Polygon reflected(Polygon polygon, int axis = 0) {
  for (SpacePoint& point : polygon) point[axis] = -point[axis];
  return polygon;
}

/// The positive torus knot, for p and q above 0.
inline Polygon torus_knot(int p, int q, int points) {
  Polygon polygon;
  for (int point = 0; point < points; ++point) {
    const double t = 2 * std::numbers::pi * point / points;
    const double radius = 2 + std::cos(q * t);
    polygon.push_back({radius * std::cos(p * t), radius * std::sin(p * t), -std::sin(q * t)});
  }
  return polygon;
}

/// Gauss's integral by the midpoint rule: the linking number of two smooth curves, or the writhe of one.
inline double gauss_integral(const Polygon& one, const Polygon& other) {
  double sum = 0;
  for (std::size_t i = 0; i < one.size(); ++i) {
    const SpacePoint step = difference(one[(i + 1) % one.size()], one[i]);
    for (std::size_t j = 0; j < other.size(); ++j) {
      const SpacePoint other_step = difference(other[(j + 1) % other.size()], other[j]);
      SpacePoint gap = difference(one[i], other[j]);
      for (int axis = 0; axis < 3; ++axis) gap[axis] += (step[axis] - other_step[axis]) / 2;
      if (dot(gap, gap) > 0) sum += dot(cross(step, other_step), gap) / std::pow(dot(gap, gap), 1.5);
    }
  }
  return sum / (4 * std::numbers::pi);
}

/// Points of the unit cube, or of a grid with this many a side.
inline Polygon random_points(int points, std::mt19937_64& rng, int side = 0) {
  return with_each_coordinate(Polygon(points), [&](double /*zero*/) {
    return side > 0 ? static_cast<double>(rng() % side) : std::ldexp(static_cast<double>(rng() >> 11), -53);
  });
}

/// A closed walk of random steps, from a point of the unit cube.
inline Polygon random_ring(int points, std::mt19937_64& rng) {
  const SpacePoint start = random_points(1, rng)[0];
  Polygon ring = random_points(points, rng);
  for (int axis = 0; axis < 3; ++axis) {
    for (int point = 1; point < points; ++point) ring[point][axis] += ring[point - 1][axis];
    const double drift = ring.back()[axis] / points;
    for (int point = 0; point < points; ++point) ring[point][axis] -= drift * (point + 1) - start[axis];
  }
  return ring;
}

/// `row` is a format of x, y, z and the point's number.
inline std::string rows_of(const Polygon& polygon, const std::string& row = "{0} {1} {2}\n") {
  std::string text;
  for (int number = 1; const auto& [x, y, z] : polygon) text += fmt::format(fmt::runtime(row), x, y, z, number++);
  return text;
}

}  // namespace knotprob::test
