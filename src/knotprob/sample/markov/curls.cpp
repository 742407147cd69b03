#include "knotprob/sample/markov/curls.hpp"

#include <cmath>
#include <vector>

#include "knotprob/sample.hpp"
#include "knotprob/sample/markov/chain.hpp"
#include "knotprob/support/lasting.hpp"

namespace knotprob::internal::sample {
namespace {

/// Two sides and two signs, and the chance that it is pruned.
constexpr double ways_of_a_curl = 4 * (1 - monogon_weight);

/// Pruning leaves the last crossing, whose two monogons the chain has weighed.
double last_crossing_factor(int crossings) {
  return (monogon_weight + (1 - monogon_weight) / crossings) / (monogon_weight * monogon_weight);
}

double log_factorial(int number) {
  static constinit Lasting<std::vector<double>> logs;
  return logs.get([] {
    std::vector<double> sums(2 * static_cast<std::size_t>(max_chain_crossings()) + 1);
    long double sum = 0;
    for (std::size_t factor = 2; factor < sums.size(); ++factor) {
      sum += std::log(static_cast<long double>(factor));
      sums[factor] = static_cast<double>(sum);
    }
    return sums;
  })[number];
}

}  // namespace

double log_ways(int crossings, int pruned) {
  const int curls = crossings - pruned;
  return curls * std::log(ways_of_a_curl) + log_factorial(2 * crossings) - log_factorial(curls) -
         log_factorial(crossings + pruned) + (pruned == 1 ? std::log(last_crossing_factor(crossings)) : 0);
}

double ways_step(int crossings, int pruned) {
  if (pruned >= crossings) return 0;
  const double step = (crossings - pruned) / ((crossings + pruned + 1) * ways_of_a_curl);
  return pruned == 1 ? step / last_crossing_factor(crossings) : step;
}

// Any n - k of the 2n visits open curls, and each closes at the next free visit, as brackets do round a circle.
GaussCode with_random_curls(const GaussCode& pruned, int crossings, Random& random) {
  constexpr std::int32_t free = -1;
  GaussCode code(crossings);
  SmallVector<int> open;
  const auto close = [&](int position) {
    const std::uint64_t coins = random.next();
    const bool over = (coins & 1) != 0;
    const bool positive = (coins & 2) != 0;
    code[open.back()] = {position, Visit::fresh, over, positive};
    code[position] = {open.back(), Visit::fresh, !over, positive};
    open.pop_back();
  };
  for (int position = 0, curls = crossings - pruned.crossings(); position < code.length(); ++position) {
    code[position].partner = free;
    if (random.below(code.length() - position) < curls) {
      --curls;
      open.push_back(position);
    } else if (!open.empty()) {
      close(position);
    }
  }
  for (int position = 0; !open.empty(); ++position) {
    if (code[position].partner == free) close(position);
  }

  SmallVector<int> places(pruned.length());
  for (int position = 0, visit = random.below(pruned.length()); position < code.length(); ++position) {
    if (code[position].partner != free) continue;
    places[visit] = position;
    visit = pruned.after(visit);
  }
  for (int visit = 0; visit < pruned.length(); ++visit) {
    code[places[visit]] = pruned[visit];
    code[places[visit]].partner = places[pruned[visit].partner];
  }
  return code;
}

}  // namespace knotprob::internal::sample
