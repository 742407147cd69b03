// Reduced alternating diagrams are minimal, so the torus knots T(2,n) have n crossings however they are simplified.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"

namespace knotprob::test {
namespace {

nlohmann::json rows_of_unnamed(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"identify", "--format", "json"});
  const std::string input =
      "T(2,17)\n3_1\nT(2,19)\nT(2,17)\nBR[4,{1,1,1,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3,"
      "3,3}]\n";
  return nlohmann::json::parse(run_program(arguments, input).out).at("rows");
}

nlohmann::json column_of_rows(const nlohmann::json& rows, const char* key) {
  nlohmann::json cells = nlohmann::json::array();
  for (const nlohmann::json& row : rows) cells.push_back(row.value(key, nlohmann::json()));
  return cells;
}

TEST(UnnamedSummands, ARecordHasTheCrossingsOfAllItsOwn) {
  EXPECT_EQ(column_of_rows(rows_of_unnamed({}), "unnamed_crossings").dump(), "[17,null,19,17,36]");
}

// T(2,n) has the determinant n, and v2 is (n^2 - 1) / 8.
TEST(UnnamedSummands, EachIsListedWithTheInvariantsThatAreAskedFor) {
  const nlohmann::json rows = rows_of_unnamed({"--invariants", "v2,determinant"});
  EXPECT_EQ(column_of_rows(rows, "knot").dump(), R"(["?","?","?","3_1#?#?","3_1#?#?"])");
  EXPECT_EQ(column_of_rows(rows, "unnamed_crossings").dump(), "[17,19,17,17,19]");
  EXPECT_EQ(column_of_rows(rows, "determinant").dump(), "[17,19,17,17,19]");
  EXPECT_EQ(column_of_rows(rows, "v2").dump(), "[36,45,36,36,45]");
  EXPECT_EQ(run_program({"invariants", "--only", "v2", rows.back().at("reduced")}).out, "v2             45\n");
  EXPECT_FALSE(rows_of_unnamed({"--unnamed"}).front().contains("v2"));
}

TEST(UnnamedSummands, ATallySplitsThemUnlessItIsCutShort) {
  const nlohmann::json rows = rows_of_unnamed({"--tally"});
  EXPECT_EQ(column_of_rows(rows, "knot").dump(), R"(["3_1","?","?","?"])");
  EXPECT_EQ(column_of_rows(rows, "unnamed_crossings").dump(), "[null,17,19,36]");
  EXPECT_EQ(column_of_rows(rows, "count").dump(), "[1,2,1,1]");
  EXPECT_EQ(column_of_rows(rows_of_unnamed({"--tally", "--top", "1"}), "count").dump(), "[1,4]");
  EXPECT_EQ(column_of_rows(rows_of_unnamed({"--tally", "--top", "1", "--unnamed"}), "count").dump(), "[1,2,1,1]");
  EXPECT_THAT(run_program({"identify", "--tally", "T(2,17)"}).out, testing::HasSubstr("an upper bound"));
}

TEST(UnnamedSummands, TheRowsOfAnEstimateAddUpToItsOneRow) {
  for (const bool summands : {false, true}) {
    std::vector<std::string> arguments{"estimate", "90", "--samples", "200", "--seed", "1", "--format", "json"};
    if (summands) arguments.emplace_back("--summands");
    const char* value = summands ? "mean" : "probability";
    const double whole = nlohmann::json::parse(run_program(arguments).out).at("rows").back().at(value);
    arguments.emplace_back("--unnamed");
    const nlohmann::json rows = nlohmann::json::parse(run_program(arguments).out).at("rows");
    double sum = 0;
    for (const nlohmann::json& row : rows) sum += row.at("unnamed_crossings").is_null() ? 0 : row.value(value, 0.);
    EXPECT_GT(whole, 0);
    EXPECT_NEAR(sum, whole, 1e-9);
  }
}

TEST(UnnamedSummands, OptionsWithOtherRowsAreRefused) {
  EXPECT_EQ(run_program({"identify", "3_1", "--tally", "--invariants", "v2"}).status, 2);
  EXPECT_EQ(run_program({"identify", "3_1", "--unnamed", "--spectrum"}).status, 2);
  EXPECT_EQ(run_program({"identify", "3_1", "--invariants", "writhe"}).status, 2);
}

}  // namespace
}  // namespace knotprob::test
