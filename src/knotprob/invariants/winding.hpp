#pragma once

#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::invariants {

/// The faces of a diagram with a crossing, drawn in the plane with face 0 outside.
struct Winding {
  /// The face on the left of each dart, which is the corner between it and the next counterclockwise.
  std::vector<int> face_of;
  /// How often the link winds round each face. It grows by 1 from a strand's right to its left.
  std::vector<int> index;
};

Winding winding_numbers(const Diagram& diagram);

}  // namespace knotprob::internal::invariants
