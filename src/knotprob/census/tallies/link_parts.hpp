#pragma once

#include <memory>

#include "knotprob/census/parts/long_run.hpp"
#include "knotprob/census/tallies/link_tallies.hpp"

namespace knotprob::internal::census {

/// Counts the tallies of links a part at a time.
std::unique_ptr<PartCounter> link_part_counter();

/// The tallies of all the parts of such a run.
LinkTallies gather_link_parts(LongRun& run);

}  // namespace knotprob::internal::census
