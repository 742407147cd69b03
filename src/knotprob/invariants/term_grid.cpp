#include "knotprob/invariants/term_grid.hpp"

#include "knotprob/support/checked.hpp"

namespace knotprob::internal::invariants {

PowerRange power_range(std::span<const Term> terms) {
  PowerRange range;
  for (const Term& term : terms) range.cover({0, 0, 0, 0}, term.power, term.z_power);
  return range;
}

void TermGrid::start(const PowerRange& range) {
  range_ = range;
  columns_ = range.high - range.low + 1;
  const std::int64_t cells = columns_ * (range.z_high - range.z_low + 1);
  budget_.require_at_most(cells, max_terms, "terms");
  budget_.spend(cells);
  if (cells > std::ssize(cells_)) cells_.resize(cells);
}

void TermGrid::add(std::span<const Term> terms, const Term& factor) {
  const std::int64_t columns = columns_;
  const std::int64_t origin = (factor.z_power - range_.z_low) * columns + factor.power - range_.low;
  const auto add_scaled = [&](int cost, auto scaled) {
    budget_.spend(cost * std::ssize(terms));
    for (const Term& term : terms) {
      Count& cell = cells_[origin + term.z_power * columns + term.power];
      cell = checked_add(cell, scaled(term.coefficient));
    }
  };
  // Nearly all factors are 1 or -1, which need no wide multiplication.
  if (factor.coefficient == 1) {
    add_scaled(1, [](Count value) { return value; });
  } else if (factor.coefficient == -1) {
    add_scaled(1, [](Count value) { return checked_add(~value, Count{1}); });
  } else {
    add_scaled(2, [&](Count value) { return checked_multiply(value, factor.coefficient); });
  }
}

void TermGrid::finish(std::vector<Term>& terms) {
  Count* cell = cells_.data();
  for (int z_power = range_.z_low; z_power <= range_.z_high; ++z_power) {
    for (int power = range_.low; power <= range_.high; ++power, ++cell) {
      if (*cell == 0) continue;
      budget_.require_at_most(std::ssize(terms) + 1, max_terms, "terms");
      terms.push_back({*cell, power, z_power});
      *cell = 0;
    }
  }
}

Polynomial product(const Polynomial& a, const Polynomial& b, Budget& budget) {
  if (a.terms().empty() || b.terms().empty()) return {a.variables(), {}};
  if (a.terms().size() == 1 && a.terms()[0] == Term{1}) return b;
  const PowerRange of_a = power_range(a.terms());
  PowerRange range;
  for (const Term& term : b.terms()) range.cover(of_a, term.power, term.z_power);
  TermGrid grid(budget);
  grid.start(range);
  for (const Term& term : b.terms()) grid.add(a.terms(), term);
  std::vector<Term> terms;
  grid.finish(terms);
  budget.spend(10 * std::ssize(terms));
  return {a.variables(), std::move(terms)};
}

}  // namespace knotprob::internal::invariants
