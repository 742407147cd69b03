#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "knotprob/invariants.hpp"
#include "knotprob/invariants/sweep.hpp"
#include "support/links.hpp"

namespace knotprob {
namespace {

auto is_refused_for(const char* cause) { return testing::ThrowsMessage<LimitError>(testing::HasSubstr(cause)); }

/// The alternating closed braid with this many rows of crossings.
Diagram weave(int strands, int rows) {
  std::vector<int> word;
  for (int letter = 1; letter < strands; ++letter) word.push_back(letter % 2 == 1 ? letter : -letter);
  return test::closed_braid(word, rows);
}

/// The sum of this many trefoils.
Diagram trefoil_chain(int count) {
  std::vector<int> word;
  for (int letter = 1; letter <= count; ++letter) word.insert(word.end(), 3, letter);
  return test::closed_braid(word);
}

TEST(InvariantLimits, TheDeterminantIsExactUpToItsOverflow) {
  Count power = 1;
  for (int i = 0; i < 80; ++i) power *= 3;
  EXPECT_EQ(determinant(trefoil_chain(80)), power);
  EXPECT_THAT([] { determinant(trefoil_chain(81)); }, is_refused_for("overflow"));
}

TEST(InvariantLimits, CoefficientsDoNotWrapRound) {
  EXPECT_THAT([] { alexander(trefoil_chain(100)); }, is_refused_for("overflow"));
  EXPECT_THAT([] { jones(weave(3, 110)); }, is_refused_for("overflow"));
  EXPECT_THAT([] { homfly(test::closed_braid({1}, 201)); }, is_refused_for("overflow"));
  EXPECT_THAT([] { kauffman(test::closed_braid({1}, 201)); }, is_refused_for("overflow"));
}

TEST(InvariantLimits, WorkIsCounted) {
  const auto run = [] {
    skein_polynomial(internal::invariants::Skein::kauffman, weave(5, 6), internal::invariants::Budget("test", 100'000));
  };
  EXPECT_THAT(run, is_refused_for("the limit is 100000 steps of work"));
}

TEST(SlowInvariantLimits, AHundredCrossingsAreWithinReach) {
  // Its determinant is the Lucas number L(100) less 2, and it is its own mirror image.
  const Diagram knot = weave(3, 50);
  Count lucas = 2;
  for (Count i = 0, next = 1; i < 100; ++i) lucas = std::exchange(next, next + lucas);
  EXPECT_EQ(determinant(knot), lucas - 2);
  for (const auto polynomial : {homfly, kauffman, jones}) EXPECT_EQ(polynomial(knot), polynomial(mirror(knot)));
  for (const Polynomial& polynomial : {alexander(knot), jones(knot)}) {
    Count size = 0;  // the signs alternate, as the knot does
    for (const Term& term : polynomial.terms()) size += std::max(term.coefficient, -term.coefficient);
    EXPECT_EQ(size, lucas - 2);
  }
  EXPECT_THAT([] { alexander(weave(3, 110)); }, is_refused_for("overflow"));
}

TEST(SlowInvariantLimits, HugeDiagramsThatSimplifyGetAnswers) {
  std::vector<int> word(50'000, 1);
  word.resize(100'003, -1);
  const Diagram trefoil = test::closed_braid(word);
  EXPECT_EQ(to_string(jones(trefoil)), "-t^(-4) + t^(-3) + t^(-1)");
  EXPECT_EQ(v2(trefoil), 1);
  const Diagram chain = trefoil_chain(33'333);
  EXPECT_EQ(signature(chain), -66'666);
  EXPECT_EQ(arnold_defect(chain.shadow()), 66'666);
}

TEST(SlowInvariantLimits, HugeDiagramsThatDoNotAreRefused) {
  const Diagram knot = weave(317, 318);
  for (const auto polynomial : {homfly, kauffman, jones}) {
    EXPECT_THAT([&] { polynomial(knot); }, is_refused_for("26 edges"));
  }
  EXPECT_THAT([&] { alexander(knot); }, is_refused_for("500 crossings"));
  EXPECT_THAT([&] { signature(knot); }, is_refused_for("steps of work"));
}

}  // namespace
}  // namespace knotprob
