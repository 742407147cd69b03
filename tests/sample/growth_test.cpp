#include "knotprob/growth.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "knotprob/sample/markov/decay.hpp"
#include "support/with_work.hpp"

namespace knotprob::test {
namespace {

GrowthRequest from_ten(int first, int last, const std::vector<std::string>& names, std::uint64_t seed = 1) {
  GrowthRequest request{.first = first, .last = last, .seed = seed, .exact = 10};
  for (const std::string& text : names) request.selection.knots.push_back(parse_knot(text));
  return request;
}

Interval grown(const GrowthEstimate& estimate, int crossings, const std::string& knot) {
  for (const GrowthRow& row : estimate.rows) {
    if (row.crossings == crossings && name(row.knot) == knot) return row.probability;
  }
  throw Error("no row has " + knot);
}

/// Within twice the interval's reach, which must be under a fifth.
void expect_near_truth(const Interval& found, double truth, const std::string& what) {
  const double reach = std::log(found.high / found.value);
  EXPECT_LT(reach, 0.2) << what;
  EXPECT_NEAR(std::log(found.value / truth), 0, 2 * reach) << what;
}

// From `census 16` and `unknots 19`.
const std::map<std::string, double>& shares_at_sixteen() {
  static const std::map<std::string, double> shares{{"0_1", 0.603081413746},
                                                    {"3_1", 0.114338364356},
                                                    {"4_1", 0.0639165466131},
                                                    {"3_1#3_1", 0.00419097429979},
                                                    {"8_17", 2.57521250892e-05}};
  return shares;
}
constexpr double unknots_at_nineteen = 0.529202385834;

TEST(Growth, FromTenCrossingsFindsTheUnknotsAtNineteen) {
  expect_near_truth(grown(growth_estimate(from_ten(19, 19, {"0_1"})), 19, "0_1"), unknots_at_nineteen, "0_1");
}

TEST(SlowGrowth, FromTenCrossingsFindsTheCensusAtSixteen) {
  const GrowthEstimate estimate = growth_estimate(from_ten(16, 16, {"0_1", "3_1", "4_1", "3_1#3_1", "8_17"}));
  for (const auto& [knot, share] : shares_at_sixteen()) expect_near_truth(grown(estimate, 16, knot), share, knot);
}

/// Of so many runs, how many intervals hold each exact value.
std::map<std::string, int> coverage(int runs, int crossings, const std::map<std::string, double>& shares) {
  std::vector<std::string> names;
  names.reserve(shares.size());
  for (const auto& entry : shares) names.push_back(entry.first);
  std::map<std::string, int> covered;
  for (int seed = 0; seed < runs; ++seed) {
    const GrowthEstimate estimate = growth_estimate(from_ten(crossings, crossings, names, seed));
    for (const auto& [knot, share] : shares) {
      const Interval found = grown(estimate, crossings, knot);
      covered[knot] += found.low <= share && share <= found.high ? 1 : 0;
    }
  }
  return covered;
}

TEST(SlowGrowth, MostIntervalsCover) { EXPECT_GE(coverage(20, 19, {{"0_1", unknots_at_nineteen}}).at("0_1"), 16); }

TEST(LongGrowth, Of200IntervalsAtLeast180Cover) {
  const auto is_in_range = testing::Pair(testing::_, testing::AllOf(testing::Ge(180), testing::Le(199)));
  EXPECT_THAT(coverage(200, 16, shares_at_sixteen()), testing::Each(is_in_range));
  EXPECT_THAT(coverage(200, 19, {{"0_1", unknots_at_nineteen}}), testing::Each(is_in_range));
}

void expect_direct_sampling(std::uint64_t samples, double precision, const std::vector<std::string>& names) {
  GrowthRequest request = from_ten(100, 100, names);
  request.stop.precision = precision;
  const GrowthEstimate found = growth_estimate(request);
  const Estimate direct = estimate(100, samples, 1);
  for (const std::string& knot : names) {
    const Interval ours = grown(found, 100, knot);
    const Share share = direct.share(parse_knot(knot));
    EXPECT_NEAR(ours.value, share.probability, 1.5 * std::hypot(ours.high - ours.value, share.high - share.probability))
        << knot;
  }
}

TEST(SlowGrowth, AgreesWithDirectSamplingAtAHundred) { expect_direct_sampling(8192, 0.2, {"0_1"}); }
TEST(LongGrowth, AgreesWithDirectSamplingAtAHundred) {
  expect_direct_sampling(200'000, 0.06, {"0_1", "3_1", "3_1#3_1"});
}

// From `census 14`. The torus knot's one least diagram has 26 symmetries, and the sum's many have a few.
TEST(SlowGrowth, FindsKnotsThatTheExactCountsLack) {
  const std::map<std::string, std::pair<double, double>> counts{
      {"13a_4878", {1, 14}}, {"13a_1859", {108, 13449}},   {"13n_673r", {100, 12548}},
      {"14n_9937", {0, 8}},  {"3_1m#11n_143m", {0, 1188}}, {"3_1#3_1#3_1#3_1", {20024, 1347049}}};
  for (const auto& [knot, count] : counts) {
    const GrowthEstimate estimate = growth_estimate(from_ten(11, 14, {knot}));
    EXPECT_EQ(grown(estimate, 11, knot), Interval());
    if (count.first > 0) expect_near_truth(grown(estimate, 13, knot), count.first / 7782828641392., knot);
    expect_near_truth(grown(estimate, 14, knot), count.second / 136101234895802., knot);
  }
}

TEST(Growth, SizesOfTheExactCountsAreExact) {
  GrowthRequest request = from_ten(0, 3, {"3_1m", "3_1", "0_1", "7_1"});
  request.selection.merge = true;
  const GrowthEstimate estimate = growth_estimate(request);
  EXPECT_EQ(estimate.growths, 0);
  EXPECT_EQ(estimate.rows.size(), 12);
  EXPECT_EQ(grown(estimate, 0, "0_1"), (Interval{1, 1, 1}));
  EXPECT_EQ(grown(estimate, 3, "3_1"), (Interval{2. / 36, 2. / 36, 2. / 36}));
  EXPECT_EQ(grown(estimate, 3, "7_1"), Interval());
}

TEST(Growth, AZeroThatRestsOnAConjectureSaysSo) {
  std::string warnings;
  RunOptions options;
  options.on_warning = [&](std::string_view message) { warnings += message; };
  growth_estimate(from_ten(17, 17, {"9_1#9_2"}), options);
  EXPECT_EQ(warnings, "");
  growth_estimate(from_ten(17, 17, {"9_1#9_42"}), options);
  EXPECT_THAT(warnings, testing::HasSubstr("conjecture that crossing numbers add"));
}

TEST(Growth, TheFitFindsAKnownLaw) {
  using namespace internal::sample;
  const auto curve = [](double rate, double exponent, double correction) {
    CountCurve made{.logs = {}, .errors = {}, .freedom = 1};
    for (int n = 20; n <= 200; ++n) made.logs.push_back(7 - rate * n + exponent * std::log(n) + correction / n);
    return made;
  };
  const CountCurve all = curve(-3, -2, 1);
  const CountCurve unknots = curve(-2.95, -1.5, 4);
  const CountCurve trefoils = curve(-2.95, -0.25, -6);
  const std::vector<DecayRow> rows =
      fit_decay(std::array{KnotType(), parse_knot("3_1")}, std::array{&unknots, &trefoils}, all, 20, 200);
  const std::array expected{0.05, 0.5, 0.05, 1.75, 0., 1.25};
  ASSERT_EQ(rows.size(), expected.size());
  for (std::size_t place = 0; place < rows.size(); ++place) EXPECT_NEAR(rows[place].value.value, expected[place], 1e-8);
}

class GrowthCommand : public WithWork {
 protected:
  static std::vector<std::string> command(const std::vector<std::string>& more = {}) {
    std::vector<std::string> words{"estimate", "13..26", "--knot", "0_1", "--exact", "10", "--precision", "1"};
    words.insert(words.end(), more.begin(), more.end());
    return words;
  }

  /// The growths that the directory has, without computing more.
  int stored_growths() {
    return nlohmann::json::parse(run(command({"--time", "0", "--format", "json"})).out)["growths"];
  }
};
using SlowGrowthCommand = GrowthCommand;

TEST_F(GrowthCommand, ResumesAndMendsItsParts) {
  const std::string whole = run_program(command({"--seed", "0", "--threads", "1"})).out;
  EXPECT_THAT(whole, testing::HasSubstr("32 growths of Markov chains with seed 0"));
  EXPECT_EQ(run(command()).out, whole);
  auto before = parts();
  std::erase_if(before, [](const auto& entry) { return entry.first.find("estimate-26-") == std::string::npos; });
  ASSERT_EQ(before.size(), 32);
  std::filesystem::remove(before.extract(before.begin()).key());
  overwrite(before.extract(before.begin()).key(), "knotprob-part 2\n");
  const Outcome resumed = run(command());
  EXPECT_EQ(resumed.out, whole);
  EXPECT_THAT(resumed.err, testing::HasSubstr("is damaged"));
  EXPECT_THAT(parts(), testing::IsSupersetOf(before));

  for (const auto& entry : parts()) overwrite(entry.first, "");
  EXPECT_EQ(stored_growths(), 8);
}

TEST_F(SlowGrowthCommand, UsesAllThatShardsAndLongerRunsLeft) {
  for (const char* shard : {"0/2", "1/2"}) EXPECT_EQ(run(command({"--shard", shard})).out, "");
  EXPECT_EQ(stored_growths(), 64);
  const std::size_t before = files();
  EXPECT_THAT(run(command()).out, testing::HasSubstr("64 growths"));
  EXPECT_EQ(files(), before);
  run({"estimate", "26", "--knot", "0_1", "--exact", "10", "--precision", "0.05"});
  EXPECT_GT(stored_growths(), 64);
}

TEST_F(GrowthCommand, ReadsThePartsOfVersionOne) {
  std::filesystem::copy(KNOTPROB_SOURCE_DIR "/tests/fixtures/growth-parts-v1", directory);
  const Outcome outcome =
      run({"estimate", "12..26", "--knot", "11a_367", "--exact", "10", "--time", "0", "--format", "json"});
  EXPECT_EQ(outcome.err, "");
  const auto found = nlohmann::json::parse(outcome.out);
  const auto stored = nlohmann::json::parse(fixture("growth-v1.json"));
  EXPECT_EQ(found["growths"], 8);
  ASSERT_EQ(found["rows"].size(), stored["rows"].size());
  for (std::size_t row = 0; row < stored["rows"].size(); ++row) {
    for (const char* column : {"crossings", "probability", "low", "high"}) {
      EXPECT_NEAR(found["rows"][row][column].get<double>() / stored["rows"][row][column].get<double>(), 1, 1e-9);
    }
  }
}

TEST_F(GrowthCommand, APartOfAnotherRunIsNotStored) {
  GrowthRun ours(from_ten(20, 20, {"0_1"}, 1), saving());
  GrowthRun theirs(from_ten(20, 20, {"0_1"}, 2));
  EXPECT_THROW(ours.store(theirs.compute(0)), Error);
  ours.store(ours.compute(0));
  EXPECT_EQ(ours.missing().size(), 31);
}

TEST(EstimateCommand, ABadRequestForGrowthNamesItsCause) {
  const std::vector<std::tuple<std::vector<std::string>, int, std::string>> cases{
      {{"100"}, 2, "needs --samples, --knot or --summands"},
      {{"100", "--knot", "3_1", "--links"}, 2, "--links needs --samples"},
      {{"100", "--knot", "3_1", "--samples", "5", "--time", "1"}, 2, "--samples does not go with"},
      {{"100", "--samples", "5", "--work", "parts"}, 2, "--work and --shard are for --knot"},
      {{"100", "--knot", "3_1", "--precision", "5%"}, 2, "a plain number"},
      {{"100", "--knot", "3_1", "--precision", "0"}, 2, "from 0.0001 to 10"},
      {{"100", "--knot", "3_1", "--time", "nan"}, 2, "number of seconds"},
      {{"100", "--knot", "3_1", "--method", "exact"}, 2, "needs --samples"},
      {{"5001", "--knot", "3_1"}, 1, "through 5000 crossings"},
      {{"100", "--knot", "3_1", "--exact", "17"}, 1, "through 16 crossings"},
      {{"100", "--knot", "3_1", "--fit"}, 1, "a fit needs a range"},
      {{"5000", "--knot", "0_1", "--time", "1", "--threads", "1"}, 1, "give more --time"},
      {{"100", "--summands", "--knot", "0_1"}, 1, "summands are prime knots"}};
  for (auto [arguments, status, cause] : cases) {
    arguments.insert(arguments.begin(), {"estimate", "--seed", "1"});
    const Outcome outcome = run_program(arguments);
    EXPECT_EQ(outcome.status, status) << cause;
    EXPECT_THAT(outcome.err, testing::HasSubstr(cause));
  }
}

TEST(SlowSampleCommand, TheChainGivesWhatItAlwaysGaveOnAnyThreadsAndSaysSo) {
  const Outcome one = run_program({"sample", "60", "--samples", "130", "--seed", "1", "--threads", "1"});
  EXPECT_THAT(one.err, testing::HasSubstr("Markov chain"));
  EXPECT_EQ(run_program({"sample", "60", "--samples", "130", "--seed", "1"}).out, one.out);
  std::string drawn = run_program({"sample", "200", "--samples", "1", "--seed", "1"}).out;
  drawn += run_program({"sample", "12", "--samples", "2", "--seed", "1", "--knot", "3_1#5_2m"}).out;
  drawn += run_program({"sample", "12", "--samples", "2", "--seed", "1", "--knot", "3_1"}).out;
  EXPECT_EQ(drawn, fixture("chain-samples.txt"));
}

TEST(SlowSampleCommand, EveryFormatOfMeansNamesTheChain) {
  for (const std::vector<std::string>& words :
       std::vector<std::vector<std::string>>{{"stats", "60"}, {"estimate", "60"}, {"estimate", "60", "--summands"}}) {
    const auto in_format = [&](const std::string& format) {
      std::vector<std::string> arguments = words;
      arguments.insert(arguments.end(), {"--samples", "10", "--seed", "1", "--format", format});
      return run_program(arguments);
    };
    EXPECT_THAT(in_format("table").out, testing::HasSubstr("10 samples of a Markov chain"));
    EXPECT_THAT(in_format("csv").err, testing::HasSubstr("Markov chain"));
    EXPECT_EQ(nlohmann::json::parse(in_format("json").out)["totals"][0]["method"], "chain");
  }
}

}  // namespace
}  // namespace knotprob::test
