#include "knotprob/sample.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <iostream>
#include <map>

#include "knotprob/census.hpp"
#include "knotprob/link_census.hpp"
#include "knotprob/sample/seifert_circles.hpp"
#include "support/link_diagrams.hpp"

namespace knotprob::test {
namespace {

/// How many standard deviations Pearson's chi-square lies above its mean, when each item is expected in proportion to
/// its weight.
template <class Item, class Draw>
double chi_square_excess(const std::map<Item, double>& weights, int samples, Draw draw) {
  std::map<Item, int> seen;
  for (int index = 0; index < samples; ++index) ++seen[canonical_form(draw(index))];
  double total = 0;
  for (const auto& [item, weight] : weights) total += weight;
  double chi_square = 0;
  for (const auto& [item, weight] : weights) {
    const double expected = samples * weight / total;
    chi_square += std::pow(seen[item] - expected, 2) / expected;
  }
  EXPECT_EQ(seen.size(), weights.size()) << "something was drawn that is not in the list";
  const auto freedom = static_cast<double>(weights.size() - 1);
  return (chi_square - freedom) / std::sqrt(2 * freedom);
}

std::map<Diagram, double> diagram_weights(int crossings, Sampling sampling) {
  std::map<Diagram, double> weights;
  for_each_diagram(crossings, [&](const Diagram& diagram) {
    const auto order = static_cast<double>(automorphisms(diagram).size());
    weights[canonical_form(diagram)] = sampling == Sampling::rooted ? 1 / order : 1;
  });
  return weights;
}

double diagram_excess(int crossings, int samples, Sampling drawn, Sampling expected) {
  return chi_square_excess(diagram_weights(crossings, expected), samples,
                           [&](int index) { return random_diagram(crossings, 1, index, drawn); });
}

TEST(SlowSampling, IsUniformOnTheFiveCrossingDiagramsOnlyWithTheCorrection) {
  ASSERT_EQ(diagram_weights(5, Sampling::uniform).size(), 2936);
  EXPECT_LT(std::abs(diagram_excess(5, 200'000, Sampling::uniform, Sampling::uniform)), 3);
  EXPECT_GT(diagram_excess(5, 200'000, Sampling::rooted, Sampling::uniform), 6);
}

TEST(Sampling, IsUniformWhereSymmetryIsCommon) {
  for (const int crossings : {1, 2, 3, 4}) {
    EXPECT_LT(diagram_excess(crossings, 1500 * crossings, Sampling::uniform, Sampling::uniform), 3) << crossings;
  }
}

TEST(Sampling, RootedWeightIsOneOverTheOrderOfTheGroup) {
  EXPECT_LT(diagram_excess(3, 5000, Sampling::rooted, Sampling::rooted), 3);
  std::map<Shadow, double> weights;
  for (const Shadow& shadow : all_shadows(4)) weights[shadow] = 1 / static_cast<double>(automorphisms(shadow).size());
  EXPECT_LT(chi_square_excess(weights, 5000, [](int index) { return random_link_shadow(4, 1, index); }), 3);
}

// Rooted 4-regular maps with directed strands, the root's among them, are as many as planar Eulerian orientations:
// Bousquet-Mélou and Elvey Price, "The generating function of planar Eulerian orientations" (2020).
TEST(LinkSampling, CountsThePublishedRootedMaps) {
  for (int crossings = 1; const int count : {1, 5, 33, 252, 2108}) {
    EXPECT_EQ(internal::sample::DirectedMaps(crossings++).count(), 2 * count);
  }
}

double link_excess(int crossings, int wanted, int samples, Sampling drawn, Sampling expected) {
  std::map<Diagram, double> weights;
  for_each_link_diagram(crossings, [&](const Diagram& diagram) {
    if (wanted != 0 && std::ssize(components(diagram)) != wanted) return;
    const auto order = static_cast<double>(automorphisms(diagram).size());
    weights[canonical_form(diagram)] = expected == Sampling::rooted ? 1 / order : 1;
  });
  const LinkSampler sampler(crossings, wanted, drawn);
  return chi_square_excess(weights, samples, [&](int index) { return sampler(1, index); });
}

TEST(LinkSampling, IsUniformWhereSymmetryIsCommon) {
  for (const int crossings : {1, 2, 3}) {
    EXPECT_LT(link_excess(crossings, 0, 2000 * crossings, Sampling::uniform, Sampling::uniform), 3) << crossings;
  }
  EXPECT_LT(link_excess(4, 3, 4000, Sampling::uniform, Sampling::uniform), 3);
  EXPECT_LT(link_excess(3, 0, 6000, Sampling::rooted, Sampling::rooted), 3);
  EXPECT_GT(link_excess(3, 0, 6000, Sampling::rooted, Sampling::uniform), 6);
}

TEST(SlowLinkSampling, IsUniformOnTheDiagramsOfFourAndFiveCrossings) {
  for (const int crossings : {4, 5}) {
    EXPECT_LT(std::abs(link_excess(crossings, 0, 100'000, Sampling::uniform, Sampling::uniform)), 3) << crossings;
  }
}

TEST(SlowLinkSampling, TypesComeAsOftenAsInTheCensus) {
  constexpr int samples = 200'000;
  for (const LinkCensus& census : {link_census(6), link_census(8)}) {
    const LinkTally tally = link_estimate(census.crossings, samples, 1).tally();
    double chi_square = 0;
    double freedom = 0;
    // Types that are expected fewer than five times count as one.
    double rare_expected = samples;
    double rare_seen = samples;
    for (const auto& [link, count] : census.entries) {
      const double expected = samples * static_cast<double>(count) / static_cast<double>(census.diagrams);
      const auto seen = static_cast<double>(tally.share(link).hits);
      if (expected < 5) continue;
      chi_square += std::pow(seen - expected, 2) / expected;
      rare_expected -= expected;
      rare_seen -= seen;
      ++freedom;
    }
    chi_square += std::pow(rare_seen - rare_expected, 2) / rare_expected;
    EXPECT_EQ(tally.unnamed, 0);
    for (const auto& [link, hits] : tally.named) EXPECT_GT(census.count(link), 0) << name(link);
    EXPECT_LT(std::abs(chi_square - freedom), 3 * std::sqrt(2 * freedom)) << census.crossings;
    std::cout << "chi-squared " << chi_square << " with " << freedom << " degrees of freedom\n";
  }
}

TEST(LinkSampling, OneComponentGivesTheKnotsOfTheSameSeed) {
  EXPECT_EQ(LinkSampler(20, 1)(5, 7), random_diagram(20, 5, 7));
  EXPECT_EQ(LinkSampler(0)(1), Diagram());
  EXPECT_THROW(LinkSampler(0, 2), Error);
}

TEST(SlowLinkSampling, ComponentsThatAreTooRareAreRefused) { EXPECT_THROW(LinkSampler(60, 31), LimitError); }

TEST(Sampling, LargeSamplesAreValid) {
  for (const Diagram& diagram :
       {random_diagram(50, 1), random_diagram(120, 1, 0, Sampling::rooted), LinkSampler(80, 5)(1)}) {
    const auto mates = diagram.shadow().mates();
    EXPECT_EQ(Diagram(Shadow({mates.begin(), mates.end()}), {diagram.signs().begin(), diagram.signs().end()}), diagram);
    EXPECT_EQ(components(diagram).size(), diagram.crossings() == 80 ? 5 : 1);
  }
  const Shadow shadow = random_link_shadow(50'000, 1);
  EXPECT_EQ(shadow.crossings(), 50'000);
  EXPECT_EQ(genus(shadow.mates()), 0);
}

TEST(Sampling, NoCrossingsIsTheCircle) {
  EXPECT_EQ(random_diagram(0, 1), Diagram());
  EXPECT_EQ(random_link_shadow(0, 1), Shadow());
  EXPECT_THROW(random_diagram(-1, 1), Error);
}

TEST(Sampling, ASlowDrawCanBeStopped) {
  struct Stop : std::exception {};
  const RunOptions options{1, [](const Progress&) { throw Stop(); }};
  EXPECT_THROW(random_diagram(max_sample_crossings(), 1, 0, Sampling::uniform, options), Stop);
  EXPECT_THROW(estimate(max_sample_crossings(), 1, 1, default_effort, options), Stop);
}

}  // namespace
}  // namespace knotprob::test
