#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <random>
#include <set>
#include <sstream>

#include "knotprob/draw.hpp"

namespace knotprob::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr std::array both_formats{PictureFormat::svg, PictureFormat::tikz};
constexpr const char* unknot_fill = "#f3f3f3";
constexpr const char* mixed_fill = "#cfcfcf";
constexpr const char* trefoil_fill = "#0072b2";
constexpr const char* figure_eight_fill = "#009e73";
constexpr const char* other_fill = "#222222";

Curve plain_chain(std::size_t size) { return Curve(std::vector<SpacePoint>(size), Curve::Ends::open); }

/// Of 100 closures. Type 0 is the unknot, and the others are the table's knots: 3_1, 4_1, 5_1, 5_2, 6_1 and so on.
template <class CellAt>
KnotMap map_with(const Curve& curve, CellAt cell_at) {
  std::vector<Identification> types(1);
  for (int index = 0; index < 30; ++index) types.push_back({KnotType({PrimeKnot(index)}), {}});
  const int size = static_cast<int>(curve.points().size());
  std::vector<KnotMap::Cell> cells(size * size);
  for (int first = 0; first < size; ++first) {
    for (int last = 0; last < size; ++last) cells[first * size + last] = cell_at(first, last);
  }
  return {curve, std::move(types), std::move(cells), 100};
}

KnotMap::Cell sure_cell(int type) { return {static_cast<std::uint32_t>(type), 100}; }

KnotMap trefoil_map(const Curve& curve) {
  return map_with(curve, [](int, int) { return sure_cell(1); });
}

/// The rectangles of a map's picture, read back from its text.
class MapPaint {
 public:
  MapPaint(const KnotMap& map, PictureFormat format) {
    std::istringstream lines(map_picture(map, format));
    Patch patch;
    for (std::string line; std::getline(lines, line);) {
      const auto numbers = [&](std::size_t start) {
        std::string text = line.substr(start);
        std::ranges::replace_if(
            text, [](char c) { return c != '-' && (c < '0' || c > '9'); }, ' ');
        return std::istringstream(text);
      };
      if (line.starts_with("<path fill=")) {
        patch.colour = line.substr(line.find('#'), 7);
        auto path = numbers(line.find(" d="));
        for (int back = 0; path >> patch.x >> patch.y >> patch.width >> patch.height >> back;) {
          if (back == -patch.width) patches_.push_back(patch);
        }
      } else if (line.starts_with("\\definecolor")) {
        patch.colour = "#";
        auto channels = numbers(0);
        for (int channel = 0; channels >> channel;) patch.colour += fmt::format("{:02x}", channel);
      } else if (line.starts_with("\\t") && numbers(0) >> patch.x >> patch.y >> patch.width >> patch.height) {
        patches_.push_back(patch);
      }
    }
  }

  /// The colours that cover a subchain's cell, from the lowest.
  [[nodiscard]] std::vector<std::string> at(int first, int last) const {
    std::vector<std::string> colours;
    for (const auto& [x, y, width, height, colour] : patches_) {
      if (x <= first && first < x + width && y <= last && last < y + height) colours.push_back(colour);
    }
    return colours;
  }

 private:
  struct Patch {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
    std::string colour;
  };

  std::vector<Patch> patches_;
};

/// A number of the first element that has this text.
double number_after(const std::string& svg, const std::string& text, const std::string& key) {
  return std::stod(svg.substr(svg.find(key, svg.rfind('\n', svg.find(text))) + key.size()));
}

TEST(MapPicture, EachCellHasItsTypesColourAndNoOther) {
  constexpr int size = 23;
  const auto kind = [](int first, int last) { return (first / 2 + 3 * (last / 3) + first * last / 50) % 4; };
  const auto cell = [&](int first, int last) {
    return kind(first, last) == 3 ? KnotMap::Cell{1, 50} : sure_cell(kind(first, last));
  };
  const std::array fills{unknot_fill, trefoil_fill, figure_eight_fill, mixed_fill};
  for (const Curve::Ends ends : {Curve::Ends::open, Curve::Ends::closed}) {
    for (const PictureFormat format : both_formats) {
      const MapPaint paint(map_with(plain_chain(size).with_ends(ends), cell), format);
      for (int first = 0; first < size; ++first) {
        for (int last = 0; last < size; ++last) {
          if (first < last || (last < first && ends == Curve::Ends::closed)) {
            ASSERT_THAT(paint.at(first, last), ElementsAre(fills.at(kind(first, last)))) << first << ' ' << last;
          } else {
            ASSERT_THAT(paint.at(first, last), IsEmpty()) << first << ' ' << last;
          }
        }
      }
    }
  }
}

TEST(MapPicture, SmallerShareIsLighter) {
  constexpr std::array<std::uint32_t, 6> closures{0, 51, 69, 70, 89, 90};
  const MapPaint paint(map_with(plain_chain(6),
                                [&](int, int last) {
                                  return KnotMap::Cell{1, closures.at(last)};
                                }),
                       PictureFormat::svg);
  for (const int last : {1, 2}) EXPECT_THAT(paint.at(0, last), ElementsAre("#80b9d9"));
  for (const int last : {3, 4}) EXPECT_THAT(paint.at(0, last), ElementsAre("#80b9d9", "#4095c5"));
  EXPECT_THAT(paint.at(0, 5), ElementsAre("#80b9d9", "#4095c5", trefoil_fill));
}

