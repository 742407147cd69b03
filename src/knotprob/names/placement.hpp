#pragma once

#include <array>
#include <cstdint>

#include "knotprob/moves/factor.hpp"

namespace knotprob::internal::names {

/// Where the table of links ends.
constexpr int max_link_table_crossings = 11;
/// Of a prime diagram of that size. Past the Hopf link's, each component passes through at least four crossings.
constexpr int max_link_table_components = 2 * max_link_table_crossings / 4;

/// How a small link, whose components are numbered, lies on the coloured components of another. Moves do not look at
/// directions, so with this one sequence of them serves every orientation, and the mirror image.
struct Placement {
  /// That of each component.
  std::array<int, max_link_table_components> colours{};
  std::uint8_t components = 1;
  /// Bit i is set if component i runs against its colour.
  std::uint8_t reversed = 0;
  bool is_mirrored = false;

  /// Each component on the colour of its own number.
  static constexpr Placement on_itself(int components, unsigned reversed = 0, bool is_mirrored = false) {
    Placement result{{}, static_cast<std::uint8_t>(components), static_cast<std::uint8_t>(reversed), is_mirrored};
    for (int component = 0; component < components; ++component) result.colours[component] = component;
    return result;
  }

  /// Where it lies once the link that it lies on is placed in turn.
  [[nodiscard]] constexpr Placement within(const Placement& outer) const {
    Placement result{{}, components, reversed, is_mirrored != outer.is_mirrored};
    for (int component = 0; component < components; ++component) {
      result.colours[component] = outer.colours[colours[component]];
      result.reversed ^= (outer.reversed >> colours[component] & 1) << component;
    }
    return result;
  }

  /// The colours must be the numbers of the components, in some order.
  [[nodiscard]] constexpr Placement inverse() const {
    Placement result{{}, components, 0, is_mirrored};
    for (int component = 0; component < components; ++component) {
      result.colours[colours[component]] = component;
      result.reversed |= (reversed >> component & 1) << colours[component];
    }
    return result;
  }

  friend auto operator<=>(const Placement&, const Placement&) = default;
};

/// The diagram with the directions, handedness and colours that the placement gives it.
moves::Factor placed(const moves::Factor& factor, const Placement& placement);

}  // namespace knotprob::internal::names
