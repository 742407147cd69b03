#include "knotprob/names/knot_namer.hpp"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "support/diagrams.hpp"
#include "support/reference.hpp"
#include "support/scramble.hpp"

namespace knotprob::internal {
namespace {

KnotType type_by_moves(const Diagram& diagram) {
  static names::Namer namer;
  return namer.name(gauss_code(diagram));
}

RC_GTEST_PROP(Namer, MovesRelabellingAndTurningOverKeepTheName, (std::uint64_t seed)) {
  std::mt19937_64 rng(seed);
  KnotType knot({PrimeKnot(static_cast<int>(rng() % names::first_index(12)), static_cast<Form>(rng() % 4))});
  if (knot.crossings() <= 8) knot = connect_sum(knot, parse_knot("3_1"));
  const Diagram diagram = test::scrambled(table_diagram(knot), 400, names::max_table_crossings, rng);
  RC_ASSERT(type_by_moves(diagram) == knot);
  RC_ASSERT(type_by_moves(turn_over(test::relabelled(diagram, rng))) == knot);
  RC_ASSERT(type_by_moves(mirror(diagram)) == mirror(knot));
  RC_ASSERT(type_by_moves(reverse(diagram)) == reverse(knot));
}

TEST(Namer, TellsApartWhatPolynomialsCannot) {
  std::mt19937_64 rng(1);
  std::set<std::string> names;
  for (const char* text : {"8_17", "8_17m", "10_71", "10_71m", "11n_34", "11n_34r", "11n_42", "11n_42r"}) {
    names.insert(name(type_by_moves(test::scrambled(table_diagram(parse_knot(text)), 400, 13, rng))));
    EXPECT_TRUE(names.contains(text)) << text;
  }
  EXPECT_EQ(names.size(), 8);
}

TEST(Namer, AtlasDiagramsGetThePlainAtlasName) {
  SKIP_WITHOUT_REFERENCE();
  int checked = 0;
  for (const auto& row : test::reference_rows("knot-atlas.tsv")) {
    const Diagram diagram = test::from_pd(row[1]);
    if (diagram.crossings() > 10) continue;
    EXPECT_EQ(name(type_by_moves(diagram), Convention::knotatlas), row[0]);
    ++checked;
  }
  EXPECT_EQ(checked, 249);
}

}  // namespace
}  // namespace knotprob::internal
