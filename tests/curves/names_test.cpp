#include <gmock/gmock.h>

#include <map>

#include "knotprob/identify.hpp"
#include "support/links.hpp"
#include "support/polygons.hpp"
#include "support/reference.hpp"

namespace knotprob::test {
namespace {

KnotType type_of(const Polygon& polygon, bool shorten = true) {
  const Identification knot = identify(project(polygon, {.shorten = shorten}));
  EXPECT_TRUE(knot.unnamed.empty());
  return knot.named;
}

/// The type of the positive braid.
KnotType torus_type(int p, int q) {
  std::vector<int> word(p - 1);
  std::iota(word.begin(), word.end(), 1);
  return identify(closed_braid(word, q)).named;
}

/// Walks to the nearest lattice point of each corner by unit steps, and erases the small loops that this makes.
Polygon on_the_lattice(const Polygon& corners) {
  const Polygon goals = with_each_coordinate(corners, [](double value) { return std::round(value); });
  Polygon walk{goals.back()};
  for (const SpacePoint& goal : goals) {
    for (int axis = 0; axis < 3; ++axis) {
      while (walk.back()[axis] != goal[axis]) {
        SpacePoint next = walk.back();
        next[axis] += goal[axis] > next[axis] ? 1 : -1;
        const auto recent = walk.end() - std::min<std::ptrdiff_t>(8, std::ssize(walk));
        walk.erase(std::find(recent, walk.end(), next), walk.end());
        walk.push_back(next);
      }
    }
  }
  return walk;
}

/// Its grid diagram in two layers: rows below, and columns above.
Polygon two_layer_torus_knot(int p, int q) {
  Polygon corners;
  for (int step = 0, row = 0; step < p + q; ++step) {
    const double here = row;
    const double next = row = (row + p) % (p + q);
    corners.insert(corners.end(), {{here, here, 1}, {here, here, 0}, {next, here, 0}, {next, here, 1}});
  }
  return on_the_lattice(corners);
}

constexpr auto torus_sizes =
    std::to_array<std::pair<int, int>>({{2, 3}, {2, 5}, {2, 15}, {3, 4}, {3, 5}, {3, 8}, {4, 5}});

TEST(CurveNames, ACurveOfPositiveWritheIsTheRightHandedTrefoil) {
  const Polygon trefoil = torus_knot(2, 3, 200);
  EXPECT_GT(gauss_integral(trefoil, trefoil), 3);
  EXPECT_EQ(name(type_of(trefoil)), "3_1");
  for (const int axis : {0, 1, 2}) EXPECT_EQ(name(type_of(reflected(trefoil, axis))), "3_1m");
}

TEST(CurveNames, TorusKnotsOnTheCubicLatticeAreNamedAlongEveryAxis) {
  for (const auto& [p, q] : torus_sizes) {
    const KnotType expected = torus_type(p, q);
    Polygon round =
        on_the_lattice(with_each_coordinate(torus_knot(p, q, 4000), [](double value) { return 9 * value; }));
    Polygon flat = two_layer_torus_knot(p, q);
    const KnotType flat_type = gauss_integral(flat, flat) > 0 ? expected : mirror(expected);
    for (int turn = 0; turn < 3; ++turn) {
      for (const bool shorten : {true, false}) {
        EXPECT_EQ(type_of(round, shorten), expected) << p << ' ' << q;
        EXPECT_EQ(type_of(reflected(round, turn), shorten), mirror(expected)) << p << ' ' << q;
        EXPECT_EQ(type_of(flat, shorten), flat_type) << p << ' ' << q;
      }
      for (Polygon* polygon : {&round, &flat}) {
        for (SpacePoint& point : *polygon) std::ranges::rotate(point, point.begin() + 1);
      }
    }
  }
}

TEST(CurveNames, NoScaleOfADoubleIsTooLargeOrTooSmall) {
  for (const double scale : {1e300, 1e-300, 1e-315}) {
    const auto scaled = [&](double value) { return scale * value; };
    EXPECT_EQ(name(type_of(with_each_coordinate(torus_knot(2, 5, 40), scaled))), name(torus_type(2, 5))) << scale;
  }
}

std::map<std::string, Polygon> reference_polygons() {
  std::map<std::string, Polygon> polygons;
  for (const auto& entry : std::filesystem::directory_iterator(reference_path("curves"))) {
    if (entry.path().extension() != ".txt") continue;
    std::ifstream file(entry.path());
    for (SpacePoint point{}; file >> point[0] >> point[1] >> point[2];) polygons[entry.path().stem()].push_back(point);
  }
  return polygons;
}

TEST(CurveNames, PublishedStickKnotsKeepTheirNamesUnderEveryMotion) {
  SKIP_WITHOUT_REFERENCE();
  const auto polygons = reference_polygons();
  ASSERT_EQ(polygons.size(), 60U);
  int not_reversible = 0;
  for (unsigned seed = 0; const auto& [label, polygon] : polygons) {
    SCOPED_TRACE(label);
    const KnotType knot = type_of(polygon);
    EXPECT_EQ(merged_type(knot), merged_type(parse_knot(label, Convention::snappy)));
    EXPECT_EQ(type_of(polygon, false), knot);
    for (int turn = 0; turn < 3; ++turn) EXPECT_EQ(type_of(rotated(polygon, seed++)), knot);
    EXPECT_EQ(type_of(with_each_coordinate(polygon, [](double value) { return value * 1e7; })), knot);
    EXPECT_EQ(type_of(with_each_coordinate(polygon, [](double value) { return value * 1e-7; })), knot);
    EXPECT_EQ(type_of(with_each_coordinate(polygon, [](double value) { return value + 1e6; })), knot);
    Polygon restarted = polygon;
    for (std::size_t start = 1; start < polygon.size(); ++start) {
      std::ranges::rotate(restarted, restarted.begin() + 1);
      EXPECT_EQ(type_of(restarted), knot);
    }
    EXPECT_EQ(type_of(reflected(polygon)), mirror(knot));
    EXPECT_EQ(type_of({polygon.rbegin(), polygon.rend()}), reverse(knot));
    not_reversible += static_cast<int>(reverse(knot) != knot);
  }
  EXPECT_GT(not_reversible, 10);
}

}  // namespace
}  // namespace knotprob::test
