#include <memory>
#include <set>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/shadows.hpp"
#include "knotprob/shadows/batch.hpp"
#include "knotprob/shadows/expansions/expansions.hpp"
#include "knotprob/shadows/frame.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::shadows {
namespace {

/// Frames that have the same fillings.
struct Centres {
  std::shared_ptr<const LongShadows> longs;
  Fillings fillings;
  std::vector<Frame> frames;
};

constexpr std::uint64_t fillings_in_a_batch = 1 << 12;
constexpr std::size_t families_in_a_batch = 64;

bool within_components(const ShadowFilter& filter, int components) {
  return filter.components == ShadowFilter::any_components || components <= filter.components;
}

/// A loop of the one-crossing shadow is a monogon unless something is put in it. No other prime shadow has a loop.
bool must_fill_loops(const ShadowFilter& filter, int crossings) { return filter.no_monogons && crossings == 1; }

int least_factor(const ShadowFilter& filter) { return filter.reduced ? 2 : 1; }

/// A long shadow is a prime one, cut open, with a long shadow in each edge. It is indecomposable if the edge at the
/// cut stays plain.
LongShadows make_long_shadows(const PrimeShadows& primes, int max_crossings, const ShadowFilter& filter) {
  LongShadows longs;
  std::vector<std::vector<Frame>> rooted(max_crossings + 1);
  for (int size = 1; size <= max_crossings; ++size) {
    std::set<std::vector<Dart>> distinct;
    primes.for_each(size, [&](std::span<const Dart> mates, bool) {
      if (size < least_factor(filter) || !within_components(filter, count_components(mates))) return;
      for (int root = 0; root < 8 * size; ++root) {
        const LongShadow opened = cut_open(mates, root / 2, root % 2 != 0);
        distinct.emplace(opened.mates.begin(), opened.mates.begin() + 4 * size);
      }
    });
    for (const std::vector<Dart>& mates : distinct) rooted[size].push_back(block_frame(mates, false));

    std::vector<LongShadow> indecomposable;
    std::vector<LongShadow> others;
    for (int m = 1; m <= size; ++m) {
      const Fillings fillings(longs, longs.all(), 2 * m, size - m, must_fill_loops(filter, m) ? 1 : 2 * m);
      for (const Frame& frame : rooted[m]) {
        fillings.for_each(frame, 0, fillings.count(), ShadowFilter::any_components, [&](std::span<const Dart> mates) {
          const int components = count_components(mates);
          if (!within_components(filter, components)) return;
          LongShadow& made = (mates[0] < 4 * m ? indecomposable : others).emplace_back(cut_open(mates, 0, false));
          made.closed_components = components - 1;
        });
      }
    }
    longs.add_size(indecomposable, others);
  }
  return longs;
}

/// The centre is a prime factor with less than half of the crossings in each of its edges, or else a ring with at
/// most half in each of its pieces. Every shadow has exactly one.
Generator<std::shared_ptr<Centres>> centres_of_composites(const PrimeShadows* primes, int crossings,
                                                          ShadowFilter filter) {
  const auto longs = std::make_shared<const LongShadows>(make_long_shadows(*primes, crossings / 2, filter));
  for (int places = crossings; places >= 2; --places) {
    auto ring = std::make_shared<Centres>(Centres{longs, {*longs, longs->indecomposable(), places, crossings, 0}, {}});
    ring->frames.push_back(ring_frame(places));
    co_yield ring;
  }
  std::vector<LongShadows::Range> choices = longs->all();
  choices.resize((crossings + 1) / 2);
  for (int m = least_factor(filter); m < crossings; ++m) {
    const Centres none{longs, {*longs, choices, 2 * m, crossings - m, must_fill_loops(filter, m) ? 0 : 2 * m}, {}};
    if (none.fillings.count() == 0) continue;
    auto blocks = std::make_shared<Centres>(none);
    Generator<TwistFamily> families = primes->families(m);
    while (const std::optional<TwistFamily> family = families.next()) {
      for_each_twisting(*family, [&](std::span<const Dart> mates, bool symmetric) {
        if (within_components(filter, count_components(mates))) blocks->frames.push_back(block_frame(mates, symmetric));
      });
      // Large factors are many, and have few fillings.
      if (blocks->frames.size() >= fillings_in_a_batch) co_yield std::exchange(blocks, std::make_shared<Centres>(none));
    }
    co_yield blocks;
  }
}

/// The fillings of all the frames are numbered one frame after another.
ShadowBatch composite_batch(const std::shared_ptr<Centres>& centres, std::uint64_t first, std::uint64_t end,
                            int components) {
  return [=](MatesVisitor visit) {
    const std::uint64_t each = centres->fillings.count();
    for (std::uint64_t frame = first / each; frame * each < end; ++frame) {
      const std::uint64_t start = frame * each;
      centres->fillings.for_each(centres->frames[frame], std::max(first, start) - start, std::min(end - start, each),
                                 components, visit);
    }
  };
}

ShadowBatch prime_batch(std::vector<TwistFamily> families, int components) {
  return [families = std::move(families), components](MatesVisitor visit) {
    for (const TwistFamily& family : families) {
      for_each_twisting(family, [&](std::span<const Dart> mates, bool) {
        if (components == ShadowFilter::any_components || count_components(mates) == components) visit(mates);
      });
    }
  };
}

void visit_circle(MatesVisitor visit) { visit({}); }

/// The paper's first method: connect sums of prime shadows. Each shadow is built once, outward from the centre of its
/// tree of factors, so nothing is compared or stored but the long shadows of up to half its size.
Generator<ShadowBatch> sum_batches(int crossings, ShadowFilter filter) {
  if (crossings == 0) {
    if (filter.components <= 1 && !filter.prime) co_yield visit_circle;
    co_return;
  }
  if (crossings < least_factor(filter) || must_fill_loops(filter, crossings)) co_return;
  const PrimeShadows primes(crossings);
  if (!filter.prime) {
    Generator<std::shared_ptr<Centres>> all_centres = centres_of_composites(&primes, crossings, filter);
    while (const std::shared_ptr<Centres> centres = all_centres.next().value_or(nullptr)) {
      const std::uint64_t count = centres->frames.size() * centres->fillings.count();
      for (std::uint64_t first = 0; first < count; first += fillings_in_a_batch) {
        co_yield composite_batch(centres, first, std::min(count, first + fillings_in_a_batch), filter.components);
      }
    }
  }
  std::vector<TwistFamily> waiting;
  Generator<TwistFamily> families = primes.families(crossings);
  while (std::optional<TwistFamily> family = families.next()) {
    waiting.push_back(std::move(*family));
    if (waiting.size() == families_in_a_batch) co_yield prime_batch(std::exchange(waiting, {}), filter.components);
  }
  co_yield prime_batch(std::move(waiting), filter.components);
}

}  // namespace

}  // namespace knotprob::internal::shadows

