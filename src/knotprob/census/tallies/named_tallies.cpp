#include "knotprob/census/tallies/named_tallies.hpp"

#include <fmt/format.h>

#include "knotprob/shadows/knot_shadow.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

OrbitTallies tally_size(const PrimeNames& names, int crossings, const RunOptions& options) {
  if (crossings < 3) return trivial_tallies(crossings);
  std::vector<OrbitAdder> shares(thread_count(options), OrbitAdder(crossings));
  names.for_each_class(crossings, "counting", options,
                       [&](const NamedClass& named, int thread) { shares[thread].add(named, named.owner.shadows); });
  for (; shares.size() > 1; shares.pop_back()) shares.front().add(shares.back().tallies());
  return shares.front().tallies();
}

}  // namespace

void PrimeNames::reach(int crossings, const RunOptions& options) {
  while (std::ssize(sizes_) <= crossings) {
    if (sizes_.back() && sizes_.back()->graph) keep_open_size(options);
    sizes_.push_back(std::make_unique<NamedSize>(static_cast<int>(sizes_.size()), options));
  }
}

void PrimeNames::keep_open_size(const RunOptions& options) {
  NamedSize& size = *sizes_.back();
  const int crossings = size.classes.crossings();
  std::vector<std::vector<KnotId>> names(size.classes.size());
  ProgressMeter progress(options, fmt::format("naming prime diagrams of {} crossings", crossings),
                         static_cast<double>(names.size()));
  std::vector<ClassNamer> namers(thread_count(options), ClassNamer(sizes_, crossings, ids_, max_walks_));
  parallel_for_blocks(names.size(), options, progress, [&](std::size_t owner, int thread) {
    names[owner].resize(size.classes[owner].cases.kept());
    namers[thread].name_all(owner, names[owner]);
  });
  size.case_names = std::move(names);
  size.node_names = std::vector<std::atomic<KnotId>>();
  size.graph.reset();
}

PrimeNames::Reader::Reader(const PrimeNames& names, int crossings) : size_(*names.sizes_.at(crossings)) {
  if (size_.graph) namer_.emplace(names.sizes_, crossings, names.ids_, names.max_walks_);
}

NamedClass PrimeNames::Reader::operator()(std::size_t owner) {
  const shadows::FlypeClass& named = size_.classes[owner];
  if (!namer_) return {named, size_.case_names[owner]};
  names_.resize(named.cases.kept());
  namer_->name_all(owner, names_);
  return {named, names_};
}

void PrimeNames::for_each_class(int crossings, std::string_view verb, const RunOptions& options,
                                absl::FunctionRef<void(const NamedClass&, int)> body) const {
  const std::size_t count = classes(crossings).size();
  ProgressMeter progress(options, fmt::format("{} prime diagrams of {} crossings", verb, crossings),
                         static_cast<double>(count));
  std::vector<Reader> readers(thread_count(options), {*this, crossings});
  parallel_for_blocks(count, options, progress,
                      [&](std::size_t owner, int thread) { body(readers[thread](owner), thread); });
}

OrbitTallies trivial_tallies(int crossings) {
  OrbitAdder adder(crossings);
  for (const shadows::KnotShadow& shadow : shadows::prime_knot_shadows(shadows::PrimeShadows(crossings), crossings)) {
    const std::uint64_t weight = std::uint64_t{2} * shadow.weight();
    adder.add(1, orbit_of(KnotIds::unknot), weight * shadow.assignments());
    shadow.for_each_fixed_assignment(
        [&](int order, shadows::Assignment) { adder.add(order, orbit_of(KnotIds::unknot), weight); });
  }
  return adder.tallies();
}

OrbitTallies named_tallies(int max_crossings, KnotIds& ids, const RunOptions& options, int max_walks) {
  PrimeNames names(ids, max_walks);
  names.reach(max_crossings, options);
  // The small sizes take so little that a thread for each is quickest.
  constexpr int largest_small_size = 11;
  std::vector<OrbitTallies> small(std::clamp(max_crossings - 1, 0, largest_small_size));
  parallel_for(small.size(), options, [&](std::size_t below, int /*thread*/) {
    small[below] = tally_size(names, static_cast<int>(small.size() - below), {.threads = 1, .on_progress = {}});
  });
  OrbitTallies tallies;
  for (OrbitTallies& each : small) tallies.merge(each);
  for (auto crossings = static_cast<int>(small.size()) + 1; crossings <= max_crossings; ++crossings) {
    tallies.merge(tally_size(names, crossings, options));
  }
  return tallies;
}

}  // namespace knotprob::internal::census
