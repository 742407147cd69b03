#include "knotprob/names/identify/identify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "knotprob/diagram/connect_sum.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/names/identify/screen.hpp"
#include "knotprob/names/identify/search_budget.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/link_names.hpp"
#include "knotprob/names/placement.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::names {
namespace {

class Identifier {
 public:
  Identifier(int effort, Goal goal) : effort_(effort), goal_(goal) {}

  Identification run(GaussCode&& code) {
    const bool is_long = code.crossings() >= moves::least_crossings_worth_telling;
    const std::vector<GaussCode> factors = moves::reduce(std::move(code));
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
        SearchBudget budget(effort_, goal_);
        take({to_diagram(factor)}, budget);
      }
    }
    if (is_long) InterruptScope::end_stage();
    sort_by_size(unnamed_);
    return {KnotType(std::move(named_)), std::move(unnamed_)};
  }

 private:
  void take_small(const GaussCode& code) {
    if (!shared_namer().name_prime(code, named_)) unnamed_.push_back({to_diagram(code), false});
  }

  void take(moves::Factor factor, SearchBudget& budget) {
    if (factor.diagram.crossings() <= max_table_crossings) return take_small(gauss_code(factor.diagram));
    Shrunk shrunk = budget.descend(std::move(factor), max_table_crossings, table_fit);
    if (shrunk.is_stuck) return unnamed_.push_back({std::move(shrunk.factors.front().diagram), shrunk.outside_table});
    for (moves::Factor& part : shrunk.factors) take(std::move(part), budget);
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

void sort_by_size(std::vector<UnnamedSummand>& unnamed) {
  std::ranges::sort(unnamed, {}, [](const UnnamedSummand& summand) {
    return std::tuple<int, const Diagram&, bool>(summand.diagram.crossings(), summand.diagram, summand.outside_table);
  });
}

}  // namespace knotprob::internal::names

namespace knotprob {

Diagram smallest_diagram(const Identification& knot) {
  std::vector<Diagram> parts{table_diagram(knot.named)};
  for (const UnnamedSummand& summand : knot.unnamed) parts.push_back(summand.diagram);
  return internal::sum_of_all(std::move(parts));
}

int unnamed_crossings(std::span<const UnnamedSummand> summands) {
  int crossings = 0;
  for (const UnnamedSummand& summand : summands) crossings += summand.diagram.crossings();
  return crossings;
}

std::string why_unnamed(const UnnamedSummand& summand) {
  const std::size_t strands = components(summand.diagram).size();
  const std::string what = strands == 1 ? "" : fmt::format(" and {} components", strands);
  return fmt::format(
      "a summand with a diagram of {} crossings{} is not named: {}", summand.diagram.crossings(), what,
      summand.outside_table
          ? fmt::format("it is outside the table, which ends at {} crossings",
                        strands == 1 ? internal::names::max_table_crossings : internal::names::max_link_table_crossings)
          : "the search ran out; a larger " + internal::option_name("effort") + " may name it");
}

Identification identify(const Diagram& diagram, int effort, Goal goal) {
  return internal::names::identify_code(internal::gauss_code(diagram), effort, goal);
}

std::optional<Identification> identify_if_knot(const Diagram& diagram, int effort, Goal goal) {
  std::optional<internal::GaussCode> code = internal::gauss_code_if_knot(diagram);
  if (!code) return std::nullopt;
  return internal::names::identify_code(std::move(*code), effort, goal);
}

std::string name(const Identification& knot, Convention convention) {
  if (knot.unnamed.empty()) return name(knot.named, convention);
  return internal::names::piece_name({{}, knot.named}, knot.unnamed.size(), convention);
}

}  // namespace knotprob
