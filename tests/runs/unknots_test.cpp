#include "knotprob/unknots.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "knotprob/census.hpp"
#include "knotprob/tallies/unknot_tallies.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

void expect_agreement_through(int last) {
  const std::vector<UnknotCount> counts = unknots_range(0, last);
  ASSERT_EQ(std::ssize(counts), last + 1);
  for (const Census& named : census_range(0, last)) {
    const UnknotCount expected{named.crossings, named.diagrams, named.count(KnotType())};
    EXPECT_TRUE(counts[named.crossings] == expected) << named.crossings;
  }
}

TEST(Unknots, AgreeWithTheCensusThroughEleven) { expect_agreement_through(11); }

TEST(Unknots, BadRangesAreRefused) {
  EXPECT_THROW(unknots(-1), Error);
  EXPECT_THROW(unknots_range(5, 3), Error);
  EXPECT_THROW(unknots(max_unknots_crossings() + 1), LimitError);
}

TEST(Unknots, SeriesHoldsCountsOfTheLargestSize) {
  using namespace internal;
  const int last = max_unknots_crossings();
  Tallies<Knottedness> tallies;
  const PrimeShadows forest(6);
  for (int m = 1; m <= 6; ++m) {
    Generator<TwistFamily> families = forest.families(m);
    while (const auto family = families.next()) add_unknot_tallies(tallies, {&*family, 1});
  }
  // Made-up shadows with no symmetry, more of them than there are prime link shadows.
  Count shadows = 3;
  for (int m = 7; m <= last; ++m) {
    shadows *= 6;
    for (const bool knotted : {false, true}) tallies[{m, 1}][{knotted}] = shadows * 4 * m << m;
  }
  EXPECT_TRUE(DiagramSeries<Knottedness>(tallies, last).diagrams(last).at({true}) > Count{1} << 64);
}

TEST(UnknotsCommand, CsvHasThePapersCounts) {
  EXPECT_EQ(run_program({"unknots", "3..4", "--format", "csv"}).out,
            "crossings,diagrams,unknots,probability\n3,36,34,0.944444444444\n4,276,265,0.960144927536\n");
}

TEST(UnknotsCommand, JsonMatchesTheFixture) {
  EXPECT_EQ(run_program({"unknots", "3..4", "--format", "json"}).out, fixture("unknots-v1.json"));
}

TEST(UnknotsCommand, RefusalOfTooManyCrossingsNamesTheLimit) {
  const Outcome outcome = run_program({"unknots", "19"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::HasSubstr("through 18 crossings"));
}

}  // namespace
}  // namespace knotprob::test
