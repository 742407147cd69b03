#pragma once

#include <functional>

#include "cli/common/options.hpp"
#include "cli/common/output.hpp"
#include "knotprob/listing.hpp"

namespace knotprob::cli {

/// One line for each size.
void write_counts(Output& output, CrossingRange crossings, const std::function<Count(int)>& count);

/// Throws `UsageError` if the notation holds only shadows.
void require_signs(Notation notation);

/// The listing of each size, as one stream of codes.
void write_listings(Output& output, CrossingRange crossings, const std::function<Listing(int)>& list, Notation notation,
                    int threads);

}  // namespace knotprob::cli
