#pragma once

#include <span>

#include "knotprob/io/results/report.hpp"
#include "knotprob/unknots.hpp"

namespace knotprob::internal::io {

/// One row for each number of crossings.
Report unknots_report(std::span<const UnknotCount> counts);

}  // namespace knotprob::internal::io
