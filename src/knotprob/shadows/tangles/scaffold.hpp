#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/twist_shadow.hpp"

// Circles that meet four edges cut a prime shadow into a tree, each node of which is a scaffold with a tangle in each
// slot. See docs/flype-classes.md.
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

}  // namespace knotprob::internal::shadows
