#include <gmock/gmock.h>

#include "knotprob/link.hpp"
#include "knotprob/notation.hpp"
#include "support/link_diagrams.hpp"

namespace knotprob {
namespace {

TEST(LinkNames, AnySpellingIsReadAndTheFirstIsPrinted) {
  const std::vector<std::pair<std::string, std::string>> spellings{
      {"L4a1", "L4a1{0}"},
      {"l4A1{ 1 }M", "L4a1{1}m"},
      {"L4a1{1}mr", "L4a1{1}m"},
      {"L2a1{0}m", "L2a1{1}"},
      {"mirror(L2a1)", "L2a1{1}"},
      {"L6a4{1,1}mr", "L6a4{0,0}"},
      {"L6a5{1, 0}", "L6a5{0,1}"},
      {"Link[7, NonAlternating, 1]", "L7n1{0}"},
      {"L11x1", "L11x1{0,0}"},
      {"L4a1_1", "L4a1{1}"},
      {"KnotInfo.L6a1_1", "L6a1{1}"},
      {"L6a5_0_1", "L6a5{0,1}"},
      {"6^2_1", "L6a3{1}"},
      {"6_1^2", "L6a3{1}"},
      {"Link('T(2,4)')", "L4a1{0}"},
      {"Hopf link", "L2a1{0}"},
      {"Borromean rings", "L6a4{0,0}"},
      {"T(2,2)", "L2a1{1}"},
      {"T(2,-4)", "L4a1{1}m"},
      {"trefoil", "3_1"},
      {"L2a1 # 3_1 # 0_1", "3_1#L2a1{0}"},
      {"L2a1 + 4_1 + 0_1 + 3_1", "0_1+3_1+4_1+L2a1{0}"},
      {"L4a1#L2a1+L2a1#3_1+L2a1", "L2a1{0}+3_1#L2a1{0}+L2a1{0}#L4a1{0}"},
      {"m(3_1+L2a1)+3_1", "3_1+3_1m+L2a1{1}"},
  };
  for (const auto& [typed, printed] : spellings) {
    EXPECT_EQ(name(parse_link(typed)), printed) << typed;
    EXPECT_EQ(name(identify_link(parse_diagram(typed))), printed) << typed;
  }
}

TEST(LinkNames, AFaultyNameIsRefusedWithItsCause) {
  const std::vector<std::pair<std::string, std::string>> refusals{
      {"L4a2", "from L4a1 to L4a1"},
      {"L11n460", "from L11n1 to L11n459"},
      {"L4a0", "no such link"},
      {"L3a1", "no link's name starts with L3a"},
      {"L12n1", "the table of links ends at 11"},
      {"T(2,12)", "the table of links ends at 11"},
      {"T(2,17)+0_1", "the table of knots ends at 16"},
      {"L6a4{0}", "3 components, so its orientation has 2 digits"},
      {"L2a1{2}", "or a link's"},
      {"L2a1{}", "or a link's"},
      {"L2_1", "or a link's"},
      {"11x1", "or a link's"},
      {"trefoil link", "or a link's"},
      {"(0_1+0_1)#3_1", "or a link's"},
      {"3_1#(0_1+0_1)", "or a link's"},
      {"L2a1+", "missing"},
      {"-L2a1", "minus sign"},
  };
  for (const auto& refusal : refusals) {
    EXPECT_THAT([&] { parse_link(refusal.first); }, testing::ThrowsMessage<Error>(testing::HasSubstr(refusal.second)))
        << refusal.first;
  }
  for (const char* link : {"L2a1", "0_1+0_1", "3_1#L2a1", "T(2,2)"}) {
    EXPECT_THAT([&] { parse_knot(link); }, testing::ThrowsMessage<Error>(testing::HasSubstr("a link, not a knot")));
  }
}

TEST(LinkNames, TheConventionIsThatOfTheKnots) {
  const LinkType link = parse_link("3_1+3_1m#L2a1+3_1m+3_1m", Convention::knotatlas);
  EXPECT_EQ(name(link), "3_1+3_1+3_1m+3_1#L2a1{0}");
  EXPECT_EQ(name(link, Convention::knotatlas), "3_1+3_1m+3_1m+3_1m#L2a1{0}");
  EXPECT_EQ(name(identify_link(table_diagram(link)), Convention::knotatlas), name(link, Convention::knotatlas));
  EXPECT_EQ(merged_type(link), link);
  EXPECT_EQ(merged_type(link, Convention::knotatlas), mirror(link));
}

TEST(LinkNames, SnapPysConventionChangesOnlyThePlainSpellings) {
  EXPECT_EQ(name(parse_link("T(2,4)", Convention::snappy)), "L4a1{0}");
  EXPECT_EQ(name(parse_link("L7n1", Convention::snappy)), "L7n1{0}m");
  for (const char* text : {"TorusKnot[2, 4]", "Link[7, NonAlternating, 1]", "L7n1{0}", "KnotInfo.L7n1"}) {
    EXPECT_EQ(name(parse_link(text, Convention::snappy)), name(parse_link(text))) << text;
  }
}

TEST(LinkNames, ATypeKnowsItsSize) {
  const LinkType link = parse_link("0_1+3_1#L2a1#L6a4");
  EXPECT_EQ(link.components(), 5);
  EXPECT_EQ(link.crossings(), 11);
  EXPECT_EQ(components(table_diagram(link)).size(), 5U);
  EXPECT_EQ(table_diagram(link).crossings(), 13);
  EXPECT_EQ(table_diagram(parse_link("3_1#4_1")), table_diagram(parse_knot("3_1#4_1")));
}

TEST(LinkNames, ADiagramOfASumWarnsThatItChoseTheComponents) {
  std::vector<std::string> warnings;
  const ParseOptions options{.on_warning = [&](std::string_view text) { warnings.emplace_back(text); }};
  parse_diagram("3_1#4_1+L2a1", options);
  EXPECT_THAT(warnings, testing::IsEmpty());
  parse_diagram("3_1#L5a1", options);
  EXPECT_THAT(warnings, testing::ElementsAre(testing::HasSubstr("which components are joined")));
}

}  // namespace
}  // namespace knotprob
