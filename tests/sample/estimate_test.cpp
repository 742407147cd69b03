#include <gmock/gmock.h>

#include <cmath>
#include <fstream>

#include "knotprob/sample.hpp"

namespace knotprob::test {
namespace {

double exact_probability(int crossings, const std::string& knot) {
  std::ifstream file(KNOTPROB_SOURCE_DIR "/results/census.csv");
  const std::string start = std::to_string(crossings) + ',' + knot + ',';
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with(start)) return std::stod(line.substr(line.rfind(',') + 1));
  }
  throw Error("no row " + start);
}

TEST(SlowEstimate, IntervalsCoverTheCensusAtTheStatedRate) {
  constexpr int runs = 150;
  for (const int crossings : {10, 13}) {
    std::map<KnotType, double> exact;
    for (const char* knot : {"0_1", "3_1", "3_1m", "4_1"}) exact[parse_knot(knot)] = exact_probability(crossings, knot);
    int covered = 0;
    for (int seed = 0; seed < runs; ++seed) {
      const Estimate result = estimate(crossings, 1000, seed);
      EXPECT_EQ(result.unnamed.hits, 0);
      for (const auto& [knot, probability] : exact) {
        const Share share = result.share(knot);
        covered += share.low <= probability && probability <= share.high ? 1 : 0;
      }
    }
    // Three standard deviations either side of 95.7%, the intervals' true rate at this size.
    EXPECT_NEAR(covered / (4.0 * runs), 0.957, 0.025) << crossings;
  }
}

TEST(Estimate, IntervalsAtTheEndsHaveTheirClosedForms) {
  const Estimate result = estimate(2, 100, 1);
  EXPECT_NEAR(result.share({}).low, std::pow(0.025, 0.01), 1e-12);
  EXPECT_EQ(result.share({}).high, 1);
  EXPECT_EQ(result.share(parse_knot("3_1")).low, 0);
  EXPECT_NEAR(result.share(parse_knot("3_1")).high, 1 - std::pow(0.025, 0.01), 1e-12);
}

TEST(Estimate, CountsTheNamesOfTheSeedsDiagrams) {
  constexpr int samples = 200;
  const Estimate result = estimate(60, samples, 7, 0, {}, SampleMethod::exact);
  std::map<std::string, std::uint64_t> names;
  for (int index = 0; index < samples; ++index) {
    const Identification knot = identify(random_diagram(60, 7, index), 0);
    ++names[knot.unnamed.empty() ? name(knot) : "?"];
  }
  EXPECT_GT(result.unnamed.hits, 0);
  EXPECT_EQ(result.unnamed.hits, names["?"]);
  EXPECT_EQ(result.entries.size() + 1, names.size());
  for (const EstimateEntry& entry : result.entries) EXPECT_EQ(entry.share.hits, names[name(entry.knot)]);
}

TEST(Estimate, AnUndecidedSampleWidensOnlyTheTypesThatItMayHave) {
  Estimate result = estimate(2, 100, 1);
  const Share before = result.share(parse_knot("4_1"));
  result.undecided.push_back(parse_knot("3_1"));
  EXPECT_EQ(result.share(parse_knot("4_1")), before);
  EXPECT_GT(result.share(parse_knot("3_1#4_1")).high, before.high);
}

TEST(Estimate, AMergedRowHasTheIntervalOfItsOwnHits) {
  const KnotType trefoil = parse_knot("3_1");
  Estimate result;
  result.samples = 20;
  result.entries = {{KnotType(), {.hits = 15}}, {mirror(trefoil), {.hits = 3}}, {trefoil, {.hits = 2}}};
  const KnotSelection selection{.knots = {mirror(trefoil)}, .merge = true};
  const EstimateEntry row = selected(result, selection).at(0);
  EXPECT_EQ(row.knot, trefoil);
  // Clopper and Pearson's interval for 5 of 20.
  EXPECT_EQ(row.share.hits, 5U);
  EXPECT_NEAR(row.share.low, 0.0866, 1e-4);
  EXPECT_NEAR(row.share.high, 0.4910, 1e-4);
  // A sample that may be either trefoil counts once, as for 6 of 20, and so does one that may be the mirror image.
  for (const KnotType& named : {KnotType(), mirror(trefoil)}) {
    result.undecided = {named};
    EXPECT_NEAR(selected(result, selection).at(0).share.high, 0.5428, 1e-4);
  }
}

}  // namespace
}  // namespace knotprob::test
