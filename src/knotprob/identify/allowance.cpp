#include "knotprob/identify/allowance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/identify.hpp"
#include "knotprob/untangle/shrink.hpp"

namespace knotprob::internal {

void require_valid_effort(int effort) {
  if (effort < 0 || effort > max_effort) {
    throw Error(fmt::format("the effort is from 0 to {}, not {}", max_effort, effort));
  }
}

std::optional<std::vector<Factor>> Allowance::shrink(const Factor& factor, Depth depth) {
  const std::int64_t crossings = factor.diagram.crossings();
  // For each crossing and each unit of effort.
  const std::array<std::int64_t, 4> rates{32, 128, 64 * std::min<std::int64_t>(crossings, 128), 1 << 16};
  // More effort must not go to the glance, which every factor gets.
  const int effort = depth == Depth::glance ? std::min(effort_, default_effort) : effort_;
  const std::int64_t allowed = std::min(left_, rates[static_cast<int>(depth)] * crossings * effort);
  std::int64_t work = allowed;
  std::optional<std::vector<Factor>> factors = internal::shrink(factor, work);
  left_ -= allowed - work;
  return factors;
}

}  // namespace knotprob::internal
