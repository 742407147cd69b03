#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>

#include "knotprob/knot.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::test {
namespace {

TEST(Names, EverySpellingGivesTheStandardName) {
  const std::map<std::string, std::string> names{{"unknot", "0_1"},
                                                 {"Unknot[]", "0_1"},
                                                 {"0_1m", "0_1"},
                                                 {"3.1", "3_1"},
                                                 {"Knot[3, 1]m", "3_1"},
                                                 {"m3_1", "3_1m"},
                                                 {"3_1R", "3_1"},
                                                 {"4_1m", "4_1"},
                                                 {"8_17r", "8_17m"},
                                                 {"8_17mr", "8_17"},
                                                 {"9_32rm", "9_32mr"},
                                                 {"12a_427m", "12a_427"},
                                                 {"12a_427mr", "12a_427r"},
                                                 {"K11n34", "11n_34"},
                                                 {"11N34", "11n_34"},
                                                 {"k11a5", "11a_5"},
                                                 {"Knot[11, NonAlternating, 34]", "11n_34"},
                                                 {"Knot[11,Alternating,367]", "11a_367"},
                                                 {"13n_5110", "13n_5110"},
                                                 {"K3a1", "3_1"},
                                                 {"5a_1", "5_2"},
                                                 {"8n_3m", "8_19m"},
                                                 {"10_{124}", "10_124"},
                                                 {"Figure-Eight knot", "4_1"},
                                                 {"left-handed trefoil", "3_1m"},
                                                 {"square", "3_1#3_1m"},
                                                 {"T(2,3)", "3_1"},
                                                 {"T(-3,2)", "3_1m"},
                                                 {"T(-5,-3)", "10_124"},
                                                 {"TorusKnot[11, 2]", "11a_367"},
                                                 {"T(1,7)", "0_1"},
                                                 {"m(3_1 # mirror(5_2))", "3_1m#5_2"},
                                                 {"Reverse[9_32m]", "9_32mr"},
                                                 {"4_1 # 3_1m#0_1#3_1", "3_1#3_1m#4_1"},
                                                 {"11n_1#11a_2#10_2#9_1", "9_1#10_2#11a_2#11n_1"}};
  for (const auto& [text, expected] : names) {
    EXPECT_EQ(name(parse_knot(text)), expected) << text;
    EXPECT_TRUE(internal::names::looks_like_knot_name(text)) << text;
  }
}

TEST(Names, RefusalsNameTheCause) {
  const std::map<std::string, std::string> causes{{"8_22", "\"8_22\": no such knot: there are 21 with 8 crossings"},
                                                  {"3_0", "there is 1 with 3 crossings"},
                                                  {"2_1", "there are 0 with 2 crossings"},
                                                  {"11n_186", "there are 185 non-alternating with 11 crossings"},
                                                  {"11_1", "need a or n"},
                                                  {"8n_4", "there are 3 non-alternating with 8 crossings"},
                                                  {"10_166", "the convention snappy"},
                                                  {"3_1#-3_1", "the suffix m, r or mr"},
                                                  {"T(2,4)", "a link"},
                                                  {"T(3,10)", "ends at 16 crossings"},
                                                  {"T(0,2)", "no knot"},
                                                  {"T(9999,9998)", "limit of 1000000"},
                                                  {"mirror(3_1", "not a knot's name"},
                                                  {"3_99999999999999999999", "no such knot"},
                                                  {"17n_1", "ends at 16 crossings"},
                                                  {"", "not a knot's name"},
                                                  {"3_1x", "not a knot's name"},
                                                  {"3_1#", "a summand is missing"}};
  for (const auto& entry : causes) {
    EXPECT_THAT([&] { return parse_knot(entry.first); },
                testing::ThrowsMessage<Error>(testing::HasSubstr(entry.second)));
  }
  EXPECT_THROW(parse_knot("17n_1"), LimitError);
}

TEST(Names, CodesDoNotLookLikeNames) {
  for (const char* text : {"", "31", "4 6 2", "bca", "[[1,1,2,2]]", "knots.txt", "3_1.pd"}) {
    EXPECT_FALSE(internal::names::looks_like_knot_name(text)) << text;
  }
  EXPECT_TRUE(internal::names::looks_like_knot_name("8_22"));
}

TEST(Names, EveryKnotIsReadBackUnderEachConvention) {
  for (int index = 0; index < internal::names::table_size(); index += index < 300 ? 1 : index < 13000 ? 7 : 997) {
    for (const Form form : {Form::plain, Form::mirror, Form::reverse, Form::mirror_reverse}) {
      const KnotType knot({PrimeKnot(index, form)});
      for (const Convention convention : {Convention::knotinfo, Convention::knotatlas, Convention::snappy}) {
        ASSERT_EQ(parse_knot(name(knot, convention), convention), knot) << name(knot);
      }
    }
  }
}

TEST(Names, AtlasSummandsAreOrderedAsPrinted) {
  EXPECT_EQ(name(parse_knot("3_1"), Convention::knotatlas), "3_1m");
  EXPECT_EQ(name(parse_knot("3_1#3_1#3_1m"), Convention::knotatlas), "3_1#3_1m#3_1m");
  EXPECT_EQ(name(parse_knot("11n_34r"), Convention::knotatlas), "11n_34r");
}

TEST(Names, SnapPyHasOtherDiagramsAndNumbers) {
  const std::map<std::string, std::string> in_knotinfo{
      {"3_1", "3_1m"},       {"10_83", "10_86r"}, {"10_86", "10_83mr"}, {"10_162", "10_161"},
      {"10_166", "10_165m"}, {"K3a1", "3_1"},     {"11n_34", "11n_34"}, {"right-handed trefoil", "3_1"},
      {"T(2,3)", "3_1"}};
  for (const auto& [text, expected] : in_knotinfo)
    EXPECT_EQ(name(parse_knot(text, Convention::snappy)), expected) << text;
  const KnotType sum = parse_knot("11a_1#10_166#10_86#10_83", Convention::snappy);
  EXPECT_EQ(name(sum, Convention::snappy), "10_83#10_86#10_166#11a_1");
  EXPECT_LT(internal::names::name_order(parse_knot("10_165"), Convention::snappy),
            internal::names::name_order(parse_knot("11a_1"), Convention::snappy));
}

TEST(KnotType, MirrorAndReverseActOnEachSummand) {
  const KnotType knot = connect_sum(parse_knot("9_32#4_1"), parse_knot("8_17#3_1"));
  EXPECT_EQ(knot.crossings(), 24);
  EXPECT_EQ(name(mirror(knot)), "3_1m#4_1#8_17m#9_32m");
  EXPECT_EQ(name(reverse(knot)), "3_1#4_1#8_17m#9_32r");
}

}  // namespace
}  // namespace knotprob::test
