#include <gmock/gmock.h>

#include <cmath>
#include <iterator>
#include <nlohmann/json.hpp>
#include <sstream>

#include "knotprob/curves/vectors.hpp"
#include "knotprob/polygon_estimate.hpp"
#include "knotprob/sample/polygons/polygon_parts.hpp"
#include "support/directory.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

struct ChordMean {
  void add(double value) {
    ++count;
    sum += value;
    squares += value * value;
  }
  [[nodiscard]] double mean() const { return sum / count; }
  /// Four standard errors, and room for rounding.
  [[nodiscard]] double margin() const {
    return 4 * std::sqrt(std::max(0., squares / count - mean() * mean()) / count) + 1e-9;
  }

  double count = 0;
  double sum = 0;
  double squares = 0;
};

double chord_of(const Polygon& polygon, std::size_t from, std::size_t to) {
  return std::sqrt(internal::curves::squared_distance(polygon[from % polygon.size()], polygon[to % polygon.size()]));
}

std::vector<Polygon> drawn_polygons(int edges, const PolygonModel& model, int samples) {
  const PolygonSampler sampler(edges, model);
  std::vector<Polygon> polygons;
  polygons.reserve(samples);
  for (int index = 0; index < samples; ++index) polygons.push_back(sampler(1, index));
  return polygons;
}

ChordMean chord_moment(const std::vector<Polygon>& polygons, int from, int steps, int power) {
  ChordMean moment;
  for (const Polygon& polygon : polygons) moment.add(std::pow(chord_of(polygon, from, from + steps), power));
  return moment;
}

/// The mean distance from the first point to that after each number of steps, by the trapezoid rule over the polytope
/// of diagonals. The radius is a multiple of 1/200.
std::vector<double> integrated_diagonals(int edges, double radius) {
  constexpr int unit = 200;
  const int top = static_cast<int>(std::lround(radius * unit));
  // The volumes of the walks of so many steps that end at each length, from two steps on.
  std::vector<std::vector<double>> volumes(edges - 1, std::vector<double>(top + 1));
  const auto integral = [&](const std::vector<double>& values, int end) {
    std::vector<double> sums(top + 1);
    for (int x = 1; x <= top; ++x) sums[x] = sums[x - 1] + (x <= end ? (values[x - 1] + values[x]) / 2 / unit : 0);
    return sums;
  };
  std::ranges::fill(volumes[2], 1);
  for (int steps = 3; steps <= edges - 2; ++steps) {
    const std::vector<double> sums = integral(volumes[steps - 1], steps == 3 ? 2 * unit : top);
    for (int x = 0; x <= top; ++x) volumes[steps][x] = sums[std::min(x + unit, top)] - sums[std::abs(x - unit)];
  }
  std::vector<double> means(edges - 1);
  for (int steps = 2; steps <= edges - 2; ++steps) {
    std::vector<double> density(top + 1);
    std::vector<double> moment(top + 1);
    for (int x = 0; x <= top; ++x) {
      density[x] = volumes[steps][x] * volumes[edges - steps][x];
      moment[x] = density[x] * x / unit;
    }
    const int end = steps == 2 || steps == edges - 2 ? 2 * unit : top;
    means[steps] = integral(moment, end).back() / integral(density, end).back();
  }
  return means;
}

TEST(RandomPolygons, EdgesAreUnitsAndPointsStayInTheSphere) {
  for (const int edges : {3, 4, 5, 8, 9, 100, 3000}) {
    for (const double radius : {1., 1.001, 1.7, 6., 1e300}) {
      for (const Polygon& polygon : drawn_polygons(edges, {PolygonKind::confined, radius}, 3)) {
        ASSERT_EQ(polygon.size(), edges);
        for (int point = 0; point < edges; ++point) {
          ASSERT_NEAR(chord_of(polygon, point, point + 1), 1, 1e-10) << edges << " in " << radius;
          ASSERT_LE(chord_of(polygon, 0, point), radius + 1e-10);
        }
      }
    }
  }
}

