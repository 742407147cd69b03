#include <algorithm>

#include "knotprob/identify.hpp"
#include "knotprob/identify/allowance.hpp"
#include "knotprob/identify/identify_code.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/untangle/shrink.hpp"
#include "knotprob/untangle/untangle.hpp"

namespace knotprob {
namespace internal {
namespace {

Diagram simplified_knot(const Diagram& knot, int effort) {
  return smallest_diagram(identify_code(gauss_code(knot), effort, Goal::small_diagram));
}

void append_simplified(Factor factor, int effort, std::vector<Factor>& done) {
  Allowance allowance(effort);
  for (std::vector<Factor> waiting{std::move(factor)}; !waiting.empty();) {
    Factor next = std::move(waiting.back());
    waiting.pop_back();
    if (const int colour = next.colours.front(); std::ranges::count(next.colours, colour) == std::ssize(next.colours)) {
      next.diagram = simplified_knot(next.diagram, effort);
      next.colours.assign(2 * next.diagram.signs().size(), colour);
    } else if (auto parts = is_alternating(next.diagram) ? std::nullopt : allowance.shrink(next, Depth::tidy)) {
      std::ranges::move(*parts, std::back_inserter(waiting));
      continue;
    }
    done.push_back(std::move(next));
  }
}

Diagram simplified_link(WholeLink link, int effort) {
  const bool is_long = link.factor.diagram.crossings() >= least_crossings_worth_telling;
  std::vector<Factor> factors = untangled(std::move(link.factor));
  Progress progress{"simplifying summands"};
  for (const Factor& factor : factors) progress.total += factor.diagram.crossings();
  std::vector<Factor> done;
  for (Factor& factor : factors) {
    if (is_long) InterruptScope::report(progress);
    progress.done += factor.diagram.crossings();
    append_simplified(std::move(factor), effort, done);
  }
  if (is_long) InterruptScope::end_stage();
  return sum_of_factors(done, link.colours);
}

}  // namespace
}  // namespace internal

Diagram simplify(const Diagram& diagram, int effort) {
  using namespace internal;
  require_valid_effort(effort);
  WholeLink link(diagram);
  Diagram simplified = link.colours == 1 ? simplified_knot(diagram, effort) : simplified_link(std::move(link), effort);
  // Nobody has proved that crossing numbers add under connect sum.
  return simplified.crossings() <= diagram.crossings() ? simplified : diagram;
}

}  // namespace knotprob
