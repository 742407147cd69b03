#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "io/reading.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

TEST(Cells, ATableNeedsNoHeaderAndMayHaveAnIndex) {
  for (const char* text : {"a,\"$3\"\nb,\"$4\"", "a\t$3\t0.0\r\n\t\t\r\nb\t$4\t2.03\r\n", "$3;a\n$4;b", "a,3_1\nb,4_1",
                           ",0\na,\"$3\"\nb,\"$4\"", ",0,\na,\"$3\",\nb,\"$4\",", ",0,1\n0,a,\"$3\"\n1,b,\"$4\"",
                           "0,1\na,\"$3\"\nb,\"$4\"", ",pd,Name\n0,\"$3\",a\n1,\"$4\",b"}) {
    EXPECT_EQ(knots_in(text), "a=3_1 b=4_1 ") << text;
    EXPECT_EQ(causes_in(text), "") << text;
  }
  EXPECT_EQ(knots_in("8\t4 6 2\n9\t4 6 8 2"), "8=3_1 9=4_1 ");
  EXPECT_EQ(knots_in("a\t3_1\n,,\n$4\n$4\n"), "a=3_1 4_1 4_1 ");
  EXPECT_EQ(knots_in("a\t3_1\nk\n"), "a=3_1 !2 ");
  EXPECT_EQ(knots_in("0\n\"$3\"\n\"$4\""), "3_1 4_1 ");
  EXPECT_EQ(knots_in("My knots\n\na,\"$3\"\nb,junk\nc,\"$4\""), "!1 a=3_1 !4 c=4_1 ");
  EXPECT_THAT(causes_in("My knots\na,\"$3\""), HasSubstr("if this is a title, start it with #"));
  EXPECT_THAT(causes_in("My knots\n$3"), HasSubstr("if this is a title"));
  EXPECT_THAT(causes_in("3_1,4_1,5_1"), HasSubstr("several columns hold codes"));
}

TEST(Cells, ARowMayStartAsACommentDoes) {
  EXPECT_EQ(knots_in("name,pd\n#N/A,\"$3\"\n# words, and more\n#2,junk\n% b,\"$4\"\n#3,\n"), "#N/A=3_1 !4 % b=4_1 !6 ");
  EXPECT_EQ(knots_in("#1,\"$3\"\n#2,\"$4\""), "#1=3_1 #2=4_1 ");
}

TEST(Cells, AFaultyFirstRowIsNoHeader) {
  for (const std::string cell : {"K99n1", "N/A", "nan", "?", "-3_1", "\"][1,5,2,4],[3,1,4,6]]\""}) {
    EXPECT_EQ(knots_in("a," + cell + "\nb,4_1"), "!1 b=4_1 ") << cell;
  }
  EXPECT_THAT(causes_in("a,v3209\nb,4_1"), HasSubstr("if it is a header, name its column of codes with --column"));
  EXPECT_EQ(causes_in("a,v3209\nb,4_1", {.column = "v3209"}), "");
  EXPECT_EQ(knots_in("Table 1, 2016\nknot\n4_1"), "4_1 ");
  EXPECT_EQ(knots_in("run,result\n2016_1,4.1", {.column = "result"}), "2016_1=4_1 ");
  EXPECT_EQ(knots_in("sample,run_2016\nb,4_1"), "b=4_1 ");
  EXPECT_EQ(causes_in("sample,result,P(3_1) in 2016\nb,4_1,0.5"), "");
}

TEST(Cells, UnknownAndDecimalNamesAreSpokenOf) {
  EXPECT_THAT(causes_in("name,volume\nK99n1,1.0\nK99n2,2.0"), HasSubstr("line 3: \"K99n2\": the table of knots ends"));
  EXPECT_EQ(knots_in(R"({"a": "K99n1", "b": "4_1"})"), "!1 b=4_1 ");
  EXPECT_THAT(causes_in("id,volume\na,3.1\nb,4.1"), HasSubstr("may be names of knots or only numbers"));
  EXPECT_EQ(knots_in("id,volume\na,3.1\nb,4.1"), "!0 ");
  EXPECT_EQ(knots_in("id,volume\na,3.1\nb,4.1", {.column = "volume"}), "a=3_1 b=4_1 ");
  EXPECT_EQ(causes_in("id,knot\na,3.1\nb,4.1"), "");
}

