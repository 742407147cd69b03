#include "knotprob/distances/small_types.hpp"

#include <algorithm>
#include <vector>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/names/knot_table.hpp"

namespace knotprob::internal::distances {
namespace {

/// Calls `visit` with each type that is `summands` and one or more primes after them, which have at most so many
/// crossings.
void for_each_larger_type(std::vector<PrimeKnot>& summands, int crossings,
                          absl::FunctionRef<void(const KnotType&)> visit) {
  const int end = names::first_index(crossings + 1);
  for (int index = summands.empty() ? 0 : summands.back().index(); index < end; ++index) {
    for (const Form form : four_forms) {
      const PrimeKnot prime(index, form);
      if (prime.form() != form || (!summands.empty() && prime < summands.back())) continue;
      summands.push_back(prime);
      visit(KnotType(summands));
      for_each_larger_type(summands, crossings - prime.crossings(), visit);
      summands.pop_back();
    }
  }
}

}  // namespace

void for_each_knotted_type(int crossings, absl::FunctionRef<void(const KnotType&)> visit) {
  std::vector<PrimeKnot> none;
  for_each_larger_type(none, crossings, visit);
}

census::Orbit number_sums(census::KnotIds& ids, int crossings) {
  census::Orbit last = census::orbit_of(census::KnotIds::unknot);
  for (int index = 0; index < names::first_index(crossings / 2 + 1); ++index) {
    for (const Form form : four_forms) {
      std::vector summands{PrimeKnot(index, form)};
      for_each_larger_type(summands, crossings - summands.front().crossings(),
                           [&](const KnotType& sum) { last = std::max(last, census::orbit_of(ids.id_of(sum))); });
    }
  }
  return last + 1;
}

}  // namespace knotprob::internal::distances
