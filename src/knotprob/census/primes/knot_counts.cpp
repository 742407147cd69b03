#include "knotprob/census/primes/knot_counts.hpp"
#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include "knotprob/census.hpp"
#include "knotprob/census/part_file.hpp"
#include "knotprob/census/primes/prime_names.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/shadows/knot_shadow.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

/// Adds up the prime counts of one size. Use one a thread.
class alignas(thread_alignment) OrbitAdder {
 public:
  explicit OrbitAdder(int crossings) : crossings_(crossings) {}

  /// Throws `Error` if the sum overflows, or if no diagram of this size can be of the orbit.
  void add(int order, Orbit orbit, std::uint64_t count);
  void add(const NamedClass& named);
  void add(const OrbitCounts& primes);
  [[nodiscard]] OrbitCounts counts() const;

 private:
  void make_room();

  int crossings_;
  /// Of order 1, by orbit.
  std::vector<std::uint64_t> all_;
  std::map<std::pair<int, Orbit>, std::uint64_t> fixed_;
  std::vector<std::uint32_t> assignments_;
};

void OrbitAdder::make_room() {
  if (all_.empty()) all_.resize(KnotIds::first_prime + names::first_index(crossings_ + 1));
}

void OrbitAdder::add(int order, Orbit orbit, std::uint64_t count) {
  make_room();
  if (orbit >= all_.size()) throw Error(fmt::format("a part of {} crossings has a larger knot", crossings_));
  std::uint64_t& sum = order == 1 ? all_[orbit] : fixed_[{order, orbit}];
  sum = checked_add(sum, count);
}

void OrbitAdder::add(const NamedClass& named) {
  make_room();
  // The two directions give the same orbits.
  const std::uint64_t weight = 2 * named.weight();
  count_assignments(named.owner.cases, assignments_);
  for (std::size_t i = 0; i < named.names.size(); ++i) all_[orbit_of(named.names[i])] += weight * assignments_[i];

  for (const shadows::ClassShadow& shadow : named.owner.shadows) {
    for_each_fixed_assignment(shadow, crossings_, [&](int order, shadows::Assignment signs) {
      add(order, orbit_of(named.of_assignment(shadow, signs)), 2 * named.weight(shadow));
    });
  }
}

void OrbitAdder::add(const OrbitCounts& primes) {
  for (const auto& [index, terms] : primes) {
    for (const auto [orbit, count] : terms) add(index.order, orbit, count);
  }
}

OrbitCounts OrbitAdder::counts() const {
  OrbitCounts primes;
  std::vector<OrbitCount>& all = primes[{crossings_, 1}];
  for (Orbit orbit = 0; orbit < all_.size(); ++orbit) {
    if (all_[orbit] != 0) all.push_back({orbit, all_[orbit]});
  }
  for (const auto& [key, count] : fixed_) primes[{crossings_, key.first}].push_back({key.second, count});
  return primes;
}

OrbitCounts total_of(std::vector<OrbitAdder> shares) {
  for (; shares.size() > 1; shares.pop_back()) shares.front().add(shares.back().counts());
  return shares.front().counts();
}

OrbitCounts count_size(const PrimeNames& names, int crossings, const RunOptions& options) {
  if (crossings < 3) return trivial_counts(crossings);
  std::vector<OrbitAdder> shares(thread_count(options), OrbitAdder(crossings));
  names.for_each_class(crossings, "counting", options,
                       [&](const NamedClass& named, int thread) { shares[thread].add(named); });
  return total_of(std::move(shares));
}

/// The alternating diagrams on the prime shadows of one flype class are those of one knot of the table, in its four
/// forms, and no other class has that knot (Menasco and Thistlethwaite). So nothing needs naming.
OrbitCounts count_alternating(int crossings, const RunOptions& options) {
  if (crossings < 3) return trivial_counts(crossings);
  const int first = names::first_index(crossings);
  // From 11 crossings the table has the alternating knots first.
  const int knots =
      (crossings < 11 ? names::first_index(crossings + 1) : names::first_nonalternating_index(crossings)) - first;
  std::vector<OrbitAdder> shares(thread_count(options), OrbitAdder(crossings));
  ProgressMeter progress(options, fmt::format("counting alternating diagrams of {} crossings", crossings), knots);
  parallel_for_blocks(knots, options, progress, [&](std::size_t number, int thread) {
    const PrimeKnot knot(first + static_cast<int>(number));
    const GaussCode code = names::table_code(knot.index());
    if (!moves::is_alternating(to_diagram(code))) return;
    for (const shadows::ClassShadow& shadow : shadows::flype_class(code).shadows) {
      // Two directions, and two ways to alternate.
      const std::uint64_t weight = std::uint64_t{2} * 2 * (4 * crossings / shadow.automorphisms);
      const auto add = [&](int order) { shares[thread].add(order, orbit_of(KnotIds::id_of(knot)), weight); };
      add(1);
      if (shadow.rotations > 1)
        shadows::KnotShadow(shadow_of_key(shadow.key, crossings)).for_each_alternating_rotation(add);
    }
  });
  return total_of(std::move(shares));
}

