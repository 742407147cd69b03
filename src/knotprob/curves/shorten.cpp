// A sweep tries every other corner, so that the legs of their triangles are all the edges. It looks at each pair of
// triangles whose boxes overlap. A corner stays if the other's legs meet its triangle, and one of the two stays if a
// chord does. The triangles of the rest are then disjoint but for shared ends, and all their corners go at once.

#include "knotprob/curves/shorten.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "knotprob/curves/box_tree.hpp"
#include "knotprob/curves/filters.hpp"
#include "knotprob/curves/triangle_filter.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::curves {
namespace {

class CornerSweeper {
 public:
  using Hold = std::optional<absl::FunctionRef<bool(int, int, int)>>;

  /// A wary one also keeps the corners that floats cannot show to be free.
  CornerSweeper(const SpaceCurve& curve, Hold is_held, bool is_wary)
      : curve_(curve),
        is_held_(is_held),
        is_wary_(is_wary),
        scale_(curve.points()),
        rounded_(curve.size()),
        left_(curve.size()) {
    std::ranges::transform(curve.points(), rounded_.begin(), [&](const SpacePoint& at) { return scale_.corner(at); });
    std::iota(left_.begin(), left_.end(), 0);
    for (int component = 0; component <= curve.components(); ++component) starts_.push_back(curve.start(component));
  }

  SpaceCurve run() {
    // Long edges that crowd together make the sweeps dear, and they are only a saving.
    std::int64_t tests_left =
        std::min<std::int64_t>((1 << 16) + std::int64_t{1000} * curve_.size(), BoxTree::most_tests / 2);
    for (int idle = 0; idle < 2 && starts_.back() > 3 * curve_.components();) {
      const int before = starts_.back();
      if (!sweep(tests_left)) break;
      idle = before - starts_.back() > before / 16 ? 0 : idle + 1;
    }
    SpaceCurve shorter;
    shorter.reserve(starts_.back());
    for (int component = 0; component < curve_.components(); ++component) {
      for (int place = starts_[component]; place < starts_[component + 1]; ++place) shorter.add(curve_[left_[place]]);
      shorter.close_component();
    }
    return shorter;
  }

 private:
  /// Two edges, or the odd one out of a component, whose `corner` is `to`.
  struct Triangle {
    int from;
    int corner;
    int to;
    /// The triangle that starts at `to`.
    int next;
  };
  using Pairs = std::span<const BoxPair, filter_lanes>;

  /// Lowers `tests_left` by the boxes that it tests. If those are too few it changes nothing, and returns false.
  bool sweep(std::int64_t& tests_left) {
    cut_into_triangles();
    for (int number = 0; is_held_ && number < std::ssize(triangles_); ++number) {
      InterruptScope::poll_at(number);
      const Triangle& triangle = triangles_[number];
      if (stays_[number] == 0 && (*is_held_)(triangle.from, triangle.corner, triangle.to)) stays_[number] = 1;
    }
    std::vector<AxisBox> boxes;
    boxes.reserve(BoxTree::capacity_for(triangles_.size()));
    for (const Triangle& triangle : triangles_) boxes.push_back(box_of(triangle));
    BoxTree tree(std::move(boxes), scale_, [&](int number) {
      const Triangle& triangle = triangles_[number];
      return BoxTree::Path{rounded_[triangle.from], rounded_[triangle.corner], rounded_[triangle.to]};
    });
    if (tree.expected_tests() > tests_left) return false;
    compare_neighbours();
    if (!tree.for_each_batch([&](std::span<const BoxPair> pairs) { compare_strangers(pairs); }, tests_left))
      return false;
    tests_left -= tree.tests();
    drop_free_corners();
    return true;
  }

