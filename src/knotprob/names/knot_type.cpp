#include "knotprob/names/knot_type.hpp"

#include <fmt/format.h>

#include <iterator>

#include "knotprob/names/knot_table.hpp"

namespace knotprob {
namespace {

int plain_code(int index) {
  if (index < 0 || index >= internal::names::table_size()) {
    throw Error(fmt::format("no prime knot has index {}: the table holds {}", index, internal::names::table_size()));
  }
  return 4 * index;
}

}  // namespace

PrimeKnot::PrimeKnot(int index, Form form) : code_(plain_code(index)) {
  if (form > Form::mirror_reverse) throw Error(fmt::format("no form of a knot has value {}", static_cast<int>(form)));
  code_ += static_cast<int>(internal::first_form(form, internal::names::equal_forms(symmetry())));
}

KnotType::KnotType(std::vector<PrimeKnot> summands) : summands_(std::move(summands)) { std::ranges::sort(summands_); }

int KnotType::crossings() const {
  int total = 0;
  for (const PrimeKnot summand : summands_) total += summand.crossings();
  return total;
}

KnotType connect_sum(const KnotType& a, const KnotType& b) {
  std::vector<PrimeKnot> summands;
  summands.reserve(a.summands().size() + b.summands().size());
  std::ranges::merge(a.summands(), b.summands(), std::back_inserter(summands));
  return KnotType(std::move(summands));
}

KnotType internal::names::in_form(const KnotType& knot, Form change) {
  std::vector<PrimeKnot> summands(knot.summands().begin(), knot.summands().end());
  for (PrimeKnot& summand : summands) summand = PrimeKnot(summand.index(), summand.form() ^ change);
  return KnotType(std::move(summands));
}

KnotType mirror(const KnotType& knot) { return internal::names::in_form(knot, Form::mirror); }
KnotType reverse(const KnotType& knot) { return internal::names::in_form(knot, Form::reverse); }

}  // namespace knotprob
