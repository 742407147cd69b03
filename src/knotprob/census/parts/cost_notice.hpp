#pragma once

#include <optional>
#include <span>
#include <string>

#include "knotprob/census/parts/part_plan.hpp"

namespace knotprob::internal::census {

/// Such as `581 parts to compute, in about 8 minutes of CPU time, or 4 minutes on 2 threads`. Nothing unless these
/// parts are known to take long.
std::optional<std::string> cost_notice(PartPlan& plan, PartCounter& counter, std::span<const std::size_t> numbers,
                                       const RunOptions& options);

}  // namespace knotprob::internal::census
