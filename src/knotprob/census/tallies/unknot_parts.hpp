#pragma once

#include <memory>

#include "knotprob/census/parts/long_run.hpp"
#include "knotprob/census/tallies/unknot_tallies.hpp"

namespace knotprob::internal::census {

/// Counts the tallies by knottedness a part at a time.
std::unique_ptr<PartCounter> unknot_part_counter();

/// The tallies of all the parts of such a run.
Tallies<Knottedness> gather_unknot_parts(LongRun& run);

}  // namespace knotprob::internal::census
