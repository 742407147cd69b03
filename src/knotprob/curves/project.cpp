#include <fmt/format.h>

#include <numeric>

#include "knotprob/curves/box_tree.hpp"
#include "knotprob/curves/embedding.hpp"
#include "knotprob/curves/space_curve.hpp"
#include "knotprob/diagram/pieces.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/polygon.hpp"

namespace knotprob::internal::curves {
namespace {

/// One sweep over every other corner. Each leaf of the tree is the box of a corner's triangle, which holds its edges
/// whether the corner goes or stays, so the tree never changes.
class CornerSweep {
 public:
  CornerSweep(const SpaceCurve& curve, const BoxScale& scale, int parity)
      : curve_(curve), scale_(scale), is_gone_(curve.size()) {
    spans_.reserve(curve.size() / 2 + curve.components());
    for (int component = 0; component < curve.components(); ++component) {
      const int end = curve.start(component + 1);
      int point = curve.start(component);
      if (parity == 1) add_edge(point++);
      for (; point + 1 < end; point += 2) spans_.push_back({point, point + 1, curve.next(point + 1)});
      if (point < end) add_edge(point);
    }
  }

  /// Lowers `tests_left` by the boxes that it tests, and stops early if none are left.
  SpaceCurve run(std::int64_t& tests_left) {
    std::vector<AxisBox> boxes;
    boxes.reserve(spans_.size() + 1);
    for (const Span& span : spans_) boxes.push_back(box_of(span));
    BoxTree tree(std::move(boxes));
    SpaceCurve shorter;
    shorter.reserve(curve_.size());
    for (int component = 0, leaf = 0; component < curve_.components(); ++component) {
      const int end = curve_.start(component + 1);
      for (int left = end - curve_.start(component); leaf < std::ssize(spans_) && spans_[leaf].from < end; ++leaf) {
        const Span& span = spans_[leaf];
        shorter.add(curve_[span.from]);
        if (span.corner == span.from) continue;
        if (left > 3 && tree.tests() < tests_left && is_free(leaf, tree)) {
          is_gone_[span.corner] = 1;
          --left;
        } else {
          shorter.add(curve_[span.corner]);
        }
      }
      shorter.close_component();
    }
    tests_left -= tree.tests();
    return shorter;
  }

 private:
  /// Two edges, or one if `corner` is `from`.
  struct Span {
    int from;
    int corner;
    int to;
  };

  void add_edge(int point) { spans_.push_back({point, point, curve_.next(point)}); }
  [[nodiscard]] AxisBox box_at(int point) const { return scale_.around(curve_[point]); }
  [[nodiscard]] AxisBox box_of(const Span& span) const {
    return box_at(span.from) | box_at(span.corner) | box_at(span.to);
  }

  bool is_free(int leaf, BoxTree& tree) const {
    const Span& span = spans_[leaf];
    const SpacePoint& a = curve_[span.from];
    const SpacePoint& b = curve_[span.corner];
    const SpacePoint& c = curve_[span.to];
    if (are_collinear(a, b, c)) return true;
    const AxisBox box = box_of(span);
    const auto blocks = [&](int from, int to) {
      if (to == span.from) return enters_triangle(curve_[from], a, b, c);
      if (from == span.to) return enters_triangle(curve_[to], c, b, a);
      return box.overlaps(box_at(from) | box_at(to)) && meets_triangle({curve_[from], curve_[to]}, a, b, c);
    };
    return !tree.any_neighbour(leaf, [&](int neighbour) {
      const auto [from, corner, to] = spans_[neighbour];
      return corner == from || is_gone_[corner] != 0 ? blocks(from, to) : blocks(from, corner) || blocks(corner, to);
    });
  }

