#include "knotprob/census/diagram_types.hpp"

#include "knotprob/names/knot_namer.hpp"

namespace knotprob::internal::census {

NameFunction naming_by_moves() {
  return [namer = std::make_shared<names::Namer>()](const GaussCode& code) { return namer->name(code); };
}

std::shared_ptr<const PrimeTypes::Table> PrimeTypes::table(const GaussCode& prime, GaussKey key) {
  {
    const std::scoped_lock lock(mutex_);
    if (const auto known = tables_.find(key); known != tables_.end()) return known->second;
  }
  const GaussCode shadow = shadows::standard_reading(prime);
  const auto table = std::make_shared<Table>();
  for (shadows::Assignment signs = 0; signs < 1U << shadow.crossings(); ++signs) {
    const KnotType knot = name_(with_sign_bits(shadow, signs));
    table->names.push_back(knot == KnotType() ? KnotIds::unknot : ids_.id_of(knot));
    ++table->counts[table->names.back()];
  }
  const std::scoped_lock lock(mutex_);
  if (shadow.crossings() < kept_below_) tables_.emplace(key, table);
  return table;
}

DiagramTypes::DiagramTypes(PrimeTypes& primes, const shadows::KnotShadow& shadow)
    : ids_(primes.ids()), shadow_(shadow) {
  for (const GaussCode& prime : knotted_factors(shadow.code)) {
    const ShadowKey key = shadow_key(prime);
    Factor& factor = factors_.emplace_back();
    factor.table = primes.table(prime, key.key);
    factor.form = key.readings.front().backward ? Form::reverse : Form::plain;
    const GaussCode standard = reread(prime, key.readings.front());
    for (int position = 0; position < standard.length(); ++position) {
      if (standard[position].partner > position) factor.tags.push_back(standard[position].tag);
    }
  }
}

KnotId DiagramTypes::operator()(shadows::Assignment signs) const {
  KnotId sum = KnotIds::unknot;
  for (const Factor& factor : factors_) {
    shadows::Assignment own = 0;
    for (std::size_t c = 0; c < factor.tags.size(); ++c) own |= (signs >> factor.tags[c] & 1) << c;
    sum = ids_.sum(sum, ids_.in_form(factor.table->names[own], factor.form));
  }
  return sum;
}

IdCounts DiagramTypes::counts() const {
  IdCounts forward;
  if (shadow_.rotations > 1) {
    shadow_.for_each_orbit([&](shadows::Assignment signs) { ++forward[(*this)(signs)]; });
  } else {
    // Every assignment is a diagram of its own, and the factors' signs are independent.
    std::int64_t nugatory = shadow_.assignments();
    for (const Factor& factor : factors_) nugatory >>= factor.tags.size();
    forward[KnotIds::unknot] = nugatory;
    for (const Factor& factor : factors_) {
      for (const auto& [before, count] : std::exchange(forward, {})) {
        for (const auto& [id, ways] : factor.table->counts) {
          forward[ids_.sum(before, ids_.in_form(id, factor.form))] += count * ways;
        }
      }
    }
  }
  if (shadow_.directions() == 1) return forward;
  IdCounts both = forward;
  for (const auto& [id, count] : forward) both[ids_.in_form(id, Form::reverse)] += count;
  return both;
}

}  // namespace knotprob::internal::census
