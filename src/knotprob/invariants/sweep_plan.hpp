#pragma once

#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/invariants/budget.hpp"

namespace knotprob::internal::invariants {

enum class Skein : std::uint8_t { jones, homfly, kauffman };

/// The most edges that may leave the disc of a sweep.
constexpr int max_sweep_width = 26;

/// A disc swallows one more crossing. The edges that leave the disc are its ends, numbered counterclockwise.
///
///        \   /       the new ends take the place of the old ones, or come last if those ran past end 0
///          X
///     |  /   \  |
///    -3--2---1--0-   first = 1, glued = 2
///        disc
struct SweepStep {
  /// The number of ends before the step.
  int width;
  /// The ends from `first` on, `glued` of them, lead to the crossing.
  int first;
  int glued;
  /// The slot that the last of those leads to.
  int slot;
  Sign sign;

  [[nodiscard]] int width_after() const { return width + 4 - 2 * glued; }
};

/// An order of the crossings that keeps the disc narrow: the best of some greedy ones. The diagram must be prime,
/// with two or more crossings. The plan serves any skein; the search is longer for one whose sweep costs more.
std::vector<SweepStep> plan_sweep(Skein skein, const Diagram& diagram, Budget& budget);

}  // namespace knotprob::internal::invariants
