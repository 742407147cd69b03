#pragma once

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::sample {

/// Tries a flype, a pass move and a move of a summand. They keep the knot, the size and the chain's weights. Near a
/// knot's least size each stands for a long and unlikely row of Reidemeister moves.
void leap(GaussCode& code, Random& random);

}  // namespace knotprob::internal::sample
