#include <gmock/gmock.h>

#include <algorithm>

#include "knotprob/results.hpp"

namespace knotprob::test {
namespace {

std::string csv_of_map(const KnotMap& map, Convention convention = Convention::knotinfo) {
  std::string csv;
  print_map(map, convention, [&](std::string_view piece) { csv += piece; });
  return csv;
}

KnotMap map_of_three_points(Curve curve) {
  return {
      std::move(curve), {{}, {parse_knot("3_1"), {}}}, {{}, {0, 6}, {1, 4}, {1, 6}, {}, {1, 3}, {0, 5}, {0, 2}, {}}, 6};
}

TEST(MapReport, ChainHasARowForEachSubchainUnderItsResidues) {
  const Curve chain = Curve::of_residues(std::vector<SpacePoint>(3), {{-1}, {52, 'A', 52}, {52, ','}});
  EXPECT_EQ(csv_of_map(map_of_three_points(chain)),
            "first,last,knot,share\n-1,52A,0_1,1\n-1,\"52,\",3_1,0.666666666667\n52A,\"52,\",mixed,0.5\n");
}

TEST(MapReport, RingsRowsGoByLength) {
  EXPECT_EQ(csv_of_map(map_of_three_points(Curve(std::vector<SpacePoint>(3)))),
            "first,last,knot,share\n1,2,0_1,1\n1,3,3_1,0.666666666667\n2,3,mixed,0.5\n2,1,3_1,1\n"
            "3,1,0_1,0.833333333333\n3,2,mixed,0.333333333333\n");
}

TEST(MapReport, NamesFollowTheConvention) {
  EXPECT_THAT(csv_of_map(map_of_three_points(Curve(std::vector<SpacePoint>(3))), Convention::knotatlas),
              testing::HasSubstr("\n2,1,3_1m,1\n"));
}

TEST(MapReport, LargeMapComesInPieces) {
  constexpr std::size_t size = 300;
  const KnotMap map(Curve(std::vector<SpacePoint>(size)), {{}}, std::vector<KnotMap::Cell>(size * size, {0, 1}), 1);
  std::size_t lines = 0;
  print_map(map, Convention::knotinfo, [&](std::string_view piece) {
    EXPECT_LT(piece.size(), 100'000);
    lines += std::ranges::count(piece, '\n');
  });
  EXPECT_EQ(lines, 1 + size * (size - 1));
}

}  // namespace
}  // namespace knotprob::test