TEST(Cells, CodesWinOverNamesOrAreSpokenOf) {
  EXPECT_EQ(knots_in("name,knot_sig\n5_1,eabcdbadcvbZa"), "5_1=4_1 ");
  EXPECT_EQ(knots_in("sig,foo\neabcdbadcvbZa,\"$3\""), "eabcdbadcvbZa=3_1 ");
  EXPECT_EQ(knots_in("label,knot\ntrefoil,4_1"), "trefoil=4_1 ");
  EXPECT_EQ(knots_in("label,knot\ntrefoil,4.1"), "trefoil=4_1 ");
  EXPECT_THAT(causes_in("name,native\n5_2,a=X(b3 c0 c3 b0) b=X(a3 d0 d3 a0)"), HasSubstr("'native' may hold codes"));
  EXPECT_THAT(causes_in("name,Conway notation\n8_5,\"[3,3,2+]\""), HasSubstr("'Conway notation' may hold codes"));
  for (const char* text : {"name,conway\n3_1,[3]", "name,word\n4_1,s1 s2^-1", "name,x\n3_1,\"1,1,1\""}) {
    EXPECT_THAT(causes_in(text), HasSubstr("may hold codes")) << text;
  }
  EXPECT_EQ(causes_in("name,signature,jones,volume,date,count\n3_1,-2,t+t^3-t^4,2.0298832,1.2.2020,\"1,234,567\""), "");
}

TEST(Cells, AHeadingTellsBraidsAndGaussCodesFromOtherLists) {
  EXPECT_EQ(sizes_in("name,braid_notation\n0_1,\nx,\"[1,-2,3,-1,2,-3]\"\ny,\"{2, {1,1}}\""), "0 6 2 ");
  EXPECT_EQ(knots_in("braid\n[1,1,1]\n[[1,1,1],[1,2,1,2]]\n"), "3_1 3_1 3_1 ");
  EXPECT_EQ(knots_in("id,braid\na,\"[[1,1,1],[1,2,1,2]]\""), "a=3_1 ");
  EXPECT_THAT(causes_in("id,braid\na,\"[[1,1,1],[1,-2,1,-2]]\""), HasSubstr("two short words for one knot"));
  const std::string both = "{{1, -2, -4, 5}, {2, -1, -6, 7}, {-5, 4, 3, -8}, {-7, 6, 8, -3}}";
  EXPECT_THAT(causes_in(both), HasSubstr("--from gauss or --from signed-pd"));
  EXPECT_EQ(sizes_in(both, {.notation = Notation::signed_pd}), "4 ");
  EXPECT_EQ(sizes_in("name|gauss_notation\nL8n8|" + both), "8 ");
}

