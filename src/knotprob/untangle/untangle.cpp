#include "knotprob/untangle/untangle.hpp"

#include "knotprob/support/interrupt.hpp"
#include "knotprob/untangle/untangler.hpp"

namespace knotprob::internal {

// A move may also open a route for a strand far away, which is not on the list. So each factor that has changed is
// looked at afresh.
std::vector<Factor> untangled(Factor factor, int least_for_passes) {
  const int total = factor.diagram.crossings();
  std::int64_t work_left = (std::int64_t{1} << 29) + std::int64_t{512} * total;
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

}  // namespace knotprob::internal