// The fan starts at point 0, so the chords from the other points also test the angles.
TEST(RandomPolygons, EquilateralChordsHaveTheExactSecondMoments) {
  for (const int edges : {4, 7, 20, 201}) {
    const std::vector<Polygon> polygons = drawn_polygons(edges, {}, edges < 100 ? 20'000 : 4000);
    for (const int steps : {2, edges / 2, edges - 2}) {
      for (const int from : {0, 1, edges / 3, edges - 1}) {
        const ChordMean square = chord_moment(polygons, from, steps, 2);
        EXPECT_NEAR(square.mean(), steps * (edges - steps) / (edges - 1.), square.margin()) << edges << " " << steps;
      }
    }
  }
}

// Cantarella and Shonkwiler, arXiv:1310.5924.
TEST(RandomPolygons, EquilateralChordsHaveThePublishedMeans) {
  const std::vector<std::tuple<int, int, double>> published{
      {5, 2, 17. / 15}, {6, 2, 14. / 12}, {6, 3, 15. / 12}, {7, 2, 461. / 385}, {7, 3, 506. / 385}};
  for (const auto& [edges, steps, exact] : published) {
    EXPECT_NEAR(integrated_diagonals(edges, 4)[steps], exact, 1e-4);
    const ChordMean length = chord_moment(drawn_polygons(edges, {}, 40'000), 1, steps, 1);
    EXPECT_NEAR(length.mean(), exact, length.margin()) << edges << " " << steps;
  }
}

TEST(RandomPolygons, GaussianChordsHaveTheExactSecondAndFourthMoments) {
  for (const int edges : {3, 10, 51}) {
    const std::vector<Polygon> polygons = drawn_polygons(edges, {PolygonKind::gaussian}, 20'000);
    for (const int steps : {1, edges / 2}) {
      for (const int from : {0, edges - 1}) {
        const double exact = steps * (edges - steps) / static_cast<double>(edges);
        const ChordMean square = chord_moment(polygons, from, steps, 2);
        const ChordMean fourth = chord_moment(polygons, from, steps, 4);
        EXPECT_NEAR(square.mean(), exact, square.margin());
        EXPECT_NEAR(fourth.mean(), 5 * exact * exact / 3, fourth.margin());
      }
    }
  }
}

// The first two are drawn by halves, and the others by the guided walk.
TEST(RandomPolygons, ConfinedDiagonalsHaveTheMeansOfTheirPolytope) {
  const std::vector<std::pair<int, double>> cases{{6, 1}, {30, 3}, {8, 1}, {9, 1.25}, {25, 2.135}, {90, 3.5}};
  for (const auto& [edges, radius] : cases) {
    const std::vector<double> exact = integrated_diagonals(edges, radius);
    const std::vector<Polygon> polygons = drawn_polygons(edges, {PolygonKind::confined, radius}, 20'000);
    for (const int steps : {2, 3, edges / 2, edges - 3, edges - 2}) {
      const ChordMean length = chord_moment(polygons, 0, steps, 1);
      EXPECT_NEAR(length.mean(), exact[steps], length.margin()) << edges << " in " << radius << ", " << steps;
    }
  }
}

TEST(RandomPolygons, ConfinedOnesAreTheFreeOnesThatFit) {
  constexpr int edges = 12;
  constexpr double radius = 1.8;
  std::vector<Polygon> fitting = drawn_polygons(edges, {}, 60'000);
  std::erase_if(fitting, [&](const Polygon& polygon) {
    return std::ranges::any_of(polygon,
                               [&](const SpacePoint& point) { return internal::curves::norm(point) > radius; });
  });
  ASSERT_GT(fitting.size(), 5000);
  const std::vector<Polygon> confined = drawn_polygons(edges, {PolygonKind::confined, radius}, 20'000);
  for (const int from : {0, 2, 5, 9}) {
    for (const int steps : {2, 6}) {
      const ChordMean ours = chord_moment(confined, from, steps, 2);
      const ChordMean kept = chord_moment(fitting, from, steps, 2);
      EXPECT_NEAR(ours.mean(), kept.mean(), std::hypot(ours.margin(), kept.margin())) << from << " " << steps;
    }
  }
}

TEST(RandomPolygons, NoDirectionIsFavoured) {
  const std::vector<Polygon> polygons = drawn_polygons(6, {}, 20'000);
  for (const int point : {1, 5}) {
    for (int axis = 0; axis < 3; ++axis) {
      ChordMean first;
      ChordMean second;
      for (const Polygon& polygon : polygons) {
        first.add(polygon[point][axis]);
        second.add(polygon[point][axis] * polygon[point][axis]);
      }
      EXPECT_NEAR(first.mean(), 0, first.margin());
      EXPECT_NEAR(second.mean(), 1. / 3, second.margin());
    }
  }
}

// The references are 95% intervals from other programs.
void expect_unknots(int edges, std::uint64_t samples, double low, double high) {
  const Share share = polygon_estimates({edges, edges, {}, 1, samples}).front().tally.share(KnotType());
  EXPECT_LT(share.low, high);
  EXPECT_GT(share.high, low);
  EXPECT_LT(share.high - share.low, 2.2 * (high - low));
}

TEST(PolygonEstimates, TheUnknotAtAHundredEdgesAgreesWithOtherPrograms) { expect_unknots(100, 10'000, 0.705, 0.714); }

TEST(SlowPolygonEstimates, TheUnknotAtAThousandEdgesAgreesWithOtherPrograms) {
  expect_unknots(1000, 5000, 0.017, 0.023);
}

TEST(PolygonEstimates, TheyCountTheTypesAndSummandsOfTheSamples) {
  const PolygonModel model{PolygonKind::confined, 1.5};
  Tally expected{.correlation_time = 1};
  std::map<int, double> unnamed;
  double trefoils = 0;
  for (const Polygon& polygon : drawn_polygons(50, model, 200)) {
    const Identification knot = identify(project(polygon), 1);
    expected.add(knot);
    for (const UnnamedSummand& summand : knot.unnamed) unnamed[summand.diagram.crossings()] += 1. / 200;
    for (const PrimeKnot summand : knot.named.summands()) trefoils += summand.crossings() == 3 ? 1. / 200 : 0;
  }
  const PolygonEstimate found = polygon_estimates({50, 50, model, 1, 200, {}, {.merge = true}, true, 1}).front();
  EXPECT_EQ(found.tally, expected);
  EXPECT_EQ(found.tally.unnamed_by_crossings, expected.unnamed_by_crossings);
  EXPECT_EQ(found.summands.front().name, "3_1");
  EXPECT_NEAR(found.summands.front().mean.value, trefoils, 1e-12);
  ASSERT_GT(unnamed.size(), 3);
  ASSERT_EQ(found.unnamed_summands.size(), unnamed.size());
  for (const UnnamedMean& each : found.unnamed_summands) EXPECT_NEAR(each.mean.value, unnamed[each.crossings], 1e-12);
}

TEST(PolygonEstimates, APrecisionStopsAtOneSampleOnAnyThreads) {
  const PolygonRequest request{.first = 40, .last = 40, .stop = {0.2}, .selection = {{parse_knot("3_1")}}};
  const Tally tally = polygon_estimates(request, {1, {}}).front().tally;
  EXPECT_EQ(polygon_estimates(request, {2, {}}).front().tally, tally);
  const Share share = tally.share(parse_knot("3_1"));
  EXPECT_LE(share.high, 1.2 * share.probability);
  EXPECT_GT(share.high, 1.1 * share.probability);
}

TEST(PolygonEstimates, ARunDoesNotWaitForAKnotThatNeedsMoreSticks) {
  const Tally tally = polygon_estimates({.first = 5, .last = 5, .selection = {{parse_knot("3_1")}}}).front().tally;
  EXPECT_EQ(tally.named.at(KnotType()), tally.samples);
}

TEST(PolygonParts, LinesThatNoPolygonsGiveAreRefused) {
  using internal::sample::read_outcomes;
  const internal::sample::Outcomes outcomes = read_outcomes({{1, "3_1:17:20:undecided", 2}, {1, "0_1", 1}}, 3);
  EXPECT_EQ(outcomes.at({parse_knot("3_1"), {17, 20}, true}), 2);
  EXPECT_EQ(read_outcomes(internal::sample::outcome_lines(outcomes), 3), outcomes);
  for (const char* text : {"", "?", "3_1:", "3_1:0", "3_1:undecided", "3_1:17x", "0_1:2000000000:2000000000"}) {
    EXPECT_THROW(read_outcomes({{1, text, 1}}, 1), Error) << text;
  }
  for (const int samples : {1, 3}) EXPECT_THROW(read_outcomes({{1, "0_1", 2}}, samples), Error);
}

class PolygonWork : public InDirectory {
 protected:
  PolygonRequest request{.first = 30, .last = 31, .seed = 4, .samples = 2500};
};

TEST_F(PolygonWork, ShardsAndLongerRunsReuseTheParts) {
  const Tally expected = polygon_estimates(request).back().tally;
  for (int index = 0; index < 3; ++index) polygon_shard(request, {index, 3}, saving());
  const auto saved = parts();
  EXPECT_EQ(saved.size(), 6);
  EXPECT_EQ(polygon_estimates(request, saving()).back().tally, expected);
  EXPECT_EQ(parts(), saved);
  request.samples = 3000;
  EXPECT_EQ(polygon_estimates(request, saving()).back().tally, polygon_estimates(request).back().tally);
  EXPECT_THAT(parts(), testing::IsSupersetOf(saved));
  EXPECT_EQ(parts().size(), 8);
}

TEST_F(PolygonWork, ADamagedPartIsToldOfAndComputedAgain) {
  const Tally expected = polygon_estimates(request, saving()).front().tally;
  const std::string path = parts().begin()->first;
  const std::string sound = contents(path);
  overwrite(path, contents(parts().rbegin()->first));
  RunOptions options = saving();
  std::string warnings;
  options.on_warning = [&](std::string_view warning) { warnings += warning; };
  EXPECT_EQ(polygon_estimates(request, options).front().tally, expected);
  EXPECT_THAT(warnings, HasSubstr("holds another part"));
  EXPECT_EQ(contents(path), sound);
}

TEST_F(PolygonWork, WorkersGiveWhatOneProcessDoes) {
  request.samples = 0;
  request.stop.precision = 0.01;
  request.last = 30;
  PolygonRun driver(request, saving());
  PolygonRun worker(request);
  const std::vector<std::size_t> numbers = driver.missing();
  for (const std::size_t number : std::span(numbers).first(3)) driver.store(worker.compute(number));
  EXPECT_THAT(driver.missing(), testing::IsEmpty());
  EXPECT_EQ(driver.result().front().tally, polygon_estimates(request).front().tally);
  ++request.seed;
  EXPECT_THROW(driver.store(PolygonRun(request).compute(0)), Error);
}

TEST_F(PolygonWork, NoTimeGivesThePartsOfVersionOneThatAreThere) {
  std::filesystem::copy(KNOTPROB_SOURCE_DIR "/tests/fixtures/polygon-parts-v1", directory);
  const auto saved = parts();
  const PolygonRequest stored{60, 60, {PolygonKind::confined, 1.5}, 1, 0, {.seconds = 0}};
  const Tally tally = polygon_estimates(stored, saving()).front().tally;
  EXPECT_EQ(tally.samples, 15);
  EXPECT_GT(tally.unnamed, 0);
  EXPECT_EQ(parts(), saved);
}

TEST(PolygonCommands, ASeedGivesWhatItAlwaysGave) {
  std::string text;
  for (const char* radius : {"1.2", "9"}) {
    text +=
        run_program({"sample", "9", "--model", "confined", "--radius", radius, "--samples", "1", "--seed", "1"}).out;
  }
  text += run_program({"sample", "4", "--model", "gaussian", "--samples", "2", "--seed", "1"}).out;
  std::istringstream printed(text);
  std::istringstream stored(fixture("polygons.xyz"));
  for (std::string ours, theirs; stored >> theirs;) {
    ASSERT_TRUE(printed >> ours);
    // Platforms round differently.
    if (ours == theirs) continue;
    EXPECT_NEAR(std::stod(ours), std::stod(theirs), 1e-10);
  }
  EXPECT_EQ(std::ranges::count(text, '\n'), 34);
}

// Unless it is marked, a Gaussian polygon whose last edge is its longest may be an open chain.
TEST(PolygonCommands, AnEstimateIsTheTallyOfTheSamplesInEveryNotation) {
  const auto run = [](const char* command, std::initializer_list<std::string> more) {
    std::vector<std::string> arguments{command, "25", "--model", "gaussian", "--samples", "1500", "--seed", "3"};
    arguments.insert(arguments.end(), more);
    return run_program(arguments).out;
  };
  EXPECT_EQ(run("sample", {"--threads", "1"}), run("sample", {"--threads", "2"}));
  const auto estimate = nlohmann::json::parse(run("estimate", {"--format", "json"}));
  EXPECT_EQ(estimate.at("model"), "gaussian");
  for (const char* notation : {"xyz", "pd"}) {
    const Outcome named =
        run_program({"identify", "--tally", "--independent", "--format", "json"}, run("sample", {"--to", notation}));
    EXPECT_EQ(named.err, "");
    const auto rows = nlohmann::json::parse(named.out).at("rows");
    ASSERT_EQ(rows.size(), estimate.at("rows").size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
      for (const char* key : {"knot", "probability", "high"})
        EXPECT_EQ(rows[row].at(key), estimate["rows"][row].at(key));
    }
  }
}

TEST(PolygonCommands, TheFirstColumnIsEdges) {
  EXPECT_THAT(run_program({"estimate", "3..5", "--model", "equilateral", "--format", "csv"}).out,
              testing::StartsWith("edges,knot,probability,low,high\n3,0_1,1,"));
  EXPECT_THAT(run_program({"estimate", "5", "--model", "gaussian", "--summands", "--unnamed", "--format", "csv"}).out,
              testing::StartsWith("edges,summand,mean,low,high,unnamed_crossings\n5,?,0,0,"));
}

TEST(PolygonCommands, WhatMakesNoSenseIsRefusedWithItsCause) {
  const std::vector<std::tuple<std::string, int, std::string>> cases{
      {"sample 9 --model confined", 2, "need --radius"},
      {"sample 9 --model gaussian --radius 2", 2, "--radius is for confined"},
      {"sample 9 --radius 2", 2, "needs --model confined"},
      {"sample 9 --model confined --radius 0.9", 2, "at least 1"},
      {"sample 9 --model confined --radius nan", 2, "finite"},
      {"sample 2..9 --model gaussian", 1, "at least 3 edges"},
      {"sample 9..10001 --model confined --radius 2", 1, "through 10000 edges"},
      {"sample 9 --model gaussian --knot 3_1", 2, "every type"},
      {"sample 9 --model gaussian --shadows", 2, "for diagrams"},
      {"sample 9 --model gaussian --to signed-pd", 2, "lose the signs"},
      {"sample 9 --to xyz", 2, "no coordinates"},
      {"estimate 9 --model gaussian --links", 2, "one component"},
      {"estimate 9 --model gaussian --method chain", 2, "exactly"},
      {"estimate 9 --model gaussian --fit", 2, "growing diagrams"},
      {"estimate 9 --model gaussian --time 1", 2, "--samples does not go"},
      {"estimate 9 --model gaussian --summands --knot 0_1", 1, "prime"},
      {"estimate 9 --model gaussian --unnamed --knot 0_1", 2, "leaves out"},
      {"estimate 2000001 --model equilateral", 1, "through 2000000 edges"},
      {"estimate 3..2000000 --model equilateral", 1, "the limit is a year"}};
  for (const auto& [line, status, cause] : cases) {
    std::istringstream words(line + " --samples 1000");
    const Outcome outcome = run_program({std::istream_iterator<std::string>(words), {}});
    EXPECT_EQ(outcome.status, status) << line;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

}  // namespace
}  // namespace knotprob::test
