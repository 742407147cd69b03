#pragma once

#include <vector>

#include "knotprob/locate.hpp"
#include "support/polygons.hpp"

// Open chains with known knots at known places, made with none of the library's geometry.
namespace knotprob::test {

inline Curve chain_of(Polygon points) { return Curve(std::move(points), Curve::Ends::open); }

inline SpacePoint along(const SpacePoint& from, const SpacePoint& step, double factor = 1) {
  return {from[0] + factor * step[0], from[1] + factor * step[1], from[2] + factor * step[2]};
}

template <class Point>
Polygon sampled(int points, Point at_angle) {
  Polygon polygon;
  for (int point = 0; point < points; ++point) polygon.push_back(at_angle(2 * std::numbers::pi * point / points));
  return polygon;
}

inline Polygon figure_eight_ring(int points) {
  return sampled(points, [](double t) {
    return SpacePoint{(2 + std::cos(2 * t)) * std::cos(3 * t), (2 + std::cos(2 * t)) * std::sin(3 * t),
                      std::sin(4 * t)};
  });
}

/// 5_2 or its mirror image, as a Lissajous knot (Bogle, Hearst, Jones and Stoilov, 1994).
inline Polygon three_twist_ring(int points) {
  return sampled(points, [](double t) {
    return SpacePoint{3 * std::cos(3 * t + 0.7), 3 * std::cos(2 * t + 0.2), 3 * std::cos(7 * t)};
  });
}

/// Appends points about half a unit apart, up to and with the goal.
inline void walk_to(Polygon& points, const SpacePoint& goal) {
  const SpacePoint start = points.back();
  const SpacePoint way = difference(goal, start);
  const int steps = static_cast<int>(std::ceil(2 * std::sqrt(dot(way, way))));
  for (int step = 1; step <= steps; ++step) points.push_back(along(start, way, static_cast<double>(step) / steps));
}

/// A chain that wanders up the y axis. Its knots hang beside it, each in a slab of its own.
class TiedChain {
 public:
  struct Tie {
    KnotType knot;
    std::size_t first;
    std::size_t last;
  };

  explicit TiedChain(unsigned seed) : rng_(seed) {}

  TiedChain& wander(int steps) {
    for (const SpacePoint& shake : random_points(steps, rng_))
      points.push_back(along(points.back(), {0.6 * shake[0] - 0.3, 0.4, 0.6 * shake[2] - 0.3}));
    return *this;
  }

  /// The ring must lie within 5.5 of the origin. It is cut open where x is largest.
  TiedChain& tie(Polygon ring) {
    ring = rotated(std::move(ring), static_cast<unsigned>(rng_() % 1000));
    std::rotate(ring.begin(), std::ranges::max_element(ring), ring.end());
    const SpacePoint outer = ring.front();
    const SpacePoint centre = along(points.back(), {-7, 7, 0});
    const double side = ring[1][1] < ring.back()[1] ? -1 : 1;
    const auto gate = [&](const SpacePoint& end, double shift) { return along(centre, {7, outer[1] + shift, end[2]}); };
    // The strands to and from the knot must not meet, whichever way round they leave it.
    walk_to(points, gate(ring[1], -0.5));
    walk_to(points, along(centre, {6, outer[1] + side * 0.3, ring[1][2] + 0.2}));
    Tie made{identify(project(ring)).named, points.size(), 0};
    walk_to(points, along(centre, along(ring[1], {0.1, 0, 0})));
    for (const SpacePoint& point : std::span(ring).subspan(2)) points.push_back(along(centre, point));
    walk_to(points, along(centre, {6, outer[1] - side * 0.3, ring.back()[2] - 0.2}));
    made.last = points.size() - 1;
    walk_to(points, gate(ring.back(), 0.5));
    walk_to(points, along(centre, {7, 7, 0}));
    ties.push_back(made);
    return *this;
  }

  /// Goes back beside its own last points, as a doubled rope does, and out along the x axis.
  TiedChain& double_back(std::size_t first) {
    for (std::size_t point = points.size(); point-- > first;)
      points.push_back(along(points[point], {0.011, 0.013, 0.017}));
    walk_to(points, along(points.back(), {20, -3, 0}));
    return *this;
  }

  /// Joins its ends by a wide arc.
  [[nodiscard]] Curve ring() const {
    Polygon closed = points;
    double right = 0;
    for (const SpacePoint& point : points) right = std::max(right, point[0] + 5);
    walk_to(closed, {right, points.back()[1] + 1, 0});
    walk_to(closed, {right, -1, 0});
    walk_to(closed, {0.3, -0.4, 0});
    return Curve(closed);
  }

  Polygon points{{0, 0, 0}};
  std::vector<Tie> ties;

 private:
  std::mt19937_64 rng_;
};

/// With steps of one length. `pull` draws it towards the origin, and so makes knots.
inline Polygon random_chain(int points, std::mt19937_64& rng, double pull = 0) {
  Polygon chain{{0, 0, 0}};
  while (std::ssize(chain) < points) {
    SpacePoint step = along(random_points(1, rng)[0], {-0.5, -0.5, -0.5});
    if (dot(step, step) > 0.25) continue;
    step = along(step, chain.back(), -pull);
    chain.push_back(along(chain.back(), step, 1 / std::sqrt(dot(step, step))));
  }
  return chain;
}

/// A walk through every point of a cube, by Mansfield's backbite moves.
inline Polygon compact_lattice_chain(int side, std::mt19937_64& rng) {
  Polygon chain;
  for (int place = 0; place < side * side * side; ++place) {
    const int row = place / side;
    const int layer = row / side;
    chain.push_back({static_cast<double>(row % 2 == 0 ? place % side : side - 1 - place % side),
                     static_cast<double>(layer % 2 == 0 ? row % side : side - 1 - row % side),
                     static_cast<double>(layer)});
  }
  for (std::size_t move = 0; move < 20 * chain.size(); ++move) {
    if (rng() % 16 == 0) std::ranges::reverse(chain);
    SpacePoint bitten = chain.back();
    const std::size_t way = rng() % 6;
    bitten[way / 2] += way % 2 == 0 ? 1 : -1;
    if (const auto found = std::ranges::find(chain, bitten); found != chain.end()) std::reverse(found + 1, chain.end());
  }
  return chain;
}

inline ChainOptions closing_by(Closure closure, int closures = default_closures) { return {{closure, closures}}; }

inline constexpr std::array all_closures{Closure::spread, Closure::minimal, Closure::centre, Closure::direct};

}  // namespace knotprob::test
