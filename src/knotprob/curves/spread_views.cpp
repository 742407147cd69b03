#include "knotprob/curves/spread_views.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "knotprob/curves/bridges.hpp"
#include "knotprob/curves/shorten.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::curves {
namespace {

/// Lines through the origin, by their coordinates, so that a loop over them is vectorised.
class Pencil {
 public:
  explicit Pencil(std::span<const SpacePoint> directions) {
    for (const SpacePoint& direction : directions) {
      for (int axis = 0; axis < 3; ++axis) axes_[axis].push_back(static_cast<float>(direction[axis]));
    }
  }

  /// False only if each line misses the triangle, by more than floats can err: it passes two sides on opposite hands.
  [[nodiscard]] bool may_meet(const SpacePoint& a, const SpacePoint& b, const SpacePoint& c) const {
    const std::array normals{cross(a, b - a), cross(b, c - b), cross(c, a - c)};
    const double size = std::max({dot(a, a), dot(b, b), dot(c, c)});
    const double scale = 1 / (std::max({norm(normals[0]), norm(normals[1]), norm(normals[2])}) + 0x1p-28 * size);
    if (!std::isfinite(scale)) return true;
    std::array<float, 9> n;
    for (int k = 0; k < 9; ++k) n[k] = static_cast<float>(scale * normals[k / 3][k % 3]);
    constexpr float margin = 0x1p-18F;
    const std::vector<float>& x = axes_[0];
    const std::vector<float>& y = axes_[1];
    const std::vector<float>& z = axes_[2];
    int misses = 0;
    for (std::size_t line = 0; line < x.size(); ++line) {
      const auto hand = [&](int k) { return n[k] * x[line] + n[k + 1] * y[line] + n[k + 2] * z[line]; };
      const float u = hand(0);
      const float v = hand(3);
      const float w = hand(6);
      misses += static_cast<int>(std::min(std::min(u, v), w) < -margin) &
                static_cast<int>(std::max(std::max(u, v), w) > margin);
    }
    return misses < std::ssize(x);
  }

 private:
  std::array<std::vector<float>, 3> axes_;
};

}  // namespace

SpreadViews::SpreadViews(const PosedChain& chain, std::span<const Residue> residues) : chain_(chain) {
  for (int point = 1; point < std::ssize(residues); ++point) {
    if (residues[point].missing_before > 0) gaps_.push_back({point - 1, residues[point].missing_before});
  }
}

// A Fibonacci spiral on the upper half of the sphere.
void SpreadViews::add(int lines) {
  for (int line = 0; line < lines; ++line) {
    InterruptScope::poll();
    const double z = (line + 0.5) / lines;
    const double angle = 2 * std::numbers::pi * std::numbers::phi * size();
    Random random(size());
    Polygon taken;
    for (Gap& gap : gaps_) {
      const Polygon& route = gap.routes.emplace_back(bridge(chain_, gap.edge, gap.missing, taken, random));
      taken.insert(taken.end(), route.begin(), route.end());
    }
    directions_.push_back({std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z});
  }
}

Knotoid SpreadViews::seen(int view, Polygon points, int edges) const {
  std::ranges::transform(points, points.begin(), Turn(directions_[view]));
  return chain_.seen_from_above(points, edges);
}

Knotoid SpreadViews::knotoid(int view, Polygon points) const {
  const int edges = static_cast<int>(points.size()) - 1;
  return seen(view, std::move(points), edges);
}

Knotoid SpreadViews::knotoid(int view, Stretch stretch) const {
  std::vector<const Polygon*> routes(stretch.edges);
  for (const Gap& gap : gaps_) {
    if (place_in(stretch, gap) < stretch.edges) routes[place_in(stretch, gap)] = &gap.routes[view];
  }
  Polygon points;
  std::vector<int> true_edges;
  for (int edge = 0; edge < stretch.edges; ++edge) {
    points.push_back(chain_[stretch.first + edge]);
    if (routes[edge] != nullptr) points.insert(points.end(), routes[edge]->begin(), routes[edge]->end());
    true_edges.resize(points.size(), edge);
  }
  if (stretch.edges < chain_.size()) points.push_back(chain_[stretch.end()]);
  Knotoid knotoid = seen(view, std::move(points), static_cast<int>(true_edges.size()));
  for (ChainVisit& visit : knotoid) visit.edge = true_edges[visit.edge];
  return knotoid;
}

// The shortener wants a ring. One more point, in general position, makes it one, and can only keep corners from going.
Polygon SpreadViews::shortened(Stretch stretch, int first_view) const {
  if (std::ranges::any_of(gaps_, [&](const Gap& gap) { return place_in(stretch, gap) < stretch.edges; })) return {};
  Polygon points = chain_.points_of(stretch);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  const SpacePoint first = points.front();
  const SpacePoint last = points.back();
  const SpacePoint aside{0.1 / std::numbers::e, 0.1 / std::numbers::pi, 0.01};
  const Pencil lines{std::span(directions_).subspan(first_view)};
  const auto is_held = [&](const SpacePoint& a, const SpacePoint& b, const SpacePoint& c) {
    const auto may_meet_from = [&](const SpacePoint& at) { return lines.may_meet(a - at, b - at, c - at); };
    return a == first || c == last || may_meet_from(first) || may_meet_from(last);
  };
  return shortened_between_ends(points, {0.5 * (first + last) + norm(last - first) * aside}, is_held);
}

}  // namespace knotprob::internal::curves
