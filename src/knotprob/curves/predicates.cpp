#include "knotprob/curves/predicates.hpp"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Filtered_predicate.h>

#include "knotprob/curves/filters.hpp"

namespace knotprob::internal::curves {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

Kernel::Point_3 point_3(const SpacePoint& point) { return {point[0], point[1], point[2]}; }
Kernel::Segment_3 segment_3(Segment segment) { return {point_3(segment.from), point_3(segment.to)}; }

/// 1 if the point lies to the left of the line in the view, -1 if to its right, and 0 if it lies on it in space. That
/// is the sign of n_z + e n_y + e^3 n_x, for the normal n of the three points.
int exact_side_in_view(Segment line, const SpacePoint& point) {
  for (const auto& [u, v] : {std::pair(0, 1), std::pair(2, 0), std::pair(1, 2)}) {
    // On a lattice, both products often have a factor 0.
    if ((line.to[u] == line.from[u] || point[v] == line.from[v]) &&
        (line.to[v] == line.from[v] || point[u] == line.from[u]))
      continue;
    const int side = CGAL::orientation(Kernel::Point_2(line.from[u], line.from[v]),
                                       Kernel::Point_2(line.to[u], line.to[v]), Kernel::Point_2(point[u], point[v]));
    if (side != 0) return side;
  }
  return 0;
}

int side_in_view(Segment line, const SpacePoint& point) {
  const int side = sure_side(line, point);
  return side != 0 ? side : exact_side_in_view(line, point);
}

/// With f(x) and g(x) for how far x lies to the left of the lines ab and cd in the view, the sign of
/// f(p) g(q) - g(p) f(q). That is a polynomial in e, whose lowest term decides.
template <class AnyKernel>
struct CrossRatioSign {
  using Corner = typename AnyKernel::Point_3;
  using Number = typename AnyKernel::FT;
  using result_type = typename AnyKernel::Sign;

  static Number left_of(const Corner& from, const Corner& to, const Corner& point, int term) {
    const int u = (3 - term) % 3;
    const int v = (4 - term) % 3;
    return (to[u] - from[u]) * (point[v] - from[v]) - (to[v] - from[v]) * (point[u] - from[u]);
  }

  result_type operator()(const Corner& p, const Corner& q, const Corner& a, const Corner& b, const Corner& c,
                         const Corner& d) const {
    const auto product = [&](int i, int j) -> Number {
      return left_of(a, b, p, i) * left_of(c, d, q, j) - left_of(c, d, p, i) * left_of(a, b, q, j);
    };
    // Terms 0, 1 and 2 have the powers 0, 1 and 3 of e, so the sums of these pairs rise.
    for (const auto& [i, j] : {std::pair(0, 0), {0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 2}}) {
      const Number sum = i == j ? product(i, i) : product(i, j) + product(j, i);
      // In intervals an uncertain sign throws here, and CGAL starts again in exact numbers.
      if (const CGAL::Sign sign = CGAL::make_certain(CGAL::sign(sum)); sign != CGAL::ZERO) return sign;
    }
    return CGAL::ZERO;
  }
};

using ExactCrossRatioSign =
    CGAL::Filtered_predicate<CrossRatioSign<Kernel::Exact_kernel_rt>, CrossRatioSign<Kernel::Approximate_kernel>,
                             Kernel::C2E_rt, Kernel::C2F>;

}  // namespace

bool segments_meet(Segment one, Segment other) {
  // Asking first is quicker, since few pairs lie in one plane.
  return CGAL::coplanar(point_3(one.from), point_3(one.to), point_3(other.from), point_3(other.to)) &&
         CGAL::do_intersect(segment_3(one), segment_3(other));
}

bool are_collinear(const SpacePoint& a, const SpacePoint& b, const SpacePoint& c) {
  return side_in_view({a, b}, c) == 0;
}

// Along a line, points come in the order of their coordinates.
bool folds_back(const SpacePoint& a, const SpacePoint& b, const SpacePoint& c) {
  return (a < b) == (c < b) && are_collinear(a, b, c);
}

bool meets_triangle(Segment edge, const SpacePoint& a, const SpacePoint& b, const SpacePoint& c) {
  return CGAL::do_intersect(Kernel::Triangle_3(point_3(a), point_3(b), point_3(c)), segment_3(edge));
}

bool enters_triangle(const SpacePoint& end, const SpacePoint& a, const SpacePoint& b, const SpacePoint& c) {
  if (!CGAL::coplanar(point_3(a), point_3(b), point_3(c), point_3(end))) return false;
  // The view shows every plane from one side, and so keeps the angle at `a`.
  const int turn = side_in_view({a, b}, c);
  return side_in_view({a, b}, end) != -turn && side_in_view({a, c}, end) != turn;
}

int crossing_direction(Segment edge, Segment other) {
  // Mostly all four sides are sure, and then nothing branches on them.
  const int to = sure_side(edge, other.to);
  const int across = to * sure_side(edge, other.from);
  const int back = sure_side(other, edge.to) * sure_side(other, edge.from);
  if (across * back != 0) [[likely]]
    return to & ((across & back) >> 1);
  const int side = side_in_view(edge, other.to);
  if (side == 0 || side_in_view(edge, other.from) != -side) return 0;
  return side_in_view(other, edge.from) == side && side_in_view(other, edge.to) == -side ? side : 0;
}

Sign crossing_sign(Segment one, Segment other) {
  const bool is_right_handed =
      CGAL::orientation(point_3(one.from), point_3(one.to), point_3(other.from), point_3(other.to)) == CGAL::POSITIVE;
  return is_right_handed ? Sign::positive : Sign::negative;
}

// The edge meets the line of f at the share f(p) / (f(p) - f(q)) of its length, and the divisor has the sign of f(p).
bool crosses_sooner(Segment edge, Segment one, Segment other) {
  int sign = sure_cross_ratio_sign(edge, one, other);
  if (sign == 0)
    sign = ExactCrossRatioSign()(point_3(edge.from), point_3(edge.to), point_3(one.from), point_3(one.to),
                                 point_3(other.from), point_3(other.to));
  return sign * side_in_view(one, edge.from) * side_in_view(other, edge.from) > 0;
}

}  // namespace knotprob::internal::curves
