#pragma once

#include <optional>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::shadows {

/// A random walk of pass moves from a diagram of at most `max_case_crossings` crossings, through slightly larger ones
/// and back down. It ends at a diagram of the same knot that is no larger than the start, or nowhere. Walks grow with
/// their `number`, but only a little: they are much quicker than `round_trip`, and bridge nearly as many gaps.
std::optional<GaussCode> short_walk(GaussCode code, int number, Random& random);

}  // namespace knotprob::internal::shadows
