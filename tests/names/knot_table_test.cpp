#include "knotprob/names/knot_table.hpp"

#include <gtest/gtest.h>

#include "knotprob/knot.hpp"
#include "support/diagrams.hpp"
#include "support/published.hpp"

namespace knotprob::test {
namespace {

TEST(Table, HoldsThePublishedNumbersOfKnots) {
  for (int n = 0; n <= internal::names::max_table_crossings; ++n) {
    EXPECT_EQ(internal::names::first_index(n + 1) - internal::names::first_index(n), published_knots.at(n));
  }
  // The 1,701,936 knots of Hoste, Thistlethwaite and Weeks include the unknot.
  EXPECT_EQ(internal::names::table_size(), 1701935);
  EXPECT_THROW(PrimeKnot{1701935}, Error);
  EXPECT_THROW(PrimeKnot{-1}, Error);
}

TEST(Table, HoldsKnotInfosSymmetryTypes) {
  std::map<Symmetry, int> counts;
  for (int index = 0; index < internal::names::first_index(14); ++index) ++counts[PrimeKnot(index).symmetry()];
  const std::map<Symmetry, int> expected{{Symmetry::chiral, 8238},
                                         {Symmetry::reversible, 4649},
                                         {Symmetry::positive_amphicheiral, 1},
                                         {Symmetry::negative_amphicheiral, 47},
                                         {Symmetry::fully_amphicheiral, 30}};
  EXPECT_EQ(counts, expected);
}

TEST(Table, DiagramsAreKnotInfos) {
  EXPECT_EQ(table_diagram(KnotType()), Diagram());
  EXPECT_EQ(table_diagram(parse_knot("3_1")), from_pd("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"));
  EXPECT_EQ(table_diagram(parse_knot("4_1")), from_pd("[[4,2,5,1],[8,6,1,5],[6,3,7,4],[2,7,3,8]]"));
  EXPECT_EQ(table_diagram(parse_knot("13n_5110")),
            from_pd("[[7,1,8,26],[1,19,2,18],[17,3,18,2],[3,17,4,16],[13,5,14,4],[5,13,6,12],[19,7,20,6],"
                    "[25,9,26,8],[9,23,10,22],[21,11,22,10],[11,21,12,20],[14,23,15,24],[24,15,25,16]]"));
}

TEST(Table, SumsHoldEachSummandInItsForm) {
  const Diagram plain = table_diagram(parse_knot("9_32"));
  const std::vector expected{plain, mirror(plain), reverse(plain), mirror(reverse(plain)), mirror(reverse(plain))};
  EXPECT_EQ(prime_factors(table_diagram(parse_knot("9_32#9_32m#9_32r#9_32mr#9_32mr"))), expected);
}

TEST(SlowTable, DiagramsAreDistinctPrimeKnotDiagrams) {
  std::set<Diagram> forms;
  for (int index = 0; index < internal::names::first_index(14); ++index) {
    const Diagram diagram = table_diagram(KnotType({PrimeKnot(index)}));
    const Shadow shadow({diagram.shadow().mates().begin(), diagram.shadow().mates().end()});
    ASSERT_NO_THROW(Diagram(shadow, {diagram.signs().begin(), diagram.signs().end()}));
    ASSERT_TRUE(is_prime(shadow));
    ASSERT_EQ(components(shadow).size(), 1U);
    ASSERT_TRUE(forms.insert(canonical_form(diagram)).second);
  }
}

}  // namespace
}  // namespace knotprob::test
