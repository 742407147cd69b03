#include "knotprob/invariants/transform/transform.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <map>

#include "knotprob/census/primes/unknot_counts.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/invariants/transform/instruction_sets.hpp"
#include "knotprob/invariants/transform/jones_class.hpp"
#include "knotprob/shadows/tangles/knot_classes.hpp"
#include "knotprob/support/random.hpp"
#include "support/flype_closure.hpp"
#include "support/links.hpp"
#include "support/published.hpp"

namespace knotprob::internal {
namespace {

/// Runs once with each instruction set that the processor has.
class EachInstructionSet : public testing::TestWithParam<std::string> {
  void SetUp() override { invariants::use_instruction_set(GetParam()); }
  void TearDown() override { invariants::use_instruction_set(""); }
};
INSTANTIATE_TEST_SUITE_P(Transform, EachInstructionSet, testing::ValuesIn(invariants::instruction_sets()));

/// Compares one assignment in `sparseness` with the Jones polynomial of the diagram alone.
void expect_right_brackets(const shadows::KnotShadow& shadow, shadows::Assignment sparseness) {
  const census::ShadowCases cases(shadow);
  std::vector<std::int64_t> assignments(cases.count());
  std::multimap<invariants::CaseNumber, shadows::Assignment> compared;
  for (shadows::Assignment signs = 0; signs < shadow.assignments(); ++signs) {
    ++assignments[cases.number(signs)];
    if (signs % sparseness == 0) compared.emplace(cases.number(signs), signs);
  }
  const int period = invariants::unwrapping_period(shadow.code.crossings());
  std::int64_t trivial = 0;
  invariants::Transform transform;
  transform.for_each_case(cases.twists(), period, [&](const invariants::CaseBracket& found) {
    assignments[std::min(found.number, cases.mirror(found.number))] -= found.copies;
    trivial += found.trivial ? found.copies : 0;
    for (auto [next, end] = compared.equal_range(found.number); next != end; ++next) {
      std::vector<std::uint16_t> bracket(period);
      for (std::size_t k = 0; k < bracket.size(); ++k) bracket[k] = found.coefficients[k * found.stride];
      const invariants::JonesClass expected =
          invariants::jones_class(jones(to_diagram(with_sign_bits(shadow.code, next->second))));
      ASSERT_EQ(invariants::jones_class(bracket), expected);
      ASSERT_EQ(found.trivial, expected == invariants::JonesClass());
    }
  });
  for (invariants::CaseNumber number = 0; number <= cases.mirror(number) && number < cases.count(); ++number) {
    ASSERT_EQ(assignments[number] + (number == cases.mirror(number) ? 0 : assignments[cases.mirror(number)]), 0);
  }
  EXPECT_EQ(transform.count_trivial(cases.twists()), trivial);
}

shadows::KnotShadow shadow_of(const Diagram& diagram) {
  GaussCode code = gauss_code(diagram);
  number_crossings(code);
  return shadows::KnotShadow(with_sign_bits(code, ~0U));
}

/// With no twists, and polynomials that do not wrap round.
std::int64_t plain_count(const Shadow& shadow) {
  std::int64_t trivial = 0;
  invariants::Transform().for_each_case(
      ungathered(shadow.mates()), invariants::unwrapping_period(shadow.crossings()),
      [&](const invariants::CaseBracket& found) { trivial += found.trivial ? found.copies : 0; });
  return trivial;
}

TEST_P(EachInstructionSet, GivesTheJonesPolynomialOfEverySwitching) {
  const shadows::PrimeShadows generator(8);
  for (int crossings = 1; crossings <= 8; ++crossings) {
    for (const shadows::KnotShadow& shadow : shadows::prime_knot_shadows(generator, crossings)) {
      expect_right_brackets(shadow, crossings < 8 ? 1 : 7);
    }
  }
}

TEST_P(EachInstructionSet, IsRightOnAWideDiagram) {
  expect_right_brackets(shadow_of(test::closed_braid({1, -2, 3}, 5)), 101);
}

TEST_P(EachInstructionSet, MergingTwistsAndWrappingRoundLoseNothing) {
  const std::vector<shadows::KnotShadow> shadows = shadows::prime_knot_shadows(shadows::PrimeShadows(10), 10);
  for (std::size_t index = 0; index < shadows.size(); index += 5) {
    EXPECT_EQ(invariants::Transform().count_trivial(census::ShadowCases(shadows[index]).twists()),
              plain_count(to_diagram(shadows[index].code).shadow()));
  }
}

TEST_P(EachInstructionSet, AClosedTwistIsTrivialWhenItsSignsAddUpToOneOrMinusOne) {
  // Twice 21 choose 10, which no lane could hold.
  EXPECT_EQ(invariants::Transform().count_trivial(GatheredShadow(test::closed_braid({1}, 21).shadow().mates()).shadow),
            705432);
}

TEST(SlowTransform, IsRightAtTheLargestSize) {
  // Coefficients this large still fit with a sign.
  expect_right_brackets(shadow_of(test::closed_braid({1, -2, 3}, 7)), 4001);
}

TEST(ShadowCases, HaveTheAssignmentsThatRotationsFix) {
  const shadows::PrimeShadows generator(9);
  for (int crossings = 1; crossings <= 9; ++crossings) {
    for (const shadows::KnotShadow& shadow : shadows::prime_knot_shadows(generator, crossings)) {
      const census::ShadowCases cases(shadow);
      std::map<std::pair<int, invariants::CaseNumber>, std::int64_t> expected;
      std::map<std::pair<int, invariants::CaseNumber>, std::int64_t> found;
      shadow.for_each_fixed_assignment([&](int order, shadows::Assignment signs) {
        ++expected[{order, cases.number(signs)}];
      });
      cases.for_each_fixed_case([&](int order, invariants::CaseNumber number, std::int64_t ways) {
        found[{order, number}] += ways;
      });
      EXPECT_EQ(found, expected);
    }
  }
}

/// Each shadow of some classes, a crossing at a time, against the class as a whole on the best and the scalar path.
void expect_plain_counts(shadows::KnotClasses& classes, int crossings, int sampled) {
  classes.reach(crossings);
  Random random(crossings);
  constexpr int step = 31;
  const int one_in = test::published_alternating.at(crossings) / step / sampled;
  int compared = 0;
  classes.for_each_class(crossings, {random.below(step), step}, [&](const TwistShadow& twists, std::int64_t weight) {
    if (random.below(one_in) != 0) return;
    const std::int64_t unknots = invariants::Transform().count_trivial(twists);
    std::int64_t plain = 0;
    for (const auto& [form, shadow] : test::flype_closure(written_out(twists)))
      plain += shadow.weight() * plain_count(form);
    EXPECT_EQ(weight * unknots, plain);
    invariants::use_instruction_set(invariants::instruction_sets().back());
    EXPECT_EQ(invariants::Transform().count_trivial(twists), unknots);
    invariants::use_instruction_set("");
    ++compared;
  });
  EXPECT_GE(compared, sampled / 2) << crossings;
}

TEST(SlowTransform, RandomClassesGiveWhatTheirShadowsDoOneByOne) {
  shadows::KnotClasses classes;
  for (const int crossings : {17, 18}) expect_plain_counts(classes, crossings, 40);
}

TEST(ExhaustiveTransform, RandomClassesGiveWhatTheirShadowsDoOneByOne) {
  shadows::KnotClasses classes;
  for (int crossings = 17; crossings <= invariants::max_transform_crossings; ++crossings) {
    expect_plain_counts(classes, crossings, 1000 >> std::max(0, 2 * (crossings - 18) - 1));
  }
}

// By docs/unknots.md, 16 bits are enough while the spanning trees of m edges are fewer than 4 * 2^16 - 1. A graph or
// its dual has at most m / 2 + 1 vertices.
TEST(Transform, StopsWhereTheProofThatSixteenBitsAreEnoughDoes) {
  const auto most_trees = [](int edges) {
    double most = 0;
    for (int n = 2; n <= edges / 2 + 1; ++n) most = std::max(most, std::pow(2.0 * edges / (n - 1), n - 1) / n);
    return most;
  };
  for (int edges = 2; edges <= invariants::max_transform_crossings; ++edges)
    EXPECT_LT(most_trees(edges), 4 * 65536 - 1) << edges;
  EXPECT_THROW(invariants::Transform().count_trivial(ungathered(test::closed_braid({1, -2}, 11).shadow().mates())),
               LimitError);
  EXPECT_THROW(invariants::use_instruction_set("abacus"), Error);
}

}  // namespace
}  // namespace knotprob::internal