  /// The first triangle of a component starts at its second point, so that the next sweep tries the other corners.
  void cut_into_triangles() {
    int count = 0;
    for (int component = 0; component < curve_.components(); ++component)
      count += (starts_[component + 1] - starts_[component] + 1) / 2;
    triangles_.resize(count);
    stays_.assign(count, 0);
    for (int component = 0, number = 0; component < curve_.components(); ++component) {
      const int start = starts_[component];
      const int end = starts_[component + 1];
      const int first = number;
      int place = start + 1;
      for (; place + 2 < end; place += 2, ++number)
        triangles_[number] = {left_[place], left_[place + 1], left_[place + 2], number + 1};
      if (place + 1 < end) {
        triangles_[number] = {left_[place], left_[place + 1], left_[start], number + 1};
        stays_[number++] = static_cast<int>(end - start == 3);
        triangles_[number] = {left_[start], left_[start + 1], left_[start + 1], first};
        stays_[number++] = 1;
      } else {
        triangles_[number++] = {left_[place], left_[start], left_[start + 1], first};
      }
    }
  }

  void drop_free_corners() {
    int place = 0;
    for (int number = 0, component = 0; number < std::ssize(triangles_); ++number) {
      const Triangle triangle = triangles_[number];
      left_[place++] = triangle.from;
      if (triangle.corner != triangle.to) {
        left_[place] = triangle.corner;
        place += stays_[number];
      }
      if (triangle.next <= number) starts_[++component] = place;
    }
  }

  [[nodiscard]] AxisBox box_at(int point) const { return {rounded_[point], rounded_[point]}; }
  [[nodiscard]] AxisBox box_of(const Triangle& triangle) const {
    return box_at(triangle.from) | box_at(triangle.corner) | box_at(triangle.to);
  }

  [[nodiscard]] std::array<PointLanes, 3> corners_of(Pairs pairs, int BoxPair::*which) const {
    const auto point = [&](int Triangle::*role) {
      const auto at = [&](int lane) { return rounded_[triangles_[pairs[lane].*which].*role]; };
      return PointLanes::of(at(0), at(1), at(2), at(3));
    };
    return {point(&Triangle::from), point(&Triangle::corner), point(&Triangle::to)};
  }

  void compare_neighbours() {
    const int count = static_cast<int>(triangles_.size());
    for (int number = 0; number < count; number += filter_lanes) {
      if (number % 4096 == 4096 - filter_lanes) InterruptScope::poll();
      std::array<BoxPair, filter_lanes> pairs;
      for (int lane = 0; lane < filter_lanes; ++lane) {
        const int one = std::min(number + lane, count - 1);
        pairs[lane] = {one, triangles_[one].next};
      }
      const auto [a, b, c] = corners_of(pairs, &BoxPair::one);
      const auto [same_as_c, q, r] = corners_of(pairs, &BoxPair::other);
      settle(pairs, meetings_of_neighbours({a, b, c, q, r}));
    }
  }

  void compare_strangers(std::span<const BoxPair> found) {
    // The pairs that are not neighbours, and of which a corner may yet go. A branch could not be predicted.
    std::array<BoxPair, BoxTree::largest_batch + filter_lanes> open;
    int count = 0;
    for (const auto [one, other] : found) {
      open[count] = {one, other};
      count += static_cast<int>(triangles_[one].next != other) & static_cast<int>(triangles_[other].next != one) &
               ~(stays_[one] & stays_[other]);
    }
    if (count == 0) return;
    std::fill_n(&open[count], filter_lanes, open[count - 1]);
    for (int first = 0; first < count; first += filter_lanes) {
      const Pairs pairs(&open[first], filter_lanes);
      settle(pairs, meetings_of_strangers(corners_of(pairs, &BoxPair::one), corners_of(pairs, &BoxPair::other)));
    }
  }

