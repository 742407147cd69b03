#include "knotprob/report.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <limits>

#include "knotprob/results.hpp"

namespace knotprob::internal {
namespace {

std::string one_column(const std::vector<Cell>& cells, ReportFormat format) {
  Report report;
  report.table.columns = {"x"};
  for (const auto& cell : cells) report.table.rows.push_back({cell});
  return format_report(report, format);
}

TEST(Report, CountsPast64BitsAreExactInEveryFormat) {
  for (const auto format : {ReportFormat::table, ReportFormat::csv, ReportFormat::json}) {
    EXPECT_THAT(one_column({(Count{1} << 100) + 1}, format), testing::HasSubstr("1267650600228229401496703205377"));
  }
}

TEST(Report, RowsMadeOnDemandArePrintedInPiecesAndAlignedWithTheLast) {
  constexpr std::size_t rows = 20'001;
  std::string expected = "      n\n";
  for (std::size_t place = 1; place < rows; ++place) expected += "      7\n";
  std::string text;
  int pieces = 0;
  print_report(
      {.table = {{"n"}}}, rows,
      [](std::size_t place, std::vector<Cell>& cells) { cells = {Count{place + 1 < rows ? 7 : 1'000'000}}; },
      ReportFormat::table,
      [&](std::string_view piece) {
        text += piece;
        ++pieces;
      });
  EXPECT_TRUE(text == expected + "1000000\n");
  EXPECT_GT(pieces, 1);
}

TEST(Report, ACensusIsPrintedAsItsReport) {
  // No prime diagram has 0 crossings, so that size has no row.
  const std::vector<Census> censuses = census_range(0, 8, {}, {.prime = true});
  for (const auto format : {ReportFormat::table, ReportFormat::csv, ReportFormat::json}) {
    for (const KnotSelection& selection : {KnotSelection{}, KnotSelection{.top = 3, .merge = true}}) {
      std::string text;
      print_census(censuses, selection, ReportLength::brief, format, [&](std::string_view piece) { text += piece; });
      EXPECT_EQ(text, format_report(census_report(censuses, selection, ReportLength::brief), format));
    }
  }
}

TEST(Report, CsvQuotesCommasQuotesAndLineBreaks) {
  EXPECT_EQ(one_column({"a,b", "a\"b", "a\nb", "3_1#4_1"}, ReportFormat::csv),
            "x\n\"a,b\"\n\"a\"\"b\"\n\"a\nb\"\n3_1#4_1\n");
}

TEST(Report, CsvKeepsUserTextFromBeingAFormula) {
  EXPECT_EQ(one_column({UserText{"=1+1"}, UserText{"a=1"}, "-t^2", Count{-2}}, ReportFormat::csv),
            "x\n'=1+1\na=1\n-t^2\n-2\n");
}

TEST(Report, JsonIsValidWhateverTheCellsHold) {
  const std::string json =
      one_column({UserText{"\"\\\n\xFF"}, Rounded{std::numeric_limits<double>::infinity()}}, ReportFormat::json);
  EXPECT_THAT(json, testing::HasSubstr("{\"x\": \"\\\"\\\\\\n\xEF\xBF\xBD\"},\n    {\"x\": null}"));
  EXPECT_THAT(one_column({}, ReportFormat::json), testing::EndsWith("\"rows\": []\n}\n"));
}

TEST(Report, TableShowsThreeDigitsOfTheSmallestProbability) {
  EXPECT_EQ(one_column({Rounded::ratio(1, 2), Rounded::ratio(1, 3'000'000)}, ReportFormat::table),
            "          x\n0.500000000\n0.000000333\n");
}

TEST(Report, TableAlignsByCharactersAndDropsControlCodes) {
  Report report;
  report.table = {{"file", "n"}, {{UserText{"nœud"}, Count{7}}, {UserText{"a\nb"}, Count{10}}}};
  EXPECT_EQ(format_report(report, ReportFormat::table), "file   n\nnœud   7\na b   10\n");
}

}  // namespace
}  // namespace knotprob::internal
