#include <gmock/gmock.h>

#include "knotprob/chains/subchains.hpp"
#include "knotprob/invariants.hpp"
#include "support/chains.hpp"

namespace knotprob::test {
namespace {

/// The core must lie where the knot was tied, and be a good part of it.
void expect_at(const Piece& core, const TiedChain::Tie& tie, std::size_t shift = 0, std::size_t size = 1 << 30) {
  EXPECT_EQ(name(core.knot), name(tie.knot));
  EXPECT_GE((core.first + shift) % size, tie.first - 4);
  EXPECT_LE((core.last + shift) % size, tie.last + 4);
  EXPECT_EQ((core.first + core.length - 1) % size, core.last);
  EXPECT_GT(3 * core.length, tie.last - tie.first);
}

TEST(Locate, FindsKnotsWhereTheyWereTied) {
  for (unsigned seed = 0; const Polygon& ring : {torus_knot(2, 3, 30), reflected(torus_knot(2, 5, 50)),
                                                 figure_eight_ring(50), torus_knot(3, 4, 70)}) {
    TiedChain tied(++seed);
    tied.wander(static_cast<int>(60 * seed)).tie(ring).wander(100);
    for (const Closure closure : {Closure::spread, Closure::minimal}) {
      const Location found = locate(chain_of(tied.points), closing_by(closure, 40));
      ASSERT_EQ(found.cores.size(), 1U);
      expect_at(found.cores[0], tied.ties[0]);
      EXPECT_TRUE(found.cores[0].is_shortest);
      EXPECT_GT(found.cores[0].share, 0.5);
    }
  }
}

// 5_2 holds trefoils of one hand, which are shorter here than those that were tied.
TEST(Locate, FindsEachSummandOfAChainAndOfARing) {
  TiedChain tied(9);
  tied.wander(30).tie(torus_knot(2, 3, 90)).wander(10).tie(three_twist_ring(80)).wander(30);
  tied.tie(reflected(torus_knot(2, 3, 90))).tie(torus_knot(2, 3, 40)).wander(30);
  ASSERT_EQ(name(merged_type(tied.ties[1].knot)), "5_2");
  const Curve ring = tied.ring();
  for (const Curve& curve : {chain_of(tied.points), ring}) {
    const std::vector<Piece> cores = locate(curve, closing_by(Closure::spread, 30)).cores;
    ASSERT_EQ(cores.size(), 4U);
    for (int place = 0; place < 4; ++place) expect_at(cores[place], tied.ties[place]);
  }
}

TEST(Locate, ACoreOfARingMayPassItsLastPoint) {
  TiedChain tied(2);
  const Curve ring = tied.wander(10).tie(figure_eight_ring(50)).wander(10).ring();
  Polygon points(ring.points().begin(), ring.points().end());
  const std::size_t shift = (tied.ties[0].first + tied.ties[0].last) / 2;
  std::rotate(points.begin(), points.begin() + static_cast<int>(shift), points.end());
  for (const Closure closure : {Closure::spread, Closure::minimal}) {
    const Location found = locate(Curve(points), closing_by(closure, 40));
    ASSERT_EQ(found.cores.size(), 1U);
    EXPECT_LT(found.cores[0].last, found.cores[0].first);
    expect_at(found.cores[0], tied.ties[0], shift, points.size());
    Polygon repeated = points;
    repeated.push_back(points.front());
    EXPECT_EQ(locate(Curve(repeated), closing_by(closure, 40)).cores, found.cores);
  }
}

TEST(Locate, AStickKnotIsItsOwnCore) {
  const Curve hexagon({{4, 0, 0}, {0, 2, 4}, {4, 1, 3}, {2, 1, 1}, {3, 0, 2}, {4, 4, 4}});
  EXPECT_THAT(locate(hexagon).cores, testing::ElementsAre(testing::Field(&Piece::length, 6)));
}

TEST(Locate, ASmallKnotOnALargeOneSharesItsCore) {
  Polygon large = torus_knot(2, 3, 40);
  TiedChain small(3);
  small.tie(figure_eight_ring(50));
  TiedChain tied(4);
  Polygon points = tied.wander(20).tie(large).wander(20).points;
  const auto middle = points.begin() + static_cast<int>(tied.ties[0].first + tied.ties[0].last) / 2;
  const SpacePoint at = *middle;
  for (SpacePoint& point : small.points) point = along(at, point, 0.001);
  points.insert(middle + 1, small.points.begin() + 1, small.points.end());
  const std::vector<Piece> cores = locate(chain_of(points), closing_by(Closure::spread, 40)).cores;
  ASSERT_EQ(cores.size(), 1U);
  EXPECT_EQ(name(cores[0].knot), "3_1#4_1");
  EXPECT_LT(cores[0].length, small.points.size() + 50);
}

TEST(Locate, FindsAKnotOnALattice) {
  // A shortest trefoil of the cubic lattice, cut open at its first step.
  Polygon points{{0, 0, 0}};
  const auto go = [&](std::string_view steps) {
    for (const char step : steps) {
      SpacePoint next = points.back();
      next[(step | 32) - 'x'] += step < 'a' ? 1 : -1;
      points.push_back(next);
    }
  };
  go("XXXYYxzxyyyZZYYXzzzxxyZZ");
  ASSERT_EQ(points.back(), points.front());
  points.pop_back();
  const std::string knot = name(identify(project(points)));
  ASSERT_THAT(knot, testing::StartsWith("3_1"));
  std::rotate(points.begin(), std::ranges::max_element(points), points.end());
  const Polygon core = points;
  points = {along(core.front(), {30, 0, 0})};
  go(std::string(29, 'x'));
  points.insert(points.end(), core.begin(), core.end());
  ASSERT_EQ(points.back()[0], core.front()[0]);
  go(std::string(30, 'X'));
  for (const Closure closure : all_closures) {
    const std::vector<Piece> cores = locate(chain_of(points), closing_by(closure)).cores;
    ASSERT_EQ(cores.size(), 1U);
    EXPECT_EQ(name(cores[0].knot), knot);
    EXPECT_GE(cores[0].first, 28U);
    EXPECT_LE(cores[0].last, 56U);
  }
}

/// By the map, which names every subchain and knows nothing of v2.
std::optional<std::pair<std::size_t, std::size_t>> shortest_in(const KnotMap& map, const KnotType& knot) {
  const auto is = [&](std::size_t first, std::size_t last, const KnotType& type) {
    return !map.is_mixed(map.at(first, last)) && map.types()[map.at(first, last).type] == Identification{type, {}};
  };
  for (std::size_t edges = 1; edges < map.size(); ++edges) {
    for (std::size_t first = 0; first < map.size(); ++first) {
      const std::size_t last = (first + edges) % map.size();
      if (map.has(first, last) && is(first, last, knot) && (!map.curve().is_closed() || is(last, first, {})))
        return std::pair(first, last);
    }
  }
  return std::nullopt;
}

TEST(Locate, TheCoreIsTheFirstOfTheShortestSubchainsInTheMap) {
  std::mt19937_64 rng(8);
  for (const Closure closure : all_closures) {
    for (int compared = 0; compared < 6;) {
      const Polygon points = random_chain(compared < 4 ? 45 : 75, rng, 0.08);
      const Curve curve(points, compared % 2 == 0 ? Curve::Ends::open : Curve::Ends::closed);
      const std::vector<Piece> cores = locate(curve, closing_by(closure, 11)).cores;
      if (cores.size() != 1) continue;
      const auto expected = shortest_in(knot_map(curve, closing_by(closure, 11)), cores[0].knot);
      EXPECT_EQ(std::pair(cores[0].first, cores[0].last), expected.value_or(std::pair(0, points.size() - 1)));
      ++compared;
    }
  }
}

TEST(Locate, CandidatesAreTheSubchainsWhoseClosuresMostlyHaveTheV2) {
  using namespace internal::chains;
  std::mt19937_64 rng(9);
  for (const Closure closure : all_closures) {
    for (const Curve::Ends ends : {Curve::Ends::open, Curve::Ends::closed}) {
      const ChainOptions options = closing_by(closure, 3);
      const auto subchains = Subchains::of(Curve(random_chain(30, rng, 0.9), ends), options);
      const Band band = ends == Curve::Ends::open ? Band{0, 24, 29, 6, 29} : Band{0, 30, 58, 6, 29};
      std::vector<Stretch> expected;
      for (int first = 0; first < band.starts; ++first) {
        for (int edges = band.shortest; edges <= band.longest_from(first); ++edges) {
          int hits = 0;
          for (int one = 0; one < subchains->closures(); ++one)
            hits += static_cast<int>(v2(to_diagram(closed_over(subchains->knotoid(one, {first, edges})))) == 1);
          if (2 * hits > subchains->closures()) expected.push_back({first, edges});
        }
      }
      EXPECT_THAT(expected, testing::Not(testing::IsEmpty()));
      EXPECT_EQ(subchains->candidates(band, 1), expected) << closure_word(closure);
    }
  }
}

TEST(KnotMaps, ACellOfOneClosureIsTheKnotOfItsSubchain) {
  std::mt19937_64 rng(10);
  const Polygon points = random_chain(26, rng, 0.9);
  for (const Closure closure : {Closure::minimal, Closure::centre, Closure::direct}) {
    const KnotMap map = knot_map(Curve(points), closing_by(closure));
    EXPECT_GT(map.types().size(), 2U);
    for (std::size_t first = 0; first < points.size(); ++first) {
      Polygon part{points[first]};
      for (std::size_t last = (first + 1) % points.size(); last != first; last = (last + 1) % points.size()) {
        part.push_back(points[last]);
        EXPECT_EQ(name(map.types()[map.at(first, last).type]), name(spectrum(chain_of(part), closing_by(closure))));
      }
    }
  }
}

TEST(KnotMaps, TheCornerIsTheWholeChainOnAnyThreadsAndWithGaps) {
  std::mt19937_64 rng(11);
  std::vector<Residue> residues(70);
  residues[30].missing_before = 5;
  const Curve chain = Curve::of_residues(random_chain(70, rng, 0.15), residues);
  const KnotMap map = knot_map(chain, {{.closures = 20}, default_effort, {1, {}}});
  EXPECT_EQ(map, knot_map(chain, {{.closures = 20}, default_effort, {2, {}}}));
  const Spectrum whole = spectrum(chain, {{.closures = 20}});
  EXPECT_LT(whole.share(), 1);
  EXPECT_EQ(map.share(map.at(0, 69)), whole.share());
}

TEST(KnotMaps, OnePastTheLimitIsRefused) {
  TiedChain tied(1);
  EXPECT_THROW(knot_map(chain_of(tied.wander(max_map_points).points)), LimitError);
}

TEST(Slipknots, AreFoundInAnUnknotAndBesideAKnot) {
  for (const Closure closure : {Closure::spread, Closure::minimal}) {
    for (const bool has_knot : {false, true}) {
      TiedChain tied(5);
      if (has_knot) tied.wander(10).tie(figure_eight_ring(40));
      const std::size_t turn = tied.wander(15).points.size() - 2;
      tied.tie(torus_knot(2, 3, 25)).double_back(turn);
      const Location found = locate(chain_of(tied.points), closing_by(closure, 20));
      EXPECT_EQ(name(found.spectrum), has_knot ? "4_1" : "0_1");
      EXPECT_EQ(found.cores.size(), has_knot ? 1U : 0U);
      const std::vector<Piece> slipped = slipknots(knot_map(chain_of(tied.points), closing_by(closure, 20)));
      const auto first = std::ranges::find(slipped, parse_knot("3_1"), &Piece::knot);
      ASSERT_NE(first, slipped.end());
      const auto is_tied_one = [&](const Piece& piece) {
        return piece.first + 4 >= tied.ties.back().first && piece.last <= tied.ties.back().last + 4;
      };
      EXPECT_EQ(std::ranges::count_if(slipped, is_tied_one), 1);
      EXPECT_EQ(std::ranges::count(slipped, parse_knot("4_1"), &Piece::knot), 0);
    }
  }
}

TEST(Slipknots, ASummandBesideAnotherOnesSubknotIsNone) {
  TiedChain tied(3);
  tied.tie(torus_knot(2, 3, 25)).tie(torus_knot(2, 5, 40));
  for (const Piece& piece : slipknots(knot_map(chain_of(tied.points), closing_by(Closure::spread, 30)))) {
    EXPECT_EQ(name(piece.knot), "3_1");
    EXPECT_GE(piece.first, tied.ties[1].first - 4);
  }
}

TEST(Slipknots, APlainKnotHasNone) {
  TiedChain tied(6);
  tied.wander(20).tie(torus_knot(2, 3, 30)).wander(20);
  for (const Curve& curve : {chain_of(tied.points), tied.ring()})
    EXPECT_THAT(slipknots(knot_map(curve, closing_by(Closure::spread, 30))), testing::IsEmpty());
}

TEST(SlowLocate, ACoreTooLongToSearchForIsTrimmedAndSaysSo) {
  TiedChain tied(7);
  tied.wander(8000).tie(torus_knot(2, 3, 6000)).wander(3000);
  std::string warning;
  const ChainOptions options{
      {Closure::minimal}, 0, {.on_progress = {}, .on_warning = [&](std::string_view text) { warning = text; }}};
  const std::vector<Piece> cores = locate(chain_of(tied.points), options).cores;
  ASSERT_EQ(cores.size(), 1U);
  expect_at(cores[0], tied.ties[0]);
  EXPECT_FALSE(cores[0].is_shortest);
  EXPECT_THAT(warning, testing::HasSubstr("--effort"));
}

TEST(SlowLocate, FindsASumOnAHundredThousandBeads) {
  TiedChain tied(8);
  tied.wander(30'000).tie(figure_eight_ring(60)).wander(50'000).tie(torus_knot(2, 3, 50)).wander(20'000);
  const std::vector<Piece> cores = locate(chain_of(tied.points), closing_by(Closure::spread, 30)).cores;
  ASSERT_EQ(cores.size(), 2U);
  for (int place = 0; place < 2; ++place) expect_at(cores[place], tied.ties[place]);
  EXPECT_TRUE(cores[0].is_shortest && cores[1].is_shortest);
}

}  // namespace
}  // namespace knotprob::test
