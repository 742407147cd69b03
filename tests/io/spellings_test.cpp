#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "io/codes.hpp"
#include "knotprob/io/notations/detect.hpp"
#include "support/links.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Spellings, EachIsDetectedAndGivesTheRightHandedTrefoil) {
  const std::map<Notation, std::vector<const char*>> spellings{
      {Notation::dt,
       {"4 6 2", "-4 -6 -2", "[4, 6, 2]", "{4;6;2}", "[(4, 6, 2)]", "DT[4,6,2]", "DT:[(4,6,2)]", "dt: 4 6 2",
        "DTCode[4, 6, 2]", "DTCode[4,\n6, 2]"}},
      {Notation::dt_alpha, {"bca", "BCA", "cacbca", "DT: cacbca", "DT[cacBCA]", "DT[bca]"}},
      {Notation::dt_flips,
       {"DT:[(4,6,2)], [0,0,1]", "([(4, 6, 2)], [0, 0, 1])", "[(-4,-6,-2)],[1,1,0]", "cacbca.001", "DT[cacBCA.110]"}},
      {Notation::gauss,
       {"1 -2 3 -1 2 -3", "[1, -2, 3, -1, 2, -3]", "GaussCode[-1, 3, -2, 1, -3, 2]", "[[-1, 3, -2, 1, -3, 2]]",
        "+20 -40 +60 -20 +40 -60"}},
      {Notation::oriented_gauss, {"+<1 ->2 +<3 ->1 +<2 ->3", "[[[1, -2, 3, -1, 2, -3]], [1, 1, 1]]"}},
      {Notation::braid, {"BR[2,{1,1,1}]", "BR(2, {1, 1, 1})"}},
  };
  for (const auto& [notation, texts] : spellings) {
    for (const char* text : texts) {
      EXPECT_EQ(internal::io::detect_codec(text), &internal::io::codec_of(notation)) << text;
      EXPECT_TRUE(isomorphic(parse_diagram(text), right_trefoil())) << text;
      EXPECT_TRUE(isomorphic(parse_diagram(text, {.notation = notation}), right_trefoil())) << text;
    }
  }
}

TEST(Spellings, ThoseThatFixHandednessHoldTheLeftHandedTrefoil) {
  for (const char* text : {"+>2 -<1 +>3 -<2 +>1 -<3", "[[[1,-2,3,-1,2,-3]],[-1,-1,-1]]", "BR[2,{-1,-1,-1}]",
                           "DT[cacbca.110]", "([(4, 6, 2)], [1, 1, 0])"}) {
    EXPECT_TRUE(isomorphic(parse_diagram(text), mirror(right_trefoil()))) << text;
    EXPECT_TRUE(internal::io::detect_codec(text)->fixes_handedness) << text;
  }
  for (const char* text : {"4 6 2", "bca", "1 -1"}) EXPECT_FALSE(internal::io::detect_codec(text)->fixes_handedness);
}

TEST(Spellings, PdCodesAndPlainWordsAreLeftAlone) {
  for (const char* text : {"[]", "[[2,2,4,4]]", "[(2,4,6,8),(8,6,4,2)]", "(2,4,6,8),(8,6,4,2)"}) {
    EXPECT_EQ(internal::io::detect_codec(text), &internal::io::pd_codec) << text;
  }
  EXPECT_EQ(internal::io::detect_codec("[[+1,-2,-1,+2]]"), &internal::io::signed_pd_codec);
  for (const char* text : {"name", "dt", "gauss", "braid", "bad", "cab.txt", "10"}) {
    EXPECT_EQ(internal::io::detect_codec(text), nullptr) << text;
  }
}

