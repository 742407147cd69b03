#include "knotprob/invariants/transform/lane_cases.hpp"

#include <algorithm>
#include <limits>

namespace knotprob::internal::invariants {
namespace {

/// Costs are in halves of a pass over a polynomial.
int cheapest_first_level(const std::vector<PlanLevel>& levels, int lanes) {
  constexpr int max_counted_crossings = 15;
  std::int64_t cases = 1;
  std::int64_t in_lanes = 0;
  for (const PlanLevel& level : levels) {
    cases *= level.size + 1;
    in_lanes += std::int64_t{3} * level.nodes * (level.size + 1);
  }
  int best = 0;
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  std::int64_t depth_first = 0;
  for (int first = 1, crossings = 0; const PlanLevel& level : levels) {
    crossings += level.size;
    if (crossings > max_counted_crossings) break;
    cases /= level.size + 1;
    in_lanes -= std::int64_t{3} * level.nodes * (level.size + 1);
    depth_first = (level.size + 1) * (depth_first + std::int64_t{2} * level.nodes);
    const std::int64_t cost = ((cases + 1) / 2 + lanes - 1) / lanes * (in_lanes + depth_first);
    if (cost < least) {
      least = cost;
      best = first;
    }
    ++first;
  }
  return best;
}

}  // namespace

CaseNumber case_stride(const TwistShadow& shadow, int twist) {
  CaseNumber stride = 1;
  for (int lower = 0; lower < twist; ++lower) stride *= shadow.sizes[lower] + 1;
  return stride;
}

// A case and its mirror image are equally far from the two ends of the list, so the first half is kept.
void LaneCases::assign(const Plan& plan, int lanes) {
  first_level_ = cheapest_first_level(plan.levels(), lanes);
  const auto levels = std::span(plan.levels()).subspan(first_level_);
  int all = 1;
  for (const PlanLevel& level : levels) all *= level.size + 1;
  count_ = (all + 1) / 2;
  room_ = count_ + lanes;
  switched_.resize(std::max(switched_.size(), levels.size() * room_));
  copies_.assign(count_, 2);
  if (all % 2 == 1) copies_.back() = 1;
  int stride = 1;
  for (std::uint16_t* digits = switched_.data(); const PlanLevel& level : levels) {
    for (int index = 0, digit = 0, left = stride; index < count_; ++index) {
      digits[index] = static_cast<std::uint16_t>(digit);
      copies_[index] *= switchings(level.size, digit);
      const bool carries = --left == 0;
      left = carries ? stride : left;
      digit = !carries ? digit : digit == level.size ? 0 : digit + 1;
    }
    stride *= level.size + 1;
    digits += room_;
  }
}

}  // namespace knotprob::internal::invariants
