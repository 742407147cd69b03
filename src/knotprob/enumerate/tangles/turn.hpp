#pragma once

#include <cstdint>

namespace knotprob::internal {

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

}  // namespace knotprob::internal
