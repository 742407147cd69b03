#pragma once

#include <absl/functional/function_ref.h>

#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "knotprob/curves/slabs.hpp"
#include "knotprob/polygon.hpp"

namespace knotprob::internal::curves {

/// A closed box with sides along the axes. Its fourth coordinate only fills a vector register.
class AxisBox {
 public:
  using Corner = float __attribute__((vector_size(16)));

  /// The empty box.
  AxisBox() = default;
  AxisBox(Corner low, Corner high) : low_(low), high_(high) {}

  [[nodiscard]] Corner low() const { return low_; }
  [[nodiscard]] Corner high() const { return high_; }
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

inline SpacePoint widened(AxisBox::Corner corner) { return {corner[0], corner[1], corner[2]}; }

/// Takes points to boxes in single precision. Each coordinate's rounding keeps order, so if two true boxes meet, so do
/// these.
class BoxScale {
 public:
  /// For these points, and those between them.
  explicit BoxScale(std::span<const SpacePoint> points);

  [[nodiscard]] AxisBox around(const SpacePoint& point, double margin = 0) const {
    return {corner(point, -margin), corner(point, margin)};
  }
  /// The point, moved and scaled into the cube from -1 to 1, and rounded. Only the last rounding, by at most 2^-25, is
  /// larger than 2^-50.
  [[nodiscard]] AxisBox::Corner corner(const SpacePoint& point, double shift = 0) const {
    const auto along = [&](int axis) {
      return static_cast<float>((point[axis] / 2 + shift / 2 - half_centre_[axis]) * factor_);
    };
    return AxisBox::Corner{along(0), along(1), along(2), 0};
  }
  /// On the scale of `corner`, more than its rounding of a coordinate and any edge's `rounding_margin` together.
  [[nodiscard]] double slack() const { return slack_; }
  /// The axis along which the points spread least.
  [[nodiscard]] int thinnest_axis() const { return thinnest_axis_; }

 private:
  /// Halves, so that no difference overflows.
  SpacePoint half_centre_{};
  double factor_ = 1;
  double slack_ = 0;
  int thinnest_axis_ = 2;
};

/// Two leaves of a `BoxTree`, or two nodes of one level.
struct BoxPair {
  int one;
  int other;
};

/// Finds which of the boxes round successive pieces of a curve overlap. Pieces that are near along a curve are near in
/// space, so the tree simply halves the list, and costs nothing to sort.
class BoxTree {
 public:
  /// A search that is expected to test more boxes than this throws `LimitError`, as does one that tests twice as many.
  static constexpr std::int64_t most_tests = 2'000'000'000;
  static constexpr int largest_batch = 256;
  /// The points of a leaf in order, by `BoxScale::corner`. It lies in their convex hull.
  using Path = std::array<AxisBox::Corner, 3>;

  explicit BoxTree(std::vector<AxisBox> leaves);
  /// If the boxes crowd, and it helps, this tree also passes over leaves whose paths lie plainly apart.
  BoxTree(std::vector<AxisBox> leaves, const BoxScale& scale, absl::FunctionRef<Path(int)> path_of);

  /// The boxes of a whole tree. Leaves with this capacity are not copied.
  static std::size_t capacity_for(std::size_t leaves) { return 2 * leaves + most_levels; }

  /// Calls `found(i, j)`, with i < j, for each pair of leaves that overlap. Those that share a smaller subtree come
  /// first.
  template <class Found>
  void for_each_pair(Found found) {
    for_each_batch([&](std::span<const BoxPair> pairs) {
      for (const auto [one, other] : pairs) found(one, other);
    });
  }

  /// The same pairs, many at a time. Gives up, and returns false, once it has tested more boxes than `budget`.
  bool for_each_batch(absl::FunctionRef<void(std::span<const BoxPair>)> found,
                      std::int64_t budget = std::numeric_limits<std::int64_t>::max());

  [[nodiscard]] std::int64_t tests() const { return tests_; }
  /// From one leaf in 1,024, and counted no further than past `most_tests`.
  [[nodiscard]] std::int64_t expected_tests() const { return expected_tests_; }

 private:
  class Search;
  static constexpr int most_levels = 31;
  /// Smaller nodes have too few edges to show which way a coil advances.
  static constexpr int first_slab_level = 3;

  void add_levels();
  /// Stops once the count is past `enough`.
  [[nodiscard]] std::int64_t sample_tests(std::int64_t enough) const;
  void add_slabs(absl::FunctionRef<Path(int)> path_of);
  [[nodiscard]] bool has_slabs(int level) const { return level >= first_slab_level && !enclosures_.empty(); }
  /// For two nodes of a level that has slabs.
  [[nodiscard]] bool are_parted(int level, BoxPair pair) const;

  /// Level after level, the leaves first. Each has an even number of boxes, and the last has two.
  std::vector<AxisBox> boxes_;
  int leaves_ = 0;
  std::array<int, most_levels + 1> starts_{};
  int levels_ = 0;
  /// Empty, or in the order of the boxes from `first_slab_level` on.
  std::vector<Enclosure> enclosures_;
  double least_gap_ = 0;
  std::int64_t expected_tests_ = 0;
  std::int64_t tests_ = 0;
};

}  // namespace knotprob::internal::curves