TEST(Spellings, ARefusalNamesTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"4 6 8 10 2", "not planar: a loop from crossing (9, 2) and a loop from crossing (3, 6) cross once"},
      {"[1,-2,-1,2]", "not planar: between the two visits to crossing 1"},
      {"+<1 +<2 ->1 ->2", "not planar (genus 1)"},
      {"DT:cacbca.010", "not planar (genus 1)"},
      {"[[[1,-2,3,-1,2,-3]],[1,-1,1]]", "not planar (genus 1)"},
      {"4 6 3", "3 is not one of the even numbers from 2 to 6"},
      {"4 8 2", "8 is not one of the even numbers from 2 to 6"},
      {"4 2 2", "2 occurs twice"},
      {"DT[4,6,2", "cut short"},
      {"DT:", "cut short"},
      {"DT[4,6,2)", "expected ']'"},
      {"DT[4,6.5,2]", "expected a whole number at '6.5,2]'"},
      {"DT[4,6,2]]", "follows the code"},
      {"DT[4,6,1000000000000000000]", "more than 18 digits"},
      {"DT[[[[[4,6,2]]]]]", "nested over 4 deep"},
      {"4 6 2 10 12 8", "it may be 3_1#3_1, 3_1#3_1m or 3_1m#3_1m; a code in pd, dt-flips or oriented-gauss"},
      {"3 1 1 3", "a shadow, which has no knot type"},
      {"1 2 3 1 2 3", "a shadow, which has no knot type"},
      {"[1,2,3,1,2,3]", "a shadow, which has no knot type"},
      {"DT:ebbbcdaeb", "add up to 4, not 5"},
      {"DT:bcd", "each letter from a to c once"},
      {"DT:" + std::string(27, 'a'), "at most 26 crossings"},
      {"DT:[(4,6,2)],[0,1]", "2 flips for 3 crossings"},
      {"cacbca.002", "a flip is 0 or 1"},
      {"1 -2 3 -1 2 3", "both visits to crossing 3 pass over"},
      {"1 -2 3 -1 2 -4", "label 3 occurs once"},
      {"1 0 2 -1 0 -2", "label 0"},
      {"+<1 -<1", "both visits to crossing 1 have '<'"},
      {"+<1 -1", "expected a visit"},
      {"[[[1,-1]],[1,1]]", "2 signs for 1 crossings"},
      {"[[[2,-2]],[1]]", "crossing 2 has no sign"},
      {"[[[1,-1]],[2]]", "1 or -1, not 2"},
      {"BR[2,{1,2}]", "letter 2 needs 3 strands"},
      {"BR[2,{0}]", "0 is not a letter"},
      {"BR[0,{}]", "at least one strand"},
      {"BR[999999999999,{1}]", "the limit is 1000000"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(refusal(text), HasSubstr(cause)) << text;
  EXPECT_THAT(refusal("DT[4,6,2]", {.notation = Notation::braid}), HasSubstr("another notation"));
  EXPECT_THAT(refusal("4 6 2", {.notation = Notation::dt_flips}), HasSubstr("no flips"));
  EXPECT_THAT(refusal("BR[[1,1,1],[1,2]]", {.notation = Notation::braid}), HasSubstr("2 lists"));
}

TEST(Braid, ABareListIsOneOnlyWhenAsked) {
  for (const char* text : {"[1,-2,1,-2]", "[1,1,1]", "[2,2,2,1]"}) {
    EXPECT_THAT(refusal(text), HasSubstr("--from braid")) << text;
    EXPECT_THAT(refusal(text, {.notation = Notation::gauss}), Not(HasSubstr("--from braid"))) << text;
  }
  for (const char* text : {"[1,-2,1,-2]", "1 -2 1 -2", "(1, -2, 1, -2)", "{3, {1, -2, 1, -2}}"}) {
    EXPECT_TRUE(parse_diagram(text, {.notation = Notation::braid}) == closed_braid({1, -2}, 2)) << text;
  }
  EXPECT_TRUE(parse_diagram("BR[1,{}]") == Diagram());
}

TEST(Braid, ClosesToALinkToo) {
  std::mt19937 rng(1);
  for (int trial = 0; trial < 100; ++trial) {
    const int strands = 2 + trial % 5;
    std::vector<int> word;
    std::string text;
    for (const int place : random_permutation(strands - 1 + trial / 5, rng)) {
      word.push_back((1 + place % (strands - 1)) * (rng() % 2 == 0 ? 1 : -1));
      text += std::to_string(word.back()) + ',';
    }
    EXPECT_TRUE(parse_diagram("BR[" + std::to_string(strands) + ",{" + text + "}]") == closed_braid(word)) << text;
  }
  EXPECT_TRUE(isomorphic(parse_diagram("[[[1,-2],[-1,2]],[1,1]]"), closed_braid({1, 1})));
}

}  // namespace
}  // namespace knotprob::test
