#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"

namespace knotprob::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

TEST(SampleCommand, ASeedGivesWhatItAlwaysGave) {
  EXPECT_EQ(run_program({"sample", "1..12", "--samples", "2", "--seed", "1"}).out +
                run_program({"sample", "40", "--samples", "1", "--seed", "18446744073709551615", "--rooted"}).out +
                run_program({"sample", "20", "--samples", "1", "--seed", "3", "--links", "--shadows"}).out,
            fixture("samples.txt"));
  EXPECT_EQ(run_program({"sample", "1..12", "--links", "--samples", "2", "--seed", "1"}).out +
                run_program({"sample", "60", "--links", "--samples", "1", "--seed", "2", "--rooted"}).out +
                run_program({"sample", "20", "--links", "--components", "3", "--samples", "1", "--seed", "3"}).out,
            fixture("link-samples.txt"));
}

TEST(SampleCommand, ThreadsAndTheNumberOfSamplesChangeNoSample) {
  const std::string all = run_program({"sample", "30", "--samples", "500", "--seed", "2", "--threads", "2"}).out;
  EXPECT_EQ(std::ranges::count(all, '\n'), 500);
  EXPECT_THAT(
      all, testing::StartsWith(run_program({"sample", "30", "--samples", "400", "--seed", "2", "--threads", "1"}).out));
}

TEST(SampleCommand, AFreshSeedIsPrintedAndRepeatsTheRun) {
  const Outcome fresh = run_program({"sample", "20", "--samples", "3"});
  const std::size_t start = fresh.err.rfind(' ') + 1;
  const std::string seed = fresh.err.substr(start, fresh.err.size() - start - 1);
  EXPECT_EQ(run_program({"sample", "20", "--samples", "3", "--seed", seed}).out, fresh.out);
  EXPECT_NE(run_program({"sample", "20", "--samples", "3"}).out, fresh.out);
}

TEST(SampleCommand, AHopelessSizeIsRefusedWithItsCost) {
  for (const char* command : {"sample", "estimate"}) {
    const Outcome outcome = run_program({command, "10..1000", "--samples", "1", "--method", "exact"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, ContainsRegex("at most 350 crossings.*about 10\\^[0-9]+ years"));
  }
  EXPECT_THAT(run_program({"sample", "10..5001", "--samples", "1"}).err, HasSubstr("through 5000 crossings"));
  EXPECT_THAT(run_program({"estimate", "300", "--samples", "1000000000000"}).err, ContainsRegex("about [0-9]+ years"));
  EXPECT_THAT(run_program({"sample", "10000001", "--links", "--shadows", "--samples", "1"}).err,
              HasSubstr("at most 10000000"));
  for (const char* command : {"sample", "estimate"}) {
    EXPECT_THAT(run_program({command, "501", "--links", "--samples", "1"}).err, HasSubstr("at most 500"));
    EXPECT_THAT(run_program({command, "7", "--links", "--components", "5", "--samples", "1"}).err,
                HasSubstr("the most is 4"));
  }
}

TEST(SampleCommand, SignsAreNotDroppedSilently) {
  EXPECT_EQ(run_program({"sample", "5", "--samples", "1", "--to", "signed-pd"}).status, 2);
}

TEST(EstimateCommand, JsonIsThatOfVersionOneOnAnyThreads) {
  for (const char* threads : {"1", "2"}) {
    EXPECT_EQ(
        run_program({"estimate", "4", "--samples", "2000", "--seed", "1", "--format", "json", "--threads", threads})
            .out,
        fixture("estimate-v1.json"));
  }
}

TEST(EstimateCommand, LinksAreTheTallyOfTheSamples) {
  const std::string samples = run_program({"sample", "4", "--links", "--samples", "2000", "--seed", "1"}).out;
  const auto tally = nlohmann::json::parse(run_program({"identify", "--tally", "--format", "json"}, samples).out);
  for (const char* threads : {"1", "2"}) {
    const std::string estimate = run_program({"estimate", "4", "--links", "--samples", "2000", "--seed", "1",
                                              "--format", "json", "--threads", threads})
                                     .out;
    EXPECT_EQ(estimate, fixture("link-estimate-v1.json"));
    const auto rows = nlohmann::json::parse(estimate).at("rows");
    ASSERT_EQ(rows.size(), tally.at("rows").size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
      for (const char* key : {"knot", "probability", "low", "high"})
        EXPECT_EQ(rows[row].at(key), tally["rows"][row].at(key));
    }
  }
}

}  // namespace
}  // namespace knotprob::test
