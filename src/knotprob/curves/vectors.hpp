#pragma once

#include <cmath>

#include "knotprob/polygon.hpp"

namespace knotprob::internal::curves {

inline SpacePoint operator+(const SpacePoint& a, const SpacePoint& b) {
  return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}
inline SpacePoint operator-(const SpacePoint& a, const SpacePoint& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}
inline SpacePoint operator*(double factor, const SpacePoint& a) {
  return {factor * a[0], factor * a[1], factor * a[2]};
}

inline double dot(const SpacePoint& a, const SpacePoint& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
inline SpacePoint cross(const SpacePoint& a, const SpacePoint& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
inline double squared_distance(const SpacePoint& a, const SpacePoint& b) { return dot(a - b, a - b); }
inline double norm(const SpacePoint& a) { return std::sqrt(dot(a, a)); }
/// Zero stays zero.
inline SpacePoint unit(const SpacePoint& a) { return dot(a, a) > 0 ? (1 / norm(a)) * a : a; }

}  // namespace knotprob::internal::curves
