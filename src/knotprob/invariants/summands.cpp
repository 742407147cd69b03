#include "knotprob/invariants/summands.hpp"

#include "knotprob/moves/untangle.hpp"

namespace knotprob::internal::invariants {

Summands simplified_summands(const Diagram& diagram, Budget& budget) {
  // Smaller diagrams get no pass moves, so that their invariants check the moves by which the census names them.
  constexpr int least_crossings_for_passes = 14;
  budget.spend(std::int64_t{100} * diagram.crossings());
  moves::WholeLink link(diagram);
  std::vector<moves::Factor> factors = moves::untangled(std::move(link.factor), least_crossings_for_passes);
  Summands summands{{}, moves::count_split_pieces(factors, link.colours) - 1};
  for (moves::Factor& factor : factors) summands.primes.push_back(std::move(factor.diagram));
  return summands;
}

}  // namespace knotprob::internal::invariants
