#include "knotprob/curves/close_edges.hpp"

#include <algorithm>

namespace knotprob::internal::curves {
namespace {

BoxTree tree_of_edges(const SpaceCurve& curve, bool is_open) {
  const BoxScale scale(curve.points());
  std::vector<AxisBox> boxes;
  boxes.reserve(BoxTree::capacity_for(curve.size()));
  for (int edge = 0; edge < curve.size(); ++edge) {
    if (is_open && curve.next(edge) < edge) {
      boxes.emplace_back();
      continue;
    }
    const auto [from, to] = curve.edge(edge);
    SpacePoint low;
    SpacePoint high;
    for (int axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(from[axis], to[axis]);
      high[axis] = std::max(from[axis], to[axis]);
    }
    const double margin = rounding_margin({from, to});
    boxes.emplace_back(scale.corner(low, -margin), scale.corner(high, margin));
  }
  return {std::move(boxes), scale, [&](int edge) {
            const AxisBox::Corner from = scale.corner(curve[edge]);
            const AxisBox::Corner to = is_open && curve.next(edge) < edge ? from : scale.corner(curve.edge(edge).to);
            return BoxTree::Path{from, to, to};
          }};
}

}  // namespace

CloseEdges::CloseEdges(const SpaceCurve& curve, bool is_open) : curve_(curve), tree_(tree_of_edges(curve, is_open)) {}

void CloseEdges::for_each(absl::FunctionRef<void(int, int)> found, std::int64_t budget) {
  tree_.for_each_batch(
      [&](std::span<const BoxPair> pairs) {
        std::array<BoxPair, BoxTree::largest_batch> strangers;
        std::size_t count = 0;
        for (const BoxPair pair : pairs) {
          strangers[count] = pair;
          count += static_cast<std::size_t>(!curve_.are_neighbours(pair.one, pair.other));
        }
        for (const auto [edge, other] : std::span(strangers).first(count)) {
          if (!are_plainly_apart(curve_.edge(edge), curve_.edge(other))) found(edge, other);
        }
      },
      budget);
}

}  // namespace knotprob::internal::curves
