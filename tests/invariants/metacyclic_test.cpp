#include "knotprob/invariants/metacyclic.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "knotprob/names/knot_table.hpp"
#include "support/scramble.hpp"

namespace knotprob::internal {
namespace {

std::vector<std::optional<std::uint32_t>> small_torsions(const Diagram& knot) {
  const invariants::MetacyclicTorsion torsion(gauss_code(knot));
  std::vector<std::optional<std::uint32_t>> values;
  for (const int p : {3, 5, 7, 11, 13}) {
    for (int a = 2; a < p; ++a) values.push_back(torsion(p, a));
  }
  return values;
}

RC_GTEST_PROP(MetacyclicTorsion, IsKeptByMovesAndByMirroringWithReversing, (std::uint64_t seed)) {
  std::mt19937_64 rng(seed);
  const Diagram knot = table_diagram(KnotType({PrimeKnot(static_cast<int>(rng() % names::first_index(11)))}));
  RC_ASSERT(small_torsions(test::scrambled(knot, 60, 20, rng)) == small_torsions(knot));
  RC_ASSERT(small_torsions(mirror(reverse(knot))) == small_torsions(knot));
}

TEST(MetacyclicTorsion, ExistsAtTheSimpleRootsOfTheAlexanderPolynomial) {
  const invariants::MetacyclicTorsion trefoil(names::table_code(0));
  for (int a = 2; a < 13; ++a) EXPECT_EQ(trefoil(13, a).has_value(), (1 - a + a * a) % 13 == 0) << a;
  EXPECT_FALSE(invariants::MetacyclicTorsion(gauss_code(table_diagram(parse_knot("3_1#3_1"))))(13, 4));
}

TEST(MetacyclicTorsion, TellsAKnotFromItsReverse) {
  for (const char* knot : {"8_17", "9_32", "9_33"}) {
    const Diagram plain = table_diagram(parse_knot(knot));
    EXPECT_NE(small_torsions(plain), small_torsions(reverse(plain))) << knot;
  }
}

}  // namespace
}  // namespace knotprob::internal
