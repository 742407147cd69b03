#pragma once

#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::inline diagram {

/// Sums by halves, so that many parts do not take quadratic time. No parts give the circle.
Diagram sum_of_all(std::vector<Diagram> parts);

}  // namespace knotprob::internal::inline diagram
