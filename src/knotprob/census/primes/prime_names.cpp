#include "knotprob/census/primes/prime_names.hpp"
#include <fmt/format.h>
#include <algorithm>
#include <array>
#include "knotprob/shadows/knot_shadow.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {

KnotId NamedClass::of_assignment(const shadows::ClassShadow& shadow, shadows::Assignment signs) const {
  int number = 0;
  for (; signs != 0; signs &= signs - 1) number += owner.cases.stride(shadow.twists[std::countr_zero(signs)]);
  return of_case(number);
}

std::uint64_t NamedClass::weight() const {
  std::uint64_t sum = 0;
  for (const shadows::ClassShadow& shadow : owner.shadows) sum += weight(shadow);
  return sum;
}

void count_assignments(const shadows::TwistCases& cases, std::vector<std::uint32_t>& counts) {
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

void for_each_fixed_assignment(const shadows::ClassShadow& shadow, int crossings,
                               absl::FunctionRef<void(int, shadows::Assignment)> visit) {
  if (shadow.rotations > 1) shadows::KnotShadow(shadow_of_key(shadow.key, crossings)).for_each_fixed_assignment(visit);
}

void PrimeNames::reach(int crossings, const RunOptions& options) {
  while (std::ssize(sizes_) <= crossings) {
    if (sizes_.back() && sizes_.back()->graph) keep_open_size(options);
    sizes_.push_back(std::make_unique<NamedSize>(static_cast<int>(sizes_.size()), options));
    join_open_size(options);
  }
}

void PrimeNames::join_open_size(const RunOptions& options) {
  const shadows::FlypeClasses& classes = sizes_.back()->classes;
  // A few moves name most nodes, and then the others' moves are fewer to make.
  constexpr std::array<shadows::LevelMoves::Limits, 3> rounds{{{.length = 2, .shadows = 1}, {.shadows = 1}, {}}};
  ProgressMeter progress(options, fmt::format("joining diagrams of {} crossings", classes.crossings()),
                         static_cast<double>(rounds.size() * classes.size()));
  std::vector<ClassNamer> namers(thread_count(options), ClassNamer(sizes_, classes.crossings(), ids_, max_walks_));
  for (const shadows::LevelMoves::Limits limits : rounds) {
    parallel_for_blocks(classes.size(), options, progress,
                        [&](std::size_t owner, int thread) { namers[thread].join_nodes(owner, limits); });
  }
}

void PrimeNames::keep_open_size(const RunOptions& options) {
  NamedSize& size = *sizes_.back();
  const int crossings = size.classes.crossings();
  KeptNames kept(size.classes);
  std::vector<KeptNames::Writer> writers(thread_count(options), KeptNames::Writer(kept));
  for_each_class(crossings, "naming", options, [&](const NamedClass& named, int thread) {
    writers[thread].set(&named.owner - &size.classes[0], named.names);
  });
  size.case_names = std::move(kept);
  size.node_names = NodeNames();
  size.graph.reset();
}

PrimeNames::Reader::Reader(const PrimeNames& names, int crossings) : size_(*names.sizes_.at(crossings)) {
  if (size_.graph) namer_.emplace(names.sizes_, crossings, names.ids_, names.max_walks_);
}

NamedClass PrimeNames::Reader::operator()(std::size_t owner) {
  const shadows::FlypeClass& named = size_.classes[owner];
  names_.resize(named.cases.kept());
  if (namer_) {
    namer_->name_all(owner, names_);
  } else {
    const KeptNames::Row kept = size_.case_names[owner];
    for (std::size_t number = 0; number < names_.size(); ++number) names_[number] = kept[number];
  }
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

}  // namespace knotprob::internal::census
