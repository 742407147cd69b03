#include <gmock/gmock.h>

#include <limits>

#include "knotprob/identify.hpp"
#include "knotprob/invariants.hpp"
#include "support/links.hpp"
#include "support/polygons.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

std::string fault_of(const std::vector<Polygon>& polygons) {
  try {
    project(polygons);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

std::string warnings_of(const Polygon& polygon) {
  std::string warnings;
  project(polygon, {.on_warning = [&](std::string_view warning) { warnings += warning; }});
  return warnings;
}

// These are exact for small whole coordinates.
bool lies_on_edge(const SpacePoint& point, const SpacePoint& from, const SpacePoint& to) {
  const SpacePoint back = difference(from, point);
  const SpacePoint ahead = difference(to, point);
  return cross(back, ahead) == SpacePoint{} && dot(back, ahead) <= 0;
}

bool cross_inside(const SpacePoint& a, const SpacePoint& b, const SpacePoint& c, const SpacePoint& d) {
  const auto separates = [](const SpacePoint& from, const SpacePoint& to, const SpacePoint& one,
                            const SpacePoint& other) {
    const SpacePoint way = difference(to, from);
    return dot(cross(way, difference(one, from)), cross(way, difference(other, from))) < 0;
  };
  return dot(cross(difference(b, a), difference(c, a)), difference(d, a)) == 0 && separates(a, b, c, d) &&
         separates(c, d, a, b);
}

bool touches_itself(const std::vector<Polygon>& polygons) {
  std::vector<std::pair<const SpacePoint*, const SpacePoint*>> edges;
  for (const Polygon& polygon : polygons) {
    for (std::size_t i = 0; i < polygon.size(); ++i)
      edges.emplace_back(&polygon[i], &polygon[(i + 1) % polygon.size()]);
  }
  for (const auto& [a, b] : edges) {
    for (const auto& [c, d] : edges) {
      if ((a != c && a != d && lies_on_edge(*a, *c, *d)) || cross_inside(*a, *b, *c, *d)) return true;
    }
  }
  return false;
}

bool repeats_a_point(const Polygon& polygon) {
  return polygon.front() == polygon.back() || std::ranges::adjacent_find(polygon) != polygon.end();
}

TEST(Projection, ADegenerateViewGivesTheLinkThatAGeneralOneDoes) {
  std::mt19937_64 rng(1);
  int refused = 0;
  std::set<std::string> links;
  for (unsigned trial = 0; trial < 1500; ++trial) {
    std::vector<Polygon> polygons(1 + trial % 3);
    for (Polygon& polygon : polygons) polygon = random_points(polygons.size() == 1 ? 11 : 4, rng, 4 + trial % 2);
    if (std::ranges::any_of(polygons, repeats_a_point)) continue;
    if (touches_itself(polygons)) {
      ASSERT_THAT(fault_of(polygons), HasSubstr("touches itself")) << trial;
      ++refused;
      continue;
    }
    const Polynomial polynomial = homfly(project(polygons, {.shorten = false}));
    ASSERT_EQ(homfly(project(polygons)), polynomial) << trial;
    // At these scales the intervals decide nothing, and all is left to exact numbers.
    if (trial % 20 == 0) {
      std::vector<Polygon> scaled = polygons;
      for (Polygon& polygon : scaled) {
        polygon = with_each_coordinate(polygon,
                                       [&](double value) { return std::ldexp(value, trial % 40 == 0 ? -1074 : 1021); });
      }
      ASSERT_EQ(homfly(project(scaled)), polynomial) << trial;
    }
    for (Polygon& polygon : polygons) polygon = rotated(polygon, trial);
    ASSERT_EQ(homfly(project(polygons, {.shorten = false})), polynomial) << trial;
    links.insert(to_string(polynomial));
  }
  EXPECT_GT(refused, 100);
  EXPECT_GT(links.size(), 10U);
}

// These three edges lie on the hyperboloid y^2 - xz = 1, so they meet in one point in the view along the z-axis, and
// in every view along (e^2, e, 1).
TEST(Projection, ThreeEdgesOfAHyperboloidAreToldApart) {
  std::mt19937_64 rng(5);
  int tried = 0;
  for (unsigned trial = 0; trial < 100; ++trial) {
    std::vector<Polygon> rings{{{-1, 1, 0}, {1, 1, 0}}, {{-1, 0, 1}, {1, 2, 3}}, {{-1, 2, -3}, {1, 0, -1}}};
    for (Polygon& ring : rings) {
      std::shuffle(ring.begin(), ring.end(), rng);
      const auto [x, y, z] = random_points(1, rng, 41)[0];
      ring.push_back({x - 20, y - 20, std::round(z / 10) - 2});
    }
    if (touches_itself(rings)) continue;
    const Diagram link = project(rings, {.shorten = false});
    ASSERT_NO_THROW(Shadow({link.shadow().mates().begin(), link.shadow().mates().end()})) << trial;
    for (Polygon& ring : rings) ring = rotated(ring, trial);
    ASSERT_EQ(homfly(link), homfly(project(rings))) << trial;
    ++tried;
  }
  EXPECT_GT(tried, 50);
}

TEST(Projection, ShorteningKeepsTheKnotAndSavesCrossings) {
  std::mt19937_64 rng(2);
  int knotted = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const Polygon ring = random_ring(500, rng);
    const Diagram whole = project(ring, {.shorten = false});
    const Diagram shortened = project(ring);
    EXPECT_LT(2 * shortened.crossings(), whole.crossings());
    EXPECT_EQ(alexander(shortened), alexander(whole));
    EXPECT_EQ(identify(shortened).named, identify(whole).named);
    knotted += static_cast<int>(identify(shortened) != Identification{});
  }
  EXPECT_GT(knotted, 10);
}

TEST(Projection, ALinkHasTheSignOfGausssLinkingNumber) {
  const Polygon core = with_each_coordinate(torus_knot(1, 0, 60), [](double value) { return value * 2 / 3; });
  Polygon coil = torus_knot(1, 2, 120);
  EXPECT_NEAR(gauss_integral(core, coil), 2, 0.1);
  EXPECT_EQ(homfly(project(std::vector{core, coil})), homfly(closed_braid({1}, 4)));
  std::ranges::reverse(coil);
  EXPECT_EQ(signature(project(std::vector{core, coil})), 1);
}

TEST(Projection, PiecesThatLieApartStayASplitLink) {
  const Polygon trefoil = torus_knot(2, 3, 30);
  const auto far_circle = [](double shift) {
    return with_each_coordinate(torus_knot(1, 0, 5), [&](double value) { return value + shift; });
  };
  const Diagram link = project(std::vector{far_circle(20), trefoil, far_circle(40)});
  EXPECT_EQ(components(link).size(), 3U);
  EXPECT_EQ(homfly(link), homfly(closed_braid({1, 1, 1, 2, -2, 3, -3})));
}

TEST(Projection, AGapOfOneBitDecidesTheKnotAndIsToldOf) {
  // The last edge passes the first at (0, 0, 1), above or below.
  const auto curl = [](double height) {
    return Polygon{{-1, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, height}, {0, -1, height}, {-1, -1, 1}};
  };
  const Polygon above = curl(std::nextafter(1.0, 2.0));
  EXPECT_EQ(writhe(project(above, {.shorten = false})), 1);
  EXPECT_EQ(writhe(project(curl(std::nextafter(1.0, 0.0)), {.shorten = false})), -1);
  EXPECT_THAT(warnings_of(above), HasSubstr("within rounding"));
  EXPECT_EQ(fault_of({curl(1)}),
            "the curve touches itself at (0, 0, 1): the edge from point 1 to 2 meets the edge from point 4 to 5");
}

TEST(Projection, AFaultSaysWhereItIs) {
  const Polygon triangle{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
  const double infinity = std::numeric_limits<double>::infinity();
  EXPECT_THAT(fault_of({{{0, 0, 0}, {1, std::nan(""), 0}, {0, 1, 0}}}),
              HasSubstr("point 2 has a coordinate that is not"));
  EXPECT_THAT(fault_of({triangle, {{0, 0, 5}, {1, 0, 5}, {infinity, 0, 0}}}), HasSubstr("point 3 of component 2 has"));
  EXPECT_THAT(fault_of({triangle, {{0, 0, 5}, {1, 0, 5}}}), HasSubstr("component 2 has two points"));
  EXPECT_THAT(fault_of({{{0, 0, 5}, {1, 0, 5}, {0, 0, 5}}}), HasSubstr("two points without repeats"));
  EXPECT_THAT(fault_of({{}}), HasSubstr("needs three"));
  EXPECT_THAT(fault_of({}), HasSubstr("no component"));
  EXPECT_THAT(fault_of({{{0, 0, 0}, {2, 0, 0}, {1, 0, 0}, {1, 1, 0}}}), HasSubstr("2 to 3 runs back along"));
  EXPECT_THAT(fault_of({triangle, {{1, 0, 0}, {2, 0, 1}, {2, 1, 1}}}), HasSubstr("touches itself at (1, 0, 0)"));
  // As doubles these edges miss each other, but not as the decimals that were typed.
  EXPECT_THAT(fault_of({{{0, 0, 0}, {0.3, 0.9, 2.1}, {1, 0, 0}, {0.1, 0.3, 0.7}, {0, 1, 0}}}),
              HasSubstr("touches itself"));
}

TEST(Projection, MessagesCallPointsByTheirIds) {
  const auto curl = [](double height) {
    return std::vector{Curve(
        {{-1, 0, 1}, {-1, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, height}, {0, 1, height}, {0, -1, height}, {-1, -1, 1}},
        Curve::Ends::closed, {80, 70, 60, 50, 40, 30, 20, 10})};
  };
  EXPECT_THAT([&] { project(curl(1)); },
              testing::ThrowsMessage<Error>(HasSubstr("from point 70 to 60 meets the edge from point 30 to 20")));
  std::vector<std::string> warnings;
  project(curl(std::nextafter(1.0, 2.0)), {.on_warning = [&](std::string_view text) { warnings.emplace_back(text); }});
  EXPECT_THAT(warnings, testing::ElementsAre("point 80 is the same as the next; 2 such points dropped",
                                             HasSubstr("70 to 60 is within rounding of the edge from point 30 to 20")));
}

TEST(Projection, OnlyFarEndsAndRepeatsGetAWarning) {
  Polygon polygon = torus_knot(2, 3, 100);
  EXPECT_EQ(warnings_of(polygon), "");
  polygon.push_back(polygon.front());
  EXPECT_EQ(warnings_of(polygon), "");
  polygon[7] = polygon[8];
  EXPECT_THAT(warnings_of(polygon), HasSubstr("point 8 is the same as the next"));
  polygon.resize(95);
  EXPECT_THAT(warnings_of(polygon), HasSubstr("closed by a straight edge"));
  EXPECT_EQ(name(identify(project(polygon))), "3_1");
}

TEST(Projection, TooManyPointsAreRefused) { EXPECT_THROW(project(Polygon(max_curve_points + 1)), LimitError); }

TEST(ProgressScope, FollowsAndStopsTheWorkOnOneCurve) {
  std::mt19937_64 rng(4);
  const Polygon ring = random_ring(3000, rng);
  std::set<std::string> stages;
  bool stops = false;
  {
    const ProgressScope scope([&](const Progress& progress) {
      if (stops) throw std::domain_error("stop");
      EXPECT_LE(progress.done, progress.total);
      stages.emplace(progress.stage);
    });
    identify(project(ring, {.shorten = false}));
    stops = true;
    EXPECT_THROW(project(ring), std::domain_error);
  }
  EXPECT_THAT(stages, testing::IsSupersetOf({"checking the curve", "projecting the curve", "naming summands"}));
  EXPECT_NO_THROW(project(ring));
}

}  // namespace
}  // namespace knotprob::test
