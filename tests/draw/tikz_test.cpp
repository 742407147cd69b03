#include <absl/strings/str_replace.h>
#include <gmock/gmock.h>

#include "draw/recover.hpp"
#include "knotprob/sample.hpp"
#include "support/links.hpp"

namespace knotprob::test {
namespace {

/// Of a knot. Both formats have y downwards, so its paths need only SVG's spelling.
Ink ink_of_tikz(const std::string& tikz) {
  std::string path = " d=\"";
  for (auto at = tikz.find("\\draw"); at != std::string::npos; at = tikz.find("\\draw", at + 1)) {
    const auto start = tikz.find('(', at);
    path += 'M' + absl::StrReplaceAll(tikz.substr(start, tikz.find(';', at) - start),
                                      {{"\n  .. controls ", "C"}, {" and", ""}, {" ..", ""}, {"(", ""}, {")", ""}});
  }
  return ink_of_svg(path + '"');
}

TEST(Tikz, ShowsTheDiagramAndNotItsMirrorImage) {
  const Diagram diagram = random_diagram(12, 1);
  const std::string tikz = to_tikz(diagram);
  EXPECT_THAT(tikz, testing::HasSubstr("x=1pt,y=-1pt"));
  EXPECT_THAT(isomorphisms(recover(ink_of_tikz(tikz)).diagram(), diagram),
              testing::Contains(testing::Field(&Isomorphism::reflects, false)));
}

TEST(Tikz, WideGridIsShrunkToThePage) {
  const std::string tikz = to_tikz(std::vector<Picture>(300, {Shadow()}), {.columns = 300});
  EXPECT_THAT(tikz, testing::HasSubstr("rectangle (340.00,"));
}

}  // namespace
}  // namespace knotprob::test
