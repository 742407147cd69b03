#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "knotprob/knot.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/search.hpp"
#include "knotprob/names/knot_table.hpp"
#include "support/diagrams.hpp"
#include "support/scramble.hpp"

namespace knotprob::internal {
namespace {

GaussCode table_code(std::string_view text) { return gauss_code(table_diagram(parse_knot(text))); }

int genus_of(const GaussCode& code) { return genus(to_diagram(code).shadow().mates()); }

TEST(Reidemeister, CurlsAndBigonsUndoEveryTreeLikeDiagram) {
  int checked = 0;
  for (const Shadow& shadow : test::all_shadows(5)) {
    if (prime_factors(shadow).size() != 5) continue;
    for (unsigned bits = 0; bits < 32; ++bits, ++checked) {
      GaussCode code = gauss_code(with_signs(shadow, test::signs_from_bits(5, bits)));
      EXPECT_TRUE(moves::remove_curls_and_bigons(code));
      EXPECT_EQ(code.crossings(), 0);
    }
  }
  EXPECT_GT(checked, 0);
}

TEST(Reduce, LeavesMinimalDiagramsAsTheyAre) {
  for (int index = 0; index < names::first_index(11); ++index) {
    const KnotType knot({PrimeKnot(index)});
    const auto factors = moves::reduce(gauss_code(table_diagram(knot)));
    ASSERT_EQ(factors.size(), 1);
    EXPECT_EQ(factors[0].crossings(), knot.crossings());
  }
}

RC_GTEST_PROP(Wander, StaysPlanarAndUnderItsCeiling, (std::uint64_t seed)) {
  Random random(seed);
  GaussCode code = table_code("9_42");
  moves::wander(code, 100, 16, random);
  RC_ASSERT(code.crossings() >= 9);
  RC_ASSERT(code.crossings() <= 16);
  RC_ASSERT(genus_of(code) == 0);
}

moves::Search search_without_walks(std::string_view knot) {
  moves::Search search(table_code(knot));
  while (search.walks() == 0) search.step();
  return search;
}

TEST(Search, FlypesGiveTheMinimalDiagramsOfAnAlternatingKnot) {
  // The seven knots with 7 crossings have the ten prime knot shadows between them.
  std::size_t diagrams = 0;
  for (const char* knot : {"7_1", "7_2", "7_3", "7_4", "7_5", "7_6", "7_7"}) {
    const moves::Search search = search_without_walks(knot);
    diagrams += search.members().size();
    for (const moves::Search::Member& member : search.members()) EXPECT_EQ(genus_of(member.code), 0);
  }
  EXPECT_EQ(diagrams, 10);
}

TEST(Search, FindsTheSymmetriesOfAlternatingKnots) {
  EXPECT_EQ(search_without_walks("3_1").symmetries(), 0b0101);
  EXPECT_EQ(search_without_walks("6_3").symmetries(), 0b1111);
  EXPECT_EQ(search_without_walks("8_17").symmetries(), 0b1001);
  EXPECT_EQ(search_without_walks("9_32").symmetries(), 0b0001);
}

TEST(GaussKey, AgreesWithTheCanonicalFormOnAllSmallDiagrams) {
  std::map<Diagram, GaussKey> key_of_class;
  std::set<GaussKey> keys;
  for (const Shadow& shadow : test::all_shadows(4)) {
    for (unsigned bits = 0; bits < 16 && components(shadow).size() == 1; ++bits) {
      const Diagram diagram = with_signs(shadow, test::signs_from_bits(4, bits));
      const DiagramKey key = diagram_key(gauss_code(diagram));
      Diagram plain = (static_cast<int>(key.form) & 1) != 0 ? mirror(diagram) : diagram;
      if ((static_cast<int>(key.form) & 2) != 0) plain = reverse(plain);
      EXPECT_EQ(key_of_class.try_emplace(canonical_form(plain), key.key).first->second, key.key);
      keys.insert(key.key);
    }
  }
  EXPECT_EQ(keys.size(), key_of_class.size());
}

}  // namespace
}  // namespace knotprob::internal
