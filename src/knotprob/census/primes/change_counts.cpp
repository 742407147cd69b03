#include "knotprob/census/primes/change_counts.hpp"
#include "knotprob/census/primes/knot_counts.hpp"

namespace knotprob::internal::census {
namespace {

using EntriesByOrder = std::map<int, std::vector<SwitchCounts::Entry>>;

/// Adds up the changes of one size. Use one a thread.
class alignas(thread_alignment) ChangeAdder {
 public:
  void add(const NamedClass& named) {
    add_all(named);
    for (const shadows::ClassShadow& shadow : named.owner.shadows) add_fixed(named, shadow);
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
    const shadows::TwistCases& cases = named.owner.cases;
    const std::uint64_t weight = 2 * named.weight();
    count_assignments(cases, assignments_);
    for (int twist = 0; twist < cases.twists(); ++twist) {
      const int size = cases.size(twist);
      const bool is_last = twist + 1 == cases.twists();
      // The later changes of the last twist are mirror images, and the one in the middle is among its own.
      for (int positives = 0; positives <= (size - 1) / (is_last ? 2 : 1); ++positives) {
        add_switches(named, twist, positives,
                     weight * (size - positives) / (is_last && 2 * positives + 1 == size ? 2 : 1));
      }
    }
  }

  /// From each kept case with so many positive crossings in the twist, to that with one more.
  void add_switches(const NamedClass& named, int twist, int positives, std::uint64_t weight) {
    const shadows::TwistCases& cases = named.owner.cases;
    const int stride = cases.stride(twist);
    for (int block = positives * stride; block < cases.kept(); block += stride * (cases.size(twist) + 1)) {
      for (int number = block; number < block + stride; ++number) {
        both_ways_[OrbitPair::unordered(named.names[number], named.of_case(number + stride))] +=
            weight * assignments_[number];
      }
    }
  }

  void add_fixed(const NamedClass& named, const shadows::ClassShadow& shadow) {
    for_each_fixed_assignment(shadow, named.owner.crossings, [&](int order, shadows::Assignment signs) {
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
    for (const auto& [index, counts] : trivial_counts(crossings)) {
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

SwitchCounts::SwitchCounts(std::vector<Entry> entries) : entries_(std::move(entries)) {
  std::ranges::sort(entries_, {}, &Entry::first);
}

std::vector<Orbit> SwitchCounts::orbits() const {
  std::vector<Orbit> found;
  for (const auto& [pair, count] : entries_) {
    if (found.empty() || found.back() != orbit_of(pair.first())) found.push_back(orbit_of(pair.first()));
  }
  return found;
}

ChangeCounts change_counts(int max_crossings, KnotIds& ids, const RunOptions& options) {
  PrimeNames names(ids);
  names.reach(max_crossings, options);
  ChangeCounts primes;
  for (int crossings = 1; crossings <= max_crossings; ++crossings) {
    for (auto& [order, entries] : changes_of_size(names, crossings, options)) {
      primes.try_emplace({crossings, order}, std::move(entries));
    }
  }
  return primes;
}

}  // namespace knotprob::internal::census
