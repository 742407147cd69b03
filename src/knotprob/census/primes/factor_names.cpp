#include "knotprob/census/primes/factor_names.hpp"
#include "knotprob/diagram/forms.hpp"

namespace knotprob::internal::census {

FactorNames::FactorNames(const NamedSizes& sizes, const GaussCode& factor, const ShadowKey& key) {
  const NamedSize& size = *sizes[factor.crossings()];
  const shadows::FlypeClasses::Found known = size.classes.find(key.key);
  const shadows::ClassShadow& shadow = *known.shadow;
  const shadows::TwistCases& cases = size.classes[known.owner].cases;
  names_ = size.case_names[known.owner];
  kept_ = cases.kept();
  last_ = cases.mirror(0);
  // Reflecting a shadow or reversing it keeps the signs, so they only change places.
  form_ = reverse_if(key.readings.front().backward != shadow.backward);
  for_each_crossing(factor, key.readings.front(), [&](int crossing, const Visit& visit) {
    const int stride = cases.stride(shadow.twists[crossing]);
    if (visit.tag == Visit::fresh) {
      base_ += visit.positive ? stride : 0;
    } else {
      steps_[visit.tag] = stride;
      wholes_[visit.tag] += stride;
    }
  });
}

}  // namespace knotprob::internal::census
