#include <gmock/gmock.h>

#include "draw/recover.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/sample.hpp"
#include "knotprob/shadows.hpp"
#include "knotprob/support/parallel.hpp"
#include "support/links.hpp"

namespace knotprob::test {
namespace {

Diagram with_random_signs(const Shadow& shadow, std::uint64_t seed) {
  std::mt19937_64 rng(seed);
  std::vector<Sign> signs(shadow.crossings());
  for (Sign& sign : signs) sign = rng() % 2 == 0 ? Sign::positive : Sign::negative;
  return with_signs(shadow, signs);
}

void expect_shows(const Ink& ink, const Diagram& diagram, double least_sine = 0.7) {
  SCOPED_TRACE(to_text(diagram.shadow()));
  const Recovered seen = recover(ink);
  ASSERT_EQ(std::ssize(seen.signs), diagram.crossings());
  EXPECT_EQ(seen.gaps, diagram.crossings());
  EXPECT_THAT(isomorphisms(seen.diagram(), diagram), testing::Contains(testing::Field(&Isomorphism::reflects, false)));
  EXPECT_GT(seen.least_sine, least_sine);
}

std::vector<Shadow> link_shadows(int crossings) {
  std::vector<Shadow> all;
  for_each_shadow(crossings, [&](const Shadow& shadow) { all.push_back(shadow); },
                  {.components = ShadowFilter::any_components});
  return all;
}

TEST(Draw, SmallShadowsAreRecoveredFromTheirPolylines) {
  for (int crossings = 1; crossings <= 3; ++crossings) {
    for (const Shadow& shadow : all_shadows(crossings)) {
      const Recovered seen = recover(ink_of(drawing(shadow)));
      EXPECT_TRUE(isomorphic(seen.shadow, shadow)) << to_text(shadow);
      EXPECT_EQ(seen.gaps, 0);
    }
  }
}

TEST(Draw, SmallDiagramsAreRecoveredFromPolylinesAndFromSvg) {
  std::uint64_t seed = 0;
  for (int crossings = 1; crossings <= 4; ++crossings) {
    for (const Shadow& shadow : all_shadows(crossings)) {
      const Diagram diagram = with_random_signs(shadow, ++seed);
      expect_shows(ink_of(drawing(diagram)), diagram);
      expect_shows(ink_of_svg(to_svg(diagram)), diagram);
    }
  }
}

TEST(Draw, ReaderFindsThatEastOverNorthIsPositive) {
  // A figure of eight: north through a gap at the origin, round to the left, and east across the gap.
  const Ink ink{{{{0, 0.1}, {0, 1}, {-1, 1}, {-1, 0}, {1, 0}, {1, -1}, {0, -1}, {0, -0.1}}}};
  EXPECT_THAT(recover(ink).signs, testing::ElementsAre(Sign::positive));
}

TEST(Draw, WholeLinesAreClosedAndCrossAtTheListedPoints) {
  const Diagram borromean = closed_braid({1, -2}, 3);
  const Drawing drawn = drawing(borromean);
  Ink ink;
  std::set<std::string> colours;
  for (const DrawnComponent& component : drawn.components) {
    ink.push_back({component.whole});
    colours.insert(component.colour);
    for (const auto& [x, y] : component.whole) EXPECT_TRUE(x >= 0 && x <= drawn.width && y >= 0 && y <= drawn.height);
  }
  EXPECT_EQ(colours.size(), 3);
  EXPECT_EQ(recover(ink).gaps, 0);
  EXPECT_TRUE(isomorphic(recover(ink).shadow, borromean.shadow()));
  ASSERT_EQ(drawn.crossings.size(), 6);
  for (const Point crossing : drawn.crossings) {
    const auto is_near = [&](Point point) { return std::hypot(point.x - crossing.x, point.y - crossing.y) < 0.15; };
    EXPECT_EQ(std::ranges::count_if(ink, [&](const auto& lines) { return std::ranges::any_of(lines[0], is_near); }), 2);
  }
}

TEST(Draw, CircleIsRound) {
  const Drawing drawn = drawing(Diagram());
  ASSERT_EQ(drawn.components.size(), 1);
  ASSERT_GT(drawn.components[0].whole.size(), 20);
  for (const auto& [x, y] : drawn.components[0].whole) {
    EXPECT_NEAR(std::hypot(x - drawn.width / 2, y - drawn.height / 2), drawn.width / 2, 1e-3);
  }
}

TEST(Draw, NestedLoopsAreNotCrushed) {
  const Diagram spiral = closed_braid({1, 2, 3, 4, 5, 6, 7, 8, 9, 10});
  const Drawing drawn = drawing(spiral);
  expect_shows(ink_of(drawn), spiral);
  for (std::size_t i = 0; i < drawn.crossings.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Point a = drawn.crossings[i];
      EXPECT_GT(std::hypot(a.x - drawn.crossings[j].x, a.y - drawn.crossings[j].y), 0.8);
    }
  }
}

void expect_link_shadows_recovered(int crossings, std::size_t stride) {
  const std::vector<Shadow> shadows = link_shadows(crossings);
  ASSERT_GT(shadows.size(), 100);
  internal::parallel_for(shadows.size() / stride, {}, [&](std::size_t i, int /*thread*/) {
    const Diagram diagram = with_random_signs(shadows[i * stride], i);
    expect_shows(ink_of(drawing(diagram)), diagram);
  });
}

TEST(SlowDraw, LinkShadowsThroughSevenCrossingsAreRecoveredWithTheirSigns) {
  expect_link_shadows_recovered(5, 1);
  expect_link_shadows_recovered(6, 7);
  expect_link_shadows_recovered(7, 31);
}

TEST(ExhaustiveDraw, EveryLinkShadowOfSixAndSevenCrossingsIsRecoveredWithItsSigns) {
  expect_link_shadows_recovered(6, 1);
  expect_link_shadows_recovered(7, 1);
}

TEST(SlowDraw, RandomKnotsAndLinksOfAHundredCrossingsAreRecoveredFromSvg) {
  internal::parallel_for(4, {}, [](std::size_t i, int /*thread*/) {
    const Diagram diagram =
        i % 2 == 0 ? random_diagram(100, 1, i, Sampling::rooted) : with_random_signs(random_link_shadow(100, 1, i), i);
    expect_shows(ink_of_svg(to_svg(diagram)), diagram);
  });
}

TEST(SlowDraw, ThreeHundredCrossingsAreLegibleOnAPage) {
  internal::parallel_for(2, {}, [](std::size_t i, int /*thread*/) {
    // On the bare grid, each of these is over 300 strands wide.
    const Diagram diagram = with_random_signs(random_link_shadow(300, i == 0 ? 2 : 6), i);
    const Drawing drawn = drawing(diagram);
    expect_shows(ink_of(drawn), diagram, 0.5);
    EXPECT_LT(std::max(drawn.width, drawn.height), 150);
  });
}

TEST(SlowDraw, LargestLinkIsRecovered) {
  const Diagram diagram = with_random_signs(random_link_shadow(max_draw_crossings(), 1), 1);
  expect_shows(ink_of(drawing(diagram)), diagram);
}

}  // namespace
}  // namespace knotprob::test
