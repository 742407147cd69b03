#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "knotprob/sample.hpp"
#include "support/polygons.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

/// Two right-handed trefoils, a left-handed one, and a knot outside the table.
std::string small_ensemble() {
  const Polygon trefoil = torus_knot(2, 3, 30);
  return rows_of(trefoil) + '\n' + rows_of(reflected(trefoil)) + '\n' + rows_of(torus_knot(2, 17, 200)) + '\n' +
         rows_of(rotated(trefoil, 0));
}

TEST(CurveCommands, EveryCommandThatTakesADiagramTakesACurve) {
  const std::string rows = rows_of(torus_knot(2, 3, 30));
  EXPECT_EQ(run_program({"identify"}, rows).out, "3_1\n");
  EXPECT_EQ(run_program({"convert", "--simplify"}, rows).out, run_program({"convert", "3_1"}).out);
  EXPECT_THAT(run_program({"invariants", "--only", "signature", "--format", "csv"}, rows).out, HasSubstr("\n-2"));
  EXPECT_THAT(run_program({"draw"}, rows).out, HasSubstr("</svg>"));
  EXPECT_THAT(run_program({"unknotting", "--through", "5", "--format", "csv", "-"}, rows).out, HasSubstr("3_1,1,1"));
  EXPECT_THAT(run_program({"distance", "--through", "6", "--format", "csv", rows, "3_1m"}).out,
              HasSubstr("3_1,3_1m,2,2"));
  const Outcome written = run_program({"convert", "--to", "xyz", "3_1"});
  EXPECT_EQ(written.status, 2);
}

TEST(CurveCommands, ConvertSimplifiesALink) {
  const std::string hopf = run_program({"convert", "--simplify", "--to", "canonical", "BR[3,{1,2,1,2,-2}]"}).out;
  EXPECT_EQ(hopf, run_program({"convert", "--to", "canonical", "BR[2,{1,1}]"}).out);
}

// The intervals are Clopper and Pearson's: for 1 of 4, the low end is 1 - 0.975^(1/4).
TEST(TallyCommand, CountsEachTypeWithItsInterval) {
  const Outcome outcome = run_program({"identify", "--tally", "--format", "csv"}, small_ensemble());
  EXPECT_THAT(outcome.out, testing::MatchesRegex("knot,count,probability,low,high,effective,unnamed_crossings\n"
                                                 "3_1,2,0.5,0.06758.*,0.93241.*,4,\n"
                                                 "3_1m,1,0.25,0.006309.*,0.80587.*,4,\n"
                                                 "\\?,1,0.25,0.006309.*,0.80587.*,4,17\n"));
  EXPECT_EQ(outcome.err, "");
}

TEST(TallyCommand, JsonOnlyAddsMembersToTheStoredVersion) {
  auto stored = nlohmann::ordered_json::parse(fixture("tally-v1.json"));
  for (auto& row : stored.at("rows")) row.update({{"effective", 4}, {"unnamed_crossings", nullptr}});
  stored["rows"].back()["unnamed_crossings"] = 17;
  EXPECT_EQ(
      nlohmann::ordered_json::parse(run_program({"identify", "--tally", "--format", "json"}, small_ensemble()).out),
      stored);
}

TEST(TallyCommand, SortedSamplesAreCorrelatedUnlessSaidToBeIndependent) {
  std::string sorted;
  for (int sample = 0; sample < 100; ++sample) sorted += sample < 90 ? "0_1\n" : "3_1\n";
  EXPECT_THAT(run_program({"identify", "--tally", "--format=csv"}, sorted).out,
              testing::ContainsRegex("\n3_1,10,0.1,[^\n]*,5,\n"));
  EXPECT_THAT(run_program({"identify", "--tally"}, sorted).out, HasSubstr("add --independent"));
  EXPECT_THAT(run_program({"identify", "--tally", "--independent", "--format=csv"}, sorted).out,
              testing::ContainsRegex("\n3_1,10,0.1,0.04900[0-9]*,0.17622[0-9]*,100,\n"));
  EXPECT_THAT(run_program({"identify", "--tally", "--independent"}, sorted).out,
              HasSubstr("hold for independent samples"));
}

TEST(TallyCommand, SelectsRowsAsTheCensusDoes) {
  const Outcome outcome =
      run_program({"identify", "--tally", "--format=csv", "--merge", "--knot=3_1m", "--knot=4_1"}, small_ensemble());
  EXPECT_THAT(outcome.out, testing::MatchesRegex("[^\n]*\n3_1,3,0.75,[^\n]*\n4_1,0,0,0,0.60236[0-9]*,4\n"));
}

TEST(TallyCommand, OfAllDiagramsIsTheCensus) {
  const Outcome outcome = run_program({"identify", "--tally", "--format=csv"}, run_program({"diagrams", "4"}).out);
  EXPECT_THAT(outcome.out, testing::ContainsRegex("\n0_1,265,.*\n3_1,5,.*\n3_1m,5,.*\n4_1,1,.*\n\\?,0,"));
}

TEST(TallyCommand, AFaultyRecordIsNeverCountedInSilence) {
  const Outcome stopped = run_program({"identify", "--tally"}, "3_1\n8_22\n4_1\n");
  EXPECT_EQ(stopped.status, 1);
  EXPECT_EQ(stopped.out, "");
  const Outcome going = run_program({"identify", "--tally", "--keep-going"}, "3_1\n8_22\n4_1\n");
  EXPECT_EQ(going.status, 1);
  EXPECT_THAT(going.out, testing::StartsWith("2 samples"));
  EXPECT_THAT(going.err, HasSubstr("1 record was faulty"));
  EXPECT_THAT(run_program({"identify", "--tally"}, "").err, HasSubstr("no diagram or curve to tally"));
}

TEST(TallyCommand, OptionsThatWouldDoNothingAreRefused) {
  EXPECT_EQ(run_program({"identify", "--merge", "3_1"}).status, 2);
  EXPECT_EQ(run_program({"identify", "--independent", "3_1"}).status, 2);
  EXPECT_EQ(run_program({"identify", "--tally", "--label", "3_1"}).status, 2);
}

TEST(Tally, AnUndecidedSampleRaisesTheHighEndOfEachTypeThatItMayBe) {
  Tally tally;
  EXPECT_EQ(tally.share(KnotType()), (Share{0, 0, 0, 1}));
  for (int sample = 0; sample < 3; ++sample) tally.add(Identification{});
  tally.add(Identification{parse_knot("3_1"), {{Diagram(), false}}});
  EXPECT_NEAR(tally.share(parse_knot("3_1#5_2")).high, 0.80588, 1e-5);
  EXPECT_NEAR(tally.share(parse_knot("5_2")).high, 1 - std::pow(0.025, 0.25), 1e-9);
  EXPECT_EQ(tally.unnamed_share().hits, 1U);
}

}  // namespace
}  // namespace knotprob::test
