// Each bond takes its shortest image, which is the right one while it is shorter than half the box.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "knotprob/curves/jumps.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::curves {
namespace {

/// How many cells the bond from one point to the other passes, beyond its shortest image.
SpacePoint cells_passed(const Box& box, const SpacePoint& from, const SpacePoint& to) {
  SpacePoint cells = box.in_edges({to[0] - from[0], to[1] - from[1], to[2] - from[2]});
  for (int axis = 0; axis < 3; ++axis)
    cells[axis] = std::abs(cells[axis]) > 0.5 && box.is_periodic(axis) ? std::round(cells[axis]) : 0;
  return cells;
}

SpacePoint opposite_of(const SpacePoint& cells) { return {-cells[0], -cells[1], -cells[2]}; }

/// A chain with the shortest image of each bond.
struct ShortestImages {
  ShortestImages(std::span<const SpacePoint> listed, const Box& box) : points(listed.begin(), listed.end()) {
    SpacePoint shift{};
    for (std::size_t point = 1; point < listed.size(); ++point) {
      const SpacePoint cells = cells_passed(box, listed[point - 1], listed[point]);
      for (int axis = 0; axis < 3; ++axis) {
        if (cells[axis] == 0) continue;
        shift[axis] -= cells[axis];
        width = std::min(width, box.width(axis));
      }
      points[point] = box.moved(listed[point], shift);
      if (const double square = squared_distance(points[point - 1], points[point]); square > longest_square) {
        longest_square = square;
        longest_end = point;
      }
    }
  }

  [[nodiscard]] bool has_moved() const { return std::isfinite(width); }

  Polygon points;
  double longest_square = 0;
  std::size_t longest_end = 0;
  /// The least across any wall that a bond passes.
  double width = std::numeric_limits<double>::infinity();
};

/// Unless the file says that it is a ring, a chain is one only if an image of its start is a bond away from its end.
void require_no_winding(const PointChain& chain, const Box& box, double longest) {
  const SpacePoint& last = chain.points.back();
  const SpacePoint cells = cells_passed(box, last, chain.points.front());
  if (cells == SpacePoint{} || chain.ends == Curve::Ends::open) return;
  const double gap = std::sqrt(squared_distance(last, box.moved(chain.points.front(), opposite_of(cells))));
  const double direct = std::sqrt(squared_distance(last, chain.points.front()));
  if (direct <= longest || (!chain.ends && gap > 1.5 * longest)) return;
  throw ErrorAtPoint(
      fmt::format(
          "the ring winds round the box, and so has no knot: its bonds add up to ({}, {}, {}) of the box's edges{}",
          0 - cells[0], 0 - cells[1], 0 - cells[2],
          chain.ends ? "" : "; if it is an open chain, give " + flag_option("open")),
      chain.points.size() - 1);
}

/// Between points that are drawn independently, two steps together are no longer than one. On a chain their mean square
/// is twice as large or more.
bool is_cloud(std::span<const SpacePoint> points) {
  double single = 0;
  double twofold = 0;
  for (std::size_t point = 2; point < points.size(); ++point) {
    single += squared_distance(points[point - 1], points[point]);
    twofold += squared_distance(points[point - 2], points[point]);
  }
  return points.size() > 20 && twofold < 1.4 * single;
}

}  // namespace

double squared_distance_in(const Box& box, const SpacePoint& a, const SpacePoint& b) {
  return squared_distance(box.moved(a, cells_passed(box, a, b)), b);
}

bool unwrap(PointChain& chain, const Box& box, bool is_unwrapped, bool as_listed) {
  ShortestImages images(chain.points, box);
  const double longest = std::sqrt(images.longest_square);
  const double share = longest / images.width;
  const auto doubt = [&](std::string_view cause) {
    const std::size_t end = images.longest_end;
    return ErrorAtPoint(
        fmt::format("the bond from point {} to {} is at least {:.3g} long, in a box of width {:.3g}, {}",
                    chain.id(end - 1), chain.id(end), longest, images.width, cause),
        end);
  };
  // LAMMPS keeps the wrong image flags of a data file that has none. Those stretch a few short bonds across the box.
  if (is_unwrapped && share >= 1.0 / 3 && (as_listed || chain.ends || share < 0.5 || !is_cloud(chain.points))) {
    if (share >= 0.5 || as_listed) return false;
    throw doubt(fmt::format("and the file's own unwrapping differs from the shortest images; if it is right, give {}",
                            option_name("as-listed")));
  }
  if (share >= 0.5 && !as_listed) {
    throw doubt(
        fmt::format("so its image is in doubt. If the points are several molecules, or in solvent, or out of order, "
                    "give {}, {}, {} "
                    "or {}; if they are not wrapped, {}",
                    option_name("topology"), option_name("points"), option_name("group"), option_name("order"),
                    none_option("box")));
  }
  chain.points = std::move(images.points);
  require_no_winding(chain, box, longest);
  return images.has_moved();
}

}  // namespace knotprob::internal::curves
