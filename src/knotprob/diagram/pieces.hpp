#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::inline diagram {

/// Calls `found` with each prime factor of a planar map, which need not be connected, and with the crossings that it is
/// made of. Those keep their order, and darts their slots.
void for_each_prime_factor(std::span<const Dart> mates, absl::FunctionRef<void(Shadow, std::span<const int>)> found);

/// One of those, with the signs that its crossings have in the whole.
Diagram factor_with_signs(std::span<const Sign> whole, Shadow factor, std::span<const int> crossings);

/// A planar map with directions and signs, as a user gave it.
struct SplitMap {
  std::vector<Dart> mates;
  std::vector<Sign> signs;
  /// Those with crossings, and the circles with none.
  int pieces = 0;
  int circles = 0;
};

/// `joined_pieces`, with a note of the crossings that it adds.
Diagram connected_diagram(SplitMap map, Assumptions& assumptions);

/// A connected diagram of the link whose diagram is this planar map, which need not be connected, beside so many
/// circles with no crossing. Each piece or circle but the first costs two crossings: it is laid over the first by a
/// Reidemeister II move.
Diagram joined_pieces(std::vector<Dart> mates, std::vector<Sign> signs, int circles);

/// The same for the split union of these links.
Diagram side_by_side(std::vector<Diagram> links);

/// Adds a diagram to a map, as a piece of its own whose crossings come last.
void append_map(const Diagram& diagram, std::vector<Dart>& mates, std::vector<Sign>& signs);

}  // namespace knotprob::internal::inline diagram
