#include "knotprob/runs/cost_notice.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "knotprob/support/words.hpp"

namespace knotprob::internal {
namespace {

std::string rough_duration(double seconds) {
  constexpr double minute = 60;
  constexpr double hour = 60 * minute;
  if (seconds < 2 * minute) return counted_noun(std::llround(std::max(1.0, seconds)), "second");
  if (seconds < 2 * hour) return counted_noun(std::llround(seconds / minute), "minute");
  return counted_noun(std::llround(seconds / hour), "hour");
}

}  // namespace

std::string cost_notice(std::size_t parts, double cpu_seconds, int threads) {
  std::string notice =
      fmt::format("{} to compute, in about {} of CPU time", counted_noun(parts, "part"), rough_duration(cpu_seconds));
  if (threads > 1 && std::cmp_greater_equal(parts, threads)) {
    notice += fmt::format(", or {} on {} threads", rough_duration(cpu_seconds / threads), threads);
  }
  return notice;
}

std::string fresh_start_notice(int crossings, double cpu_seconds) {
  return fmt::format(". An earlier release began {} crossings in this directory; in a new one they take {} of CPU time",
                     crossings, rough_duration(cpu_seconds));
}

}  // namespace knotprob::internal
