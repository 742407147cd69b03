#include "knotprob/curves/box_tree.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace knotprob::internal::curves {

BoxScale::BoxScale(std::span<const SpacePoint> points) {
  SpacePoint low = points.front();
  SpacePoint high = low;
  for (const SpacePoint& point : points) {
    for (int axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], point[axis]);
      high[axis] = std::max(high[axis], point[axis]);
    }
  }
  SpacePoint half_width{};
  for (const int axis : {2, 1, 0}) {
    half_centre_[axis] = low[axis] / 4 + high[axis] / 4;
    half_width[axis] = high[axis] / 2 - low[axis] / 2;
    if (half_width[axis] < half_width[thinnest_axis_]) thinnest_axis_ = axis;
  }
  // A margin is a few roundings of a coordinate, so with this floor none leaves the range of a float.
  const double size = std::max({std::abs(half_centre_[0]), std::abs(half_centre_[1]), std::abs(half_centre_[2])});
  factor_ = 1 / std::max({std::ranges::max(half_width), size * 0x1p-60, 0x1p-1000});
}

BoxTree::BoxTree(std::vector<AxisBox> leaves) {
  for (std::vector<AxisBox> level = std::move(leaves); levels_.empty() || level.size() > 1;) {
    level.resize(level.size() + level.size() % 2);
    std::vector<AxisBox> above;
    above.reserve(level.size() / 2 + 1);
    for (std::size_t left = 0; left < level.size(); left += 2) above.push_back(level[left] | level[left + 1]);
    levels_.push_back(std::exchange(level, std::move(above)));
  }
}

void BoxTree::pause() {
  constexpr std::int64_t tests_between_polls = 1 << 13;
  InterruptScope::poll();
  if (tests_ > most_tests) {
    throw LimitError(fmt::format(
        "too many of the curve's edges lie close together: the limit is {} tests of their boxes", most_tests));
  }
  next_pause_ = tests_ + tests_between_polls;
}

}  // namespace knotprob::internal::curves
