#include "knotprob/moves/untangle.hpp"

#include <bit>

#include "knotprob/moves/untangler.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::moves {
namespace {

std::int64_t most_work_on(int crossings) { return (std::int64_t{1} << 29) + std::int64_t{512} * crossings; }

}  // namespace

// A move may also open a route for a strand far away, which is not on the list. So each factor that has changed is
// looked at afresh.
std::vector<Factor> untangled(Factor factor, int least_for_passes) {
  const int total = factor.diagram.crossings();
  std::int64_t work_left = most_work_on(total);
  std::vector<Factor> done;
  std::vector<Factor> waiting;
  waiting.push_back(std::move(factor));
  while (!waiting.empty()) {
    Factor next = std::move(waiting.back());
    waiting.pop_back();
    const int crossings = next.diagram.crossings();
    Untangler untangler(next);
    if (crossings >= least_crossings_worth_telling) untangler.report_progress(total);
    untangler.undo_local_moves();
    if (work_left > 0 && untangler.diagram().crossings() >= least_for_passes) {
      untangler.list_all();
      untangler.shorten(work_left);
    }
    work_left -= untangler.work() + std::int64_t{16} * crossings;
    std::vector<Factor> factors = untangler.diagram().factors();
    if (factors.size() == 1 && factors[0].diagram.crossings() == crossings) {
      done.push_back(std::move(next));
    } else {
      waiting.insert(waiting.end(), std::move_iterator(factors.rbegin()), std::move_iterator(factors.rend()));
    }
  }
  if (total >= least_crossings_worth_telling) InterruptScope::end_stage();
  return done;
}

std::vector<Factor> tidied(const Factor& factor) {
  const int crossings = factor.diagram.crossings();
  const std::int64_t most_work = most_work_on(crossings);
  Untangler untangler(factor);
  if (crossings >= least_crossings_worth_telling) untangler.report_progress(crossings);
  untangler.search_further();
  untangler.undo_local_moves();
  untangler.list_all();
  untangler.shorten(most_work);
  untangler.shift_strands(most_work);
  untangler.shorten(most_work);
  if (crossings >= least_crossings_worth_telling) InterruptScope::end_stage();
  std::vector<Factor> factors;
  for (Factor& part : untangler.diagram().factors()) {
    // A cut opens new routes. Only a part of at most three quarters starts afresh, which bounds the rounds.
    if (4 * part.diagram.crossings() > 3 * crossings || is_alternating(part.diagram)) {
      factors.push_back(std::move(part));
    } else {
      std::ranges::move(tidied(part), std::back_inserter(factors));
    }
  }
  return factors;
}

bool is_alternating(const Diagram& diagram) {
  const std::span<const Dart> mates = diagram.shadow().mates();
  for (Dart dart = 0; dart < std::ssize(mates); dart += 2) {
    if (mates[dart] % 2 == 0) return false;
  }
  return true;
}

std::optional<std::vector<Factor>> shrink(const Factor& factor, std::int64_t& work) {
  if (work <= 0) return std::nullopt;
  const int crossings = factor.diagram.crossings();
  // Each walk stays in one place, so a large diagram gains in many before it is worth starting afresh.
  const int goal = crossings - 1 - crossings / 64;
  // A walk must outweigh the copy that can undo it.
  const int least_steps = 20 + crossings / 256;
  // The last walk may pass `work`, but not by much: with very long strands one walk could take minutes.
  const std::int64_t hard_limit = work + (1 << 24);
  Random random(0);
  Untangler untangler(factor);
  const WorkingDiagram& diagram = untangler.diagram();
  WorkingDiagram last = diagram;
  std::optional<WorkingDiagram> best;
  int steps_since_cut = 0;
  for (std::int64_t walks = 0; untangler.work() < work && !(best && best->crossings() <= goal); ++walks) {
    // Short, low walks come first and stay the commonest.
    const int reach = 1 + random.below(std::bit_width(static_cast<std::uint64_t>(20 * walks / crossings + 1)) + 1);
    untangler.wander(least_steps * reach, last.crossings() + 2 * reach, hard_limit, random);
    untangler.shorten(hard_limit);
    const int least = best ? best->crossings() : crossings;
    steps_since_cut += least_steps * reach;
    if (diagram.crossings() < least) {
      best = diagram;
    } else if (diagram.crossings() == least && steps_since_cut > crossings) {
      steps_since_cut = 0;
      if (const auto factors = diagram.factors(); factors.size() != 1 || factors[0].diagram.crossings() < least) {
        best = diagram;
        break;
      }
    }
    // A walk that ends a little higher up goes on from there. A large diagram has room for that in several places.
    if (diagram.crossings() <= std::max(last.crossings(), least + 2 + crossings / 128)) {
      last = diagram;
    } else {
      untangler.restore(last);
    }
  }
  work -= untangler.work();
  if (!best) return std::nullopt;
  work -= std::int64_t{64} * crossings;
  std::vector<Factor> factors;
  for (Factor& part : best->factors()) std::ranges::move(untangled(std::move(part)), std::back_inserter(factors));
  return factors;
}

}  // namespace knotprob::internal::moves
