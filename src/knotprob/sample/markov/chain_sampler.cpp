// Users cite seeds, so nothing here may change which random numbers are drawn, or what is made of them.

#include "knotprob/sample/markov/chain_sampler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "knotprob/invariants.hpp"
#include "knotprob/sample/markov/curls.hpp"
#include "knotprob/sample/rooted.hpp"

namespace knotprob::internal::sample {
namespace {

/// Past this, fewer than one diagram in 10^12 has a symmetry.
constexpr int most_crossings_with_symmetry = 40;

/// A trial is of at most so many crossings more than the knot has. Past it the time grows as a power of the size.
constexpr int largest_trial = 120;
double power_of_time(bool keeps_type) { return keeps_type ? 2.4 : 1.9; }

/// Samples lie so many correlation times apart, and a chain drops its first few.
constexpr double times_apart = 2.25;
constexpr int dropped_samples = 5;

/// 1 + 2 times the sum of the autocorrelations, over Madras and Sokal's window.
double correlation_time(std::vector<double> series) {
  const double mean = std::accumulate(series.begin(), series.end(), 0.) / static_cast<double>(series.size());
  for (double& value : series) value -= mean;
  const auto product = [&](int lag) {
    return std::inner_product(series.begin() + lag, series.end(), series.begin(), 0.);
  };
  const double variance = product(0);
  if (variance < 1e-9) return 1;
  double time = 1;
  for (int lag = 1; lag < 3 * time && lag < std::ssize(series) / 8; ++lag) time += 2 * product(lag) / variance;
  return time;
}

/// What is slowest to change: the largest prime factor's size, and in a small diagram which shadow that is, and how the
/// factors are joined.
std::array<double, 6> slow_statistics(const Diagram& diagram) {
  const auto scrambled = [](const Shadow& shadow) {
    const Shadow canonical = canonical_form(shadow);
    std::uint64_t hash = 0;
    for (const Dart dart : canonical.mates()) hash = Random(hash + dart).next();
    return Random(hash).fraction();
  };
  const std::vector<Shadow> factors = prime_factors(diagram.shadow());
  const Shadow& largest = *std::ranges::max_element(factors, {}, &Shadow::crossings);
  double squares = 0;
  for (const std::vector<Dart>& face : faces(diagram.shadow()))
    squares += static_cast<double>(face.size() * face.size());
  return {static_cast<double>(largest.crossings()),
          scrambled(largest),
          scrambled(diagram.shadow()),
          squares,
          static_cast<double>(arnold_defect(diagram.shadow())),
          static_cast<double>(writhe(diagram))};
}

}  // namespace

ChainSampler::Target::Target(const Ensemble& ensemble, int size, Sampling sampling)
    : crossings(size),
      ticks(sampling == Sampling::uniform && size <= most_crossings_with_symmetry ? 2 * size : 1),
      steps{0},
      wanted{1, 1} {
  // A knot's diagrams may be joined only through larger ones. So each size up to `roomy` gets at least this part of the
  // time of the likeliest, and then each gets half that of the last. Shadows can be simplified without growing.
  const double least_time = ensemble.knot() ? 1. / 16 : 0;
  const int roomy = ensemble.least() + 24;
  double time = 1;
  for (int pruned = 1; pruned < std::max(roomy, size) + 16; ++pruned) {
    const double growth = ensemble.growth(pruned);
    const double own = ways_step(size, pruned);
    const double room = time <= least_time ? 1 : least_time / time;
    const bool is_free = ensemble.knot() && pruned >= ensemble.least();
    steps.push_back(is_free ? std::max(own, room * (pruned < roomy ? 1 : 0.5) / growth) : own);
    wanted.push_back(own == 0 ? 0 : wanted.back() * (own / steps.back()));
    time = is_free ? std::min(1., time * steps.back() * growth) : 1;
  }
  steps.push_back(0);
}

/// The chain is looked at after fixed numbers of moves, and a clock advances by the weight of what it holds. A sample
/// is taken whenever the clock strikes. To wait instead for the next diagram of the right size would be biased.
class ChainSampler::Stream {
 public:
  Stream(const Ensemble& ensemble, const Target& target, double spacing, Random random)
      : ensemble_(ensemble), target_(target), chain_(ensemble.start(random)), clock_(chain_.random().fraction()) {
    set_spacing(spacing);
  }

  void set_spacing(double spacing) { moves_ = static_cast<std::int64_t>(spacing / target_.ticks) + 1; }

  Diagram next() {
    Random& random = chain_.random();
    while (true) {
      run_long(chain_, moves_, target_.steps);
      const double wanted = target_.wanted[chain_.crossings()];
      if (wanted == 0) continue;
      const GaussCode code = with_random_curls(gauss_code(chain_.diagram()), target_.crossings, random);
      clock_ += target_.ticks == 1 ? wanted : wanted * symmetry_order(code) / target_.ticks;
      if (clock_ < 1) continue;
      clock_ -= 1;
      return to_diagram(in_form(code, ensemble_.random_symmetry(random)));
    }
  }

 private:
  const Ensemble& ensemble_;
  const Target& target_;
  MarkovChain chain_;
  double clock_;
  std::int64_t moves_ = 0;
};

ChainSampler::ChainSampler(int crossings, const std::optional<KnotType>& knot, Sampling sampling)
    : ensemble_(knot), target_(ensemble_, crossings, sampling) {
  const int trial = std::min(crossings, ensemble_.least() + largest_trial);
  spacing_ = times_apart * moves_to_forget(Target(ensemble_, trial, sampling)) *
             std::pow(static_cast<double>(crossings) / trial, power_of_time(knot.has_value()));
}

// The samples are spread further until their correlation time is short enough to be measured.
double ChainSampler::moves_to_forget(const Target& target) const {
  constexpr int samples = 768;
  constexpr double longest_time = 3;
  constexpr double widest_spacing = 1e7;
  double spacing = 32 + target.crossings * target.crossings / 8.;
  Stream stream(ensemble_, target, spacing, Random(2));
  while (spacing < widest_spacing) {
    stream.set_spacing(spacing);
    std::array<std::vector<double>, 6> series;
    for (int index = -samples / 16; index < samples; ++index) {
      const std::array values = slow_statistics(stream.next());
      for (std::size_t kind = 0; kind < values.size() && index >= 0; ++kind) series[kind].push_back(values[kind]);
    }
    double time = 1;
    for (const std::vector<double>& values : series) time = std::max(time, correlation_time(values));
    if (time <= longest_time) return spacing * time;
    spacing *= std::min(time / 2, 8.);
  }
  throw LimitError(fmt::format("the Markov chain mixes too slowly for that knot at {} crossings", target.crossings));
}

void ChainSampler::for_each(std::uint64_t seed, std::uint64_t first, std::uint64_t end,
                            const std::function<void(Diagram)>& visit) const {
  while (first < end) {
    Stream stream(ensemble_, target_, spacing_, random_for(target_.crossings, seed, first / block_size));
    for (std::uint64_t dropped = 0; dropped < dropped_samples + first % block_size; ++dropped) stream.next();
    const std::uint64_t count = std::min(end - first, block_size - first % block_size);
    for (std::uint64_t taken = 0; taken < count; ++taken) visit(stream.next());
    first += count;
  }
}

}  // namespace knotprob::internal::sample
