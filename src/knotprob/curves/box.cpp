#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "knotprob/curves/vectors.hpp"
#include "knotprob/error.hpp"
#include "knotprob/frame.hpp"

namespace knotprob::internal::curves {
namespace {

double volume_of(const Box::Edges& edges) { return dot(edges[0], cross(edges[1], edges[2])); }

/// With unit vectors for the edges that are zero and not periodic: those that give the largest volume.
Box::Edges completed(Box::Edges edges, const std::array<bool, 3>& periodic, int axis = 0) {
  if (axis == 3) return edges;
  Box::Edges best = completed(edges, periodic, axis + 1);
  if (periodic[axis] || edges[axis] != SpacePoint{}) return best;
  for (const SpacePoint& unit : {SpacePoint{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}) {
    edges[axis] = unit;
    const Box::Edges other = completed(edges, periodic, axis + 1);
    if (std::abs(volume_of(other)) > std::abs(volume_of(best))) best = other;
  }
  return best;
}

Box::Edges at_right_angles(double x, double y, double z) {
  if (!(x > 0 && y > 0 && z > 0))
    throw Error(fmt::format("the box's sides must be positive, not {}, {} and {}", x, y, z));
  return {{{x, 0, 0}, {0, y, 0}, {0, 0, z}}};
}

}  // namespace
}  // namespace knotprob::internal::curves

namespace knotprob {

Box::Box(double x, double y, double z) : Box(internal::curves::at_right_angles(x, y, z)) {}

Box::Box(const Edges& edges, std::array<bool, 3> periodic)
    : edges_(internal::curves::completed(edges, periodic)), periodic_(periodic) {
  const double volume = internal::curves::volume_of(edges_);
  for (int axis = 0; axis < 3; ++axis) {
    duals_[axis] = internal::curves::cross(edges_[(axis + 1) % 3], edges_[(axis + 2) % 3]);
    for (double& value : duals_[axis]) value /= volume;
    if (!std::isnormal(volume) || !std::isnormal(width(axis)))
      throw Error("the box's edges must be finite, and enclose a volume");
  }
}

Box Box::of_numbers(std::span<const double> numbers) {
  const auto& n = numbers;
  if (n.size() == 1) return {n[0], n[0], n[0]};
  if (n.size() == 3) return {n[0], n[1], n[2]};
  if (n.size() == 9) return Box({{{n[0], n[1], n[2]}, {n[3], n[4], n[5]}, {n[6], n[7], n[8]}}});
  if (n.size() != 6) {
    throw Error(
        fmt::format("a box is a side, three sides, those and three angles, or the nine numbers of three edges, "
                    "not {} numbers",
                    n.size()));
  }
  // LAMMPS's three tilts, and its six bounds, are no angles.
  if (!std::ranges::all_of(n.subspan(3), [](double angle) { return angle >= 30 && angle <= 150; }))
    throw Error("of a box's six numbers the last three are angles, from 30 to 150 degrees");
  Edges edges = internal::curves::at_right_angles(n[0], n[1], n[2]);
  const auto cosine = [](double degrees) { return std::sin((90 - degrees) * std::numbers::pi / 180); };
  const double sine = std::sqrt(1 - cosine(n[5]) * cosine(n[5]));
  const double x = cosine(n[4]);
  const double y = (cosine(n[3]) - x * cosine(n[5])) / sine;
  edges[1] = {n[1] * cosine(n[5]), n[1] * sine, 0};
  edges[2] = {n[2] * x, n[2] * y, n[2] * std::sqrt(1 - x * x - y * y)};
  return Box(edges);
}

double Box::width(int axis) const { return 1 / std::hypot(duals_[axis][0], duals_[axis][1], duals_[axis][2]); }

}  // namespace knotprob
