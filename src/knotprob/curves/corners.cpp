#include "knotprob/curves/corners.hpp"

#include "knotprob/curves/box_tree.hpp"

namespace knotprob::internal {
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

}  // namespace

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

}  // namespace knotprob::internal
