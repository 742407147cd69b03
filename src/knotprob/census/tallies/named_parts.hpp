#pragma once

#include <memory>

#include "knotprob/census/parts/long_run.hpp"
#include "knotprob/census/tallies/orbit_tallies.hpp"

namespace knotprob::internal::census {

/// Counts the tallies by knot type a part at a time. It first names and keeps all smaller diagrams than those of the
/// parts at hand.
std::unique_ptr<PartCounter> named_part_counter();

/// The tallies of all the parts of such a run.
OrbitTallies gather_named_parts(LongRun& run, KnotIds& ids);

}  // namespace knotprob::internal::census
