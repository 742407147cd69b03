#include "knotprob/census/tallies/factor_names.hpp"

#include "knotprob/diagram/forms.hpp"

namespace knotprob::internal::census {

FactorNames::FactorNames(const NamedSizes& sizes, const GaussCode& factor) {
  const NamedSize& size = *sizes[factor.crossings()];
  const ShadowKey key = shadow_key(factor);
  const shadows::ClassShadow& shadow = *size.classes.find(key.key);
  const shadows::TwistCases& cases = size.classes[shadow.owner].cases;
  names_ = size.case_names[shadow.owner].data();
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