TEST(MapPicture, TypesOfLeastAreaShareAColourButTheSimplestKeepTheirs) {
  // Each type has a row, and so an area of its own number.
  const KnotMap map = map_with(plain_chain(31), [](int, int last) { return sure_cell(last); });
  const MapPaint paint(map, PictureFormat::svg);
  EXPECT_THAT(paint.at(0, 1), ElementsAre(trefoil_fill));
  EXPECT_THAT(paint.at(0, 2), ElementsAre(figure_eight_fill));
  for (int last = 3; last <= 26; ++last) EXPECT_THAT(paint.at(0, last), ElementsAre(other_fill));
  std::set<std::vector<std::string>> colours;
  for (int last = 1; last <= 30; ++last) colours.insert(paint.at(0, last));
  EXPECT_EQ(colours.size(), 7);
  EXPECT_THAT(map_picture(map, PictureFormat::svg), HasSubstr(">24 others<"));
}

TEST(MapPicture, ConventionChangesTheNameAndNotTheColour) {
  const std::string svg =
      map_picture(trefoil_map(plain_chain(5)), PictureFormat::svg, {.convention = Convention::knotatlas});
  EXPECT_THAT(svg, HasSubstr("aria-label=\"3_1m\""));
  EXPECT_THAT(svg, HasSubstr(fmt::format("<path fill=\"{}\"", trefoil_fill)));
}

TEST(MapPicture, BinsKeepASlipknotOfOneCell) {
  const auto cell = [](int first, int last) {
    if ((first == 500 && last == 601) || (first == 700 && last == 1000)) return sure_cell(1);
    if (first == 100 && last == 901) return sure_cell(2);
    return sure_cell(first < 300 && last > 800 ? 1 : 0);
  };
  const KnotMap map = map_with(plain_chain(1001), cell);
  const MapPaint paint(map, PictureFormat::svg);
  EXPECT_THAT(paint.at(500, 601), ElementsAre(trefoil_fill));
  EXPECT_THAT(paint.at(700, 1000), ElementsAre(trefoil_fill));
  EXPECT_THAT(paint.at(500, 605), ElementsAre(unknot_fill));
  EXPECT_THAT(paint.at(100, 901), ElementsAre(figure_eight_fill));
  EXPECT_THAT(paint.at(100, 905), ElementsAre(trefoil_fill));
  EXPECT_THAT(paint.at(0, 1001), IsEmpty());
  EXPECT_THAT(map_picture(map, PictureFormat::svg), HasSubstr(">in bins of 3 by 3<"));
}

TEST(SlowMapPicture, LargestNoisyMapIsUnderHalfAMegabyte) {
  std::mt19937 random(1);
  std::vector<KnotMap::Cell> blocks(300 * 300);
  for (KnotMap::Cell& block : blocks)
    block = {static_cast<std::uint32_t>(random() % 31), static_cast<std::uint32_t>(40 + random() % 61)};
  const KnotMap map = map_with(Curve(std::vector<SpacePoint>(max_map_points)),
                               [&](int first, int last) { return blocks[first / 10 * 300 + last / 10]; });
  for (const PictureFormat format : both_formats) EXPECT_LT(map_picture(map, format).size(), 500'000);
}

TEST(MapPicture, TicksAndGapsStandAtTheirResidues) {
  // From -20 to 39, and from 70 to 109.
  std::vector<Residue> residues(100);
  for (int i = 0; i < 100; ++i) residues[i] = {i < 60 ? i - 20 : i + 10, 0, i == 60 ? 30 : 0};
  const std::string svg =
      map_picture(trefoil_map(Curve::of_residues(std::vector<SpacePoint>(100), residues)), PictureFormat::svg);
  const double left = number_after(svg, "<g ", "translate(");
  const double top = number_after(svg, "<g ", ",");
  const double step = number_after(svg, "<g ", "scale(");
  EXPECT_NEAR(number_after(svg, ">-20<", " x=\""), left + 0.5 * step, 0.02);
  EXPECT_NEAR(number_after(svg, ">80<", " x=\""), left + 70.5 * step, 0.02);
  EXPECT_NEAR(number_after(svg, "\"end\">80<", " y=\""), top + 70.5 * step, 5);
  EXPECT_THAT(svg, Not(HasSubstr(">60<")));
  EXPECT_THAT(svg, HasSubstr(fmt::format("points=\"{:.2f},{:.2f} ", left + 60 * step, top + 100 * step)));
  EXPECT_THAT(svg, HasSubstr(fmt::format("points=\"{:.2f},{:.2f} ", left, top + 60 * step)));
  for (const char* text : {">first residue<", ">last residue<", ">missing residues<"})
    EXPECT_THAT(svg, HasSubstr(text));
}

TEST(MapPicture, AxesWithoutRoundNumbersStillHaveTicks) {
  const Curve chain = Curve::of_residues(std::vector<SpacePoint>(2), {{52, 'A'}, {52, '<'}});
  const std::string svg = map_picture(trefoil_map(chain), PictureFormat::svg);
  EXPECT_THAT(svg, HasSubstr(">52A<"));
  EXPECT_THAT(svg, HasSubstr(">52&lt;<"));
  EXPECT_THAT(svg, Not(HasSubstr("missing")));
}

TEST(MapPicture, TitleStaysTextAndNothingReachesIntoAPage) {
  const KnotMap map = trefoil_map(plain_chain(5));
  const MapPictureOptions options{.title = "</text>&\n}\\input{x}%"};
  const std::string svg = map_picture(map, PictureFormat::svg, options);
  EXPECT_THAT(svg, HasSubstr(">&lt;/text&gt;&amp; }\\input{x}%</text>"));
  EXPECT_THAT(svg, HasSubstr(">first point<"));
  EXPECT_THAT(svg, Not(testing::ContainsRegex(" id=|class=|style|href")));
  EXPECT_THAT(map_picture(map, PictureFormat::tikz, options),
              HasSubstr(R"({\textless{}/text\textgreater{}\& \}\textbackslash{}input\{x\}\%};)"));
}

}  // namespace
}  // namespace knotprob::test
