#include "knotprob/sample/markov/growth.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "knotprob/sample/markov/curls.hpp"
#include "knotprob/sample/rooted.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::sample {
namespace {

constexpr double log_of_zero = -std::numeric_limits<double>::infinity();
constexpr int moves_a_level = 64;

/// The ascent holds the size in a Gaussian window, of this variance.
constexpr double window_variance = 25;
constexpr int window_reach = 50;

}  // namespace

double GrowthRecord::at(Series series, int size) const {
  return size < std::ssize(logs[series]) ? logs[series][size] : log_of_zero;
}

void GrowthRecord::add(Series series, int size, double logarithm) {
  if (logarithm == log_of_zero) return;
  if (size >= std::ssize(logs[series])) logs[series].resize(size + 1, log_of_zero);
  double& sum = logs[series][size];
  sum = std::max(sum, logarithm) + std::log1p(std::exp(-std::abs(sum - logarithm)));
}

void GrowthRecord::add(const GrowthRecord& other) {
  for (std::size_t series = 0; series < logs.size(); ++series) {
    for (int size = 0; const double logarithm : other.logs[series]) add(static_cast<Series>(series), size++, logarithm);
  }
}

Grower::Grower(const std::optional<KnotType>& knot, int exact, int last)
    : ensemble_(knot), sizes_{ensemble_.least(), exact, last}, guesses_(2) {
  while (std::ssize(guesses_) <= std::max(last, sizes_.join()) + 2 * window_reach) {
    guesses_.push_back(guesses_.back() + std::log(ensemble_.growth(static_cast<int>(guesses_.size()) - 1)));
  }
  plan_ascent();
  if (knot && sizes_.least > exact) find_anchor(*knot);
  if (sizes_.join() > exact) base_moves_ = std::max(4 * ensemble_.round_trip(), ascent_moves_ / 16);
}

// An error at some pruned size counts for the diagrams that are larger when pruned, so the time follows their share.
void Grower::plan_ascent() {
  constexpr double negligible = 1e-8;
  constexpr double least_share = 0.08;
  const int least = std::max(1, sizes_.least);
  std::vector<double> larger(sizes_.last + 2);
  double peak = log_of_zero;
  for (int size = least; size <= sizes_.last; ++size)
    peak = std::max(peak, log_ways(sizes_.last, size) + guesses_[size]);
  for (int size = sizes_.last; size >= least; --size) {
    larger[size] = larger[size + 1] + std::exp(log_ways(sizes_.last, size) + guesses_[size] - peak);
  }
  int top = sizes_.last;
  while (larger[top] < negligible * larger[least]) --top;
  if (top <= sizes_.join()) return;

  // At this pace the logarithm of a knot's weight has a variance of about 1. Shadows change faster, and vary less.
  const double range = top - sizes_.join();
  const double pace = std::max(4000., ensemble_.knot() ? 36 * std::pow(range, 1.3) : 32 * std::pow(range, 1.1));
  for (int size = sizes_.join(); size <= top; ++size) {
    dwells_.push_back(pace * std::max(least_share, larger[size] / larger[least]));
    ascent_moves_ += static_cast<std::int64_t>(dwells_.back());
  }
  ascent_steps_.resize(top + window_reach);
  for (int size = 1; size + 1 < std::ssize(ascent_steps_); ++size) {
    ascent_steps_[size] = std::exp(-(size + 0.5) / window_variance) / ensemble_.growth(size);
  }
}

// The rooted sums of b prime diagrams are the non-crossing partitions of their 2k visits, with a rooted prime on each
// block. By Kreweras there are (2k)! / (2k - b + 1)! partitions into blocks that can be told apart.
void Grower::find_anchor(const KnotType& knot) {
  std::map<PrimeKnot, int> copies;
  for (int placed = 0; const PrimeKnot summand : knot.summands()) {
    log_anchors_ += (placed > 0 ? std::log(2 * sizes_.least - placed + 1) : 0) - std::log(++copies[summand]);
    ++placed;
  }
  for (const auto& [summand, count] : copies) {
    double rooted = 0;
    for (const Diagram& diagram : Ensemble(KnotType({summand})).least_diagrams()) {
      rooted += 4. * diagram.crossings() / symmetry_order(gauss_code(diagram));
      anchor_factors_.insert(diagram);
    }
    log_anchors_ += count * std::log(rooted);
  }
}

bool Grower::is_anchor(const Diagram& diagram) const {
  return std::ranges::all_of(prime_factors(diagram),
                             [&](const Diagram& factor) { return anchor_factors_.contains(canonical_form(factor)); });
}