namespace knotprob {

int max_shadow_crossings(const ShadowFilter& filter, ShadowMethod method) {
  constexpr int max_prime_crossings = 20;
  if (method == ShadowMethod::expansions) return internal::shadows::max_expansion_crossings;
  return filter.prime ? max_prime_crossings : internal::shadows::max_sum_crossings;
}

}  // namespace knotprob

namespace knotprob::internal::shadows {

Generator<ShadowBatch> shadow_batches(int crossings, ShadowFilter filter, ShadowMethod method) {
  if (crossings < 0) throw Error("the number of crossings cannot be negative");
  if (filter.components < 0) throw Error("the number of components cannot be negative");
  check_crossing_limit(crossings, max_shadow_crossings(filter, method), "such shadows are made");
  return method == ShadowMethod::sums ? sum_batches(crossings, filter) : expansion_batches(crossings, filter);
}

}  // namespace knotprob::internal::shadows

namespace knotprob {

void for_each_shadow(int crossings, const std::function<void(const Shadow&)>& visit, const ShadowFilter& filter,
                     ShadowMethod method, const RunOptions& options) {
  using namespace internal;
  using namespace internal::shadows;
  run_each(shadow_batches(crossings, filter, method), options, [&](const ShadowBatch& batch) -> Delivery {
    std::vector<Shadow> shadows;
    batch(
        [&](std::span<const Dart> mates) { shadows.emplace_back(Trusted{}, std::vector(mates.begin(), mates.end())); });
    return [&visit, shadows = std::move(shadows)] {
      for (const Shadow& shadow : shadows) visit(shadow);
    };
  });
}

Count count_shadows(int crossings, const ShadowFilter& filter, ShadowMethod method, const RunOptions& options) {
  using namespace internal;
  using namespace internal::shadows;
  Count total = 0;
  ProgressMeter progress(options, "counting shadows", 0);
  run_each(shadow_batches(crossings, filter, method), options, [&](const ShadowBatch& batch) -> Delivery {
    std::int64_t count = 0;
    batch([&](std::span<const Dart>) { ++count; });
    progress.advance(static_cast<double>(count));
    return [&total, count] { total += count; };
  });
  return total;
}

}  // namespace knotprob
