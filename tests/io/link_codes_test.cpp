#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "io/codes.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/link.hpp"
#include "support/links.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

std::string gauss_lists_of(const Diagram& diagram) {
  std::vector<std::string> lists;
  for (const std::vector<Dart>& component : components(diagram)) {
    std::vector<int> visits(component.size());
    std::ranges::transform(component, visits.begin(),
                           [](Dart dart) { return (internal::crossing_of(dart) + 1) * (dart % 2 == 0 ? -1 : 1); });
    lists.push_back(fmt::format("{{{}}}", fmt::join(visits, ", ")));
  }
  return fmt::format("{{{}}}", fmt::join(lists, ", "));
}

TEST(LinkCodes, AGaussCodeGivesAPrimeDiagramOrItsReflection) {
  std::mt19937_64 rng(1);
  int links = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Diagram whole = random_braid(2 + trial % 4, 6 + trial % 20, rng);
    EXPECT_THAT(refusal(gauss_lists_of(whole), {.notation = Notation::gauss}),
                testing::AnyOf("accepted", HasSubstr("handedness open")));
    if (!is_prime(whole.shadow())) continue;
    const Diagram read = parse_diagram(gauss_lists_of(whole), {.notation = Notation::gauss});
    EXPECT_TRUE(isomorphic(read, whole) || isomorphic(read, mirror(whole))) << gauss_lists_of(whole);
    links += static_cast<int>(components(whole).size() > 1);
  }
  EXPECT_GT(links, 50);
}

TEST(LinkCodes, SignsMayFollowAGaussCode) {
  for (const char* text : {"1 -2 3 -1 2 -3 +++", "+1 -2 +3 -1 +2 -3 / + + +", "[1, -2, 3, -1, 2, -3] +++"}) {
    EXPECT_TRUE(isomorphic(parse_diagram(text), right_trefoil())) << text;
  }
  EXPECT_TRUE(isomorphic(parse_diagram("1 -2 3 -1 2 -3 - - -"), mirror(right_trefoil())));
  EXPECT_THAT(refusal("1 -2 3 -1 2 -3 ++"), HasSubstr("2 signs for 3 crossings"));
}

TEST(LinkCodes, SplitOnesAreTheirPieces) {
  const std::vector<std::pair<std::string, std::string>> cases{{"DT:[(4,6,2),(10,12,8)],[0,0,1,1,1,0]", "3_1+3_1m"},
                                                               {"DT:[(2),(4)]", "0_1+0_1"},
                                                               {"[[[1,-1],[]],[1]]", "0_1+0_1"},
                                                               {"BR[5,{1,1,1,-3,-3,-3}]", "0_1+3_1+3_1m"},
                                                               {"dabcabcv-dabcabcvaa", "0_1+3_1+3_1m"}};
  for (const auto& [text, link] : cases) {
    EXPECT_EQ(name(identify_link(parse_diagram(text))), link) << text;
    EXPECT_THAT(refusal(text, {.join_pieces = false}), HasSubstr("not connected")) << text;
  }
}

TEST(LinkCodes, EachProgramsHopfLinkIsRead) {
  for (const char* text : {"{{1, -2}, {2, -1}}", "GaussCode[{1, -2}, {2, -1}]", "[{4}, {2}]", "DT:bbaaba",
                           "1+c,2-c 1-c,2+c", "1+,2- 1-,2+", "cabcabjp"}) {
    EXPECT_TRUE(isomorphic(parse_diagram(text), closed_braid({1, 1}))) << text;
  }
  EXPECT_TRUE(isomorphic(parse_diagram("1+a,2-a 1-a,2+a"), closed_braid({-1, -1})));
  EXPECT_THAT(refusal("{{1, -2, 3, -4}, {-1, -3, 2, 4}, {5, -5}}"), HasSubstr("not planar"));
  EXPECT_THAT(refusal("{{1, -2, 3, -4, 5, -6}, {-1, -3, 2, 4, -5, 6}}"),
              HasSubstr("not planar: the link cannot be drawn at crossing"));
}

TEST(MarkedVisits, PyknotidAndReginaFixHandedness) {
  for (const auto& [right, left] : {std::pair{"1+c,2-c,3+c,1-c,2+c,3-c", "1+a, 2-a, 3+a, 1-a, 2+a, 3-a"},
                                    {"O1+U2+O3+U1+O2+U3+", "O1-U2-O3-U1-O2-U3-"},
                                    {"dabcabcv-", "dabcabcva"}}) {
    EXPECT_TRUE(isomorphic(parse_diagram(right), right_trefoil())) << right;
    EXPECT_TRUE(isomorphic(parse_diagram(left), mirror(right_trefoil()))) << left;
  }
  EXPECT_THAT(refusal("1+c,2-c,3+c,1-a,2+c,3-c"), HasSubstr("give it different signs"));
  EXPECT_THAT(refusal("1+c,2-a,3+c,1-c,2+a,3-c"), HasSubstr("crossing 2 may have the wrong sign"));
  EXPECT_THAT(refusal("1+v,1-v"), HasSubstr("virtual"));
}

TEST(Signature, IsWrittenAsReginaWritesIt) {
  EXPECT_EQ(to_text(right_trefoil(), Notation::regina_sig), "dabcabcv-");
  EXPECT_EQ(to_text(mirror(right_trefoil()), Notation::regina_sig), "dabcabcva");
  EXPECT_EQ(to_text(Diagram(), Notation::regina_sig), "a");
  EXPECT_TRUE(parse_diagram("a", {.notation = Notation::regina_sig}) == Diagram());
  const Diagram wide = closed_braid({1}, 101);
  EXPECT_TRUE(isomorphic(parse_diagram(to_text(wide, Notation::regina_sig)), wide));
  EXPECT_THROW(to_text(closed_braid({1}, 10'001), Notation::regina_sig), LimitError);
  EXPECT_THAT(refusal("dabcabcvb"), HasSubstr("damaged"));
  EXPECT_THAT(refusal("dabcabcv", {.notation = Notation::regina_sig}), HasSubstr("the length"));
}

}  // namespace
}  // namespace knotprob::test