  const SpaceCurve& curve_;
  const BoxScale& scale_;
  std::vector<Span> spans_;
  std::vector<char> is_gone_;
};

/// The same link with fewer points. A corner goes if no other edge meets the triangle that it spans with its
/// neighbours (Koniaris and Muthukumar; Taylor). It stops when few more would go.
///
///          b
///         / \        -->
///     ---a   c---         ---a---c---
SpaceCurve without_free_corners(SpaceCurve curve) {
  const BoxScale scale(curve.points());
  // Long edges that crowd together make the sweeps dear, and they are only a saving.
  std::int64_t tests_left =
      std::min<std::int64_t>((1 << 16) + std::int64_t{1000} * curve.size(), BoxTree::most_tests / 2);
  for (int sweep = 0, idle = 0; idle < 2 && tests_left > 0; ++sweep) {
    const int before = curve.size();
    curve = CornerSweep(curve, scale, sweep % 2).run(tests_left);
    idle = before - curve.size() > before / 16 ? 0 : idle + 1;
  }
  return curve;
}

/// A view with more crossings throws `LimitError`.
constexpr int max_view_crossings = 10'000'000;

struct EdgeCrossing {
  int under;
  int over;
  Sign sign;
};

std::vector<EdgeCrossing> crossings_in_view(const SpaceCurve& curve) {
  const BoxScale scale(curve.points());
  const auto flat_box = [&](const SpacePoint& point) { return scale.around({point[0], point[1], curve[0][2]}); };
  std::vector<AxisBox> boxes;
  boxes.reserve(curve.size() + 1);
  for (int edge = 0; edge < curve.size(); ++edge)
    boxes.push_back(flat_box(curve[edge]) | flat_box(curve.edge(edge).to));
  std::vector<EdgeCrossing> crossings;
  BoxTree(std::move(boxes)).for_each_pair([&](int edge, int other) {
    if (curve.are_neighbours(edge, other)) return;
    const int direction = crossing_direction(curve.edge(edge), curve.edge(other));
    if (direction == 0) return;
    if (crossings.size() == max_view_crossings) {
      throw LimitError(
          fmt::format("the curve's projection has more crossings than the limit of {}", max_view_crossings));
    }
    // At a positive crossing, the under-strand goes from the right of the over-strand to its left.
    const Sign sign = crossing_sign(curve.edge(edge), curve.edge(other));
    const bool is_over = static_cast<int>(sign) == direction;
    crossings.push_back({is_over ? other : edge, is_over ? edge : other, sign});
  });
  return crossings;
}

/// Where an edge passes another: the dart by which it enters the crossing, and that other edge.
struct EdgePassage {
  Dart entry;
  int other;
};

/// All passages in the order of the curve. Those of edge i are from `starts[i]` up to `starts[i + 1]`.
std::vector<EdgePassage> passages_along(const SpaceCurve& curve, std::span<const EdgeCrossing> crossings,
                                        std::vector<int>& starts) {
  starts.assign(curve.size() + 1, 0);
  for (const EdgeCrossing& crossing : crossings) {
    ++starts[crossing.under];
    ++starts[crossing.over];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<EdgePassage> passages(2 * crossings.size());
  for (int number = 0; const auto& [under, over, sign] : crossings) {
    passages[--starts[under]] = {dart_at(number, 0), over};
    passages[--starts[over]] = {dart_at(number++, over_slot(sign)), under};
  }
  unsigned comparisons = 0;
  for (int edge = 0; edge < curve.size(); ++edge) {
    std::sort(passages.begin() + starts[edge], passages.begin() + starts[edge + 1],
              [&](EdgePassage one, EdgePassage other) {
                if (++comparisons % 4096 == 0) InterruptScope::poll();
                return crosses_sooner(curve.edge(edge), curve.edge(one.other), curve.edge(other.other));
              });
  }
  return passages;
}

/// The diagram that the curve shows in the view of predicates.hpp, with separate pieces joined.
Diagram diagram_in_view(const SpaceCurve& curve) {
  const std::vector<EdgeCrossing> crossings = crossings_in_view(curve);
  std::vector<int> starts;
  std::vector<EdgePassage> passages = passages_along(curve, crossings, starts);
  // Crossings are numbered along the curve, so that neighbours lie near each other in memory.
  std::vector<int> numbers(crossings.size(), -1);
  std::vector<Sign> signs;
  signs.reserve(crossings.size());
  for (EdgePassage& passage : passages) {
    InterruptScope::poll_at(&passage - passages.data());
    const int crossing = crossing_of(passage.entry);
    if (numbers[crossing] < 0) {
      numbers[crossing] = static_cast<int>(signs.size());
      signs.push_back(crossings[crossing].sign);
    }
    passage.entry = dart_at(numbers[crossing], passage.entry);
  }
  std::vector<Dart> mates(4 * crossings.size());
  int circles = 0;
  for (int component = 0; component < curve.components(); ++component) {
    const int first = starts[curve.start(component)];
    const int end = starts[curve.start(component + 1)];
    circles += static_cast<int>(first == end);
    for (int place = first; place < end; ++place) {
      join_darts(mates, across(passages[place].entry), passages[place + 1 < end ? place + 1 : first].entry);
    }
  }
  return joined_pieces(std::move(mates), std::move(signs), circles);
}

Diagram project_points(std::span<const PointSpan> components, const ProjectOptions& options) {
  InterruptScope::report({"checking the curve", 0, 3});
  SpaceCurve curve = embedded_curve(components, options);
  InterruptScope::report({"shortening the curve", 1, 3});
  if (options.shorten) curve = without_free_corners(std::move(curve));
  InterruptScope::report({"projecting the curve", 2, 3});
  // A flat curve is seen from above. To take the axes in turn is a rotation.
  const int turns = (BoxScale(curve.points()).thinnest_axis() + 1) % 3;
  for (SpacePoint& point : curve.points()) point = {point[turns], point[(turns + 1) % 3], point[(turns + 2) % 3]};
  Diagram diagram = diagram_in_view(curve);
  InterruptScope::end_stage();
  return diagram;
}

}  // namespace

}  // namespace knotprob::internal::curves

namespace knotprob {

using internal::curves::PointSpan;

Diagram project(std::span<const Polygon> components, const ProjectOptions& options) {
  return internal::curves::project_points(std::vector<PointSpan>(components.begin(), components.end()), options);
}

Diagram project(std::span<const Curve> components, const ProjectOptions& options) {
  std::vector<PointSpan> polygons;
  for (const Curve& curve : components) {
    const PointSpan points = polygons.emplace_back(curve.points());
    if (curve.is_closed() || points.front() == points.back() || !options.on_warning) continue;
    options.on_warning(
        fmt::format("component {} is marked as open, and is closed by a straight edge", polygons.size()));
  }
  return internal::curves::project_points(polygons, options);
}

Diagram project(const Polygon& polygon, const ProjectOptions& options) {
  return project(std::span(&polygon, 1), options);
}

}  // namespace knotprob
