#include "knotprob/tallies/orbit_tallies.hpp"

#include <fmt/format.h>

#include "knotprob/enumerate/knot_shadow.hpp"
#include "knotprob/knots/table.hpp"

namespace knotprob::internal {
namespace {

/// How many assignments each kept case stands for, with its mirror image unless that is kept too.
void count_assignments(const TwistCases& cases, std::vector<std::uint32_t>& counts) {
  counts.resize(cases.kept());
  counts[0] = 2;
  for (int twist = 0; twist < cases.twists(); ++twist) {
    const std::span lower(counts.data(), cases.stride(twist));
    const int size = cases.size(twist);
    for (int positives = 1, ways = size; positives <= cases.most_kept(twist); ++positives) {
      const int halved = twist + 1 == cases.twists() && 2 * positives == size ? 1 : 0;
      std::ranges::transform(lower, &counts[lower.size() * positives],
                             [=](std::uint32_t count) { return count * ways >> halved; });
      ways = ways * (size - positives) / (positives + 1);
    }
  }
}

}  // namespace

void OrbitAdder::make_room() {
  if (all_.empty()) all_.resize(KnotIds::first_prime + first_index(crossings_ + 1));
}

void OrbitAdder::add(int order, Orbit orbit, std::uint64_t count) {
  make_room();
  if (orbit >= all_.size()) throw Error(fmt::format("a tally of {} crossings has a larger knot", crossings_));
  std::uint64_t& sum = order == 1 ? all_[orbit] : fixed_[{order, orbit}];
  sum = checked_add(sum, count);
}

void OrbitAdder::add(const FlypeClass& owner, std::span<const ClassShadow> shadows, std::span<const KnotId> names) {
  make_room();
  // The two directions give the same orbits.
  const auto weight_of = [&](const ClassShadow& shadow) { return 2 * 4 * crossings_ / shadow.automorphisms; };
  std::uint64_t weight = 0;
  for (const ClassShadow& shadow : shadows) weight += weight_of(shadow);
  count_assignments(owner.cases, assignments_);
  for (std::size_t i = 0; i < names.size(); ++i) all_[orbit_of(names[i])] += weight * assignments_[i];

  for (const ClassShadow& shadow : shadows) {
    if (shadow.rotations == 1) continue;
    KnotShadow(shadow_of_key(shadow.key, crossings_)).for_each_fixed_assignment([&](int order, Assignment signs) {
      int number = 0;
      for (int c = 0; c < crossings_; ++c) number += (signs >> c & 1) != 0 ? owner.cases.stride(shadow.twists[c]) : 0;
      add(order, orbit_of(names[std::min(number, owner.cases.mirror(number))]), weight_of(shadow));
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

}  // namespace knotprob::internal
