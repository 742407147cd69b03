// Curves whose edges crowd together: tight coils, and clouds of points.

#include <gmock/gmock.h>

#include "knotprob/curves/close_edges.hpp"
#include "knotprob/curves/shorten.hpp"
#include "knotprob/identify.hpp"
#include "support/polygons.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Polygon coil_core() {
  return with_each_coordinate(torus_knot(1, 0, 60), [](double value) { return value * 2 / 3; });
}

/// Of a link of two components.
int linking_number(const Diagram& link) {
  const std::vector<Dart> strand = components(link).at(0);
  std::vector<int> visits(link.crossings());
  for (const Dart dart : strand) ++visits[dart / 4];
  int twice = 0;
  for (int crossing = 0; crossing < link.crossings(); ++crossing)
    twice += visits[crossing] == 1 ? static_cast<int>(link.sign(crossing)) : 0;
  return twice / 2;
}

TEST(Crowded, ACoilNeedsFewTestsForEachEdgeHoweverItIsTilted) {
  for (unsigned seed = 0; seed < 3; ++seed) {
    internal::curves::SpaceCurve coil;
    coil.add(rotated(torus_knot(1, 4000 + 1357 * static_cast<int>(seed), 40'000), seed));
    coil.close_component();
    // Boxes alone need over a thousand.
    EXPECT_THAT(internal::curves::CloseEdges(coil, false).expected_tests() / coil.size(),
                testing::AllOf(testing::Gt(2), testing::Lt(40)));
  }
}

TEST(Crowded, ATouchInACoilIsFound) {
  std::mt19937_64 rng(1);
  for (unsigned trial = 0; trial < 24; ++trial) {
    // Far from the origin, the margins of rounding are larger than the errors of floats.
    const double shift = trial % 3 == 0 ? 1e9 : 0;
    Polygon coil = with_each_coordinate(rotated(torus_knot(1, 800, 8000), trial), [&](double x) { return x + shift; });
    const std::size_t point = rng() % 7000;
    coil[point] = coil[point + 10 * (1 + trial % 5 * trial)];
    EXPECT_THAT([&] { project(coil); }, ThrowsMessage<Error>(HasSubstr("touches itself"))) << trial;
  }
}

TEST(Crowded, ATiltedCoilRoundItsCoreIsSeenAlongItsAxis) {
  constexpr int turns = 2000;
  for (unsigned seed = 0; seed < 4; ++seed) {
    const std::vector link{rotated(coil_core(), seed), rotated(torus_knot(1, turns, 7 * turns + 3), seed)};
    const Diagram diagram = project(link, {.shorten = seed % 2 == 0});
    EXPECT_NO_THROW(Shadow({diagram.shadow().mates().begin(), diagram.shadow().mates().end()}));
    EXPECT_EQ(linking_number(diagram), turns);
    EXPECT_LT(diagram.crossings(), 3 * turns);
  }
}

// A shear would round the gap away, so the view must stay along an axis.
TEST(Crowded, AGapOfOneBitSurvivesTheChoiceOfAView) {
  for (unsigned seed = 0; seed < 6; ++seed) {
    std::vector link{rotated(coil_core(), 1), rotated(torus_knot(1, 500, 2003), 1)};
    const double at = 3.3 + 0.1 * seed;
    const double height = std::nextafter(at, seed % 2 == 0 ? 0.0 : 9.0);
    link.push_back({{at - 0.1, at, at}, {at + 0.1, at, at}, {at, at, at + 0.1}});
    link.push_back({{at, at - 0.1, height}, {at, at + 0.1, height}, {at, at, at - 0.1}});
    const Diagram diagram = project(link, {.shorten = false});
    EXPECT_GT(diagram.crossings(), 12 * 2003);
    EXPECT_EQ(identify_link(diagram, 0).pieces.size(), seed % 2 == 0 ? 3U : 2U) << seed;
  }
}

TEST(Crowded, ACloudIsRefusedBeforeItsEdgesAreCompared) {
  std::mt19937_64 rng(3);
  Polygon cloud = random_points(30'000, rng);
  // Only the end of that search would find this touch.
  cloud[20'000] = cloud[0];
  EXPECT_THAT([&] { project(cloud); }, ThrowsMessage<LimitError>(HasSubstr("more crossings than the limit")));
  cloud[10] = cloud[0];
  EXPECT_THAT([&] { project(cloud); }, ThrowsMessage<Error>(HasSubstr("touches itself")));
}

TEST(Crowded, ACurveThatTouchesItselfCanBeShortenedBeforeThatIsKnown) {
  std::mt19937_64 rng(4);
  int shortened = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Polygon points = random_points(4 + trial % 12, rng, 2 + trial % 3);
    const auto is_sound = [](const internal::curves::SpaceCurve& curve) {
      for (int edge = 0; edge < curve.size(); ++edge) {
        const auto [from, to] = curve.edge(edge);
        if (from == to || internal::curves::folds_back(from, to, curve.edge(curve.next(edge)).to)) return false;
      }
      return true;
    };
    internal::curves::SpaceCurve curve;
    curve.add(points);
    curve.close_component();
    if (!is_sound(curve)) continue;
    const internal::curves::SpaceCurve shorter = without_free_corners(curve);
    ASSERT_TRUE(is_sound(shorter)) << trial;
    shortened += static_cast<int>(shorter.size() < curve.size());
  }
  EXPECT_GT(shortened, 500);
}

TEST(SlowCrowded, LimitsHoldWhereSamplesCannotTell) {
  std::mt19937_64 rng(3);
  EXPECT_THAT([&] { project(random_points(9'400, rng)); }, ThrowsMessage<LimitError>(HasSubstr("more crossings")));
  EXPECT_THAT([&] { project(random_points(200'000, rng)); }, ThrowsMessage<LimitError>(HasSubstr("close together")));
}

}  // namespace
}  // namespace knotprob::test
