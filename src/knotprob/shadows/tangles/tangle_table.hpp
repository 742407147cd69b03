#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "knotprob/shadows/tangles/scaffold.hpp"

namespace knotprob::internal::shadows {

using TangleId = std::uint32_t;

/// A piece of a prime shadow with four ends, which run counterclockwise from the top left, and no closed strand. It may
/// stand for all that flypes within it give.
struct Tangle {
  enum class Sum : std::uint8_t { none, horizontal, vertical };

  /// By the index of the turn.
  std::array<TangleId, TangleTurn::count> turned{};
  /// How many tangles it stands for.
  std::int64_t weight = 1;
  /// The strand that enters at end e leaves at end `e ^ strands`.
  std::uint8_t strands = 2;
  Sum sum = Sum::none;
  /// The dart of `inside` at each end.
  std::array<std::uint8_t, 4> ends{0, 1, 2, 3};
  TwistShadow inside;
};

/// A tangle in each slot of a scaffold.
using Filling = PerSlot<TangleId>;

/// Tangles by size. It starts with the single crossing, and with `outside`.
class TangleTable {
 public:
  /// Stands for the rest of the shadow, seen from within a tangle. It is the only one of size 0.
  static constexpr TangleId outside = 0;

  TangleTable();

  [[nodiscard]] const Tangle& operator[](TangleId id) const { return tangles_[id]; }
  [[nodiscard]] int largest() const { return static_cast<int>(choices_.size()) - 1; }

  /// Those of one size that `turn` leaves as they are, and that a sum, or any other scaffold, takes in a slot.
  [[nodiscard]] std::span<const TangleId> choices(int size, TangleTurn turn, bool in_sum) const {
    return choices_[size][in_sum ? 1 : 0][turn.index()];
  }

  /// Adds the next size, from all the scaffolds that have at most one more crossing.
  void grow(std::span<const Scaffold* const> scaffolds);

  /// Whether the filled scaffold is one closed curve.
  [[nodiscard]] bool is_knot(const Scaffold& scaffold, const Filling& filling) const;
  /// How many ways there are to choose the tangles that these stand for, and to spread the scaffold's twist.
  [[nodiscard]] std::int64_t weight(const Scaffold& scaffold, const Filling& filling) const;
  /// If a slot holds `outside`, its darts become a last vertex of size 0.
  [[nodiscard]] TwistShadow assemble(const Scaffold& scaffold, const Filling& filling) const;

 private:
  /// Where a strand that leaves a vertex at `start` first comes back to it, or to `start` itself if `whole`.
  struct Strand {
    Dart end;
    int edges;
  };
  [[nodiscard]] Strand follow(const Scaffold& scaffold, const Filling& filling, Dart start, bool whole) const;

  void add_turns(const Scaffold& scaffold, const Filling& filling, int open_slot,
                 std::span<const SlotSymmetry* const> symmetries);
  void list_choices(TangleId first);

  std::vector<Tangle> tangles_;
  std::vector<std::array<std::array<std::vector<TangleId>, TangleTurn::count>, 2>> choices_;
};

}  // namespace knotprob::internal::shadows
