// Most curves are seen along the axis on which they spread least. Where that view is crowded, seeded samples of pairs
// of edges compare it with those along the other axes, and along the direction in which the curve is thinnest.

#include "knotprob/curves/view_choice.hpp"

#include <algorithm>
#include <cmath>

#include "knotprob/curves/close_edges.hpp"
#include "knotprob/curves/slabs.hpp"
#include "knotprob/curves/vectors.hpp"
#include "knotprob/curves/view.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::curves {
namespace {

/// Takes the axes in turn, which is a rotation, until `axis` is the last; and then shears along that.
struct Viewpoint {
  int axis;
  double x_slope = 0;
  double y_slope = 0;

  [[nodiscard]] bool is_sheared() const { return x_slope != 0 || y_slope != 0; }
  SpacePoint operator()(const SpacePoint& point) const {
    const double z = point[axis];
    return {point[(axis + 1) % 3] - x_slope * z, point[(axis + 2) % 3] - y_slope * z, z};
  }
};

/// By inverse iteration on the points' moments. Neither slope passes 1.
Viewpoint thinnest_viewpoint(const SpaceCurve& curve, const BoxScale& scale) {
  SpacePoint mean{};
  for (const SpacePoint& point : curve.points()) mean = mean + (1.0 / curve.size()) * widened(scale.corner(point));
  Moments moments;
  for (const SpacePoint& point : curve.points()) moments.add(widened(scale.corner(point)) - mean);
  SpacePoint direction{0.3, 0.5, 0.8};
  for (int step = 0; step < 50; ++step) direction = moments.direction_solving(direction);
  const auto longest = std::ranges::max_element(direction, {}, [](double part) { return std::abs(part); });
  const auto axis = static_cast<int>(longest - direction.begin());
  return {axis, direction[(axis + 1) % 3] / *longest, direction[(axis + 2) % 3] / *longest};
}

class ViewSampler {
 public:
  ViewSampler(const SpaceCurve& curve, int pairs_for_an_edge)
      : curve_(curve), pairs_(std::min(pairs_for_an_edge * curve.size(), 1 << 19)) {}

  /// How many of the pairs cross. Each view gets the same ones.
  [[nodiscard]] int hits(const Viewpoint& view) const {
    Random random(0);
    int count = 0;
    for (int pair = 0; pair < pairs_; ++pair) {
      InterruptScope::poll_at(pair);
      const int edge = random.below(curve_.size());
      const int other = random.below(curve_.size());
      if (edge == other || curve_.are_neighbours(edge, other)) continue;
      const std::array ends{view(curve_[edge]), view(curve_.edge(edge).to), view(curve_[other]),
                            view(curve_.edge(other).to)};
      count += static_cast<int>(crossing_direction({ends[0], ends[1]}, {ends[2], ends[3]}) != 0);
    }
    return count;
  }

  /// A view with so many hits has more crossings than this, by six standard deviations.
  [[nodiscard]] double least_crossings(int hits) const {
    return (hits - 6 * std::sqrt(hits)) / pairs_ * curve_.size() * curve_.size() / 2;
  }

 private:
  const SpaceCurve& curve_;
  int pairs_;
};

/// The best along an axis, and a sheared one if that is far better, or else the same again.
std::array<Viewpoint, 2> best_viewpoints(const SpaceCurve& curve) {
  const BoxScale scale(curve.points());
  Viewpoint best{scale.thinnest_axis()};
  // About two hits in the first sample stand for a crossing on each edge.
  constexpr int least_edges = 1000;
  if (curve.size() < least_edges || ViewSampler(curve, 1).hits(best) < 24) return {best, best};

  const ViewSampler sampler(curve, 64);
  int fewest = sampler.hits(best);
  for (const Viewpoint view : {Viewpoint{(best.axis + 1) % 3}, Viewpoint{(best.axis + 2) % 3}}) {
    if (const int hits = sampler.hits(view); hits < fewest) {
      fewest = hits;
      best = view;
    }
  }
  Viewpoint sheared = best;
  // In this range a shear neither overflows, nor loses to underflow what a box can show.
  double largest = 0;
  for (int edge = 0; edge < curve.size(); ++edge) largest = std::max(largest, largest_coordinate(curve.edge(edge)));
  if (largest > 0x1p-300 && largest < 0x1p300) {
    const Viewpoint thinnest = thinnest_viewpoint(curve, scale);
    if (const int hits = sampler.hits(thinnest); 5 * hits < 4 * fewest) {
      fewest = hits;
      sheared = thinnest;
    }
  }
  require_view_size(sampler.least_crossings(fewest));
  return {best, sheared};
}

// A shear rounds each coordinate by less than an edge's `rounding_margin`. If no two edges are so close, the rounding
// passes none through another. Nor does it fold one onto its neighbour, for then an end of one, which a third edge
// shares, would lie on the other. Only a triangle has no such third edge.
bool is_safe_from_rounding(const SpaceCurve& sheared) {
  for (int component = 0; component < sheared.components(); ++component) {
    const int first = sheared.start(component);
    if (sheared.start(component + 1) == first + 3 &&
        are_collinear(sheared[first], sheared[first + 1], sheared[first + 2]))
      return false;
  }
  bool is_safe = true;
  CloseEdges(sheared, false).for_each([&](int /*edge*/, int /*other*/) { is_safe = false; });
  return is_safe;
}

}  // namespace

void turn_for_view(SpaceCurve& curve) {
  const auto [along_axis, sheared] = best_viewpoints(curve);
  if (sheared.is_sheared()) {
    SpaceCurve moved = curve;
    std::ranges::transform(curve.points(), moved.points().begin(), sheared);
    if (is_safe_from_rounding(moved)) {
      curve = std::move(moved);
      return;
    }
  }
  std::ranges::transform(curve.points(), curve.points().begin(), along_axis);
}

void refuse_crowded_views(const SpaceCurve& curve) { best_viewpoints(curve); }

}  // namespace knotprob::internal::curves
