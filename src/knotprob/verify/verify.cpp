#include "knotprob/verify/verify.hpp"

#include <fmt/format.h>

#include "knotprob/invariants.hpp"
#include "knotprob/verify/checks.hpp"

namespace knotprob::internal {
namespace {

struct NamedCheck {
  std::string_view name;
  Check (*run)(const Trial&);
};

constexpr std::array<NamedCheck, 8> named_checks{{{"methods", check_methods_agree},
                                                  {"series", check_series},
                                                  {"symmetry", check_symmetry},
                                                  {"invariants", check_invariants},
                                                  {"v2", check_mean_v2},
                                                  {"unknots", check_unknots},
                                                  {"jones", check_jones},
                                                  {"table", check_table}}};

}  // namespace

const Census& Trial::census() const {
  if (!census_) census_ = witnesses.census(crossings, options);
  return *census_;
}

const TypeCounts& Trial::listed() const {
  if (!listed_) listed_ = list_and_name(*this);
  return *listed_;
}

std::vector<KnotShadow> prime_knot_shadows_through(int crossings) {
  const PrimeShadows generator(crossings);
  std::vector<KnotShadow> all;
  for (int m = 1; m <= crossings; ++m) {
    for (KnotShadow& shadow : prime_knot_shadows(generator, m)) all.push_back(std::move(shadow));
  }
  return all;
}

Witnesses own_witnesses() { return {shadow_batches, census, naming_by_moves(), arnold_defect, &PrimeKnot::symmetry}; }

CheckNames check_names() {
  CheckNames names;
  for (const NamedCheck& check : named_checks) names.emplace_back(check.name);
  return names;
}

void require_verifiable(int crossings, const CheckNames& checks) {
  if (crossings > max_verify_crossings) {
    throw LimitError(fmt::format("the checks go through {} crossings, not {}", max_verify_crossings, crossings));
  }
  if (crossings > max_methods_crossings && std::ranges::count(checks, "methods") > 0) {
    throw LimitError(fmt::format("the check 'methods' goes through {} crossings; choose among the others with --checks",
                                 max_methods_crossings));
  }
}

void verify(int crossings, const CheckNames& checks, const std::function<void(const Check&)>& report,
            const RunOptions& options, const Witnesses& witnesses) {
  require_verifiable(crossings, checks);
  int failures = 0;
  const Trial trial(crossings, witnesses, options);
  for (const auto& [name, run] : named_checks) {
    if (std::ranges::count(checks, name) == 0) continue;
    const Check check = run(trial);
    failures += check.held ? 0 : 1;
    report(check);
  }
  if (failures > 0) throw Error(fmt::format("{} of the checks at {} crossings failed", failures, crossings));
}

}  // namespace knotprob::internal
