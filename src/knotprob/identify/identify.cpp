#include "knotprob/identify.hpp"

#include <fmt/format.h>

#include <tuple>

#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/identify/allowance.hpp"
#include "knotprob/identify/identify_code.hpp"
#include "knotprob/identify/prospect.hpp"
#include "knotprob/knots/namer.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/untangle/shrink.hpp"
#include "knotprob/untangle/untangle.hpp"

namespace knotprob {
namespace internal {
namespace {

/// It remembers only small diagrams, and what it remembers changes no name.
Namer& shared_namer() {
  static Namer namer;
  return namer;
}

class Identifier {
 public:
  Identifier(int effort, Goal goal) : effort_(effort), goal_(goal) {}

  Identification run(GaussCode&& code) {
    const bool is_long = code.crossings() >= least_crossings_worth_telling;
    const std::vector<GaussCode> factors = reduce(std::move(code));
    Progress progress{"naming summands"};
    if (is_long) {
      for (const GaussCode& factor : factors) progress.total += factor.crossings();
    }
    for (const GaussCode& factor : factors) {
      if (is_long) InterruptScope::report(progress);
      progress.done += factor.crossings();
      if (factor.crossings() <= max_table_crossings) {
        take_small(factor);
      } else {
        Allowance allowance(effort_);
        take({to_diagram(factor)}, allowance);
      }
    }
    if (is_long) InterruptScope::end_stage();
    std::ranges::sort(unnamed_, {}, [](const UnnamedSummand& summand) {
      return std::tuple<int, const Diagram&, bool>(summand.diagram.crossings(), summand.diagram, summand.outside_table);
    });
    return {KnotType(std::move(named_)), std::move(unnamed_)};
  }

 private:
  void take_small(const GaussCode& code) {
    if (!shared_namer().name_prime(code, named_)) unnamed_.push_back({to_diagram(code), false});
  }

  void take(Factor factor, Allowance& allowance) {
    std::optional<Prospect> outlook;
    while (factor.diagram.crossings() > max_table_crossings) {
      if (is_alternating(factor.diagram)) return unnamed_.push_back({std::move(factor.diagram), true});
      // A disguise mostly comes off in less time than the invariants take.
      std::optional<std::vector<Factor>> factors = outlook ? std::nullopt : allowance.shrink(factor, Depth::glance);
      if (!factors) {
        if (!outlook) outlook = prospect(factor.diagram);
        if (outlook == Prospect::none && goal_ == Goal::name) break;
        factors = allowance.shrink(factor, outlook == Prospect::whole ? Depth::full
                                           : goal_ == Goal::name      ? Depth::brief
                                                                      : Depth::tidy);
        if (!factors) break;
        // The knot stays the same, but a smaller diagram may be within reach of the invariants.
        if (outlook == Prospect::whole) outlook.reset();
      }
      if (factors->size() != 1) {
        for (Factor& part : *factors) take(std::move(part), allowance);
        return;
      }
      factor = std::move(factors->front());
    }
    if (factor.diagram.crossings() <= max_table_crossings) return take_small(gauss_code(factor.diagram));
    unnamed_.push_back({std::move(factor.diagram), outlook != Prospect::whole});
  }

  int effort_;
  Goal goal_;
  std::vector<PrimeKnot> named_;
  std::vector<UnnamedSummand> unnamed_;
};

}  // namespace

Identification identify_code(GaussCode code, int effort, Goal goal) {
  require_valid_effort(effort);
  return Identifier(effort, goal).run(std::move(code));
}

Diagram smallest_diagram(const Identification& knot) {
  std::vector<Diagram> parts{table_diagram(knot.named)};
  for (const UnnamedSummand& summand : knot.unnamed) parts.push_back(summand.diagram);
  return sum_of_all(std::move(parts));
}

std::string why_unnamed(const UnnamedSummand& summand) {
  return fmt::format("a summand with a diagram of {} crossings is not named: {}", summand.diagram.crossings(),
                     summand.outside_table
                         ? fmt::format("it is outside the table, which ends at {} crossings", max_table_crossings)
                         : "the search ran out; a larger --effort may name it");
}

}  // namespace internal

Identification identify(const Diagram& diagram, int effort) {
  return internal::identify_code(internal::gauss_code(diagram), effort, internal::Goal::name);
}

std::string name(const Identification& knot, Convention convention) {
  std::string text = knot.named.summands().empty() && !knot.unnamed.empty() ? "" : name(knot.named, convention);
  for (std::size_t count = 0; count < knot.unnamed.size(); ++count) text += text.empty() ? "?" : "#?";
  return text;
}

}  // namespace knotprob
