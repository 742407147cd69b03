#pragma once

#include <absl/functional/function_ref.h>
#include <array>
#include <cstdint>
#include <span>
#include <vector>
#include "knotprob/diagram/twist_shadow.hpp"

// Circles that meet four edges cut a prime shadow into a tree, each node of which is a scaffold with a tangle in each
// slot. See docs/unknots.md.

namespace knotprob::internal::shadows {

/// One of the eight symmetries of a square, acting on the ends 0 to 3 of a tangle.
class TangleTurn {
 public:
  static constexpr int count = 8;

  constexpr TangleTurn() = default;
  constexpr TangleTurn(int image_of_zero, bool reflects)
      : index_(static_cast<std::uint8_t>((image_of_zero & 3) + (reflects ? 4 : 0))) {}
  static constexpr TangleTurn at(int index) { return {index, index >= 4}; }

  [[nodiscard]] constexpr int index() const { return index_; }
  [[nodiscard]] constexpr bool reflects() const { return index_ >= 4; }
  /// Whether ends 0 and 1, which are on the left, stay on one side.
  [[nodiscard]] constexpr bool keeps_axes() const { return (index_ % 2 == 1) == reflects(); }
  [[nodiscard]] constexpr int operator()(int end) const { return (reflects() ? index_ - end : index_ + end) & 3; }
  [[nodiscard]] constexpr TangleTurn inverse() const { return reflects() ? *this : TangleTurn(-index_, false); }

  /// First `b`, and then `a`.
  friend constexpr TangleTurn operator*(TangleTurn a, TangleTurn b) { return {a(b(0)), a.reflects() != b.reflects()}; }

 private:
  std::uint8_t index_ = 0;
};

constexpr TangleTurn top_for_bottom(1, true);
constexpr TangleTurn left_for_right(3, true);

template <typename T>
using PerSlot = std::array<T, max_twist_shadow_crossings>;

/// Slot s receives the tangle of slot `source[s]`, turned by `turn[s]`.
struct SlotSymmetry {
  PerSlot<std::uint8_t> source{};
  PerSlot<TangleTurn> turn{};
  /// A symmetry that keeps a knot's direction must. It is set only where the symmetry is one of a shadow.
  bool moves_every_edge = false;
};

struct Scaffold {
  enum class Kind : std::uint8_t {
    polyhedron,
    /// A horizontal sum, closed up. No tangle in it is a horizontal sum itself.
    row,
    /// The same up to flypes: its single crossings are gathered into a twist, and fill no slot.
    flype_circuit,
    /// Two tangles of equal size, and not both sums along one axis.
    pair,
  };

  Kind kind = Kind::polyhedron;
  /// Its first vertices are the slots, and the others hold the twist.
  TwistShadow shape;
  int slots = 0;
  /// How many crossings it has outside its slots.
  int twist = 0;
  /// The ways to spread those among the gaps between the slots.
  std::int64_t arrangements = 1;
  /// All but the identity. Two fillings give the same shadow, or class, exactly when one of these relates them.
  std::vector<SlotSymmetry> symmetries;

  [[nodiscard]] bool is_sum() const { return kind == Kind::row || kind == Kind::flype_circuit; }
  /// Whether its slots take only tangles of two or more crossings.
  [[nodiscard]] bool bars_crossings() const { return kind == Kind::flype_circuit || kind == Kind::pair; }
  [[nodiscard]] int least_crossings() const { return twist + slots * (bars_crossings() ? 2 : 1); }
};

/// With a slot at each crossing.
Scaffold scaffold_on(const Shadow& shadow, Scaffold::Kind kind);

Scaffold flype_circuit(int slots, int twist);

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

/// Every `count`-th of a long list of candidates, from the one at `index`. Neighbours in the list cost about the same,
/// so stripes do too.
struct Stripe {
  std::int64_t index = 0;
  std::int64_t count = 1;
};

struct FillingRule {
  /// In all, with the scaffold's twist.
  int crossings = 0;
  /// The most in one slot.
  int largest = 0;
  /// The slot that holds `TangleTable::outside`, if any does.
  int open_slot = -1;
  /// Whether to keep only the fillings with a symmetry that moves every edge.
  bool symmetric = false;
};

/// Fills scaffolds in every way up to their symmetries, in a fixed order. It takes the least filling of each orbit: by
/// the sizes of the tangles, and then by their numbers. The stripe runs on from one call to the next.
class Filler {
 public:
  /// Receives a filling, and those of the scaffold's symmetries that keep it.
  using Visitor = absl::FunctionRef<void(const Filling&, std::span<const SlotSymmetry* const>)>;

  Filler(const TangleTable& tangles, Stripe stripe) : tangles_(tangles), fillings_(stripe), blocks_(stripe) {}

  void fill(const Scaffold& scaffold, FillingRule rule, Visitor visit);

 private:
  void share_crossings(int first_slot, int extra, Visitor visit);
  void fill_sizes(Visitor visit);
  /// `fixer` is null, or a symmetry that must keep the filling.
  void choose_tangles(const SlotSymmetry* fixer, Visitor visit);
  /// Sets `keep_filling_` if it is.
  bool is_least(const Filling& filling);

  const TangleTable& tangles_;
  /// Each `index` is how many to skip from here. A *block* is the fillings with the same sizes.
  Stripe fillings_;
  Stripe blocks_;
  bool takes_whole_blocks_ = false;
  const Scaffold* scaffold_ = nullptr;
  FillingRule rule_;
  PerSlot<std::uint8_t> sizes_{};
  std::vector<const SlotSymmetry*> keep_sizes_;
  std::vector<const SlotSymmetry*> keep_filling_;
};

}  // namespace knotprob::internal::shadows
