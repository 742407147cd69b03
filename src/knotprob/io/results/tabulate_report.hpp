#pragma once

#include <span>

#include "knotprob/io/results/report.hpp"
#include "knotprob/tabulate.hpp"

namespace knotprob::internal::io {

/// A row for each knot. The caption and the totals say how many each size has of each kind. The sizes count from
/// `first`.
Report tabulate_report(int first, std::span<const std::vector<TabulatedKnot>> tables);

}  // namespace knotprob::internal::io