  /// Marks the corners that must stay. Where the filter is not sure, and it still matters, exact tests decide.
  void settle(Pairs pairs, const TriangleMeetings& meetings) {
    auto [first, second, chord] = meetings;
    if (is_wary_) {
      for (auto* meeting : {&first, &second, &chord}) meeting->surely = meeting->maybe;
    }
    for (int lane = 0; lane < filter_lanes; ++lane) {
      int& one = stays_[pairs[lane].one];
      int& other = stays_[pairs[lane].other];
      one |= first.surely[lane] & 1;
      other |= (second.surely[lane] | (chord.surely[lane] & ~one)) & 1;
    }
    const IntLanes unsure =
        (first.maybe ^ first.surely) | (second.maybe ^ second.surely) | (chord.maybe ^ chord.surely);
    if ((unsure[0] | unsure[1] | unsure[2] | unsure[3]) == 0) return;
    for (int lane = 0; lane < filter_lanes; ++lane) {
      const auto [one, other] = pairs[lane];
      // Spare lanes repeat the last pair.
      if (lane > 0 && one == pairs[lane - 1].one && other == pairs[lane - 1].other) break;
      if (first.maybe[lane] != 0 && stays_[one] == 0 && legs_meet(triangles_[other], triangles_[one])) stays_[one] = 1;
      if (second.maybe[lane] != 0 && stays_[other] == 0 && legs_meet(triangles_[one], triangles_[other]))
        stays_[other] = 1;
      if (chord.maybe[lane] != 0 && stays_[one] == 0 && stays_[other] == 0 && !is_straight(triangles_[other]) &&
          edge_meets(triangles_[one].from, triangles_[one].to, triangles_[other]))
        stays_[other] = 1;
    }
  }

  /// Such a corner can always go.
  [[nodiscard]] bool is_straight(const Triangle& triangle) const {
    return are_collinear(curve_[triangle.from], curve_[triangle.corner], curve_[triangle.to]);
  }

  [[nodiscard]] bool legs_meet(const Triangle& legs, const Triangle& triangle) const {
    if (is_straight(triangle)) return false;
    return edge_meets(legs.from, legs.corner, triangle) ||
           (legs.corner != legs.to && edge_meets(legs.corner, legs.to, triangle));
  }

  /// An edge that closes the triangle meets it, so each component keeps three points.
  [[nodiscard]] bool edge_meets(int from, int to, const Triangle& triangle) const {
    const SpacePoint& a = curve_[triangle.from];
    const SpacePoint& b = curve_[triangle.corner];
    const SpacePoint& c = curve_[triangle.to];
    if (to == triangle.from) return from == triangle.to || enters_triangle(curve_[from], a, b, c);
    if (from == triangle.to) return enters_triangle(curve_[to], c, b, a);
    const Segment edge{curve_[from], curve_[to]};
    return box_of(triangle).overlaps(box_at(from) | box_at(to)) && !plainly_misses(edge, a, b, c) &&
           meets_triangle(edge, a, b, c);
  }

  const SpaceCurve& curve_;
  Hold is_held_;
  bool is_wary_;
  BoxScale scale_;
  std::vector<AxisBox::Corner> rounded_;
  /// The points that are left. Those of component i are from `starts_[i]` up to `starts_[i + 1]`.
  std::vector<int> left_;
  std::vector<int> starts_;
  std::vector<Triangle> triangles_;
  /// For each triangle, 1 if its corner stays.
  std::vector<int> stays_;
};

}  // namespace

SpaceCurve without_free_corners(const SpaceCurve& curve) { return CornerSweeper(curve, std::nullopt, false).run(); }

Polygon shortened_between_ends(const Polygon& chain, const Polygon& path, std::optional<TriangleTest> is_held) {
  if (chain.size() < 8 || chain.front() == chain.back()) return chain;
  SpaceCurve ring;
  ring.add(chain);
  ring.add(path);
  ring.close_component();
  const int last = static_cast<int>(chain.size()) - 1;
  const auto stays = [&](int a, int b, int c) {
    return b == 0 || b >= last || (is_held && (*is_held)(ring[a], ring[b], ring[c]));
  };
  const SpaceCurve shorter = CornerSweeper(ring, stays, is_held.has_value()).run();
  Polygon points(shorter.points().begin(), shorter.points().end());
  std::rotate(points.begin(), std::ranges::find(points, chain.front()), points.end());
  points.resize(points.size() - path.size());
  return points;
}

}  // namespace knotprob::internal::curves
