#include "knotprob/draw/caption.hpp"

#include <gmock/gmock.h>

namespace knotprob::test {
namespace {

using internal::draw::Caption;

TEST(Caption, NamesAreTypeset) {
  EXPECT_EQ(Caption("3_1m#11n_34mr", true).html(), "3<sub>1</sub><sup>m</sup>#11n<sub>34</sub><sup>mr</sup>");
  EXPECT_EQ(Caption("0_1+L6a4{0,1}r#?", true).tex(), R"($\mathrm{0_{1}+L6a4\{0,1\}^{r}\,\#\,?}$)");
  EXPECT_EQ(Caption("to (10_132), $5", true).mathtext(), R"(to ($\mathrm{10_{132}}$), \$5)");
  EXPECT_EQ(Caption("4_1r a", true).svg(20),
            R"(<tspan dy="0" font-size="20">4</tspan><tspan dy="5" font-size="15">1</tspan>)"
            R"(<tspan dy="-13" font-size="15">r</tspan><tspan dy="8" font-size="20"> a</tspan>)");
}

TEST(Caption, WhatIsNoNameStaysAsItIs) {
  for (const char* text : {"", " ", "?", "...", "()", "run_3_1", "3_1.txt", "12_5", "3a_1", "3_", "3_1x", "3_1#",
                           "2026_12", "L5", "3_1rm", "3_1_2", "a_b^c"}) {
    EXPECT_FALSE(Caption(text, true).has_names()) << text;
    EXPECT_EQ(Caption(text, true).html(), text);
  }
  EXPECT_EQ(Caption("3_1", false).tex(), R"(3\_1)");
}

TEST(Caption, MarkupStaysText) {
  EXPECT_EQ(Caption(R"(<i a="b">& 3_1)", true).html(), "&lt;i a=&quot;b&quot;&gt;&amp; 3<sub>1</sub>");
  EXPECT_EQ(Caption("\\a{b}$&#%\n^^5c---", true).tex(),
            R"(\textbackslash{}a\{b\}\$\&\#\% \textasciicircum{}\textasciicircum{}5c-{}-{}-)");
}

}  // namespace
}  // namespace knotprob::test
