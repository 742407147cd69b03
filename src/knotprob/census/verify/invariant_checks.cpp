#include <fmt/format.h>

#include "knotprob/census/verify/checks.hpp"
#include "knotprob/diagram/pd_code.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/invariants/evaluator.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

/// One thread's memory.
struct Classifier {
  invariants::InvariantEvaluator invariants;
  std::map<KnotType, invariants::ClassifyingInvariants> of_table;
};

}  // namespace

Check check_invariants(const Trial& trial) {
  const std::vector<shadows::KnotShadow> shadows = prime_knot_shadows_through(trial.crossings);
  std::int64_t diagrams = 0;
  for (const shadows::KnotShadow& shadow : shadows) diagrams += shadow.assignments();
  ProgressMeter progress(trial.options, "computing invariants", static_cast<double>(diagrams));

  std::vector<Classifier> classifiers(thread_count(trial.options));
  std::vector<std::string> faults(shadows.size());
  parallel_for(shadows.size(), trial.options, [&](std::size_t index, int thread) {
    auto& [invariants, of_table] = classifiers[thread];
    for (shadows::Assignment signs = 0; signs < shadows[index].assignments() && faults[index].empty(); ++signs) {
      const GaussCode code = with_sign_bits(shadows[index].code, signs);
      const KnotType knot = trial.witnesses.name(code);
      const auto [expected, fresh] = of_table.try_emplace(knot);
      if (fresh) expected->second = invariants(table_diagram(knot));
      const Diagram diagram = to_diagram(code);
      if (invariants(diagram) != expected->second) faults[index] = pd_text(diagram) + " is not " + name(knot);
    }
    progress.advance(shadows[index].assignments());
  });

  Check check{"names agree with HOMFLY-PT, Kauffman and signature", true,
              fmt::format("{} diagrams on prime shadows", diagrams)};
  for (const std::string& fault : faults) {
    if (!fault.empty()) fail(check, fault);
  }
  return check;
}

Check check_mean_v2(const Trial& trial) {
  // v2 adds under connect sum, so its mean is a sum over the prime factors. These totals are over 2^crossings.
  const std::vector<shadows::KnotShadow> primes = prime_knot_shadows_through(trial.crossings);
  std::vector<std::int64_t> totals(primes.size());
  parallel_for(primes.size(), trial.options, [&](std::size_t index, int) {
    const shadows::KnotShadow& prime = primes[index];
    for (shadows::Assignment signs = 0; signs < prime.assignments(); ++signs) {
      totals[index] += v2(to_diagram(with_sign_bits(prime.code, signs)));
    }
    totals[index] *= 1 << (trial.crossings - prime.code.crossings());
  });
  absl::flat_hash_map<GaussKey, std::int64_t> total_of;
  for (std::size_t i = 0; i < primes.size(); ++i) total_of[shadow_key(primes[i].code).key] = totals[i];

  Check check{"the mean of v2 over a shadow's assignments is (J+ + 2St)/8", true, ""};
  std::int64_t shadows = 0;
  ProgressMeter progress(trial.options, "computing Arnold invariants", 0);
  run_each(trial.knot_shadows(), trial.options, [&](const shadows::ShadowBatch& batch) -> Delivery {
    std::string fault;
    int count = 0;
    batch([&](std::span<const Dart> mates) {
      const GaussCode code = shadows::KnotShadow::from_mates(mates).code;
      std::int64_t total = 0;
      for (const GaussCode& factor : knotted_factors(code)) total += total_of.at(shadow_key(factor).key);
      const std::int64_t defect = trial.witnesses.arnold_defect(Shadow(Trusted{}, {mates.begin(), mates.end()}));
      if (8 * total != defect * (1 << trial.crossings)) fault = "not on the shadow of " + pd_text(to_diagram(code));
      ++count;
    });
    progress.advance(count);
    return [&, fault, count] {
      shadows += count;
      if (!fault.empty()) fail(check, fault);
    };
  });
  if (check.held) check.detail = fmt::format("{} knot shadows", shadows);
  return check;
}

}  // namespace knotprob::internal::census
