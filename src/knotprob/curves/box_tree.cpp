#include "knotprob/curves/box_tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "knotprob/curves/vectors.hpp"
#include "knotprob/support/interrupt.hpp"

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
  slack_ = 0x1p-24 + 0x1p-48 * size * factor_;
}

void BoxTree::add_levels() {
  leaves_ = static_cast<int>(boxes_.size());
  for (int size = leaves_; levels_ == 0 || size > 1; size = (size + 1) / 2, ++levels_)
    starts_[levels_ + 1] = starts_[levels_] + size + size % 2;
  boxes_.resize(starts_[levels_]);
  for (int level = 1; level < levels_; ++level) {
    AxisBox* parent = &boxes_[starts_[level]];
    for (int left = starts_[level - 1]; left < starts_[level]; left += 2) *parent++ = boxes_[left] | boxes_[left + 1];
  }
}

BoxTree::BoxTree(std::vector<AxisBox> leaves) : boxes_(std::move(leaves)) {
  add_levels();
  expected_tests_ = sample_tests(most_tests);
}

// Every `Enclosure` holds the rounded points, but for errors of about 2^-50 at each level. Rounding and margins move
// two pieces by less than the slack on each axis, and so by less than four times that along a unit normal.
BoxTree::BoxTree(std::vector<AxisBox> leaves, const BoxScale& scale, absl::FunctionRef<Path(int)> path_of)
    : boxes_(std::move(leaves)), least_gap_(4 * scale.slack()) {
  add_levels();
  const std::int64_t few = std::int64_t{48} * leaves_;
  expected_tests_ = sample_tests(few);
  if (expected_tests_ <= few) return;
  add_slabs(path_of);
  const std::int64_t with_slabs = sample_tests(most_tests);
  std::vector<Enclosure> enclosures = std::exchange(enclosures_, {});
  // A test of slabs costs more, so they must save half the tests, or bring them within the limit.
  const std::int64_t enough = std::min(2 * with_slabs, most_tests);
  expected_tests_ = sample_tests(enough);
  if (expected_tests_ <= enough) return;
  enclosures_ = std::move(enclosures);
  expected_tests_ = with_slabs;
}

// A sampled leaf's ancestors are tested against what the search would test them against.
std::int64_t BoxTree::sample_tests(std::int64_t enough) const {
  constexpr int stride = 1024;
  double tests = 0;
  std::vector<int> met;
  std::vector<int> below;
  for (int leaf = stride / 2; leaf < leaves_ && static_cast<std::int64_t>(tests) <= enough; leaf += stride) {
    InterruptScope::poll();
    met.assign(1, 0);
    for (int level = levels_ - 1; level >= 0; --level, met.swap(below)) {
      // It stands for so many nodes of this level. Each pair is seen from both.
      tests += static_cast<double>(met.size()) * stride / (1 << level);
      const AxisBox* boxes = &boxes_[starts_[level]];
      const int own = leaf >> level;
      below.clear();
      for (const int parent : met) {
        for (const int node : {2 * parent, 2 * parent + 1}) {
          if (boxes[own].overlaps(boxes[node]) && !(has_slabs(level) && are_parted(level, {own, node})))
            below.push_back(node);
        }
      }
    }
  }
  return static_cast<std::int64_t>(tests);
}

