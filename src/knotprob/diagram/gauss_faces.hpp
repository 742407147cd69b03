#pragma once

#include <utility>

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal {

/// One side of an edge of a Gauss code: 2e is the left of edge e, and 2e + 1 its right.
using Side = std::int32_t;

constexpr Side left_of(int edge) { return 2 * edge; }
constexpr Side right_of(int edge) { return 2 * edge + 1; }
constexpr Side other_side(Side side) { return side ^ 1; }
constexpr int edge_of(Side side) { return side >> 1; }
constexpr bool is_left(Side side) { return (side & 1) == 0; }

/// The side that follows on a walk round a face, with the face on the left.
inline Side next_side(const GaussCode& code, Side side) {
  const Visit& corner = code[is_left(side) ? code.after(edge_of(side)) : edge_of(side)];
  return corner.leftward() == is_left(side) ? left_of(corner.partner) : right_of(code.before(corner.partner));
}

/// Calls `found(side, next_side(code, side))` for every side, without a branch that could not be predicted.
template <typename Found>
void list_next_sides(const GaussCode& code, Found found) {
  const int length = code.length();
  for (int entering = length - 1, position = 0; const Visit& corner : code.visits()) {
    const Side leaving = left_of(corner.partner);
    const Side arriving = right_of(corner.partner - 1 + ((corner.partner - 1) >> 31 & length));
    const Side swap = (leaving ^ arriving) & -static_cast<int>(corner.leftward());
    found(left_of(entering), arriving ^ swap);
    found(right_of(position), leaving ^ swap);
    entering = position++;
  }
}

/// The faces of a code that has a crossing.
class GaussFaces {
 public:
  explicit GaussFaces(const GaussCode& code)
      : face_(2 * static_cast<std::size_t>(code.length()), default_init), sides_(face_.size(), default_init) {
    // Until a side is reached, its place holds the complement of the next one.
    int* const face = face_.data();
    list_next_sides(code, [&](Side side, Side next) { face[side] = ~next; });
    int filled = 0;
    for (Side first = 0; filled < 2 * code.length(); ++first) {
      if (face[first] >= 0) continue;
      const int number = static_cast<int>(starts_.size());
      starts_.push_back(filled);
      Side side = first;
      do {
        sides_[filled++] = side;
        side = ~std::exchange(face[side], number);
      } while (side != first);
    }
    starts_.push_back(filled);
  }

  [[nodiscard]] int count() const { return static_cast<int>(starts_.size()) - 1; }
  [[nodiscard]] int at(Side side) const { return face_[side]; }
  [[nodiscard]] std::span<const Side> sides(int face) const {
    return {sides_.data() + starts_[face], sides_.data() + starts_[face + 1]};
  }

 private:
  SmallVector<int, 128> face_;
  SmallVector<Side, 128> sides_;
  SmallVector<int> starts_;
};

}  // namespace knotprob::internal
