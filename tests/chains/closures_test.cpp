#include <gmock/gmock.h>

#include <map>

#include "knotprob/records.hpp"
#include "support/chains.hpp"
#include "support/reference.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

std::string ring_name(const Polygon& ring) { return name(identify(project(ring))); }

/// Each end goes far away along its direction, and the two are joined round the far sphere.
std::string closed_outwards(Polygon points, SpacePoint from_first, SpacePoint from_last) {
  for (SpacePoint* way : {&from_first, &from_last}) *way = along({}, *way, 1e4 / std::sqrt(dot(*way, *way)));
  const SpacePoint between = along(along(from_first, from_last), {0.3, 0.2, 0.1});
  const SpacePoint first = points.front();
  points.push_back(along(points.back(), from_last));
  points.push_back(along({}, between, 3e4 / std::sqrt(dot(between, between))));
  points.push_back(along(first, from_first));
  return ring_name(points);
}

/// By trying the plane of every three points.
std::string closed_minimally(const Polygon& points) {
  std::array<std::pair<double, SpacePoint>, 2> exits{{{1e9, {}}, {1e9, {}}}};
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t j = i + 1; j < points.size(); ++j) {
      for (std::size_t k = i + 1; k < points.size(); ++k) {
        if (k == j) continue;
        SpacePoint normal = cross(difference(points[j], points[i]), difference(points[k], points[i]));
        normal = along({}, normal, 1 / std::sqrt(dot(normal, normal)));
        const auto depth = [&](const SpacePoint& point) { return dot(normal, difference(points[i], point)); };
        if (std::ranges::any_of(points, [&](const SpacePoint& point) { return depth(point) < -1e-9; })) continue;
        exits[0] = std::min(exits[0], {depth(points.front()), normal});
        exits[1] = std::min(exits[1], {depth(points.back()), normal});
      }
    }
  }
  const SpacePoint gap = difference(points.back(), points.front());
  if (std::sqrt(dot(gap, gap)) < exits[0].first + exits[1].first) return ring_name(points);
  return closed_outwards(points, exits[0].second, exits[1].second);
}

std::string closed_naively(const Polygon& points, Closure closure) {
  if (closure == Closure::direct) return ring_name(points);
  if (closure == Closure::minimal) return closed_minimally(points);
  SpacePoint centre{};
  for (const SpacePoint& point : points) centre = along(centre, point, 1.0 / static_cast<double>(points.size()));
  return closed_outwards(points, difference(points.front(), centre), difference(points.back(), centre));
}

TEST(Closures, TheSingleOnesAreThoseOfTheirDefinitions) {
  std::mt19937_64 rng(1);
  for (const Closure closure : {Closure::minimal, Closure::centre, Closure::direct}) {
    int knotted = 0;
    for (int sample = 0; sample < 25; ++sample) {
      const Polygon points = random_chain(28, rng, 0.9);
      const std::string expected = closed_naively(points, closure);
      EXPECT_EQ(name(spectrum(chain_of(points), closing_by(closure))), expected) << closure_word(closure) << sample;
      knotted += static_cast<int>(expected != "0_1");
    }
    EXPECT_GT(knotted, 5);
  }
}

