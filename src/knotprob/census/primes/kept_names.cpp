#include "knotprob/census/primes/kept_names.hpp"

namespace knotprob::internal::census {

KeptNames::KeptNames(const shadows::FlypeClasses& classes) : classes_(classes.size()) {
  std::size_t size = 0;
  for (std::size_t owner = 0; owner < classes.size(); ++owner) {
    classes_[owner].start = size;
    size += classes[owner].cases.kept();
  }
  codes_.resize(size);
}

void KeptNames::Writer::set(std::size_t owner, std::span<const KnotId> names) {
  constexpr std::size_t most_orbits = 1 << 14;
  for (const Orbit orbit : orbits_) places_[orbit] = 0;
  orbits_.clear();
  for (std::uint16_t* code = &kept_.codes_[kept_.classes_[owner].start]; const KnotId id : names) {
    const Orbit orbit = orbit_of(id);
    if (orbit >= places_.size()) places_.resize(orbit + 1);
    if (places_[orbit] == 0) {
      if (orbits_.size() == most_orbits) throw LimitError("more knots on one shadow than the census can keep");
      orbits_.push_back(orbit);
      places_[orbit] = static_cast<std::uint16_t>(orbits_.size());
    }
    *code++ = static_cast<std::uint16_t>(4 * (places_[orbit] - 1) + id % 4);
  }
  kept_.classes_[owner].orbits = orbits_;
}

}  // namespace knotprob::internal::census
