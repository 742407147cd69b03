#include "knotprob/names/identify/search_budget.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/identify.hpp"
#include "knotprob/moves/untangle.hpp"

namespace knotprob::internal::names {

void require_valid_effort(int effort) {
  if (effort < 0 || effort > max_effort) {
    throw Error(fmt::format("the effort is from 0 to {}, not {}", max_effort, effort));
  }
}

std::optional<std::vector<moves::Factor>> SearchBudget::shrink(const moves::Factor& factor, Depth depth) {
  const std::int64_t crossings = factor.diagram.crossings();
  // For each crossing and each unit of effort.
  const std::array<std::int64_t, 4> rates{32, 128, 64 * std::min<std::int64_t>(crossings, 128), 1 << 16};
  // More effort must not go to the glance, which every factor gets.
  const int effort = depth == Depth::glance ? std::min(effort_, default_effort) : effort_;
  const std::int64_t allowed = std::min(left_, rates[static_cast<int>(depth)] * crossings * effort);
  std::int64_t work = allowed;
  std::optional<std::vector<moves::Factor>> factors = internal::moves::shrink(factor, work);
  left_ -= allowed - work;
  return factors;
}

Shrunk SearchBudget::descend(moves::Factor factor, int small, TableFit (*fit_of)(const Diagram&)) {
  const int colours = moves::count_colours(factor);
  Shrunk shrunk;
  shrunk.factors.push_back(std::move(factor));
  const auto stuck = [&](bool outside_table) { return Shrunk{std::move(shrunk.factors), true, outside_table}; };
  TableFit fit = TableFit::whole;
  while (shrunk.factors.size() == 1) {
    const moves::Factor& last = shrunk.factors.front();
    if (last.diagram.crossings() <= small || moves::count_colours(last) != colours) break;
    if (moves::is_alternating(last.diagram)) return stuck(true);
    // A disguise mostly comes off in less time than the invariants take.
    std::optional<std::vector<moves::Factor>> factors =
        fit == TableFit::whole ? shrink(last, Depth::glance) : std::nullopt;
    if (!factors) {
      // The link stays the same, but a smaller diagram may be within reach of the invariants.
      if (fit == TableFit::whole) fit = fit_of(last.diagram);
      if (fit == TableFit::none && goal_ == Goal::name) return stuck(true);
      if (fit != TableFit::whole && goal_ == Goal::whole_name) return stuck(true);
      factors = shrink(last, fit == TableFit::whole ? Depth::full : goal_ == Goal::name ? Depth::brief : Depth::tidy);
      if (!factors) return stuck(fit != TableFit::whole);
    }
    shrunk.factors = std::move(*factors);
  }
  return shrunk;
}

}  // namespace knotprob::internal::names
