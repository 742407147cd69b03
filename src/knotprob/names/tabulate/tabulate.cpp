#include "knotprob/tabulate.hpp"

#include <map>

#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/knot_type.hpp"
#include "knotprob/names/tabulate/derive.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal::names {
namespace {

std::vector<TabulatedKnot> with_names(int crossings, std::span<const DerivedKnot> derived) {
  std::vector<TabulatedKnot> knots;
  const auto add = [&](std::string name, const DerivedKnot& knot) {
    knots.push_back({std::move(name), dt_key_entries(knot.key, crossings), symmetry_of(knot.symmetries)});
  };

  // Smaller knots were numbered before the rule was, so moves must find their names in the table.
  constexpr int first_numbered_by_code = 12;
  if (crossings < first_numbered_by_code) {
    Namer namer;
    std::multimap<int, DerivedKnot> by_index;
    for (const DerivedKnot& knot : derived) {
      by_index.emplace(namer.name(dt_key_code(knot.key, crossings)).summands().front().index(), knot);
    }
    for (const auto& [index, knot] : by_index) add(table_name(index), knot);
    return knots;
  }
  std::array<int, 2> numbers{};
  for (const DerivedKnot& knot : derived) {
    const bool alternating = is_alternating(knot.key, crossings);
    add(lettered_name(crossings, alternating, ++numbers[alternating ? 1 : 0]), knot);
  }
  return knots;
}

}  // namespace
}  // namespace internal::names

int max_tabulate_crossings() { return internal::max_dt_key_crossings; }

std::vector<std::vector<TabulatedKnot>> tabulate_range(int first, int last, const RunOptions& options) {
  internal::check_crossing_range(first, last);
  internal::check_crossing_limit(last, max_tabulate_crossings(), "knots are tabulated");
  const internal::names::KnotsBySize derived = internal::names::derive_knots(last, options);
  std::vector<std::vector<TabulatedKnot>> tables;
  for (int size = first; size <= last; ++size) tables.push_back(internal::names::with_names(size, derived[size]));
  return tables;
}

std::vector<TabulatedKnot> tabulate(int crossings, const RunOptions& options) {
  return std::move(tabulate_range(crossings, crossings, options).front());
}

}  // namespace knotprob
