#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "knotprob/census.hpp"
#include "support/program.hpp"
#include "support/reference.hpp"

namespace knotprob::test {
namespace {

std::vector<std::string> selected_rows(int crossings, const KnotSelection& selection) {
  std::vector<std::string> rows;
  for (const auto& [knot, diagrams] : selected(census(crossings), selection)) {
    rows.push_back(fmt::format("{} {}", name(knot, selection.convention), diagrams));
  }
  return rows;
}

TEST(Selection, MergedTypeHasTheFirstNameOfItsConvention) {
  for (const Convention convention : {Convention::knotinfo, Convention::knotatlas, Convention::snappy}) {
    const auto merged = [&](const char* text) {
      return name(merged_type(parse_knot(text, convention), convention), convention);
    };
    for (const char* form : {"9_32", "9_32m", "9_32r", "9_32mr"}) EXPECT_EQ(merged(form), "9_32");
    EXPECT_EQ(merged("3_1m#3_1m"), "3_1#3_1");
    EXPECT_EQ(merged("3_1m#5_1"), "3_1#5_1m");
    // The granny and the square knot are no mirror images.
    EXPECT_EQ(merged("3_1m#3_1"), "3_1#3_1m");
  }
}

TEST(Selection, MergingComesBeforeAnyRowIsLeftOut) {
  using testing::ElementsAre;
  EXPECT_THAT(selected_rows(4, {.top = 2}), ElementsAre("0_1 265", "3_1 5"));
  EXPECT_THAT(selected_rows(4, {.top = 2, .merge = true}), ElementsAre("0_1 265", "3_1 10"));
  EXPECT_THAT(selected_rows(4, {.knots = {parse_knot("3_1m"), parse_knot("3_1")}, .merge = true}),
              ElementsAre("3_1 10"));
  EXPECT_THAT(selected_rows(4, {.knots = {parse_knot("5_1"), parse_knot("4_1")}}), ElementsAre("4_1 1", "5_1 0"));
  EXPECT_EQ(selected_rows(4, {.top = 99}).size(), 4U);
}

TEST(Selection, MergedCensusOfTenHasEachPrimeKnotOnceAndLosesNoDiagram) {
  const Census whole = census(10);
  std::array<int, 4> by_summands{};
  Count diagrams = 0;
  for (const CensusEntry& row : selected(whole, {.merge = true})) {
    ++by_summands.at(row.knot.summands().size());
    diagrams += row.diagrams;
  }
  EXPECT_EQ(by_summands[0], 1);
  EXPECT_EQ(by_summands[1], 249);
  EXPECT_TRUE(diagrams == whole.diagrams);
}

TEST(SelectionOptions, OneKnotHasThePapersCountAtEverySize) {
  SKIP_WITHOUT_REFERENCE();
  std::istringstream lines(
      run_program({"census", "3..10", "--knot", "8_17", "--convention", "knotatlas", "--format", "csv"}).out);
  std::string line;
  std::getline(lines, line);
  for (int n = 3; n <= 10; ++n) {
    const std::string key = "\"Knot[8, 17]\",";
    std::string published = "0";
    for (const auto& row : reference_rows(fmt::format("census/knot-frequency-{:02}.csv", n))) {
      if (row[0].starts_with(key)) published = std::to_string(std::stoll(row[0].substr(key.size())));
    }
    std::getline(lines, line);
    EXPECT_THAT(line, testing::StartsWith(fmt::format("{},8_17,{},", n, published)));
  }
  EXPECT_FALSE(std::getline(lines, line));
}

TEST(SelectionOptions, ProbabilitiesStayThoseOfAllDiagrams) {
  EXPECT_EQ(run_program({"census", "3..4", "--knot", "4_1", "--knot=m3_1", "--merge", "--format", "csv"}).out,
            "crossings,knot,diagrams,probability\n3,3_1,2,0.0555555555556\n3,4_1,0,0\n"
            "4,3_1,10,0.036231884058\n4,4_1,1,0.0036231884058\n");
}

TEST(SelectionOptions, JsonSaysWhatWasSelected) {
  EXPECT_EQ(run_program({"census", "4", "--merge", "--top", "2", "--format", "json"}).out,
            fixture("census-merged-v1.json"));
}

TEST(SelectionOptions, ABadNameIsRefusedBeforeAnyWork) {
  for (const Outcome& outcome : {run_program({"census", "13", "--knot", "8_22"}),
                                 run_program({"estimate", "300", "--samples", "99", "--knot", "8_22"})}) {
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, testing::StartsWith("knotprob: \"8_22\""));
  }
}

}  // namespace
}  // namespace knotprob::test
