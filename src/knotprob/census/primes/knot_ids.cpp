#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/names/knot_type.hpp"

namespace knotprob::internal::census {
namespace {

PrimeKnot prime_of_id(KnotId id) {
  return PrimeKnot(static_cast<int>(orbit_of(id) - KnotIds::first_prime), form_of(id));
}

}  // namespace

KnotId KnotIds::id_of(const KnotType& knot) {
  if (knot.summands().size() == 1) return id_of(knot.summands().front());
  const std::scoped_lock lock(mutex_);
  if (const auto known = ids_.find(knot); known != ids_.end()) return known->second;
  if (sums_.size() == first_prime) throw LimitError("more sums of knots than the census can number");

  const auto plain = static_cast<KnotId>(4 * sums_.size());
  sums_.push_back(knot);
  for (const Form form : four_forms) {
    const KnotId standard = ids_.try_emplace(internal::names::in_form(knot, form), plain ^ form).first->second;
    if (standard == plain) symmetries_[orbit_of(plain)] |= form_bit(form);
  }
  return plain;
}

KnotId KnotIds::in_form(KnotId id, Form form) const {
  if (orbit_of(id) >= first_prime) return id_of(prime_of_id(id ^ form));
  return 4 * orbit_of(id) ^ first_form(form_of(id ^ form), symmetries_[orbit_of(id)]);
}

unsigned KnotIds::equal_forms(Orbit orbit) const {
  return orbit < first_prime ? symmetries_[orbit] : internal::names::equal_forms(prime_of_id(4 * orbit).symmetry());
}

KnotType KnotIds::type_of(KnotId id) {
  if (orbit_of(id) >= first_prime) return KnotType({prime_of_id(id)});
  const std::scoped_lock lock(mutex_);
  return internal::names::in_form(sums_[orbit_of(id)], form_of(id));
}

}  // namespace knotprob::internal::census
