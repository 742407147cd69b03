#include <gtest/gtest.h>

#include "knotprob/identify.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/moves/untangle.hpp"
#include "support/links.hpp"
#include "support/polygons.hpp"
#include "support/scramble.hpp"

namespace knotprob::test {
namespace {

/// For each component, its linking numbers with the others, doubled; all in ascending order.
std::multiset<std::multiset<int>> linking_numbers(const Diagram& link) {
  const auto strands = components(link);
  std::vector<std::vector<std::size_t>> at_crossing(link.crossings());
  for (std::size_t strand = 0; strand < strands.size(); ++strand) {
    for (const Dart dart : strands[strand]) at_crossing[dart / 4].push_back(strand);
  }
  std::vector matrix(strands.size(), std::vector<int>(strands.size()));
  for (int crossing = 0; const auto& pair : at_crossing) {
    const int sign = static_cast<int>(link.sign(crossing++));
    if (pair[0] != pair[1]) matrix[pair[1]][pair[0]] = matrix[pair[0]][pair[1]] += sign;
  }
  std::multiset<std::multiset<int>> rows;
  for (const auto& row : matrix) rows.emplace(row.begin(), row.end());
  return rows;
}

/// Below 14 crossings the polynomials are computed without the pass moves that are under test.
TEST(SimplifyLinks, ADisguisedLinkKeepsItsInvariantsAndLosesItsDisguise) {
  std::mt19937_64 rng(1);
  int links = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Diagram link = trial % 2 == 0 ? random_link(4 + trial % 9, rng) : random_braid(3 + trial % 3, 12, rng);
    const Diagram simplified = simplify(scrambled(link, 1500, trial % 5 == 0 ? 200 : 50, rng));
    ASSERT_EQ(linking_numbers(simplified), linking_numbers(link)) << trial;
    ASSERT_EQ(homfly(simplified), homfly(link)) << trial;
    ASSERT_EQ(kauffman(simplified), kauffman(link)) << trial;
    ASSERT_EQ(signature(simplified), signature(link)) << trial;
    EXPECT_LE(simplified.crossings(), link.crossings()) << trial;
    links += static_cast<int>(components(link).size() > 1);
  }
  EXPECT_GT(links, 75);
}

TEST(SimplifyLinks, RingsInSpaceKeepTheirLinkingNumbers) {
  std::mt19937_64 rng(2);
  for (int trial = 0; trial < 6; ++trial) {
    std::vector<Polygon> rings(2 + trial);
    for (Polygon& ring : rings) ring = random_ring(150, rng);
    const Diagram link = project(rings, {.shorten = false});
    const Diagram simplified = simplify(link, trial % 2);
    EXPECT_EQ(linking_numbers(simplified), linking_numbers(link));
    EXPECT_LT(2 * simplified.crossings(), link.crossings());
  }
}

TEST(Simplify, WithNoEffortItKeepsTheKnotAndBeatsMovesThatOnlyShorten) {
  std::mt19937_64 rng(4);
  int left = 0;
  int left_by_shortening = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const Diagram knot = project(random_points(24, rng), {.shorten = false});
    const Diagram simplified = simplify(knot, 0);
    ASSERT_EQ(alexander(simplified), alexander(knot)) << trial;
    ASSERT_EQ(signature(simplified), signature(knot)) << trial;
    EXPECT_LE(simplify(knot, 1).crossings(), simplified.crossings()) << trial;
    left += simplified.crossings();
    for (const auto& factor : internal::moves::untangled({knot})) left_by_shortening += factor.diagram.crossings();
  }
  EXPECT_LT(left, left_by_shortening);
}

TEST(SimplifyLinks, EachSplitPieceCostsTwoCrossings) {
  std::mt19937_64 rng(3);
  const Diagram link = closed_braid({1, 1, 1, 2, -2, 3, -3, 4, 4});
  const Diagram simplified = simplify(scrambled(link, 1000, 60, rng));
  EXPECT_EQ(simplified.crossings(), 3 + 2 + 2 * 2);
  EXPECT_EQ(homfly(simplified), homfly(link));
}

TEST(SimplifyLinks, ASummandStaysOnItsComponent) {
  // A chain of three rings, with the trefoil in the middle one or in the first.
  for (const auto& word : {std::vector{1, 1, 2, 2, 2, 3, 3}, std::vector{1, 1, 1, 2, 2, 3, 3}}) {
    std::mt19937_64 rng(4);
    const auto visits = [](const Diagram& link) {
      std::multiset<std::size_t> sizes;
      for (const auto& component : components(link)) sizes.insert(component.size());
      return sizes;
    };
    EXPECT_EQ(visits(simplify(scrambled(closed_braid(word), 1000, 60, rng))), visits(closed_braid(word)));
  }
}

}  // namespace
}  // namespace knotprob::test