TEST(Closures, ShorteningALongChainKeepsItsSingleClosure) {
  std::mt19937_64 rng(1);
  for (const Closure closure : {Closure::centre, Closure::direct}) {
    int knotted = 0;
    for (int sample = 0; sample < 12; ++sample) {
      const Polygon points = random_chain(520, rng);
      const std::string expected = closed_naively(points, closure);
      EXPECT_EQ(name(spectrum(chain_of(points), closing_by(closure))), expected) << closure_word(closure) << sample;
      knotted += static_cast<int>(expected != "0_1");
    }
    EXPECT_GT(knotted, 5);
  }
  // Unshortened, its view has more crossings than the limit.
  Polygon coil = rotated(torus_knot(1, 20'000, 80'003), 1);
  coil.resize(60'000);
  EXPECT_EQ(name(spectrum(chain_of(coil), closing_by(Closure::minimal))), "0_1");
  // A line between the ways out of this straight one runs through its turns.
  for (int point = 0; point < std::ssize(coil); ++point) coil[point] = {std::cos(point), std::sin(point), 1e-4 * point};
  EXPECT_EQ(name(spectrum(chain_of(coil), closing_by(Closure::minimal))), "0_1");
}

TEST(Closures, SharesAreThoseOfRaysInRandomDirections) {
  std::mt19937_64 rng(2);
  for (int sample = 0; sample < 3; ++sample) {
    const Polygon points = random_chain(45, rng, 0.06);
    std::map<std::string, double> shares;
    const Polygon steps = random_chain(401, rng);
    for (int step = 0; step < 400; ++step) {
      const SpacePoint way = difference(steps[step + 1], steps[step]);
      shares[closed_outwards(points, way, way)] += 1.0 / 400;
    }
    const Spectrum found = spectrum(chain_of(points));
    EXPECT_GT(found.counts.size(), 1U);
    for (const ClosureCount& count : found.counts) EXPECT_NEAR(found.share(count), shares[name(count.knot)], 0.08);
    EXPECT_NEAR(found.unknot_share(), shares["0_1"], 0.08);
  }
}

TEST(Closures, TurningAChainChangesNoShareAndReflectingItGivesMirrorImages) {
  std::mt19937_64 rng(3);
  const auto by_type = [](const Spectrum& found, bool mirrored) {
    std::map<KnotType, int> counts;
    for (const ClosureCount& count : found.counts)
      counts[mirrored ? mirror(count.knot.named) : count.knot.named] += count.closures;
    return counts;
  };
  for (const Polygon& points : {random_chain(80, rng, 0.1), compact_lattice_chain(6, rng)}) {
    for (const Closure closure : all_closures) {
      const auto of = [&](const Polygon& moved) { return spectrum(chain_of(moved), closing_by(closure, 40)); };
      const auto expected = by_type(of(points), false);
      EXPECT_EQ(by_type(of(rotated(points, 5)), false), expected);
      EXPECT_EQ(by_type(of(with_each_coordinate(points, [](double x) { return 1e200 * (x + 9); })), false), expected);
      EXPECT_EQ(by_type(of(rotated(reflected(points), 7)), true), expected);
    }
  }
}

TEST(Closures, ThreadsChangeNothing) {
  std::mt19937_64 rng(4);
  const Curve chain = chain_of(random_chain(150, rng, 0.05));
  EXPECT_EQ(spectrum(chain, {.run = {1, {}}}), spectrum(chain, {.run = {2, {}}}));
}

TEST(Closures, NoCompactLatticeChainIsRefused) {
  std::mt19937_64 rng(5);
  int touching = 0;
  for (int sample = 0; sample < 12; ++sample) {
    const Curve chain = chain_of(compact_lattice_chain(5, rng));
    for (const Closure closure : all_closures) {
      ChainOptions options = closing_by(closure, 20);
      options.run.on_warning = [&](std::string_view warning) {
        EXPECT_THAT(std::string(warning), HasSubstr("touches the chain"));
        ++touching;
      };
      EXPECT_NO_THROW(spectrum(chain, options));
    }
  }
  EXPECT_GT(touching, 0);
}

// Shortening a lattice chain leaves edges that all but touch, which the rounding of a turn could pass through each
// other.
TEST(Closures, EachOfALatticeChainsIsThatOfTheUnshortenedChain) {
  std::mt19937_64 rng(12);
  for (int sample = 0; sample < 6; ++sample) {
    const Curve chain = chain_of(rotated(compact_lattice_chain(4, rng), sample));
    const KnotMap map = knot_map(chain, closing_by(Closure::spread, 30));
    EXPECT_EQ(map.share(map.at(0, 63)), spectrum(chain, closing_by(Closure::spread, 30)).share());
  }
}

TEST(Closures, AStraightEdgeMayGiveAnotherKnot) {
  std::mt19937_64 rng(6);
  int others = 0;
  for (unsigned seed = 0; seed < 12; ++seed) {
    // The tails leave on opposite sides, and then bend so that the line between their ends runs through the knot.
    TiedChain tied(seed);
    tied.wander(20).tie(torus_knot(2, 3, 40)).wander(20);
    const SpacePoint centre = along(tied.points[20], along({-7.5, 6.5, -0.5}, random_points(1, rng)[0]));
    Polygon points = tied.points;
    for (const double side : {1, -1}) {
      walk_to(points, along(centre, {0, 60 * side, 0}));
      std::ranges::reverse(points);
    }
    EXPECT_EQ(name(spectrum(chain_of(points))), "3_1");
    EXPECT_EQ(name(spectrum(chain_of(points), closing_by(Closure::minimal))), "3_1");
    others += static_cast<int>(ring_name(points) != "3_1");
  }
  EXPECT_GT(others, 3);
}

TEST(Closures, NearOneHalfThereAreMoreAndWithoutAMajorityAChainIsMixed) {
  std::mt19937_64 rng(7);
  int mixed = 0;
  int refined = 0;
  for (int sample = 0; sample < 20; ++sample) {
    const Curve chain = chain_of(random_chain(45, rng, 0.13));
    const Spectrum found = spectrum(chain, closing_by(Closure::spread, 51));
    EXPECT_THAT(found.closures, testing::AnyOf(51, 255));
    EXPECT_TRUE(found.closures == 255 || std::abs(found.share() - 0.5) > 0.13);
    refined += static_cast<int>(found.closures == 255);
    if (found.share() > 0.5) {
      EXPECT_EQ(identify(closed_diagram(chain, closing_by(Closure::spread, 51))), found.type());
    } else {
      EXPECT_EQ(name(found), "mixed");
      EXPECT_THROW(closed_diagram(chain, closing_by(Closure::spread, 51)), Error);
      ++mixed;
    }
  }
  EXPECT_GT(mixed, 2);
  EXPECT_GT(refined, 2);
}

TEST(Closures, AChainIsNotCalledMixedWhileUnnamedClosuresCouldMakeAMajority) {
  const Identification trefoil{parse_knot("3_1"), {}};
  const auto with = [&](bool outside_table, std::int64_t v2) {
    return name(Spectrum{{{trefoil, 4, 1}, {{}, 3, 0}, {{{}, {{Diagram(), outside_table}}}, 3, v2}}, 10});
  };
  EXPECT_EQ(with(false, 1), "?");
  EXPECT_EQ(with(false, 2), "mixed");
  EXPECT_EQ(with(true, 1), "mixed");
}

TEST(Closures, AKnotThatOnlyAStraightBridgeMakesLosesItsShare) {
  TiedChain tied(1);
  const Polygon whole = tied.wander(30).tie(torus_knot(2, 3, 80)).wander(30).points;
  const auto without = [&](std::size_t first, int count, int said) {
    Polygon points = whole;
    points.erase(points.begin() + static_cast<int>(first), points.begin() + static_cast<int>(first) + count);
    std::vector<Residue> residues(points.size());
    residues[first].missing_before = said;
    return spectrum(Curve::of_residues(points, residues));
  };
  const std::size_t middle = (tied.ties[0].first + tied.ties[0].last) / 2;
  EXPECT_GT(without(middle, 2, 0).share(), 0.9);
  EXPECT_EQ(name(without(middle, 2, 2)), "3_1");
  EXPECT_GT(without(middle, 2, 2).share(), 0.9);
  EXPECT_LT(without(middle, 2, 150).share(), 0.8);
  EXPECT_GT(without(5, 2, 20).share(), 0.9);
}

TEST(Closures, AGapInARingIsToldOf) {
  std::vector<Residue> residues(30);
  residues[9].missing_before = 4;
  std::string warning;
  closed_diagram(Curve::of_residues(torus_knot(2, 3, 30), residues, Curve::Ends::closed),
                 {.run = {.on_progress = {}, .on_warning = [&](std::string_view text) { warning = text; }}});
  EXPECT_THAT(warning, HasSubstr("4 residues are missing in 1 gap; a straight edge"));
}

TEST(Closures, ShortAndFlatChainsAreUnknottedAndFaultyOnesAreRefused) {
  Polygon line{{0, 0, 0}};
  walk_to(line, {20, 0, 0});
  const Polygon spiral = sampled(50, [](double t) { return SpacePoint{t * std::cos(3 * t), t * std::sin(3 * t), 0}; });
  for (const Closure closure : all_closures) {
    for (const Polygon& points :
         {Polygon{{0, 0, 0}, {1, 0, 0}}, Polygon{{0, 0, 0}, {0, 0, 0}, {0, 0, 1}}, line, spiral})
      EXPECT_EQ(spectrum(chain_of(points), closing_by(closure)).unknot_share(), 1);
    const Curve crossed = chain_of({{0, 0, 0}, {2, 0, 0}, {1, 1, 0}, {1, -1, 0}});
    EXPECT_THAT([&] { spectrum(crossed, closing_by(closure)); },
                testing::ThrowsMessage<Error>(HasSubstr("touches itself")));
    EXPECT_THROW(spectrum(chain_of({{1, 1, 1}, {1, 1, 1}}), closing_by(closure)), Error);
  }
  EXPECT_THROW(spectrum(chain_of(line), closing_by(Closure::spread, 0)), Error);
  const Curve chain = chain_of(spiral);
  EXPECT_THROW(project(std::span(&chain, 1)), Error);
}

TEST(Closures, ProteinsHaveTheirKnotsInAnyPosition) {
  SKIP_WITHOUT_REFERENCE();
  const auto rows = reference_rows("proteins/expected.tsv");
  ASSERT_EQ(rows.size(), 7U);
  for (const auto& row : std::span(rows).subspan(1)) {
    const auto check = [&](const Record& record) {
      const Curve& chain = *record.open_chain();
      const auto [found, cores] = locate(chain);
      EXPECT_EQ(name(found), row[4]) << row[0];
      if (chain.gaps() == 0) {
        EXPECT_NEAR(found.share(), std::stod(row[5]), 0.1) << row[0];
      }
      if (row.size() > 7) {
        EXPECT_NEAR(static_cast<double>(chain.id(cores.at(0).first)), std::stod(row[6]), 5);
        EXPECT_NEAR(static_cast<double>(chain.id(cores.at(0).last)), std::stod(row[7]), 5);
      }
      const Polygon points(chain.points().begin(), chain.points().end());
      const std::vector residues(chain.residues().begin(), chain.residues().end());
      const auto rounded = [](double x) { return std::round(1000 * x) / 1000; };
      EXPECT_EQ(name(spectrum(Curve::of_residues(with_each_coordinate(rotated(points, 1), rounded), residues))),
                row[4]);
      EXPECT_EQ(name(spectrum(Curve::of_residues(reflected(points), residues))), name(mirror(parse_knot(row[4]))));
    };
    for_each_record(Source::file(reference_path("proteins/" + row[0])), check, {.curves = {.chains = {row[1]}}});
  }
}

}  // namespace
}  // namespace knotprob::test