// A slab's normal is the direction in which its piece advances most steadily: the n that brings n . e nearest to 1 for
// all its edges e, by least squares. For a coil that is the axis.
void BoxTree::add_slabs(absl::FunctionRef<Path(int)> path_of) {
  struct Steps {
    Moments moments;
    SpacePoint sum{};
  };
  const int first = starts_[first_slab_level];
  enclosures_.resize(boxes_.size() - first);
  std::vector<Steps> steps(enclosures_.size());
  std::vector<SpacePoint> points;
  for (int level = first_slab_level; level < levels_; ++level) {
    for (int node = 0; node << level < leaves_; ++node) {
      InterruptScope::poll_at(node);
      const int place = starts_[level] - first + node;
      auto& [moments, sum] = steps[place];
      const SpacePoint low = widened(boxes_[first + place].low());
      const SpacePoint high = widened(boxes_[first + place].high());
      Slab slab{{}, std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
      const auto hold = [&](double least, double most) {
        slab.low = std::min(slab.low, least);
        slab.high = std::max(slab.high, most);
      };
      if (level == first_slab_level) {
        points.clear();
        for (int leaf = node << level; leaf < std::min((node + 1) << level, leaves_); ++leaf) {
          const Path path = path_of(leaf);
          for (const AxisBox::Corner corner : path) points.push_back(widened(corner));
          for (const int end : {1, 2}) moments.add(widened(path[end]) - widened(path[end - 1]));
          sum = sum + widened(path[2]) - widened(path[0]);
        }
        slab.normal = moments.direction_solving(sum);
        for (const SpacePoint& point : points) hold(dot(slab.normal, point), dot(slab.normal, point));
      } else {
        const int left = starts_[level - 1] - first + 2 * node;
        const int end = left + ((2 * node + 1) << (level - 1) < leaves_ ? 2 : 1);
        for (int child = left; child < end; ++child) {
          moments.add(steps[child].moments);
          sum = sum + steps[child].sum;
        }
        slab.normal = moments.direction_solving(sum);
        for (int child = left; child < end; ++child) {
          const Slab part = enclosures_[child].along(slab.normal);
          hold(part.low, part.high);
        }
      }
      enclosures_[place] = {0.5 * (low + high), 0.5 * (high - low), slab};
    }
  }
}

bool BoxTree::are_parted(int level, BoxPair pair) const {
  const Enclosure* enclosures = &enclosures_[starts_[level] - starts_[first_slab_level]];
  return enclosures[pair.one].is_apart_from(enclosures[pair.other], least_gap_);
}

/// No processor can predict whether two boxes overlap, so nothing here branches on that. Each level has a queue of
/// pairs of nodes that overlap. A pair is written to it in any case, and the test says whether the queue grows.
class BoxTree::Search {
 public:
  // The queues are left unset.
  Search(BoxTree& tree, absl::FunctionRef<void(std::span<const BoxPair>)> found, std::int64_t budget)
      : tree_(tree), found_(found), budget_(budget) {}

  bool run() {
    if (std::min(tree_.expected_tests_, budget_) > most_tests) refuse();
    for (int level = 0; level < tree_.levels_; ++level) {
      if (!add_siblings(level)) return false;
    }
    for (int level = tree_.levels_ - 1; level >= 0; --level) {
      if (!drain(level)) return false;
    }
    return true;
  }

 private:
  [[nodiscard]] const AxisBox* boxes_of(int level) const { return tree_.boxes_.data() + tree_.starts_[level]; }

  bool add_siblings(int level) {
    const AxisBox* boxes = boxes_of(level);
    const int end = tree_.starts_[level + 1] - tree_.starts_[level];
    int size = 0;
    for (int left = 0; left < end; left += 2) {
      if (size == largest_batch) [[unlikely]] {
        sizes_[level] = std::exchange(size, 0);
        if (!drain(level)) return false;
      }
      queues_[level][size] = {left, left + 1};
      size += static_cast<int>(boxes[left].overlaps(boxes[left + 1]));
    }
    sizes_[level] = size;
    return true;
  }

  /// Empties a queue into the one below, or that of the leaves into `found_`.
  bool drain(int level) {
    std::span<BoxPair> pairs(queues_[level].data(), std::exchange(sizes_[level], 0));
    if (level == 0) {
      found_(pairs);
      return true;
    }
    if (tree_.has_slabs(level)) {
      const auto is_parted = [&](BoxPair pair) { return tree_.are_parted(level, pair); };
      pairs = {pairs.begin(), std::remove_if(pairs.begin(), pairs.end(), is_parted)};
    }
    if (!count_tests(4 * std::ssize(pairs))) return false;
    const AxisBox* boxes = boxes_of(level - 1);
    BoxPair* below = queues_[level - 1].data();
    std::ptrdiff_t size = sizes_[level - 1];
    for (const auto [one, other] : pairs) {
      if (size > largest_batch - 4) [[unlikely]] {
        sizes_[level - 1] = static_cast<int>(std::exchange(size, 0));
        if (!drain(level - 1)) return false;
      }
      const std::array ones{boxes[2 * one], boxes[2 * one + 1]};
      const std::array others{boxes[2 * other], boxes[2 * other + 1]};
      for (int i = 0; i < 2; ++i) {
        for (int j = 0; j < 2; ++j) {
          below[size] = {2 * one + i, 2 * other + j};
          size += static_cast<int>(ones[i].overlaps(others[j]));
        }
      }
    }
    sizes_[level - 1] = static_cast<int>(size);
    return true;
  }

  bool count_tests(std::int64_t count) {
    constexpr std::int64_t tests_between_polls = 1 << 13;
    const std::int64_t before = std::exchange(tree_.tests_, tree_.tests_ + count);
    if (tree_.tests_ / tests_between_polls != before / tests_between_polls) InterruptScope::poll();
    if (tree_.tests_ > budget_) return false;
    if (tree_.tests_ > 2 * most_tests) refuse();
    return true;
  }

  [[noreturn]] static void refuse() {
    throw LimitError(fmt::format(
        "too many of the curve's edges lie close together: the limit is {} tests of their boxes", most_tests));
  }

  BoxTree& tree_;
  absl::FunctionRef<void(std::span<const BoxPair>)> found_;
  std::int64_t budget_;
  std::array<int, most_levels> sizes_{};
  std::array<std::array<BoxPair, largest_batch>, most_levels> queues_;
};

bool BoxTree::for_each_batch(absl::FunctionRef<void(std::span<const BoxPair>)> found, std::int64_t budget) {
  return Search(*this, found, budget).run();
}

}  // namespace knotprob::internal::curves
