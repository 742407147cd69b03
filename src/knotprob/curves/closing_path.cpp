#include "knotprob/curves/closing_path.hpp"

#include <algorithm>
#include <numbers>

#include "knotprob/curves/shorten.hpp"

namespace knotprob::internal::curves {

ClosingPaths::ClosingPaths(const PosedChain& chain, Stretch stretch, Closure closure)
    : closure_(closure), points_(chain.points_of(stretch)) {
  if (closure != Closure::minimal) return;
  shaken_ = points_;
  for (int index = stretch.first; SpacePoint & point : shaken_) {
    Random random(chain.wrapped(index++));
    point = point + 0x1p-20 * chain.median_edge() * random_offset(random);
  }
}

ClosingPath ClosingPaths::direct(int edges) const {
  const SpacePoint bend{std::numbers::ln2, -std::numbers::inv_pi, std::numbers::egamma};
  const SpacePoint middle = 0.5 * (points_[0] + points_[edges]) + 0x1p-32 * bend;
  return {middle, middle};
}

// So far away, the ends lie outside the chain in the view too, and the arc over everything stays outside its hull.
ClosingPath ClosingPaths::outwards(int edges, const SpacePoint& from_first, const SpacePoint& from_last) const {
  const auto far = [](const SpacePoint& from, const SpacePoint& direction, const SpacePoint& bend) {
    return from + 0x1p24 * unit(unit(direction) + 0x1p-24 * bend);
  };
  return {far(points_[0], from_first, {std::numbers::inv_pi, std::numbers::ln2, -std::numbers::egamma}),
          far(points_[edges], from_last, {-std::numbers::egamma, std::numbers::inv_pi, std::numbers::ln2})};
}

ClosingPath ClosingPaths::from_centre(int edges, const SpacePoint& sum) const {
  const SpacePoint centre = (1.0 / (edges + 1)) * sum;
  return outwards(edges, points_[0] - centre, points_[edges] - centre);
}

ClosingPath ClosingPaths::least_inside(int edges, const HullExit& first, const HullExit& last) const {
  return norm(shaken_[edges] - shaken_[0]) < first.depth + last.depth
             ? direct(edges)
             : outwards(edges, first.direction, last.direction);
}

ClosingPath ClosingPaths::of_whole() const {
  const int edges = static_cast<int>(points_.size()) - 1;
  if (closure_ == Closure::direct) return direct(edges);
  if (closure_ == Closure::centre) {
    SpacePoint sum{};
    for (const SpacePoint& point : points_) sum = sum + point;
    return from_centre(edges, sum);
  }
  Hull hull(shaken_, edges);
  const HullExit first = hull.exit_from_all(shaken_[0]);
  return least_inside(edges, first, hull.exit_from_all(shaken_[edges]));
}

Polygon ClosingPaths::closed_whole() const {
  constexpr std::size_t least_worth_shortening = 500;
  const auto [before, after] = of_whole();
  Polygon points = points_;
  if (points.size() >= least_worth_shortening) {
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (before == after) {
      points = shortened_between_ends(points, {before});
    } else {
      // A far point would cost the shortener its precision, so each way out gets a corner just outside the hull. The
      // edges that make those a ring can only keep corners from going, so they go round the chain.
      const auto near = [](const SpacePoint& end, const SpacePoint& far) { return end + 3 * unit(far - end); };
      const SpacePoint out = near(points.back(), after);
      const SpacePoint in = near(points.front(), before);
      const Polygon path{out, 4 * unit(cross(out, in + SpacePoint{0.01, 0.02, 0.03})), in};
      points = shortened_between_ends(points, path);
      points.insert(points.begin(), path.back());
      points.push_back(path.front());
    }
  }
  points.insert(points.begin(), before);
  points.push_back(after);
  return points;
}

ClosingPath ClosingPaths::of_first(int edges) {
  if (closure_ == Closure::direct) return direct(edges);
  if (closure_ == Closure::centre) {
    while (taken_ <= edges) sum_ = sum_ + points_[taken_++];
    return from_centre(edges, sum_);
  }
  if (!hull_) {
    hull_.emplace(shaken_, least_edges);
    taken_ = least_edges + 1;
  }
  while (taken_ <= edges) {
    if (hull_->add(taken_++)) first_exit_.reset();
  }
  if (!first_exit_) first_exit_ = hull_->exit_from(shaken_[0]);
  return least_inside(edges, *first_exit_, hull_->exit_from(shaken_[edges]));
}

}  // namespace knotprob::internal::curves