OrbitCounts count_in_memory(int max_crossings, KnotIds& ids, const RunOptions& options, int max_walks) {
  PrimeNames names(ids, max_walks);
  names.reach(max_crossings, options);
  // The small sizes take so little that a thread for each is quickest.
  constexpr int largest_small_size = 11;
  std::vector<OrbitCounts> small(std::clamp(max_crossings - 1, 0, largest_small_size));
  parallel_for(small.size(), options, [&](std::size_t below, int /*thread*/) {
    small[below] = count_size(names, static_cast<int>(small.size() - below), {.threads = 1, .on_progress = {}});
  });
  OrbitCounts primes;
  for (OrbitCounts& each : small) primes.merge(each);
  for (auto crossings = static_cast<int>(small.size()) + 1; crossings <= max_crossings; ++crossings) {
    primes.merge(count_size(names, crossings, options));
  }
  return primes;
}

}  // namespace

OrbitCounts trivial_counts(int crossings) {
  OrbitAdder adder(crossings);
  for (const shadows::KnotShadow& shadow : shadows::prime_knot_shadows(shadows::PrimeShadows(crossings), crossings)) {
    const std::uint64_t weight = std::uint64_t{2} * shadow.weight();
    adder.add(1, orbit_of(KnotIds::unknot), weight * shadow.assignments());
    shadow.for_each_fixed_assignment(
        [&](int order, shadows::Assignment) { adder.add(order, orbit_of(KnotIds::unknot), weight); });
  }
  return adder.counts();
}

// A part is a set of flype classes. Stored parts are found again only if the cut stays the same, and tests pin it.

namespace {

/// A part names hundreds of thousands of knots, so that more of them would mostly repeat one another.
int census_parts(int crossings) { return 1 << std::clamp((crossings - 4) / 2, 0, 5); }

int part_of_class(const shadows::FlypeClass& owner) {
  Checksum sum;
  for (int byte = 0; byte < 16; ++byte) {
    sum.process_byte(static_cast<unsigned char>(absl::Uint128Low64(owner.shadows.front().key >> 8 * byte)));
  }
  return static_cast<int>(sum.checksum() % census_parts(owner.crossings));
}

class KnotPartCounter : public PartCounter {
 public:
  [[nodiscard]] Cut cut(int crossings) const override {
    return {"census", census_parts(crossings), std::pow(7.0, crossings)};
  }

  void prepare(int crossings, const RunOptions& options) override { names_.reach(crossings, options); }

  CountLines count(const PartLabel& label, Advance advance) override {
    const OrbitCounts primes = count_classes(label, advance);
    std::size_t size = 0;
    for (const auto& [index, counts] : primes) size += counts.size();
    CountLines lines;
    lines.reserve(size);
    for (const auto& [index, counts] : primes) {
      for (const auto [orbit, count] : counts) {
        const KnotType knot = ids_.type_of(4 * orbit);
        lines.push_back({index.order, name(orbit < KnotIds::first_prime ? merged_type(knot) : knot), count});
      }
    }
    return lines;
  }

 private:
  OrbitCounts count_classes(const PartLabel& label, Advance advance) const {
    if (label.crossings < 3) return trivial_counts(label.crossings);
    const shadows::FlypeClasses& classes = names_.classes(label.crossings);
    PrimeNames::Reader read(names_, label.crossings);
    OrbitAdder adder(label.crossings);
    for (std::size_t owner = 0; owner < classes.size(); ++owner) {
      if (part_of_class(classes[owner]) != label.index) continue;
      adder.add(read(owner));
      advance(census_parts(label.crossings) / static_cast<double>(classes.size()));
    }
    return adder.counts();
  }

  KnotIds ids_;
  PrimeNames names_{ids_};
};

void check_census_size(int crossings) {
  if (crossings <= max_census_crossings()) return;
  throw LimitError(fmt::format("the census goes through {} crossings, where the table of knots ends; {} is past that",
                               max_census_crossings(), crossings));
}

}  // namespace

PartRun census_run(int max_crossings, const RunOptions& options) {
  check_census_size(max_crossings);
  return {std::make_unique<KnotPartCounter>(), max_crossings, options};
}

OrbitCounts knot_counts(int max_crossings, KnotIds& ids, const RunOptions& options, int max_walks) {
  check_census_size(max_crossings);
  if (options.work_directory.empty()) return count_in_memory(max_crossings, ids, options, max_walks);
  std::map<int, OrbitAdder> sums;
  census_run(max_crossings, options).gather([&](const PartFile& part) {
    OrbitAdder& sum = sums.try_emplace(part.label.crossings, part.label.crossings).first->second;
    for (const CountLine& line : part.lines) {
      sum.add(line.order, orbit_of(ids.id_of(parse_knot(line.name))), line.count);
    }
  });
  OrbitCounts primes;
  for (const auto& [crossings, sum] : sums) primes.merge(sum.counts());
  return primes;
}

OrbitCounts knot_counts(int max_crossings, const DiagramModel& model, KnotIds& ids, const RunOptions& options) {
  if (!model.alternating) return knot_counts(max_crossings, ids, options);
  check_census_size(max_crossings);
  OrbitCounts primes;
  for (int crossings = 1; crossings <= max_crossings; ++crossings) primes.merge(count_alternating(crossings, options));
  return primes;
}

}  // namespace knotprob::internal::census
