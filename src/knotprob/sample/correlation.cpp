#include "knotprob/sample/correlation.hpp"

#include <zlib.h>

#include <algorithm>
#include <boost/math/special_functions/gamma.hpp>
#include <cmath>
#include <optional>

#include "knotprob/sample/student.hpp"

namespace knotprob::internal::sample {
namespace {

/// Not counting the first of each lane.
constexpr std::uint64_t most_later_batches = 64;

/// Few and long batches see a slow change beneath a fast one. They grow until each spans so many correlation times.
constexpr double most_batches = 32;
constexpr double fewest_batches = 6;
constexpr double times_in_a_batch = 50;

/// The level of the test of independence, for all rows together.
constexpr double test_level = 0.01;

/// The ensemble's time counts as much as so many of a row's own runs.
constexpr double typical_runs = 2;

/// So few samples of one type are no sign that the type cannot change.
constexpr double most_alike_by_chance = 19;

double log_choose(double all, double some) {
  using boost::math::lgamma;
  return lgamma(all + 1) - lgamma(some + 1) - lgamma(all - some + 1);
}

/// Fisher's exact test: of `pairs` of successive samples, `firsts` start with a hit and `seconds` end with one. This is
/// the chance that at least `both` do both. Boost's hypergeometric distribution counts in 32 bits.
double chance_of_repeats(double pairs, double firsts, double seconds, double both) {
  if (both * pairs <= firsts * seconds) return 1;
  double term =
      std::exp(log_choose(firsts, both) + log_choose(pairs - firsts, seconds - both) - log_choose(pairs, seconds));
  double sum = 0;
  while (term > sum * 1e-9) {
    sum += term;
    term *= (firsts - both) * (seconds - both) / ((both + 1) * (pairs - firsts - seconds + both + 1));
    ++both;
  }
  return sum;
}

/// The chance that independent samples give so long a time from their batches. It is nearly chi-squared, with fewer
/// degrees of freedom where hits are few. `variance` is that of their count.
double chance_of_time(double time, double batches, double variance) {
  if (time <= 1) return 1;
  const double freedom = 2 / (2 / (batches - 1) + 1 / variance);
  return boost::math::gamma_q(freedom / 2, time * freedom / 2);
}

/// The time of a series of this length whose autocorrelation at lag k is (1 - loss)^k, as in a chain of two states.
/// Other reversible chains with that loss at lag 1 have longer times.
double markov_time(double loss, double length) {
  if (loss >= 1) return 1;
  if (loss * length < 1e-6) return length;
  return (2 - loss + 2 * (1 - loss) * std::expm1(length * std::log1p(-loss)) / (length * loss)) / loss;
}

}  // namespace

std::uint32_t SeriesSummary::add_state(std::uint32_t family) {
  states_.push_back({.family = family});
  return static_cast<std::uint32_t>(states_.size() - 1);
}

const SeriesSummary::Series& SeriesSummary::extend(std::string_view name, const Series& stretch) {
  Series& series = series_[absl::string_view(name.data(), name.size())];
  if (series.length == 0) {
    series.first = stretch.first;
    // This hash is the same on every platform, so the intervals are.
    series.lane = crc32_z(0, reinterpret_cast<const Bytef*>(name.data()), name.size()) % lanes;
  } else if (State& next = states_[stretch.first]; next.family == family(series.last)) {
    ++next.family_repeats;
    if (series.last == stretch.first) ++next.repeats;
  }
  series.last = stretch.last;
  series.length += stretch.length;
  return series;
}

void SeriesSummary::add(std::uint32_t state, std::string_view series) {
  ++states_[state].hits;
  const std::uint16_t lane = extend(series, {state, state, 1}).lane;
  const std::uint64_t position = lane_lengths_[lane]++;
  const std::uint64_t batch = position >> shift_;
  ++hits_[{state, lane, static_cast<std::uint16_t>(batch)}];
  if (batch > 0 && batch << shift_ == position) fit_batches();
}

void SeriesSummary::add(const SeriesSummary& later, std::span<const std::uint32_t> states) {
  for (std::size_t state = 0; state < states.size(); ++state) {
    State& counts = states_[states[state]];
    counts.hits += later.states_[state].hits;
    counts.repeats += later.states_[state].repeats;
    counts.family_repeats += later.states_[state].family_repeats;
  }
  for (const auto& [name, series] : later.series_)
    extend(name, {states[series.first], states[series.last], series.length});
  const std::array starts = lane_lengths_;
  for (std::size_t lane = 0; lane < lanes; ++lane) lane_lengths_[lane] += later.lane_lengths_[lane];
  fit_batches();
  // A later batch goes whole to the one in which it starts.
  for (const auto& [place, hits] : later.hits_) {
    const std::uint64_t position = starts[place.lane] + (std::uint64_t{place.batch} << later.shift_);
    hits_[{states[place.state], place.lane, static_cast<std::uint16_t>(position >> shift_)}] += hits;
  }
}

void SeriesSummary::fit_batches() {
  const auto later_batches = [&] {
    std::uint64_t count = 0;
    for (const std::uint64_t length : lane_lengths_) count += length == 0 ? 0 : (length - 1) >> shift_;
    return count;
  };
  for (; later_batches() > most_later_batches; ++shift_) {
    absl::flat_hash_map<Place, std::uint64_t> doubled;
    for (const auto& [place, hits] : hits_) {
      doubled[{place.state, place.lane, static_cast<std::uint16_t>(place.batch / 2)}] += hits;
    }
    hits_ = std::move(doubled);
  }
}

CorrelationTimes::CorrelationTimes(const SeriesSummary& summary)
    : summary_(summary),
      hits_(summary.hits_.begin(), summary.hits_.end()),
      starts_(summary.states_.size()),
      ends_(summary.states_.size()) {
  std::ranges::sort(hits_);
  double squares = 0;
  for (const auto& [name, series] : summary.series_) {
    const auto length = static_cast<double>(series.length);
    samples_ += length;
    squares += length * length;
    ++starts_[series.first];
    ++ends_[series.last];
  }
  if (samples_ == 0) return;
  frozen_ = squares / samples_;
  list_levels();
  judge_ensemble();
}

void CorrelationTimes::list_levels() {
  const std::uint64_t longest = std::ranges::max(summary_.lane_lengths_);
  for (int doublings = 0;; ++doublings) {
    Level level{.doublings = doublings};
    for (const auto& [place, hits] : hits_)
      level.sizes[{place.lane, place.batch >> doublings}] += static_cast<double>(hits);
    for (const auto& [batch, size] : level.sizes) level.squares += size * size;
    level.batches = samples_ * samples_ / level.squares;
    if (level.batches < fewest_batches) return;
    const bool is_last = (longest - 1) >> (summary_.shift_ + doublings) == 0;
    if (level.batches <= most_batches || is_last) {
      constexpr double normal_quantile = 1.959964;
      level.margin = std::pow(student_quantile(level.batches - 1) / normal_quantile, 2);
      levels_.push_back(std::move(level));
    }
    if (is_last) return;
  }
}

void CorrelationTimes::judge_ensemble() {
  std::map<std::uint32_t, std::vector<std::uint32_t>> families;
  double seen = 0;
  for (std::uint32_t state = 0; state < summary_.states_.size(); ++state) {
    if (summary_.states_[state].hits == 0) continue;
    families[summary_.family(state)].push_back(state);
    ++seen;
  }
  if (seen == 1) {
    // Nothing ever changed, and nothing shows that it could have.
    is_correlated_ = samples_ > most_alike_by_chance;
    if (is_correlated_) typical_ = frozen_;
    return;
  }

  // The rows divide the level among them, so that their number does not matter: half by their shares, half equally.
  const auto test = [&](const Evidence& row, double share) {
    is_correlated_ = is_correlated_ || row.chance < test_level * (share + 1 / seen) / 2;
  };
  double weights = 0;
  double times = 0;
  for (const auto& [family, states] : families) {
    double family_share = 0;
    for (const std::uint32_t state : states) {
      const double share = static_cast<double>(summary_.states_[state].hits) / samples_;
      const Evidence own = evidence({&state, 1});
      test(own, share);
      family_share += share;
      weights += share * (1 - share);
      times += share * (1 - share) * own.time;
    }
    if (states.size() > 1) test(evidence(states), family_share);
  }
  if (is_correlated_) typical_ = std::max(1., times / weights);
}

double CorrelationTimes::batch_time(std::span<const Hits> row, double share, const Level& level) const {
  // The sum of (hits - share * size)^2, which starts as if no batch had a hit.
  double sum = share * share * level.squares;
  for (auto entry = row.begin(); entry != row.end();) {
    const std::uint16_t lane = entry->first.lane;
    const int batch = entry->first.batch >> level.doublings;
    double hits = 0;
    for (; entry != row.end() && entry->first.lane == lane && entry->first.batch >> level.doublings == batch; ++entry) {
      hits += static_cast<double>(entry->second);
    }
    sum += hits * (hits - 2 * share * level.sizes.at({lane, batch}));
  }
  return sum / (1 - 1 / level.batches) / (samples_ * share * (1 - share));
}

CorrelationTimes::Evidence CorrelationTimes::evidence(std::span<const std::uint32_t> states) const {
  double hits = 0;
  double repeats = 0;
  double starts = 0;
  double ends = 0;
  std::vector<Hits> row;
  for (const std::uint32_t state : states) {
    const SeriesSummary::State& counts = summary_.states_[state];
    hits += static_cast<double>(counts.hits);
    repeats += static_cast<double>(states.size() == 1 ? counts.repeats : counts.family_repeats);
    starts += static_cast<double>(starts_[state]);
    ends += static_cast<double>(ends_[state]);
    const auto state_of = [](const Hits& entry) { return entry.first.state; };
    row.insert(row.end(), std::ranges::lower_bound(hits_, state, {}, state_of),
               std::ranges::upper_bound(hits_, state, {}, state_of));
  }
  const double pairs = samples_ - static_cast<double>(summary_.series_.size());
  if (hits == 0 || hits == samples_ || pairs == 0) return {};
  std::ranges::sort(row, {}, [](const Hits& entry) { return std::pair(entry.first.lane, entry.first.batch); });

  const double share = hits / samples_;
  const double variance = hits * (1 - share);
  const double changes = 2 * (hits - repeats) - starts - ends;
  Evidence found{.chance = chance_of_repeats(pairs, hits - ends, hits - starts, repeats), .runs = changes / 2};
  const double least = markov_time(changes / (2 * share * (1 - share) * pairs), frozen_);
  double from_batches = 1;
  std::optional<double> shorter;
  for (const Level& level : levels_) {
    const double time = batch_time(row, share, level);
    if (&level == &levels_.front())
      found.chance = std::min(found.chance, chance_of_time(time, level.batches, variance));
    const double width = level.squares / samples_;
    // The bias of short batches halves as they double, so as much again remains as the last doubling removed.
    const double bias = shorter && width < times_in_a_batch * time ? std::max(0., time - *shorter) : 0;
    from_batches = std::max(from_batches, (time + bias) * level.margin);
    if (width >= times_in_a_batch * std::max(time, least)) break;
    shorter = time;
  }
  // The mean length of few runs is uncertain.
  const double margin = 1 + 1 / std::max(1., found.runs);
  // Runs of random length have twice their mean length as their time, and each series is worth a sample.
  found.time = std::min({std::max(least * margin, from_batches), 2 * hits, 2 * (samples_ - hits), frozen_});
  return found;
}

double CorrelationTimes::of_row(std::span<const std::uint32_t> states) const {
  if (!is_correlated_) return 1;
  const Evidence own = evidence(states);
  // A few runs may all have been short by chance.
  return std::max(own.time, (own.runs * own.time + typical_runs * typical_) / (own.runs + typical_runs));
}

}  // namespace knotprob::internal::sample
