#pragma once

#include <span>

#include "knotprob/bounds.hpp"
#include "knotprob/io/results/report.hpp"

namespace knotprob::internal::io {

/// A row for each of the results of one `bounds_range`.
Report bounds_report(std::span<const Bounds> results, Convention convention);

}  // namespace knotprob::internal::io
