#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "knotprob/diagram/walks.hpp"

namespace knotprob::internal::inline diagram {

constexpr int max_twist_shadow_crossings = 24;

/// A longer twist is held as several in a row.
constexpr int max_twist_size = 4;

/// A shadow, or a piece of one, in which a vertex stands for a row of crossings. Darts are numbered as in a `Shadow`.
///
///     0 --.   .---.   .-- 3
///          \ /     \ /
///           X       X         a twist of size 2
///          / \     / \.
///     1 --'   '---'   '-- 2
struct TwistShadow {
  int twists = 0;
  std::array<std::uint8_t, max_twist_shadow_crossings> sizes{};
  std::array<std::uint8_t, std::size_t{4} * max_twist_shadow_crossings> mates{};

  [[nodiscard]] int crossings() const;

  void join(Dart a, Dart b) {
    mates[a] = static_cast<std::uint8_t>(b);
    mates[b] = static_cast<std::uint8_t>(a);
  }
};

/// Each crossing as a twist of its own, with the same darts. Throws `LimitError` past `max_twist_shadow_crossings`.
TwistShadow ungathered(std::span<const Dart> mates);

/// Each twist as its row of crossings. Throws `Error` unless that is a shadow.
Shadow written_out(const TwistShadow& shadow);

/// The twist regions of a prime shadow, each as few twists as will hold it.
struct GatheredShadow {
  explicit GatheredShadow(std::span<const Dart> mates);

  TwistShadow shadow;
  /// The twist of each crossing.
  std::array<std::uint8_t, max_twist_shadow_crossings> twist_of{};
  /// Bit c is set if darts 0 and 2 of crossing c became darts 1 and 3.
  std::uint32_t turned = 0;
};

}  // namespace knotprob::internal::inline diagram
