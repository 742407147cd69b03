#include "knotprob/transform/transform.hpp"

#include <gmock/gmock.h>

#include <bit>

#include "knotprob/invariants.hpp"
#include "knotprob/tallies/unknot_tallies.hpp"
#include "knotprob/transform/instruction_sets.hpp"
#include "knotprob/transform/jones_class.hpp"
#include "support/links.hpp"

namespace knotprob::internal {
namespace {

/// Runs once with each instruction set that the processor has.
class EachInstructionSet : public testing::TestWithParam<std::string> {
  void SetUp() override { use_instruction_set(GetParam()); }
  void TearDown() override { use_instruction_set(""); }
};
INSTANTIATE_TEST_SUITE_P(Transform, EachInstructionSet, testing::ValuesIn(instruction_sets()));

JonesClass lane_jones(const Brackets& brackets, int lane, int period) {
  std::vector<std::uint16_t> bracket(period);
  for (int k = 0; k < period; ++k) bracket[k] = brackets.coefficients[k * brackets.stride + lane];
  return jones_class(bracket);
}

/// Compares one switching in `sparseness` with the Jones polynomial of the diagram alone.
void expect_right_brackets(const KnotShadow& shadow, Switches sparseness) {
  const AlternatingDiagram alternating(shadow);
  const int period = unwrapping_period(shadow.code.crossings());
  std::vector<bool> seen(shadow.assignments());
  Transform().run(alternating.diagram, {.merge_twists = false, .period = period}, [&](const Brackets& brackets) {
    for (int lane = 0; lane < brackets.lanes; ++lane) {
      const Assignment signs = alternating.signs ^ (brackets.common | brackets.lane_switches[lane]);
      ASSERT_FALSE(seen[signs]);
      seen[signs] = seen[seen.size() - 1 - signs] = true;
      if (signs % sparseness != 0) continue;
      const JonesClass expected = jones_class(jones(to_diagram(with_sign_bits(shadow.code, signs))));
      ASSERT_EQ(lane_jones(brackets, lane, period), expected);
      ASSERT_EQ((brackets.trivial >> lane & 1) != 0, expected == JonesClass());
    }
  });
  EXPECT_THAT(seen, testing::Each(true));
}

std::int64_t count_trivial(const Diagram& diagram, TransformOptions options) {
  std::int64_t trivial = 0;
  Transform().run(diagram, options,
                  [&](const Brackets& brackets) { trivial += brackets.copies * std::popcount(brackets.trivial); });
  return trivial;
}

KnotShadow shadow_of(const Diagram& diagram) {
  GaussCode code = gauss_code(diagram);
  number_crossings(code);
  return KnotShadow(with_sign_bits(code, ~0U));
}

TEST_P(EachInstructionSet, GivesTheJonesPolynomialOfEverySwitching) {
  const PrimeShadows generator(8);
  for (int crossings = 1; crossings <= 8; ++crossings) {
    for (const KnotShadow& shadow : prime_knot_shadows(generator, crossings)) {
      expect_right_brackets(shadow, crossings < 8 ? 1 : 7);
    }
  }
}

TEST_P(EachInstructionSet, IsRightOnAWideDiagram) {
  expect_right_brackets(shadow_of(test::closed_braid({1, -2, 3}, 5)), 101);
}

TEST_P(EachInstructionSet, MergingTwistsAndWrappingRoundLoseNothing) {
  const std::vector<KnotShadow> shadows = prime_knot_shadows(PrimeShadows(10), 10);
  for (std::size_t index = 0; index < shadows.size(); index += 5) {
    const Diagram diagram = AlternatingDiagram(shadows[index]).diagram;
    EXPECT_EQ(count_trivial(diagram, {}), count_trivial(diagram, {.merge_twists = false, .period = 22}));
  }
}

TEST_P(EachInstructionSet, AClosedTwistIsTrivialWhenItsSignsAddUpToOneOrMinusOne) {
  // One of each pair of mirror images: 17 choose 8.
  EXPECT_EQ(count_trivial(test::closed_braid({1}, 17), {}), 24310);
}

TEST(SlowTransform, IsRightAtEighteenCrossings) {
  // Coefficients this large still fit with a sign.
  const KnotShadow shadow =
      shadow_of(test::closed_braid({1, -2, 1, -2, 1, -2, 1, -2, 1, -2, 1, -2, 1, -2, 1, 1, 1, -2}));
  expect_right_brackets(shadow, 211);
  const Diagram diagram = AlternatingDiagram(shadow).diagram;
  EXPECT_EQ(count_trivial(diagram, {}), count_trivial(diagram, {.merge_twists = false, .period = 38}));
}

TEST(Transform, RefusesSizesAtWhichCoefficientsCouldWrap) {
  EXPECT_THROW(count_trivial(test::closed_braid({1}, 19), {}), LimitError);
  EXPECT_THROW(use_instruction_set("abacus"), Error);
}

}  // namespace
}  // namespace knotprob::internal
