#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "io/codes.hpp"
#include "knotprob/knot.hpp"
#include "support/links.hpp"
#include "support/scramble.hpp"

namespace knotprob::test {
namespace {

/// The prime factors, each up to its mirror image.
std::multiset<Diagram> unhanded_factors(const Diagram& diagram) {
  std::multiset<Diagram> factors;
  for (const Diagram& factor : prime_factors(diagram)) {
    factors.insert(std::min(canonical_form(factor), canonical_form(mirror(factor))));
  }
  return factors;
}

void expect_codes_keep(const Diagram& diagram) {
  for (const Notation notation : {Notation::oriented_gauss, Notation::dt_flips}) {
    const std::string text = to_text(diagram, notation);
    ASSERT_TRUE(isomorphic(parse_diagram(text), diagram)) << text;
    ASSERT_TRUE(isomorphic(parse_shadow(to_text(diagram.shadow(), notation)), diagram.shadow())) << text;
  }
  for (const Notation notation : {Notation::dt, Notation::dt_alpha, Notation::gauss}) {
    if (notation == Notation::dt_alpha && diagram.crossings() > 26) continue;
    const std::string text = to_text(diagram, notation);
    const Diagram read = parse_diagram(text);
    ASSERT_EQ(genus(read.shadow().mates()), 0) << text;
    ASSERT_EQ(to_text(read, notation), text);
    ASSERT_TRUE(unhanded_factors(read) == unhanded_factors(diagram)) << text;
    if (is_prime(diagram.shadow()) && std::ranges::count(diagram.signs(), Sign::positive) > 0) {
      ASSERT_TRUE(isomorphic(read, diagram)) << text;
    }
  }
}

TEST(CodeRoundTrip, KeepsEverySmallKnotDiagram) {
  for (int crossings = 0; crossings <= 5; ++crossings) {
    for (const Shadow& shadow : all_shadows(crossings)) {
      if (components(shadow).size() > 1) continue;
      for (unsigned bits = 0; bits < 1U << crossings; ++bits) {
        expect_codes_keep(with_signs(shadow, signs_from_bits(crossings, bits)));
      }
    }
  }
}

RC_GTEST_PROP(CodeRoundTrip, KeepsTableKnotsAndTheirDisguises, (std::uint64_t seed)) {
  std::mt19937_64 rng(seed);
  const Diagram knot = table_diagram(KnotType({PrimeKnot(static_cast<int>(rng() % 12965))}));
  expect_codes_keep(relabelled(knot, rng));
  expect_codes_keep(relabelled(scrambled(mirror(knot), 60, 50, rng), rng));
  RC_ASSERT(!testing::Test::HasFailure());
}

TEST(Realisation, AcceptsExactlyTheCodesThatSomeFlipsMakePlanar) {
  std::vector<int> evens{2, 4, 6, 8, 10, 12};
  int refused = 0;
  do {
    std::string letters;
    for (const int even : evens) letters += static_cast<char>('a' + even / 2 - 1);
    bool planar = false;
    for (unsigned bits = 0; bits < 32 && !planar; ++bits) {
      planar = refusal(fmt::format("{}.{:06b}", letters, bits)) == "accepted";
    }
    EXPECT_THAT(refusal(letters), testing::ContainsRegex(planar ? "^accepted|handedness open" : "^not planar"))
        << letters;
    refused += planar ? 0 : 1;
  } while (std::ranges::next_permutation(evens).found);
  EXPECT_GT(refused, 0);
}

TEST(Realisation, MakesTheFirstCrossingOfEachSummandPositive) {
  const Diagram curled = connect_sum(right_trefoil(), 0, mirror(from_pd("[[1,1,2,2]]")), 0);
  ASSERT_THAT(curled.signs(), testing::Contains(Sign::negative));
  EXPECT_THAT(parse_diagram(to_text(curled, Notation::dt)).signs(), testing::Each(Sign::positive));
}

TEST(SlowRealisation, TakesAHundredThousandCrossings) {
  const Diagram weave = closed_braid({1, -2, 3, -4}, 25'001);
  for (const Notation notation : {Notation::dt, Notation::gauss, Notation::oriented_gauss, Notation::dt_flips}) {
    const std::string text = to_text(weave, notation);
    EXPECT_TRUE(to_text(parse_diagram(text), Notation::oriented_gauss) == to_text(weave, Notation::oriented_gauss));
  }
  std::string cycle;
  for (int even = 4; even <= 200'000; even += 2) cycle += std::to_string(even) + ' ';
  EXPECT_THAT(refusal(cycle + "2"), testing::HasSubstr("not planar: the summand with crossing"));
}

TEST(CodeWriter, WritesTheTrefoilAsReginaDoes) {
  EXPECT_EQ(to_text(right_trefoil(), Notation::dt), "4 6 2");
  EXPECT_EQ(to_text(right_trefoil(), Notation::dt_alpha), "bca");
  EXPECT_EQ(to_text(right_trefoil(), Notation::gauss), "1 -2 3 -1 2 -3");
  EXPECT_EQ(to_text(right_trefoil(), Notation::oriented_gauss), "+<1 ->2 +<3 ->1 +<2 ->3");
}

TEST(CodeWriter, RefusesWhatTheNotationCannotHold) {
  const Diagram hopf = closed_braid({1, 1});
  EXPECT_THROW(to_text(hopf, Notation::dt), Error);
  EXPECT_THROW(to_text(hopf.shadow(), Notation::gauss), Error);
  EXPECT_THROW(to_text(right_trefoil(), Notation::braid), Error);
  EXPECT_EQ(to_text(closed_braid({1, -2}, 13), Notation::dt_alpha).size(), 26U);
  EXPECT_THROW(to_text(closed_braid({1}, 27), Notation::dt_alpha), LimitError);
}

}  // namespace
}  // namespace knotprob::test
