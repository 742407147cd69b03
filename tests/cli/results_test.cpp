#include <gmock/gmock.h>

#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "knotprob/bounds.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

/// The header of a file in results/, and its rows through this many crossings.
std::string stored_rows(const std::string& name, int crossings) {
  std::ifstream file(KNOTPROB_SOURCE_DIR "/results/" + name);
  std::string rows;
  for (std::string line; std::getline(file, line) && (rows.empty() || std::stoi(line) <= crossings);) {
    rows += line + "\n";
  }
  return rows;
}

void expect_recomputed(const std::string& command, int crossings) {
  std::vector<std::string> arguments{command, "0.." + std::to_string(crossings), "--format", "csv"};
  if (command == "link-census") arguments.insert(arguments.erase(arguments.begin()), {"census", "--links"});
  const Outcome outcome = run_program(arguments);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(outcome.out == stored_rows(command + ".csv", crossings));
}

TEST(Results, TheSmallRowsAreWhatTheProgramComputes) {
  expect_recomputed("census", 8);
  expect_recomputed("unknots", 9);
  expect_recomputed("link-census", 6);
}

TEST(SlowResults, TheLargerRowsAreWhatTheProgramComputes) {
  expect_recomputed("census", 13);
  expect_recomputed("unknots", 16);
  expect_recomputed("link-census", 10);
}

/// The unknot's probability through 30 crossings in a file of results/, by size. An exact one has equal ends.
std::map<int, std::pair<double, double>> stored_unknot_ranges(const std::string& name) {
  const bool exact = name == "unknots.csv";
  std::map<int, std::pair<double, double>> ranges;
  std::istringstream rows(stored_rows(name, 30));
  for (std::string row; std::getline(rows, row);) {
    if (row.starts_with("crossings") || (!exact && row.find(",0_1,") == std::string::npos)) continue;
    const std::size_t last = row.rfind(',');
    const std::size_t low = exact ? last : row.rfind(',', last - 1);
    ranges[std::stoi(row)] = {std::stod(row.substr(low + 1)), std::stod(row.substr(last + 1))};
  }
  return ranges;
}

// Fewer exact sizes give wider bounds.
TEST(SlowResults, TheBoundsAndTheLargestCountsLieWithinWhatTheProgramProvesQuickly) {
  const std::vector<Bounds> wider = bounds_range(0, 30);
  int compared = 0;
  for (const std::string name : {"bounds.csv", "unknots.csv"}) {
    for (const auto& [crossings, range] : stored_unknot_ranges(name)) {
      if (crossings < 17) continue;
      EXPECT_GT(range.first, wider[crossings].low) << crossings;
      EXPECT_LT(range.second, wider[crossings].high) << crossings;
      ++compared;
    }
  }
  EXPECT_EQ(compared, 14);
}

TEST(Results, TheUnknotsIntervalsMeetItsProvenBounds) {
  const auto proven = stored_unknot_ranges("bounds.csv");
  const auto estimated = stored_unknot_ranges("large.csv");
  ASSERT_EQ(estimated.size(), 11);
  for (const auto& [crossings, interval] : estimated) {
    EXPECT_LT(interval.first, proven.at(crossings).second) << crossings;
    EXPECT_GT(interval.second, proven.at(crossings).first) << crossings;
  }
}

TEST(ExhaustiveResults, TheUnknotsThroughEighteenAreWhatTheProgramComputes) { expect_recomputed("unknots", 18); }

TEST(ExhaustiveResults, TheLinksOfElevenCrossingsAreWhatTheProgramComputes) { expect_recomputed("link-census", 11); }

TEST(SlowResults, TheCommonestTypesOfFourteenCrossingsAreWhatTheProgramComputes) {
  const Outcome outcome = run_program({"census", "14", "--top", "1000", "--format", "csv"});
  EXPECT_TRUE(outcome.out == stored_rows("census-commonest.csv", 14));
}

TEST(Results, TheLargeCensusesHaveTheTotalsAndUnknotsOfTheTransform) {
  const std::string unknots = stored_rows("unknots.csv", 16);
  const std::string commonest = stored_rows("census-commonest.csv", 16);
  std::istringstream totals(stored_rows("census-totals.csv", 16));
  int compared = 0;
  for (std::string row; std::getline(totals, row);) {
    if (row.starts_with("crossings") || std::stoi(row) < 14) continue;
    const std::string size_and_diagrams = row.substr(0, row.rfind(',') + 1);
    const std::size_t start = unknots.find('\n' + size_and_diagrams) + 1 + size_and_diagrams.size();
    const std::string count_and_share = unknots.substr(start, unknots.find('\n', start) - start);
    EXPECT_THAT(commonest, testing::HasSubstr(row.substr(0, 3) + "0_1," + count_and_share + '\n'));
    ++compared;
  }
  EXPECT_EQ(compared, 3);
}

TEST(Results, EveryPrimeKnotOfKnotInfoAppearsAtThirteenCrossings) {
  std::istringstream rows(stored_rows("census.csv", 13));
  std::set<std::string> primes;
  for (std::string row; std::getline(rows, row);) {
    const std::string knot = row.substr(3, row.find(',', 3) - 3);
    if (row.starts_with("13,") && knot != "0_1" && knot.find('#') == std::string::npos) {
      primes.insert(knot.substr(0, knot.find_first_of("mr")));
    }
  }
  EXPECT_EQ(primes.size(), 12965);
}

}  // namespace
}  // namespace knotprob::test
