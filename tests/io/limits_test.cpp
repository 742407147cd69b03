#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "io/reading.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

struct Layout {
  const char* start;
  /// With the four labels.
  const char* crossing;
  const char* between;
  const char* end;
};

/// A torus knot, whose first crossing ends with the label 2.
std::string torus_knot_text(int crossings, const Layout& layout) {
  std::string text = layout.start;
  for (int under = crossings + 1; under < 3 * crossings; under += 2) {
    const auto label = [&](int step) { return (under + step - 1) % (2 * crossings) + 1; };
    if (under > crossings + 1) text += layout.between;
    text += fmt::format(fmt::runtime(layout.crossing), label(0), label(crossings), label(1), label(crossings + 1));
  }
  return text + layout.end;
}

TEST(Limits, ASumIsRefusedAndTheNextRecordIsRead) {
  std::string sum = "0_1";
  for (int summand = 1; summand < 100'000; ++summand) sum += "#0_1";
  EXPECT_EQ(sizes_in(sum), "0 ");
  sum += " # 3_1";
  EXPECT_THROW(parse_knot(sum), LimitError);
  EXPECT_THROW(parse_diagram(sum), LimitError);
  EXPECT_EQ(sizes_in(sum + "\n4_1"), "!1 4 ");
  EXPECT_EQ(sizes_in("id,knot\na,3_1\nb," + sum + "\nc,4_1"), "3 !3 4 ");
  EXPECT_EQ(sizes_in("[\"" + sum + "\", \"4_1\"]"), "!1 4 ");
}

TEST(Limits, ALargeCodeOfManyLinesEndsWhereItShould) {
  for (const Layout& layout : {Layout{"[\n", "[{},{},{},{}]", ", # (\r\n", "\n]\n"},
                               {"[\n", "[{},{},{},{}]", ", (* [ *)\r", "]\r"},
                               {"[", "[{} {} {} {}]", "\n ", "]\n"},
                               {"", "X[{},{},{},{}]", "\n", "\n"},
                               {"k\ns\n", "{}\t{}\t{}\t{}", "\r\r\n", "\n"},
                               {"", "{}.0,{}.0,{}.0,{}.0", "\n", "\n\n"},
                               {"", "{} {} {} {}", "\n\n", "\n\n"},
                               {"k\ns\n", "{}.0,{}.00,{}e+0,{}", "\r\n,,,\r\n", "\r\n"},
                               {"id,pd\na,\"[", "[{},{},{},{}]", ",\n", "]\"\nb,"}}) {
    EXPECT_EQ(sizes_in(torus_knot_text(9'001, layout) + "4_1\n"), "9001 4 ") << layout.start << layout.crossing;
  }
  const std::string entry = to_text(parse_diagram("T(2,9001)"), Notation::pdstor);
  EXPECT_EQ(sizes_in(entry.substr(entry.find("pd\n")) + "\n4 6 2\n"), "9001 3 ");
}

TEST(Limits, IndentedJsonMayGoOnLongAfterALoneLabel2) {
  const Layout layout{"[\n", "  [\n    {},\n    {},\n    {},\n    {}\n  ]", ",\n", "\n]\n"};
  const std::string text = torus_knot_text(25'001, layout);
  ASSERT_GT(text.size() - text.find(" 2\n"), 1U << 20);
  EXPECT_EQ(sizes_in(text), "25001 ");
}

TEST(SlowLimits, ARecordOfTooManyLinesIsRefused) {
  const std::array<std::pair<std::string, std::string_view>, 5> kinds{{{"[\n", "1,\n"},
                                                                       {"", "1 4 2 5\n"},
                                                                       {"1 2 3 4\n", "\n5 6 7 8\n"},
                                                                       {"pd\nnv 3\n", "0\n"},
                                                                       {"id,pd\na,\"", "\"\"\n"}}};
  for (auto [text, line] : kinds) {
    std::string lines(line);
    while (lines.size() <= 8'000'000 * line.size()) lines += lines;
    text += lines;
    EXPECT_THAT([&] { parse_diagram(text); }, testing::ThrowsMessage<LimitError>(HasSubstr("limit of 8000000 lines")))
        << line;
  }
}

}  // namespace
}  // namespace knotprob::test
