#include <absl/container/flat_hash_map.h>
#include <absl/hash/hash.h>
#include <gmock/gmock.h>

#include <cmath>
#include <mutex>

#include "knotprob/census.hpp"
#include "knotprob/identify.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/means.hpp"
#include "knotprob/sample/markov/chain.hpp"
#include "knotprob/sample/markov/curls.hpp"
#include "knotprob/sample/markov/leaps.hpp"
#include "knotprob/sample/rooted.hpp"

namespace knotprob::test {
namespace {

std::vector<Diagram> first_samples(const Sampler& sampler, std::uint64_t first, std::uint64_t end) {
  std::vector<Diagram> diagrams;
  sampler.for_each(1, first, end, [&](Diagram diagram) { diagrams.push_back(std::move(diagram)); });
  return diagrams;
}

/// How many standard deviations Pearson's chi-square over single diagrams lies above its mean, if all that the census
/// counts are equally likely.
double chain_excess(int crossings, const std::string& knot, std::size_t samples, SampleRequest request = {}) {
  if (!knot.empty()) request.knot = parse_knot(knot);
  if (request.method == SampleMethod::automatic) request.method = SampleMethod::chain;
  const Census counts = census(crossings);
  const auto cells = static_cast<double>(request.knot ? counts.count(*request.knot) : counts.diagrams);
  const Sampler sampler(crossings, request);
  constexpr std::size_t block = 256;
  absl::flat_hash_map<std::size_t, int> seen;
  std::mutex mutex;
  for_each_index(samples / block, [&](std::size_t number) {
    for (const Diagram& diagram : first_samples(sampler, number * block, (number + 1) * block)) {
      const Diagram canonical = canonical_form(diagram);
      const std::span mates = canonical.shadow().mates();
      const std::size_t hash = absl::HashOf(absl::MakeConstSpan(mates.data(), mates.size()),
                                            absl::MakeConstSpan(canonical.signs().data(), crossings));
      const std::scoped_lock lock(mutex);
      if (++seen[hash] == 1 && request.knot && seen.size() < 1000) {
        EXPECT_EQ(identify(diagram).named, *request.knot);
      }
    }
  });
  EXPECT_LE(static_cast<double>(seen.size()), cells);
  const std::size_t drawn = samples / block * block;
  double chi_square = -static_cast<double>(drawn);
  for (const auto& entry : seen) chi_square += std::pow(entry.second, 2) * cells / static_cast<double>(drawn);
  return (chi_square - (cells - 1)) / std::sqrt(2 * (cells - 1));
}

TEST(MarkovSampling, IsUniformWhereSymmetryIsCommon) {
  for (const int crossings : {1, 2, 3}) EXPECT_LT(chain_excess(crossings, "", 2048), 4) << crossings;
  EXPECT_LT(chain_excess(3, "0_1", 1024), 4);
}

TEST(SlowMarkovSampling, IsUniformOnSingleDiagramsOnlyWithTheCorrection) {
  EXPECT_LT(std::abs(chain_excess(5, "", 150'000)), 3.5);
  EXPECT_GT(chain_excess(5, "", 150'000, {.sampling = Sampling::rooted}), 6);
  EXPECT_LT(std::abs(chain_excess(4, "0_1", 8192)), 3.5);
  EXPECT_LT(std::abs(chain_excess(6, "3_1", 8192)), 3.5);
}

TEST(SlowMarkovSampling, IsUniformOnTheDiagramsOfARareKnotAtEightCrossings) {
  for (const char* knot : {"7_5", "3_1#4_1"}) EXPECT_LT(std::abs(chain_excess(8, knot, 2048)), 3.5) << knot;
}

// Reidemeister moves alone hardly ever join these diagrams.
TEST(SlowMarkovSampling, IsUniformOnTheLeastDiagramsOfLargeKnotsAndOfSums) {
  EXPECT_LT(std::abs(chain_excess(13, "13a_1859", 1024)), 3.5);
  EXPECT_LT(std::abs(chain_excess(10, "3_1#3_1m#4_1", 1536)), 3.5);
}

TEST(Leaps, KeepTheOrientedKnotAndTheSize) {
  internal::Random random(1);
  for (int index = 0; index < 40; ++index) {
    const Diagram start = connect_sum(random_diagram(3 + index / 2, 1, index), 0, table_diagram(parse_knot("9_32")), 0);
    internal::GaussCode code = internal::gauss_code(start);
    for (int count = 0; count < 50; ++count) internal::sample::leap(code, random);
    const Diagram end = internal::to_diagram(code);
    EXPECT_EQ(genus(end.shadow().mates()), 0);
    EXPECT_EQ(end.crossings(), start.crossings());
    EXPECT_EQ(identify(end).named, identify(start).named);
  }
}

TEST(LongMarkovSampling, IsUniformOnTheDiagramsOfEightCrossings) {
  EXPECT_LT(std::abs(chain_excess(8, "", 7'000'000)), 3.5);
  EXPECT_LT(std::abs(chain_excess(8, "3_1", 400'000)), 3.5);
  EXPECT_LT(std::abs(chain_excess(8, "5_2", 100'000)), 3.5);
  EXPECT_LT(std::abs(chain_excess(11, "10_161", 20'000)), 3.5);
}

TEST(SlowMarkovSampling, TheExactMethodKeepsToATypeToo) {
  EXPECT_LT(std::abs(chain_excess(5, "3_1", 4096, {.method = SampleMethod::exact})), 3.5);
}

// The census has no monogon weight in it, so this checks the formula and its case of one crossing.
TEST(Curls, WaysToAddThemCountTheRootedDiagrams) {
  using namespace internal::sample;
  std::vector<double> weights(6);
  for (int crossings = 1; crossings <= 5; ++crossings) {
    double rooted = 0;
    for_each_diagram(crossings, [&](const Diagram& diagram) {
      const std::size_t order = automorphisms(diagram).size();
      EXPECT_EQ(symmetry_order(internal::gauss_code(diagram)), order);
      const auto monogons = std::ranges::count(faces(diagram.shadow()), 1U, &std::vector<Dart>::size);
      rooted += 4. * crossings / static_cast<double>(order);
      weights[crossings] += 4. * crossings / static_cast<double>(order) * std::pow(monogon_weight, monogons);
    });
    double sum = 0;
    for (int pruned = 1; pruned <= crossings; ++pruned) sum += std::exp(log_ways(crossings, pruned)) * weights[pruned];
    EXPECT_NEAR(sum, rooted, 1e-9 * rooted) << crossings;
  }
}

TEST(MarkovSampling, ARangeIsPartOfTheSeedsList) {
  const Sampler sampler(6, {.method = SampleMethod::chain});
  const std::vector<Diagram> all = first_samples(sampler, 0, 140);
  EXPECT_EQ(first_samples(sampler, 60, 135), std::vector(all.begin() + 60, all.begin() + 135));
}

TEST(SlowMarkovSampling, LargeSamplesAreValidAndKeepTheirOrientedType) {
  for (const char* text : {"8_17m", "3_1m#9_32mr", "16n_783154"}) {
    const Sampler sampler(60, {.knot = parse_knot(text)});
    EXPECT_EQ(sampler.method(), SampleMethod::chain);
    for (const Diagram& diagram : first_samples(sampler, 0, 8)) {
      const std::span mates = diagram.shadow().mates();
      const Diagram checked(Shadow({mates.begin(), mates.end()}), {diagram.signs().begin(), diagram.signs().end()});
      EXPECT_EQ(checked.crossings(), 60);
      EXPECT_EQ(name(identify(checked)), text);
    }
  }
}

TEST(SlowMarkovSampling, TheFasterMethodIsChosen) {
  EXPECT_EQ(Sampler(50).method(), SampleMethod::exact);
  EXPECT_EQ(Sampler(51).method(), SampleMethod::chain);
  EXPECT_EQ(Sampler(20, {.knot = parse_knot("3_1")}).method(), SampleMethod::exact);
  EXPECT_EQ(Sampler(20, {.knot = parse_knot("9_1")}).method(), SampleMethod::chain);
  EXPECT_THROW(Sampler(20, {.knot = parse_knot("13a_1"), .method = SampleMethod::exact}), LimitError);
}

TEST(MarkovSampling, ImpossibleRequestsAreRefused) {
  EXPECT_THROW(Sampler(5001), LimitError);
  EXPECT_THROW(Sampler(351, {.method = SampleMethod::exact}), LimitError);
  EXPECT_THROW(Sampler(6, {.knot = parse_knot("7_1")}), Error);
  EXPECT_THROW(Sampler(6, {.components = 2, .method = SampleMethod::chain}), Error);
  EXPECT_THROW(Sampler(6, {.components = 0, .knot = KnotType()}), Error);
  EXPECT_THROW(Sampler(100, {.knot = parse_knot("16a_1#16a_1#16a_1#16a_1")}), LimitError);
}

Interval mean_named(const SampledMeans& result, const std::string& wanted) {
  const auto found = std::ranges::find(result.means, wanted, &NamedMean::name);
  if (found == result.means.end()) throw Error("no row is named " + wanted);
  return found->mean;
}

double standard_error(const Interval& interval) { return (interval.high - interval.low) / 4; }

void expect_the_exact_samplers_means(std::uint64_t samples) {
  const SampledMeans chain = sampled_statistics(100, 4 * samples, 1);
  const SampledMeans exact = sampled_statistics(100, samples, 1, {.method = SampleMethod::exact});
  ASSERT_EQ(chain.method, SampleMethod::chain);
  for (const auto& [statistic, mean] : exact.means) {
    const Interval ours = mean_named(chain, statistic);
    EXPECT_NEAR(ours.value, mean.value, 3.5 * std::hypot(standard_error(ours), standard_error(mean))) << statistic;
  }
}

TEST(SlowMeans, AtAHundredCrossingsTheChainAgreesWithTheExactSampler) { expect_the_exact_samplers_means(1000); }
TEST(LongMeans, AtAHundredCrossingsTheChainAgreesWithTheExactSampler) { expect_the_exact_samplers_means(20'000); }

// From the data of H. Chapman and A. Rechnitzer, arXiv:1804.03311, each with its standard error.
void expect_published_means(std::uint64_t samples) {
  using Published = std::array<std::pair<double, double>, 4>;
  const std::map<int, Published> published{
      {100, {{{36.031, 0.021}, {14.427, 0.017}, {12.573, 0.016}, {2.5154, 0.0031}}}},
      {200, {{{71.122, 0.029}, {28.464, 0.023}, {24.837, 0.023}, {5.1868, 0.0045}}}},
      {300, {{{106.124, 0.036}, {42.561, 0.029}, {37.093, 0.028}, {7.8813, 0.0057}}}},
      {400, {{{141.246, 0.041}, {56.543, 0.033}, {49.286, 0.032}, {10.576, 0.007}}}},
      {500, {{{176.378, 0.046}, {70.634, 0.038}, {61.442, 0.036}, {13.236, 0.007}}}}};
  for (const auto& [crossings, means] : published) {
    const SampledMeans ours = sampled_statistics(crossings, samples, 1);
    for (int place = 0; const char* statistic : {"mean_monogons", "mean_bigons", "mean_triangles", "mean_v2"}) {
      const auto [value, error] = means.at(place++);
      const Interval mean = mean_named(ours, statistic);
      EXPECT_NEAR(mean.value, value, 3.5 * std::hypot(standard_error(mean), error)) << crossings << ' ' << statistic;
    }
  }
}

TEST(SlowMeans, FacesAndV2AreThoseOfChapmanAndRechnitzer) { expect_published_means(256); }
TEST(LongMeans, FacesAndV2AreThoseOfChapmanAndRechnitzer) { expect_published_means(10'000); }

TEST(SlowMeans, IntervalsCoverTheMeansOfAllDiagrams) {
  double diagrams = 0;
  double factors = 0;
  double v2s = 0;
  double trefoils = 0;
  const PrimeKnot trefoil(0);
  for_each_diagram(6, [&](const Diagram& diagram) {
    ++diagrams;
    factors += static_cast<double>(prime_factors(diagram).size());
    v2s += static_cast<double>(v2(diagram));
    const KnotType knot = identify(diagram).named;
    trefoils += static_cast<double>(std::ranges::count(knot.summands(), trefoil));
  });
  std::array<int, 3> covered{};
  const auto covers = [&](const Interval& mean, double sum) {
    return mean.low <= sum / diagrams && sum / diagrams <= mean.high;
  };
  for (int seed = 0; seed < 100; ++seed) {
    const SampledMeans means = sampled_statistics(6, 500, seed);
    covered[0] += covers(mean_named(means, "mean_factors"), factors) ? 1 : 0;
    covered[1] += covers(mean_named(means, "mean_v2"), v2s) ? 1 : 0;
    covered[2] += covers(mean_named(summand_means(6, seed, {.samples = 500}), "3_1"), trefoils) ? 1 : 0;
  }
  EXPECT_THAT(covered, testing::Each(testing::Ge(88)));
}

TEST(Means, AStatisticThatDidNotVaryStillHasAnInterval) {
  const SampledMeans means = sampled_statistics(2, 40, 1);
  EXPECT_EQ(mean_named(means, "mean_simplified_crossings").low, 0);
  EXPECT_GT(mean_named(means, "mean_simplified_crossings").high, 0);
  EXPECT_GT(mean_named(means, "mean_v2").high, 0);
}

TEST(SlowMeans, AHopelessPrecisionIsRefused) {
  const SummandRequest request{.stop = {.precision = 1e-4}, .selection = {.knots = {parse_knot("16n_1000")}}};
  EXPECT_THROW(summand_means(20, 1, request), LimitError);
}

TEST(Means, SummandsAreThoseOfTheSeedsDiagrams) {
  int trefoils = 0;
  for (const Diagram& diagram : first_samples(Sampler(30), 0, 100)) {
    const KnotType knot = identify(diagram).named;
    trefoils += static_cast<int>(std::ranges::count(knot.summands(), 0, &PrimeKnot::index));
  }
  const KnotSelection selection{.knots = {parse_knot("3_1m"), parse_knot("13a_1")}, .merge = true};
  const SampledMeans found = summand_means(30, 1, {.samples = 100, .selection = selection});
  ASSERT_EQ(found.means.size(), 2);
  EXPECT_DOUBLE_EQ(mean_named(found, "3_1").value, trefoils / 100.);
  // A Poisson count of 0 has a chance of 2.5% at this mean.
  EXPECT_NEAR(mean_named(found, "13a_1").high, -std::log(0.025) / 100, 1e-12);
  EXPECT_THROW(summand_means(30, 1, {.samples = 1, .selection = {.knots = {parse_knot("3_1#3_1")}}}), Error);
}

TEST(Means, SummandsAreCountedToAPrecisionOnAnyThreads) {
  const SummandRequest request{.stop = {.precision = 0.3}};
  const SampledMeans found = summand_means(20, 1, request, {.threads = 1, .on_progress = {}});
  EXPECT_LE(found.means.front().mean.high, 1.3 * found.means.front().mean.value);
  EXPECT_EQ(summand_means(20, 1, request).samples, found.samples);
  EXPECT_EQ(summand_means(2, 1, request).means.size(), 1);
}

}  // namespace
}  // namespace knotprob::test
