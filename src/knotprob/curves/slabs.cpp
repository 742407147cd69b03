#include "knotprob/curves/slabs.hpp"

#include <cmath>

#include "knotprob/curves/vectors.hpp"

namespace knotprob::internal::curves {

void Moments::add(const SpacePoint& v) {
  for (int row = 0; row < 3; ++row) rows_[row] = rows_[row] + v[row] * v;
}

void Moments::add(const Moments& other) {
  for (int row = 0; row < 3; ++row) rows_[row] = rows_[row] + other.rows_[row];
}

// The matrix is positive definite, so elimination needs no pivots.
SpacePoint Moments::direction_solving(const SpacePoint& b) const {
  std::array<SpacePoint, 3> rows = rows_;
  const double shift = 1e-11 * (rows[0][0] + rows[1][1] + rows[2][2]) + 1e-100;
  for (int row = 0; row < 3; ++row) rows[row][row] += shift;
  SpacePoint x = b;
  for (int pivot = 0; pivot < 3; ++pivot) {
    for (int row = pivot + 1; row < 3; ++row) {
      const double factor = rows[row][pivot] / rows[pivot][pivot];
      rows[row] = rows[row] - factor * rows[pivot];
      x[row] -= factor * x[pivot];
    }
  }
  for (int row = 2; row >= 0; --row) {
    for (int column = row + 1; column < 3; ++column) x[row] -= rows[row][column] * x[column];
    x[row] /= rows[row][row];
  }
  return unit(x);
}

// The normal is a multiple of the slab's, for which the slab gives the range, and a rest, for which the box does.
Slab Enclosure::along(const SpacePoint& normal) const {
  const double multiple = dot(normal, slab.normal);
  const SpacePoint rest = normal - multiple * slab.normal;
  const double middle = multiple * (slab.low + slab.high) / 2 + dot(rest, centre);
  const double half = std::abs(multiple) * (slab.high - slab.low) / 2 +
                      dot({std::abs(rest[0]), std::abs(rest[1]), std::abs(rest[2])}, half_width);
  return {normal, middle - half, middle + half};
}

bool Enclosure::is_apart_from(const Enclosure& other, double gap) const {
  const auto parts = [gap](const Slab& own, const Enclosure& piece) {
    const Slab seen = piece.along(own.normal);
    return seen.low > own.high + gap || seen.high < own.low - gap;
  };
  return parts(slab, other) || parts(other.slab, *this);
}

}  // namespace knotprob::internal::curves