TEST(Cells, AnErrorAboutTheSizeOfAHeaderSaysSo) {
  std::string wide;
  std::string tall;
  for (int column = 0; column < 20'000; ++column) wide += "cell,";
  for (int row = 0; row < 60; ++row) tall += "some words\n";
  for (const ParseOptions& options : {ParseOptions{}, ParseOptions{.column = "pd"}}) {
    EXPECT_THAT(causes_in(wide + "pd\n", options), HasSubstr("more columns than the limit of 16384"));
    EXPECT_THAT(causes_in(tall + "name,pd\na,3_1", options), HasSubstr("limit of 50 rows"));
  }
  EXPECT_THAT(causes_in(std::string(2 << 20, 'w') + ",pd\na,3_1"), HasSubstr("limit of 50 rows or 1 MiB"));
  EXPECT_THAT(causes_in("pdstor\nnelts 99999999999999999999/1"), HasSubstr("the header announces more entries"));
}

TEST(Knoodle, ATableMayBeSavedAsAnyOther) {
  for (const char* text :
       {"Title\n1 5 2 4\n\n3 1 4 6\n5 3 6 2\n", "My PD codes,,,\n,,,\n\"1\",\"5\",\"2\",\"4\"\n,,,\n3,1,4,6\n5,3,6,2",
        "a;b;c;d;sign\n1;5;2;4;1\n3;1;4;6;1\n5;3;6;2;1", ",0,1,2,3\n0,1,5,2,4\n1,3,1,4,6\n2,5,3,6,2",
        "0,1,2,3\n1,5,2,4\n3,1,4,6\n5,3,6,2", ",a,b,c,d\n0,1,5,2,4\n1,3,1,4,6\n2,5,3,6,2",
        "% c\nK,,\n\nS 1\n1 5 2 4 1\n\n3 1 4 6 1\n\n5 3 6 2 1\n", "[[1,5,2,4,1],[3,1,4,6,1],[5,3,6,2,1]]"}) {
    EXPECT_EQ(knots_in(text), "3_1 ") << text;
  }
  EXPECT_EQ(knots_in("1 5 2 4\n3 1 4 6\n\n1 5 2 4\n3 1 4 6\n5 3 6 2\n"), "!1 3_1 ");
  EXPECT_EQ(knots_in("NaN,5,2,4\n3,1,4,6\n5,3,6,2"), "!1 !2 ");
  EXPECT_THAT(causes_in("1 5 2 4\n3 n/a 4 6\n5 3 6 2"), HasSubstr("the table's row '3 n/a 4 6' is not"));
  EXPECT_EQ(knots_in("k\ns\nwords\n1 5 2 4\n3 1 4 6\n5 3 6 2\nk\n1E+00 5 2 4\n3E+00 1 4 6\n5E+00 3 6 2"), "!1 3_1 ");
  EXPECT_EQ(sizes_in("0,1,2,3\n1,0,3,2\n"), "2 ");
}

TEST(Knoodle, SummandsOfOneColourAreJoined) {
  const auto trefoil = [](const std::string& colour) {
    return fmt::format("s 1\n0 4 1 3 1 {0} {0}\n2 0 3 5 1 {0} {0}\n4 2 5 1 1 {0} {0}\n", colour);
  };
  const std::string hopf = "s\n3 0 2 1 1 0\n1 2 0 3 0 1\n";
  EXPECT_EQ(knots_in("k\n" + trefoil("2") + trefoil("2") + "u 2\nk\nu 0\n"), "3_1#3_1 0_1 ");
  EXPECT_TRUE(components(parse_diagram(hopf + trefoil("1") + trefoil("0"))).size() == 2);
  EXPECT_FALSE(
      isomorphic(parse_diagram(hopf + trefoil("1") + trefoil("0")), parse_diagram(hopf + trefoil("1") + trefoil("1"))));
  EXPECT_EQ(links_in(trefoil("0") + trefoil("1") + "k\n" + trefoil("0") + "u 1\nk\nu 0\nu 1"),
            "3_1+3_1 0_1+3_1 0_1+0_1 ");
  EXPECT_EQ(links_in("k\n" + trefoil("0") + "s\nk\ns\ns\n" + hopf + "k\ns\nk\ns\ns\n"),
            "0_1+3_1 0_1+0_1+L2a1{0} 0_1 0_1+0_1 ");
  EXPECT_THAT(causes_in(trefoil("0") + "s 1"), HasSubstr("no rows follow 's 1'"));
  EXPECT_THAT(causes_in(hopf + hopf), HasSubstr("in a ring"));
  EXPECT_THAT(causes_in("0 4 1 3 0 0\n2 0 3 5 0 1\n4 2 5 1 0 0"), HasSubstr("changes its colour"));
}

TEST(Knotscape, RowsHaveTheirSizeAndNumberFirst) {
  EXPECT_EQ(
      knots_in(" 3      1      4   6   2\n 4      1      4   6   8   2\n 5  1  4 8 10 2 6\n 6  2  4 8 10 12 2 6\n"),
      "3_1 4_1 5_2 6_2 ");
  EXPECT_EQ(knots_in("4 1 4 6 2\n"), "!1 ");
}

TEST(PlCurve, CountsAreChecked) {
  EXPECT_EQ(knots_in("pdcodes 2\n$3\n$4\npdcodes 1\n$3"), "3_1 4_1 3_1 ");
  EXPECT_THAT(causes_in("pdcodes 3\n$3\n$4"), HasSubstr("line 1: the header announces 3 entries, but there are 2"));
  const std::string file = to_text(parse_diagram("4_1"), Notation::pdstor);
  const std::string entry = file.substr(file.find("pd\n"));
  for (const char* header : {"pdstor \nnelts ?/? (claimed/actual) nhashes ?\n\n",
                             "PDSTOR\n\nnelts 0000000000002/0000000000002 (claimed/actual)\nnhashes 0000000000001\n"}) {
    EXPECT_EQ(knots_in(header + entry + "pd AA+/ 7\nnv 0\nne 0\nnc 1\n0 : tag A\nnf 2\n0 : \n0 : \n"), "4_1 0_1 ");
  }
}

TEST(PlCurve, BracesHoldASumOrACount) {
  const std::string text = "{\"Knot[3,1]\", \"Knot[3,1]m\"}\n{\"Knot[4, 1]\", 538924}\n{Knot[3,1], Knot[4,1]}\n";
  EXPECT_EQ(knots_in(text, {.convention = Convention::knotatlas}), "3_1#3_1m Knot[4, 1]=4_1 3_1m 4_1 ");
  EXPECT_THAT(causes_in(text), HasSubstr("read as one sum"));
}

TEST(PlCurve, FilesThatWereWrittenWithHashesOpen) {
  const std::string read =
      read_text(fixture("hashed.pdstor"), {}, [](const Record& record) {
        return std::visit([](const auto& value) { return to_text(value, Notation::canonical); }, record.item());
      }).answers;
  std::string expected;
  for (const char* code : {"3_1m", "0_1", "[[4,1,3,2],[2,3,1,4]]"})
    expected += to_text(parse_diagram(code), Notation::canonical) + ' ';
  EXPECT_EQ(read, expected + to_text(parse_shadow("4_1"), Notation::canonical) + ' ');
}

}  // namespace
}  // namespace knotprob::test
