#include "knotprob/census/verify/verify.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "knotprob/census/verify/checks.hpp"
#include "knotprob/invariants.hpp"

namespace knotprob::internal::census {
namespace {

struct NamedCheck {
  std::string_view name;
  Check (*run)(const Trial&);
  int max_crossings = names::max_knotinfo_crossings;
};

constexpr std::array<NamedCheck, 8> named_checks{{{"methods", check_methods_agree, max_methods_crossings},
                                                  {"series", check_series},
                                                  {"symmetry", check_symmetry},
                                                  {"invariants", check_invariants},
                                                  {"v2", check_mean_v2},
                                                  {"unknots", check_unknots, max_verify_crossings},
                                                  {"jones", check_jones, max_jones_crossings},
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

std::vector<shadows::KnotShadow> prime_knot_shadows_through(int crossings) {
  const shadows::PrimeShadows generator(crossings);
  std::vector<shadows::KnotShadow> all;
  for (int m = 1; m <= crossings; ++m) {
    for (shadows::KnotShadow& shadow : shadows::prime_knot_shadows(generator, m)) all.push_back(std::move(shadow));
  }
  return all;
}

Witnesses own_witnesses() {
  return {shadows::shadow_batches, knotprob::census, naming_by_moves(), arnold_defect, &PrimeKnot::symmetry};
}

CheckNames check_names() {
  CheckNames names;
  for (const NamedCheck& check : named_checks) names.emplace_back(check.name);
  return names;
}

void require_verifiable(int crossings, const CheckNames& checks) {
  if (crossings > max_verify_crossings) {
    throw LimitError(fmt::format("the checks go through {} crossings, not {}", max_verify_crossings, crossings));
  }
  for (const NamedCheck& check : named_checks) {
    if (crossings <= check.max_crossings || std::ranges::count(checks, check.name) == 0) continue;
    CheckNames others;
    for (const NamedCheck& other : named_checks) {
      if (crossings <= other.max_crossings) others.push_back(other.name);
    }
    throw LimitError(fmt::format("the check '{}' goes through {} crossings; choose among the others with --checks {}",
                                 check.name, check.max_crossings, fmt::join(others, ",")));
  }
}

void verify(int crossings, const CheckNames& checks, const std::function<void(const Check&)>& report,
            const RunOptions& options, const Witnesses& witnesses) {
  require_verifiable(crossings, checks);
  int failures = 0;
  const Trial trial(crossings, witnesses, options);
  for (const auto& [name, run, limit] : named_checks) {
    if (std::ranges::count(checks, name) == 0) continue;
    const Check check = run(trial);
    failures += check.held ? 0 : 1;
    report(check);
  }
  if (failures > 0) throw Error(fmt::format("{} of the checks at {} crossings failed", failures, crossings));
}

}  // namespace knotprob::internal::census
