#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "knotprob/polygon.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::curves {

/// A closed box with sides along the axes. Its fourth coordinate only fills a vector register.
class AxisBox {
 public:
  using Corner = float __attribute__((vector_size(16)));

  /// The empty box.
  AxisBox() = default;
  AxisBox(Corner low, Corner high) : low_(low), high_(high) {}

  [[nodiscard]] bool overlaps(const AxisBox& other) const {
    using Halves = std::uint64_t __attribute__((vector_size(16)));
    const auto apart = reinterpret_cast<Halves>((low_ > other.high_) | (other.low_ > high_));
    return (apart[0] | apart[1]) == 0;
  }
  friend AxisBox operator|(const AxisBox& a, const AxisBox& b) {
    return {a.low_ < b.low_ ? a.low_ : b.low_, a.high_ > b.high_ ? a.high_ : b.high_};
  }

 private:
  static constexpr float far = std::numeric_limits<float>::infinity();
  Corner low_{far, far, far, far};
  Corner high_{-far, -far, -far, -far};
};

/// Takes points to boxes in single precision. Each coordinate's rounding keeps order, so if two true boxes meet, so do
/// these.
class BoxScale {
 public:
  /// For these points, and those between them.
  explicit BoxScale(std::span<const SpacePoint> points);

  [[nodiscard]] AxisBox around(const SpacePoint& point, double margin = 0) const {
    return {corner(point, -margin), corner(point, margin)};
  }
  /// The axis along which the points spread least.
  [[nodiscard]] int thinnest_axis() const { return thinnest_axis_; }

 private:
  [[nodiscard]] AxisBox::Corner corner(const SpacePoint& point, double shift) const {
    const auto along = [&](int axis) {
      return static_cast<float>((point[axis] / 2 + shift / 2 - half_centre_[axis]) * factor_);
    };
    return AxisBox::Corner{along(0), along(1), along(2), 0};
  }

  /// Halves, so that no difference overflows.
  SpacePoint half_centre_{};
  double factor_ = 1;
  int thinnest_axis_ = 2;
};

/// Finds which of the boxes round successive pieces of a curve overlap. Pieces that are near along a curve are near in
/// space, so the tree simply halves the list, and costs nothing to sort.
class BoxTree {
 public:
  /// A search that tests more boxes than this throws `LimitError`.
  static constexpr std::int64_t most_tests = 2'000'000'000;

  explicit BoxTree(std::vector<AxisBox> leaves);

  /// Calls `found(i, j)`, with i < j, for each pair of leaves that overlap.
  template <class Found>
  void for_each_pair(Found found) {
    for (int level = 0; level < std::ssize(levels_); ++level) {
      for (int left = 0; left < std::ssize(levels_[level]); left += 2) {
        if (levels_[level][left].overlaps(levels_[level][left + 1])) pairs_between(level, left, left + 1, found);
      }
    }
  }

  /// Whether `test(j)` holds for another leaf j that overlaps this one. The nearest along the curve are tried first.
  template <class Test>
  bool any_neighbour(int leaf, Test test) {
    const AxisBox box = levels_[0][leaf];
    for (int level = 0; level < std::ssize(levels_); ++level) {
      const int sibling = (leaf >> level) ^ 1;
      if (box.overlaps(levels_[level][sibling]) && any_below(level, sibling, box, test)) return true;
    }
    return false;
  }

  [[nodiscard]] std::int64_t tests() const { return tests_; }

 private:
  /// The two nodes overlap.
  template <class Found>
  void pairs_between(int level, int one, int other, Found& found) {
    if (level == 0) return found(one, other);
    count_tests(4);
    const std::vector<AxisBox>& below = levels_[level - 1];
    for (const int i : {2 * one, 2 * one + 1}) {
      for (const int j : {2 * other, 2 * other + 1}) {
        if (below[i].overlaps(below[j])) pairs_between(level - 1, i, j, found);
      }
    }
  }

  template <class Test>
  bool any_below(int level, int node, const AxisBox& box, Test& test) {
    if (level == 0) return test(node);
    count_tests(2);
    for (const int child : {2 * node, 2 * node + 1}) {
      if (box.overlaps(levels_[level - 1][child]) && any_below(level - 1, child, box, test)) return true;
    }
    return false;
  }

  void count_tests(int count) {
    tests_ += count;
    if (tests_ >= next_pause_) pause();
  }
  void pause();

  /// The leaves first. Each level has an even number of boxes, and the last has two.
  std::vector<std::vector<AxisBox>> levels_;
  std::int64_t tests_ = 0;
  std::int64_t next_pause_ = 0;
};

}  // namespace knotprob::internal::curves
