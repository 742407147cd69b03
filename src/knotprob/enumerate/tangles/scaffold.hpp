#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "knotprob/diagram/twist_shadow.hpp"
#include "knotprob/enumerate/tangles/turn.hpp"

// Circles that meet four edges cut a prime shadow into a tree, each node of which is a scaffold with a tangle in each
// slot. See docs/flype-classes.md.

namespace knotprob::internal {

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

}  // namespace knotprob::internal