int Grower::length(int index) const {
  constexpr std::int64_t moves_worth_a_file = 100'000'000;
  const std::int64_t longest = std::max<std::int64_t>(8, moves_worth_a_file / std::max<std::int64_t>(1, moves()));
  return static_cast<int>(std::min<std::int64_t>(1 + index / 8, longest));
}

GrowthRecord Grower::grow(int index, Random random) const {
  MarkovChain chain = ensemble_.start(random);
  GrowthRecord record;
  if (base_moves_ > 0) walk_base(chain, length(index), record);
  if (ascent_moves_ > 0) ascend(chain, length(index), record);
  return record;
}

// The chain has equal weights through the join, as far as they were guessed, and room above. Its visits are counted.
void Grower::walk_base(MarkovChain& chain, int length, GrowthRecord& record) const {
  constexpr int looks_between_symmetries = 4;
  constexpr int levels_between_leaps = 16;
  constexpr double taper = 0.75;
  std::vector<double> steps = ensemble_.flat_steps();
  for (std::size_t size = sizes_.join(); size < steps.size(); ++size) steps[size] *= taper;
  run_long(chain, (1 + length) * ensemble_.round_trip(), steps);
  std::vector<double> visits(steps.size());
  double anchors = 0;
  for (std::int64_t look = 0; look < length * base_moves_ / moves_a_level; ++look) {
    InterruptScope::poll_at(look);
    chain.run(moves_a_level, steps);
    if (look % levels_between_leaps == 0) chain.leap();
    const int size = chain.crossings();
    ++visits[size];
    if (size == sizes_.least && !anchor_factors_.empty() && is_anchor(chain.diagram())) ++anchors;
    if (look % looks_between_symmetries != 0 || !sizes_.has_symmetry(std::max(size, sizes_.exact + 1))) continue;
    const GaussCode pruned = gauss_code(chain.diagram());
    for (int crossings = std::max(size, sizes_.exact + 1); sizes_.has_symmetry(crossings); ++crossings) {
      const double weight = log_ways(crossings, size) + guesses_[size];
      const int order = symmetry_order(with_random_curls(pruned, crossings, chain.random()));
      record.add(GrowthRecord::rooted, crossings, weight);
      if (order > 1) record.add(GrowthRecord::excess, crossings, weight + std::log(order - 1));
    }
  }
  for (int size = 1; size <= sizes_.join(); ++size) {
    record.add(GrowthRecord::base, size, std::log(visits[size]) + guesses_[size]);
  }
  record.add(GrowthRecord::anchor, sizes_.least, std::log(anchors) + guesses_[sizes_.least] - log_anchors_);
}

// Annealed importance sampling (Jarzynski, 1997; Neal, 2001). The window rises while the chain runs, and the diagram's
// weight is multiplied by the change that each step makes in it. With those weights the visits have the means that they
// would have in equilibrium, however far the chain lags.
void Grower::ascend(MarkovChain& chain, int length, GrowthRecord& record) const {
  const double start = sizes_.join();
  run_long(chain, length * static_cast<std::int64_t>(dwells_.front()) * 2, ascent_steps_,
           std::exp(start / window_variance));
  // The weights drift too far for doubles, so each size keeps that of its first visit as a unit.
  std::vector<double> units(ascent_steps_.size());
  std::vector<double> visits(ascent_steps_.size());
  double centre = start;
  double log_weight = 0;
  for (std::size_t place = 0; place < dwells_.size(); ++place) {
    const auto levels = static_cast<int>(length * dwells_[place] / moves_a_level);
    for (int level = 0; level < levels; ++level) {
      if (level % 1024 == 0) InterruptScope::poll();
      const double risen = start + static_cast<double>(place) + (level + 0.5) / levels;
      log_weight += (risen - centre) * (chain.crossings() - (centre + risen) / 2) / window_variance;
      centre = risen;
      chain.run(moves_a_level, ascent_steps_, std::exp(centre / window_variance));
      const int size = chain.crossings();
      if (visits[size] == 0) units[size] = log_weight;
      visits[size] += std::exp(log_weight - units[size]) * length / levels;
    }
  }
  const double end = start + static_cast<double>(dwells_.size());
  const double width = std::sqrt(2 * window_variance);
  for (int size = sizes_.join(); size < end; ++size) {
    const double exposure = std::erf((end - size) / width) - std::erf((start - size) / width);
    record.add(GrowthRecord::ascent, size, std::log(visits[size] / exposure) + units[size] + guesses_[size]);
  }
}

}  // namespace knotprob::internal::sample
