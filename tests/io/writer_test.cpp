#include "knotprob/writer.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/diagrams.hpp"

namespace knotprob {
namespace {

constexpr std::string_view written_trefoil = "[[1,4,2,5],[3,6,4,1],[5,2,6,3]]";

TEST(Writer, WritesTheTrefoilAsDocumented) {
  const Diagram trefoil = test::from_pd(written_trefoil);
  EXPECT_EQ(to_text(trefoil), written_trefoil);
  EXPECT_EQ(to_text(trefoil.shadow()), written_trefoil);
  EXPECT_EQ(to_text(trefoil.shadow(), Notation::signed_pd), "[[+1,+4,-2,-5],[+3,+6,-4,-1],[+5,+2,-6,-3]]");
  EXPECT_EQ(to_text(trefoil.shadow(), Notation::edge_code),
            std::string(">>edge_code<<\16\0\1\2\3\377\4\0\3\5\377\1\4\5\2", 28));
  EXPECT_EQ(to_text(Diagram()), "[]");
}

TEST(Writer, WritesEveryShadowAsAnAlternatingDiagramLabelledAlongItsComponents) {
  for (int crossings = 1; crossings <= 5; ++crossings) {
    for (const Shadow& shadow : test::all_shadows(crossings)) {
      const std::string text = to_text(shadow);
      const Shadow read(test::mates_from_pd(text));
      ASSERT_TRUE(isomorphic(read, shadow)) << text;
      const auto labels = test::integers_in(text);
      std::vector<bool> seen(labels.size());
      int expected = 1;
      for (Dart start = 0; start < 4 * crossings; start += 4) {
        for (Dart entry = start; !seen[entry]; entry = read.mate(entry ^ 2)) {
          seen[entry] = true;
          ASSERT_EQ(labels[entry], expected++) << text;
          ASSERT_EQ(entry % 4 == 0, labels[entry] % 2 == 1) << text;
        }
      }
      ASSERT_EQ(expected, 2 * crossings + 1) << text;
    }
  }
}

TEST(Writer, RefusesWhatANotationCannotHold) {
  const Diagram trefoil = test::from_pd(written_trefoil);
  EXPECT_THROW(to_text(trefoil, Notation::signed_pd), Error);
  EXPECT_THROW(to_text(trefoil, Notation::edge_code), Error);
  EXPECT_THROW(to_text(trefoil, Notation::name), Error);
  EXPECT_THROW(to_text(Shadow(), Notation::edge_code), Error);
}

TEST(Writer, LeavesTheHashToPlCurveAndTagsTheCircle) {
  EXPECT_THAT(to_text(test::from_pd(written_trefoil), Notation::pdstor),
              testing::StartsWith("pdstor \nnelts 1/1 (claimed/actual) nhashes 0 \n\n"
                                  "pd\nnv 3\n0 3 5 2 -\n0 4 1 3 -\n1 4 2 5 -\nne 6\n"));
  EXPECT_THAT(to_text(Diagram(), Notation::pdstor), testing::HasSubstr("pd\nnv 0\nne 0\nnc 1\n0 : tag A\n"));
}

}  // namespace
}  // namespace knotprob
