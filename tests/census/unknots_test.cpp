#include "knotprob/unknots.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "knotprob/census.hpp"
#include "knotprob/census/primes/unknot_counts.hpp"
#include "support/directory.hpp"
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
  using namespace internal::census;
  using namespace internal::shadows;
  const int last = max_unknots_crossings();
  UnknotAdder adder;
  for (int m = 1; m <= 6; ++m) {
    for (const KnotShadow& shadow : prime_knot_shadows(PrimeShadows(m), m)) adder.add_shadow(shadow);
  }
  PrimeCounts<Knottedness> primes = adder.counts();
  // Made-up shadows with no symmetry, more of them than there are prime link shadows.
  Count shadows = 3;
  for (int m = 7; m <= last; ++m) {
    shadows *= 6;
    for (const bool knotted : {false, true}) primes[{m, 1}][{knotted}] = shadows * 4 * m << m;
  }
  EXPECT_TRUE(DiagramSeries<Knottedness>(primes, last).diagrams(last).at({true}) > Count{1} << 64);
}

/// What a run says before it counts anything.
std::string first_notice(int crossings, const std::string& directory, std::optional<Shard> shard = {}) {
  std::string said;
  RunOptions options{.threads = 1, .on_progress = {}, .work_directory = directory};
  options.on_notice = [&](std::string_view notice) { said += notice; };
  options.on_progress = [](const Progress& progress) {
    if (progress.stage.starts_with("counting")) throw std::range_error("stop");
  };
  EXPECT_THROW(shard ? unknots_shard(crossings, *shard, options) : void(unknots(crossings, options)), std::range_error);
  return said;
}

using SlowUnknotNotices = InDirectory;

TEST_F(SlowUnknotNotices, ALongRunSaysWhatItWillCost) {
  using testing::MatchesRegex;
  EXPECT_EQ(first_notice(12, ""), "");
  EXPECT_THAT(first_notice(18, ""), MatchesRegex("581 parts to compute, in about [0-9]+ [a-z]+ of CPU time"));
  EXPECT_THAT(first_notice(18, directory, Shard{0, 2}), testing::StartsWith("291 parts to compute"));
}

TEST(UnknotsCommand, CsvHasThePapersCounts) {
  EXPECT_EQ(run_program({"unknots", "3..4", "--format", "csv"}).out,
            "crossings,diagrams,unknots,probability\n3,36,34,0.944444444444\n4,276,265,0.960144927536\n");
}

TEST(UnknotsCommand, JsonMatchesTheFixture) {
  EXPECT_EQ(run_program({"unknots", "3..4", "--format", "json"}).out, fixture("unknots-v1.json"));
}

TEST(UnknotsCommand, RefusalOfTooManyCrossingsNamesTheLimit) {
  const Outcome outcome = run_program({"unknots", "22"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::HasSubstr("through 21 crossings"));
}

}  // namespace
}  // namespace knotprob::test
