#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "knotprob/diagram.hpp"
#include "support/diagrams.hpp"

namespace knotprob::test {
namespace {

constexpr std::string_view left_trefoil_pd = "[[1,4,2,5],[3,6,4,1],[5,2,6,3]]";

TEST(Diagram, RefusesSignsThatDoNotFit) {
  const Shadow shadow = from_pd(left_trefoil_pd).shadow();
  const auto refuses = [&](const std::vector<Sign>& signs, const char* cause) {
    EXPECT_THAT([&] { return Diagram(shadow, signs); }, testing::ThrowsMessage<Error>(testing::HasSubstr(cause)));
  };
  refuses(signs_from_bits(2, 0), "2 signs for 3 crossings");
  refuses(signs_from_bits(3, 1), "inconsistent directions");
  refuses(std::vector<Sign>(3), "neither +1 nor -1");
  EXPECT_THROW(with_signs(shadow, signs_from_bits(2, 0)), Error);
}

TEST(Diagram, ChangesOfOrientationRewriteThePdCode) {
  const Diagram trefoil = from_pd(left_trefoil_pd);
  EXPECT_THAT(trefoil.signs(), testing::Each(Sign::negative));
  EXPECT_EQ(mirror(trefoil), from_pd("[[4,2,5,1],[6,4,1,3],[2,6,3,5]]"));
  EXPECT_EQ(reverse(trefoil), from_pd("[[2,5,1,4],[4,1,3,6],[6,3,5,2]]"));
  EXPECT_EQ(turn_over(trefoil), from_pd("[[4,1,5,2],[6,3,1,4],[2,5,3,6]]"));
}

TEST(Diagram, ChangesOfOrientationAreValidInvolutions) {
  for (const Shadow& shadow : all_shadows(4)) {
    for (unsigned bits = 0; bits < 16; ++bits) {
      const Diagram diagram = with_signs(shadow, signs_from_bits(4, bits));
      EXPECT_TRUE(isomorphic(diagram.shadow(), shadow));
      EXPECT_EQ(components(diagram).size(), components(shadow).size());
      for (const Diagram& changed : {mirror(diagram), reverse(diagram), turn_over(diagram)}) {
        EXPECT_NO_THROW(Diagram(changed.shadow(), {changed.signs().begin(), changed.signs().end()}));
      }
      EXPECT_EQ(mirror(diagram), with_signs(shadow, signs_from_bits(4, ~bits)));
      EXPECT_EQ(reverse(reverse(diagram)), diagram);
      EXPECT_EQ(turn_over(turn_over(diagram)), diagram);
    }
  }
}

TEST(SwitchCrossing, ChangesOneSignAndNoNumber) {
  const Diagram trefoil = from_pd(left_trefoil_pd);
  EXPECT_EQ(switch_crossing(trefoil, 1), from_pd("[[1,4,2,5],[6,4,1,3],[5,2,6,3]]"));
  EXPECT_EQ(switch_crossing(switch_crossing(trefoil, 1), 1), trefoil);
  EXPECT_THROW(switch_crossing(trefoil, 3), Error);
  EXPECT_THROW(switch_crossing(trefoil, -1), Error);
}

}  // namespace
}  // namespace knotprob::test
