#include <gmock/gmock.h>
#include <unistd.h>

#include <cstdio>
#include <sstream>

#include "draw/recover.hpp"
#include "knotprob/support/files.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

TEST(DrawCommand, CaptionsFollowTheInputWhateverTheThreads) {
  const std::string knots = "3_1m\n4_1\n5_2\n";
  const Outcome outcome = run_program({"draw", "--caption-from", "name", "--threads", "1"}, knots);
  EXPECT_THAT(outcome.out, testing::ContainsRegex(R"("3_1m".*"4_1".*"5_2")"));
  EXPECT_THAT(run_program({"draw", "--caption-from", "name", "--plain-captions"}, knots).out,
              testing::ContainsRegex(">3_1m<.*>4_1<.*>5_2<"));
  EXPECT_EQ(run_program({"draw", "--caption", knots, "--threads", "2", "-o", "-"}, knots).out, outcome.out);
  EXPECT_THAT(run_program({"draw", "--caption-from", "number"}, knots).out, testing::ContainsRegex(">1<.*>2<.*>3<"));
}

TEST(DrawCommand, ShadowHasNoGaps) {
  EXPECT_EQ(recover(ink_of_svg(run_program({"draw", "3_1"}).out)).gaps, 3);
  EXPECT_EQ(recover(ink_of_svg(run_program({"draw", "3_1", "--shadow"}).out)).gaps, 0);
}

TEST(DrawCommand, ErrorsLeaveTheFileAlone) {
  const std::string path = testing::TempDir() + "knotprob-draw-" + std::to_string(getpid()) + ".svg";
  ASSERT_EQ(run_program({"draw", "3_1", "-o", path}).status, 0);
  std::string too_many;
  for (int i = 0; i <= max_grid_pictures(); ++i) too_many += "PD[]\n";
  for (const auto& [input, cause] : std::map<std::string, std::string>{
           {"", "nothing to draw"}, {"4_1\n8_22\n", "line 2"}, {too_many, "at most 1000 pictures"}}) {
    const Outcome outcome = run_program({"draw", "-o", path}, input);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, testing::HasSubstr(cause));
  }
  EXPECT_EQ(internal::read_file_if_present(path), run_program({"draw", "3_1"}).out);
  EXPECT_EQ(std::remove(path.c_str()), 0);
}

TEST(DrawCommand, ExtensionOrFormatChoosesTikz) {
  const std::string tikz = run_program({"draw", "4_1", "--format", "tikz"}).out;
  EXPECT_THAT(tikz, testing::HasSubstr("\\begin{tikzpicture}"));
  for (const char* extension : {".tex", ".TikZ"}) {
    const std::string path = testing::TempDir() + "knotprob-draw-" + std::to_string(getpid()) + extension;
    EXPECT_EQ(run_program({"draw", "4_1", "-o", path, "--format", "svg"}).status, 2);
    EXPECT_EQ(run_program({"draw", "4_1", "-o", path, "--coordinates", "csv"}).status, 2);
    ASSERT_EQ(run_program({"draw", "4_1", "-o", path}).status, 0);
    EXPECT_EQ(internal::read_file_if_present(path), tikz);
    ASSERT_EQ(run_program({"unknotting", "4_1", "--through", "4", "--draw", path}).status, 0);
    EXPECT_THAT(internal::read_file_if_present(path), testing::Optional(testing::HasSubstr("circle[radius")));
    EXPECT_EQ(std::remove(path.c_str()), 0);
  }
}

TEST(DrawCommand, CoordinatesShowThePositiveTrefoilWithYUpwards) {
  std::istringstream csv(run_program({"draw", "BR[2,{1,1,1}]", "--coordinates", "csv"}).out);
  std::string header;
  csv >> header;
  EXPECT_EQ(header, "picture,component,piece,x,y");
  std::vector<Polyline> pieces(4);
  int one = 0;
  int piece = 0;
  char comma = 0;
  for (Point point; csv >> one >> comma >> one >> comma >> piece >> comma >> point.x >> comma >> point.y;) {
    pieces.at(piece).push_back(point);
  }
  pieces.erase(pieces.begin());
  EXPECT_EQ(recover({pieces}).signs, std::vector(3, Sign::positive));
}

TEST(DrawCommand, JsonIsThatOfVersionOne) {
  EXPECT_EQ(run_program({"draw", "0_1", "--coordinates", "json"}).out, fixture("coordinates-v1.json"));
}

}  // namespace
}  // namespace knotprob::test
