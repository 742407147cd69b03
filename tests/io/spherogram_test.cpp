// Codes that Spherogram 2.4.1 wrote, with `PD_code` and the four forms of `DT_code`.

#include <gtest/gtest.h>

#include "io/codes.hpp"

namespace knotprob::test {
namespace {

struct SpherogramCodes {
  const char* pd;
  std::array<const char*, 2> with_flips;
  std::array<const char*, 2> without_flips;
};

constexpr std::array spherogram_codes{
    // 3_1
    SpherogramCodes{"[[5,2,0,3],[3,0,4,1],[1,4,2,5]]",
                    {"([(4, 6, 2)], [1, 1, 0])", "DT[cacbca.110]"},
                    {"[(4, 6, 2)]", "DT[cacbca]"}},
    // 8_17
    SpherogramCodes{"[[15,6,0,7],[11,1,12,0],[1,9,2,8],[13,2,14,3],[3,14,4,15],[9,5,10,4],[5,11,6,10],[7,12,8,13]]",
                    {"([(12, 14, 10, 16, 2, 6, 8, 4)], [0, 1, 0, 1, 1, 1, 0, 0])", "DT[hahfgehacdb.01011100]"},
                    {"[(12, 14, 10, 16, 2, 6, 8, 4)]", "DT[hahfgehacdb]"}},
    // 8_17
    SpherogramCodes{"[[6,0,7,15],[0,11,1,12],[8,1,9,2],[2,14,3,13],[14,4,15,3],[4,9,5,10],[10,5,11,6],[12,8,13,7]]",
                    {"([(-12, -14, -10, -16, -2, -6, -8, -4)], [0, 1, 0, 1, 1, 1, 0, 0])", "DT[hahFGEHACDB.01011100]"},
                    {"[(-12, -14, -10, -16, -2, -6, -8, -4)]", "DT[hahFGEHACDB]"}},
    // 8_20
    SpherogramCodes{"[[15,6,0,7],[0,11,1,12],[8,1,9,2],[13,2,14,3],[3,14,4,15],[9,5,10,4],[5,11,6,10],[12,8,13,7]]",
                    {"([(-12, 14, 10, 16, -2, 6, -8, 4)], [0, 1, 0, 1, 1, 1, 0, 0])", "DT[hahFgehAcDb.01011100]"},
                    {"[(-12, 14, 10, 16, -2, 6, -8, 4)]", "DT[hahFgehAcDb]"}},
    // 9_32
    SpherogramCodes{
        "[[12,0,13,17],[0,12,1,11],[16,1,17,2],[2,7,3,8],[14,4,15,3],[4,10,5,9],[10,6,11,5],[6,14,7,13],[8,15,9,16]]",
        {"([(-12, -8, -10, -14, -16, -6, -18, -4, -2)], [1, 0, 1, 1, 0, 0, 1, 0, 1])", "DT[iaiFDEGHCIBA.101100101]"},
        {"[(-12, -8, -10, -14, -16, -6, -18, -4, -2)]", "DT[iaiFDEGHCIBA]"}},
    // 9_32
    SpherogramCodes{
        "[[17,12,0,13],[11,0,12,1],[1,17,2,16],[7,3,8,2],[3,14,4,15],[9,4,10,5],[5,10,6,11],[13,6,14,7],[15,9,16,8]]",
        {"([(12, 8, 10, 14, 16, 6, 18, 4, 2)], [1, 0, 1, 1, 0, 0, 1, 0, 1])", "DT[iaifdeghciba.101100101]"},
        {"[(12, 8, 10, 14, 16, 6, 18, 4, 2)]", "DT[iaifdeghciba]"}},
    // K11n34
    SpherogramCodes{"[[2,0,3,21],[0,6,1,5],[6,2,7,1],[10,3,11,4],[4,11,5,12],[7,15,8,14],[19,8,20,9],[9,16,10,17],[17,"
                    "12,18,13],[13,18,14,19],[15,21,16,20]]",
                    {"([(-6, -22, -12, -2, 20, -4, 18, 8, 10, 14, 16)], [1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1])",
                     "DT[kakCKFAjBidegh.11001111001]"},
                    {"[(-6, -22, -12, -2, 20, -4, 18, 8, 10, 14, 16)]", "DT[kakCKFAjBidegh]"}},
};

TEST(Spherogram, ItsDtCodesAreOfTheDiagramOfItsPdCode) {
  for (const auto& [pd, with_flips, without_flips] : spherogram_codes) {
    const Diagram diagram = from_pd(pd);
    for (const char* text : with_flips) EXPECT_TRUE(isomorphic(parse_diagram(text), diagram)) << text;
    for (const char* text : without_flips) {
      const Diagram read = parse_diagram(text);
      EXPECT_TRUE(isomorphic(read, diagram) || isomorphic(read, mirror(diagram))) << text;
    }
  }
}

}  // namespace
}  // namespace knotprob::test
