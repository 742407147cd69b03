#pragma once

#include <cstdint>
#include <vector>

#include "knotprob/untangle/factor.hpp"

namespace knotprob::internal {

/// Work on a smaller diagram reports no progress.
constexpr int least_crossings_worth_telling = 1000;

/// Prime factors of the same link, which no Reidemeister or pass move makes smaller. Past some thousands of crossings
/// the work is bounded, and pass moves may be left. A factor of fewer than `least_for_passes` crossings gets only
/// Reidemeister I and II moves.
std::vector<Factor> untangled(Factor factor, int least_for_passes = 0);

}  // namespace knotprob::internal
