#include "knotprob/census/tallies/orbit_tallies.hpp"

#include <fmt/format.h>

#include "knotprob/names/knot_table.hpp"

namespace knotprob::internal::census {

void OrbitAdder::make_room() {
  if (all_.empty()) all_.resize(KnotIds::first_prime + names::first_index(crossings_ + 1));
}

void OrbitAdder::add(int order, Orbit orbit, std::uint64_t count) {
  make_room();
  if (orbit >= all_.size()) throw Error(fmt::format("a tally of {} crossings has a larger knot", crossings_));
  std::uint64_t& sum = order == 1 ? all_[orbit] : fixed_[{order, orbit}];
  sum = checked_add(sum, count);
}

void OrbitAdder::add(const NamedClass& named, std::span<const shadows::ClassShadow> shadows) {
  make_room();
  // The two directions give the same orbits.
  const std::uint64_t weight = 2 * named.weight(shadows);
  count_assignments(named.owner.cases, assignments_);
  for (std::size_t i = 0; i < named.names.size(); ++i) all_[orbit_of(named.names[i])] += weight * assignments_[i];

  for (const shadows::ClassShadow& shadow : shadows) {
    for_each_fixed_assignment(shadow, crossings_, [&](int order, shadows::Assignment signs) {
      add(order, orbit_of(named.of_assignment(shadow, signs)), 2 * named.weight(shadow));
    });
  }
}

void OrbitAdder::add(const OrbitTallies& tallies) {
  for (const auto& [index, counts] : tallies) {
    for (const auto [orbit, count] : counts) add(index.order, orbit, count);
  }
}

OrbitTallies OrbitAdder::tallies() const {
  OrbitTallies tallies;
  std::vector<OrbitCount>& all = tallies[{crossings_, 1}];
  for (Orbit orbit = 0; orbit < all_.size(); ++orbit) {
    if (all_[orbit] != 0) all.push_back({orbit, all_[orbit]});
  }
  for (const auto& [key, count] : fixed_) tallies[{crossings_, key.first}].push_back({key.second, count});
  return tallies;
}

}  // namespace knotprob::internal::census
