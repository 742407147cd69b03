#include "knotprob/invariants/evaluator.hpp"

#include "knotprob/invariants/goeritz.hpp"
#include "knotprob/invariants/sweep.hpp"
#include "knotprob/invariants/term_grid.hpp"

namespace knotprob::internal::invariants {
namespace {

constexpr int max_remembered_crossings = 13;

ClassifyingInvariants compute_invariants(const Diagram& prime, Budget& budget) {
  const std::vector<SweepStep> plan = plan_sweep(Skein::kauffman, prime, budget);
  return {sweep(Skein::homfly, plan, budget), sweep(Skein::kauffman, plan, budget), prime_signature(prime, budget)};
}

}  // namespace

ClassifyingInvariants InvariantEvaluator::operator()(const Diagram& diagram) {
  Budget budget("HOMFLY-PT and Kauffman polynomials");
  const Summands summands = simplified_summands(diagram, budget);
  if (summands.splits == 0 && summands.primes.size() == 1) return of_prime(summands.primes[0], budget);
  ClassifyingInvariants result{unlink_polynomial(Skein::homfly, summands.splits, budget),
                               unlink_polynomial(Skein::kauffman, summands.splits, budget), 0};
  for (const Diagram& prime : summands.primes) {
    const ClassifyingInvariants factor = of_prime(prime, budget);
    result = {product(result.homfly, factor.homfly, budget), product(result.kauffman, factor.kauffman, budget),
              result.signature + factor.signature};
  }
  return result;
}

ClassifyingInvariants InvariantEvaluator::of_prime(const Diagram& prime, Budget& budget) {
  if (prime.crossings() > max_remembered_crossings) return compute_invariants(prime, budget);
  const Diagram canonical = canonical_form(prime);
  std::string key(canonical.shadow().mates().begin(), canonical.shadow().mates().end());
  for (const Sign sign : canonical.signs()) key += static_cast<char>(sign);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  if (known_.size() >= capacity_) known_.clear();
  return known_.emplace(std::move(key), compute_invariants(canonical, budget)).first->second;
}

}  // namespace knotprob::internal::invariants
