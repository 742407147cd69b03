#include "knotprob/census/parts/cost_notice.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

std::string rough_duration(double seconds) {
  constexpr double minute = 60;
  constexpr double hour = 60 * minute;
  if (seconds < 2 * minute) return counted_noun(std::llround(std::max(1.0, seconds)), "second");
  if (seconds < 2 * hour) return counted_noun(std::llround(seconds / minute), "minute");
  return counted_noun(std::llround(seconds / hour), "hour");
}

std::string total_cost_notice(std::size_t parts, double cpu_seconds, int threads) {
  std::string notice =
      fmt::format("{} to compute, in about {} of CPU time", counted_noun(parts, "part"), rough_duration(cpu_seconds));
  if (threads > 1 && std::cmp_greater_equal(parts, threads)) {
    notice += fmt::format(", or {} on {} threads", rough_duration(cpu_seconds / threads), threads);
  }
  return notice;
}

/// What is added when a size is finished in an older version of the parts.
std::string fresh_start_notice(int crossings, double cpu_seconds) {
  return fmt::format(". An earlier release began {} crossings in this directory; in a new one they take {} of CPU time",
                     crossings, rough_duration(cpu_seconds));
}

}  // namespace

std::optional<std::string> cost_notice(PartPlan& plan, PartCounter& counter, std::span<const std::size_t> numbers,
                                       const RunOptions& options) {
  const auto [cost, crossings] = plan.workload(numbers);
  const std::optional<double> seconds = counter.long_seconds(cost, crossings, options);
  if (!seconds) return {};
  std::map<int, double> older_costs;
  for (const std::size_t number : numbers) {
    const PlannedPart& planned = plan.part(number);
    if (planned.label.version < newest_part_version) older_costs[planned.label.crossings] += planned.cost;
  }
  std::string notice = total_cost_notice(numbers.size(), *seconds, thread_count(options));
  for (const auto& [size, older] : older_costs) {
    const std::vector<PlannedPart>& newest = plan.parts_of(size, newest_part_version);
    const double afresh = newest.front().cost * static_cast<double>(newest.size());
    // Only a saving of a tenth of the run is worth a word.
    if (10 * (older - afresh) > cost) notice += fresh_start_notice(size, *seconds * afresh / cost);
  }
  return notice;
}

}  // namespace knotprob::internal::census
