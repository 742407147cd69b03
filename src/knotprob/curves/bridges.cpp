#include "knotprob/curves/bridges.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace knotprob::internal::curves {
namespace {

/// A step of a freely jointed chain that must reach `goal` in `further` more. In the Gaussian limit, the cosine of its
/// angle to the goal has an exponential density.
SpacePoint guided_step(const SpacePoint& goal, double length, int further, Random& random) {
  const double distance = std::max(norm(goal), 1e-6 * length);
  const double reach = further * length;
  const double least =
      std::clamp((distance * distance + length * length - reach * reach) / (2 * distance * length), -1.0, 1.0);
  const double pull = 3 * distance / reach;
  const double cosine =
      further == 1 ? least : 1 + std::log1p(random.fraction() * std::expm1(pull * (least - 1))) / pull;
  SpacePoint aside = random_offset(random);
  while (dot(aside, aside) > 1) aside = random_offset(random);
  aside = unit(cross(aside, goal));
  return length * (cosine * unit(goal) + std::sqrt(std::max(1 - cosine * cosine, 0.0)) * aside);
}

}  // namespace

Polygon bridge(const PosedChain& chain, int first, int missing, std::span<const SpacePoint> others, Random& random) {
  constexpr int most_points = 200;
  constexpr int steps_tried = 16;
  constexpr int routes_tried = 8;
  const SpacePoint& start = chain[first];
  const SpacePoint& goal = chain[first + 1];
  const int points = std::min(missing, most_points);
  // Fewer and longer steps wander as far.
  const double length = std::max(chain.median_edge() * std::sqrt((missing + 1.0) / (points + 1)),
                                 1.01 * norm(goal - start) / (points + 1));

  Polygon obstacles;
  const auto avoid = [&](const SpacePoint& point) {
    if (norm(point - start) + norm(point - goal) < (points + 3) * length) obstacles.push_back(point);
  };
  for (int index = 0; index < chain.size(); ++index) avoid(chain[index]);
  std::ranges::for_each(others, avoid);
  const std::ptrdiff_t fixed = std::ssize(obstacles);
  // Squared distances. The route's own neighbours must not count as too near.
  const double enough = 0.9 * chain.median_edge() * chain.median_edge();
  const auto room_at = [&](const SpacePoint& point) {
    double room = enough;
    for (const SpacePoint& obstacle : obstacles) room = std::min(room, squared_distance(point, obstacle));
    return room;
  };

  Polygon best;
  double best_room = -1;
  for (int route = 0; route < routes_tried && best_room < enough; ++route) {
    obstacles.resize(fixed);
    double least_room = enough;
    SpacePoint at = start;
    for (int further = points; further > 0; --further) {
      SpacePoint next = at;
      double room = -1;
      for (int tried = 0; tried < steps_tried && room < enough; ++tried) {
        const SpacePoint point = at + guided_step(goal - at, length, further, random);
        if (const double its_room = room_at(point); its_room > room) std::tie(next, room) = std::pair(point, its_room);
      }
      least_room = std::min(least_room, room);
      obstacles.push_back(at = next);
    }
    if (least_room <= best_room) continue;
    best_room = least_room;
    best.assign(obstacles.begin() + fixed, obstacles.end());
  }
  return best;
}

}  // namespace knotprob::internal::curves
