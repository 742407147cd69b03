#pragma once

#include <string>

namespace knotprob::internal {

/// Such as `581 parts to compute, in about 8 minutes of CPU time, or 4 minutes on 2 threads`.
std::string cost_notice(std::size_t parts, double cpu_seconds, int threads);

/// What is added when a size is finished in an older version of the parts.
std::string fresh_start_notice(int crossings, double cpu_seconds);

}  // namespace knotprob::internal
