#pragma once

#include <cstdint>
#include <span>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::inline diagram {

/// Letter i is a positive crossing of strands i and i + 1, and -i is a negative one. A letter that is missing would
/// leave the closure disconnected, so it is added with its inverse.
Diagram braid_closure(std::span<const std::int64_t> word, std::int64_t strands);

/// The torus knot or link T(p, q), as a braid on the lesser number of strands. It is positive if pq > 0.
Diagram torus_diagram(int p, int q);

}  // namespace knotprob::internal::inline diagram
