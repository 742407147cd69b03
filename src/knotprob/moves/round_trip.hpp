#pragma once

#include <optional>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal {

/// A random walk from a prime diagram through larger ones and back down. It ends at one reduced prime diagram of the
/// same size, or at smaller ones whose sum is the same knot, or nowhere. Walks grow slowly with their `number`.
std::optional<std::vector<GaussCode>> round_trip(GaussCode code, int number, Random& random);

}  // namespace knotprob::internal
