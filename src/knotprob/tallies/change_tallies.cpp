#include "knotprob/tallies/change_tallies.hpp"

#include "knotprob/tallies/named_tallies.hpp"

namespace knotprob::internal {
namespace {

using EntriesByOrder = std::map<int, std::vector<ChangeTally::Entry>>;

/// Adds up the changes of one size. Use one a thread.
class alignas(thread_alignment) ChangeAdder {
 public:
  void add(const NamedClass& named) {
    add_all(named);
    for (const ClassShadow& shadow : named.owner.shadows) add_fixed(named, shadow);
  }

  void move_to(EntriesByOrder& entries) {
    for (const auto& [pair, count] : std::exchange(both_ways_, {})) {
      entries[1].insert(entries[1].end(), {{pair, count}, {pair.swapped(), count}});
    }
    for (const auto& [key, count] : std::exchange(fixed_, {})) entries[key.first].emplace_back(key.second, count);
  }

 private:
  // In both, the factor 2 is for the shadow's two directions.

  void add_all(const NamedClass& named) {
    const TwistCases& cases = named.owner.cases;
    const std::uint64_t weight = 2 * named.weight(named.owner.shadows);
    count_assignments(cases, assignments_);
    named.for_each_change([&](int number, int twist, int positives, KnotId before, KnotId after) {
      // The change in the middle of the last twist has its mirror image among the others.
      const int halved = twist + 1 == cases.twists() && 2 * positives + 1 == cases.size(twist) ? 1 : 0;
      both_ways_[OrbitPair::unordered(before, after)] +=
          weight * assignments_[number] * (cases.size(twist) - positives) >> halved;
    });
  }

  void add_fixed(const NamedClass& named, const ClassShadow& shadow) {
    for_each_fixed_assignment(shadow, named.owner.crossings, [&](int order, Assignment signs) {
      const KnotId before = named.of_assignment(shadow, signs);
      for (int crossing = 0; crossing < named.owner.crossings; ++crossing) {
        fixed_[{order, {before, named.of_assignment(shadow, signs ^ 1U << crossing)}}] += 2 * named.weight(shadow);
      }
    });
  }

  /// Of order 1, where a change is as common as its undoing.
  absl::flat_hash_map<OrbitPair, std::uint64_t> both_ways_;
  absl::flat_hash_map<std::pair<int, OrbitPair>, std::uint64_t> fixed_;
  std::vector<std::uint32_t> assignments_;
};

EntriesByOrder changes_of_size(const PrimeNames& names, int crossings, const RunOptions& options) {
  EntriesByOrder entries;
  if (crossings < 3) {
    for (const auto& [index, counts] : trivial_tallies(crossings)) {
      for (const auto [orbit, count] : counts) {
        entries[index.order].emplace_back(OrbitPair(4 * orbit, 4 * orbit), count * crossings);
      }
    }
    return entries;
  }
  std::vector<ChangeAdder> shares(thread_count(options));
  names.for_each_class(crossings, "switching crossings of", options,
                       [&](const NamedClass& named, int thread) { shares[thread].add(named); });
  for (ChangeAdder& share : shares) share.move_to(entries);
  return entries;
}

}  // namespace

ChangeTally::ChangeTally(std::vector<Entry> entries) : entries_(std::move(entries)) {
  std::ranges::sort(entries_, {}, &Entry::first);
}

std::vector<Orbit> ChangeTally::orbits() const {
  std::vector<Orbit> found;
  for (const auto& [pair, count] : entries_) {
    if (found.empty() || found.back() != orbit_of(pair.first())) found.push_back(orbit_of(pair.first()));
  }
  return found;
}

ChangeTallies change_tallies(int max_crossings, KnotIds& ids, const RunOptions& options) {
  PrimeNames names(ids);
  names.reach(max_crossings, options);
  ChangeTallies tallies;
  for (int crossings = 1; crossings <= max_crossings; ++crossings) {
    for (auto& [order, entries] : changes_of_size(names, crossings, options)) {
      tallies.try_emplace({crossings, order}, std::move(entries));
    }
  }
  return tallies;
}

}  // namespace knotprob::internal
