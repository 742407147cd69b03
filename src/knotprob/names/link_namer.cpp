#include "knotprob/names/link_namer.hpp"

#include "knotprob/moves/search.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/support/lasting.hpp"

namespace knotprob::internal::names {
namespace {

using LinksByKey = absl::flat_hash_map<LinkKey, PlacedPrime>;

/// The table's links of one size, each on the components of the diagram that its key spells out.
const LinksByKey& table_links_by_key(int crossings) {
  static constinit std::array<Lasting<LinksByKey>, max_link_table_crossings + 1> sizes;
  return sizes.at(crossings).get([&] {
    LinksByKey links;
    for (int index = first_link_index(crossings); index < first_link_index(crossings + 1); ++index) {
      const KeyedLink keyed = link_key(link_table_factor(index));
      links[keyed.key] = {index, keyed.placements.front().inverse()};
    }
    return links;
  });
}

}  // namespace

LinkNamer& shared_link_namer() { return renewed_after_fork<LinkNamer>(); }

bool LinkNamer::recall(int crossings, LinkKey key, const Placement& placement, std::vector<PlacedPrime>& primes) {
  const auto& table = table_links_by_key(crossings);
  if (const auto link = table.find(key); link != table.end()) {
    primes.push_back(link->second.within(placement));
    return true;
  }
  const std::scoped_lock lock(mutex_);
  const auto found = known_.find(key);
  if (found == known_.end()) return false;
  for (const PlacedPrime& prime : found->second) primes.push_back(prime.within(placement));
  return true;
}

void LinkNamer::remember(LinkKey key, const Placement& placement, std::span<const PlacedPrime> primes) {
  Primes stored;
  for (const PlacedPrime& prime : primes) stored.push_back(prime.within(placement.inverse()));
  const std::scoped_lock lock(mutex_);
  known_.try_emplace(key, std::move(stored));
}

/// The colours are the numbers of the components, and `primes` is empty.
bool LinkNamer::search(const moves::Factor& factor, std::vector<PlacedPrime>& primes) {
  LinkSearch search(factor);
  const auto name_member = [&](const LinkSearch::Member& member) {
    return recall(factor.diagram.crossings(), member.key, member.placement, primes);
  };
  const auto name_factor = [&](const moves::Factor& part) { return name_prime(part, primes); };
  if (!search.run_until_named(max_walks_, name_member, name_factor)) return false;
  for (const LinkSearch::Member& member : search.members()) remember(member.key, member.placement, primes);
  return true;
}

bool LinkNamer::name_prime(const moves::Factor& factor, std::vector<PlacedPrime>& primes) {
  if (moves::is_of_one_colour(factor)) {
    std::vector<PrimeKnot> summands;
    if (!shared_namer().name_prime(gauss_code(factor.diagram), summands)) return false;
    for (const PrimeKnot knot : summands) primes.push_back(placed_knot(knot, factor.colours.front()));
    return true;
  }
  const KeyedLink keyed = link_key(factor);
  const Placement& placement = keyed.placements.front();
  if (recall(factor.diagram.crossings(), keyed.key, placement, primes)) return true;
  const Placement colouring{placement.colours, placement.components};
  moves::Factor numbered = factor;
  for (int& colour : numbered.colours) {
    colour = static_cast<int>(std::ranges::find(colouring.colours, colour) - colouring.colours.begin());
  }
  std::vector<PlacedPrime> found;
  if (!search(numbered, found)) return false;
  for (const PlacedPrime& prime : found) primes.push_back(prime.within(colouring));
  return true;
}

std::vector<PlacedPrime> LinkNamer::name(moves::Factor factor) {
  std::vector<PlacedPrime> primes;
  for (const moves::Factor& part : moves::untangled(std::move(factor))) {
    if (!name_prime(part, primes)) throw_unnamed(part.diagram);
  }
  return primes;
}

}  // namespace knotprob::internal::names
