#pragma once

#include <array>
#include <string_view>
#include <utility>

namespace knotprob::internal {

/// Texts that the program reads and never writes, each with its target.
constexpr auto other_spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"pd", "PD[X[1,4,2,5], X[3,6,4,1], X[5,2,6,3], X[7,8,8,7], Loop[9]]"},
    {"table", "k\ns\ns 1\n0 4 1 3 1 0 0\n2 0 3 5 1 0 0\n4 2 5 1 1 0 0\n6 6 7 7 1 1 1\nu 2"},
    {"dt", "DT:[(4,6,2),(10,12,14,8)]"},
    {"dt-flips", "DT:[(4,6,2),(10,12,8)],[0,0,1,1,1,0]"},
    {"gauss", "{{}, {1,-2}, {2,-1}, {3,-3}}"},
    {"oriented-gauss", "1 -2 3 -1 2 -3 / + + +"},
    {"regina-sig", "dabcabcv-dabcabcvaa"},
    {"name", "6^2_1 # KnotInfo.L6a1_1 + Link('T(2,4)') + 6_1^2"},
    {"pd", "X1425 X_{3,6,4,1} X<sub>5263</sub>"},
    {"pd", "[[1,4,2,5],[5,2,6,3],[6,3,1,4]]"},
    {"name", "mirror(T(2,5) # K8n3) # left-handed trefoil # 10_{124}"},
    {"name", "m(0_1 + L6a4{0,1}r # Hopf link) + T(2,4) # Link[7, NonAlternating, 1]"},
    {"name", R"({"Knot[3,1]", "Knot[3,1]m"})"},
    {"dt", "5 1 4 8 10 2 6"},
    {"dt", "[{6, 8}, {2, 10, 4}]"},
    {"dt", "([(-6,-8),(-4,-2)],[1,1,0,0])"},
    {"dt", "DT[dbbbCDBA.1100]"},
    {"gauss", "{{1, -2, -4, 5}, {2, -1, -6, 7}, {-5, 4, 3, -8}, {-7, 6, 8, -3}}"},
    {"gauss", "1+,2- 1-,2+"},
    {"oriented-gauss", "1+c,2-c 1-c,2+c"},
    {"oriented-gauss", "O1+U2+O3+U1+O2+U3+"},
    {"oriented-gauss", "[[[1,-2],[-1,2]],[1,1]]"},
    {"braid", "[[1,1,1],[1,2,1,2]]"},
    {"table", "k\ns 1\n3 0 2 1 1 0\n1 2 0 3 0 1\ns\n0 3 1 4 -1 1 1\n2 5 3 0 -1 1 1\n4 1 5 2 -1 1 1\nu 1"},
    {"regina-sig", "fabcdecfadebvkdj"},
    {"xyz", "4 9 5\n7 -7 -1\n-2 9 -2\n-1 -5 5\n9 5 -9\n-9 -3 0\n4 9 5"},
    {"xyz", "id,y,x,z\n1,0.5,0,0\n2,1.5D+00,1,0\n3,0,1.0-100,2\n4,0,2,-1 # last"},
    {"xyz", "4\nProperties=species:S:1:pos:R:3\nC 0 0 0\nC 1,5 0 0\nN 1 1 1\nC 0 1 0"},
    {"xyz", "[[0, 0, 0], [2, 0, 0], [2, 1, 0], [1, 1, 1], [1, -1, 1], [0, -1, 0.1]]"},
    {"vect", "VECT\n2 6 1 # Hopf\n-3 3\n1 0\n0 0 0  4 -2 0  4 2 0\n2 0 -2  2 0 2  6 0 0\n1 0 0 1"},
    {"vect", "VECT 3 9 0 -3 -3 -3 0 0 0 0 0 0 1 0 0 0 1 0 0 0 1 1 0 1 0 1 1 5 5 5 6 5 5 5 6 5"},
    {"stream", "Rings\nframe;x;y;z\n1;0,5;0;0\n1;1;0;0\n1;0;1;0\n2;0;0;0\n2;1;0;1\n2;0;1;0\n\n3\n\nC 0 0 0\n"},
    {"stream",
     "pdcodes 1\nPD[X[1,1,2,2]]\npdstor\nnelts ?/? (claimed/actual)\nnhashes ?\n\npd\nnv 0\nnc 1\n0 : tag A\n"},
    {"stream", "[[[1,1,2,2]],\n [4,6,2], # two\n \"3_1\", (\"a\", [[1,2,2,1]]), PD[X[1,1,2,2]]];\n"},
    {"stream", R"({"version": 1, "knots": [{"name": "a\u00e9", "pd": [[1,1,2,2]]}, {"id": 2, "braid": [1,1,1]}]})"},
    {"stream", "{\"name\":\"a\",\"dt\":\"4 6 2\"}\n{\"a\": [4,6,2], \"b\": \"bca\"}\nx = <|a -> PD[], b -> 3_1|>\n"},
    {"stream", "array([[[1., 1., 2., 2.]]], dtype=float32)\nLink([(np.int64(1),1,2,2)])\nk1 = Knot('4_1') % c\n"},
    {"stream", "Title\n,0,1,2,3\n0,1.0e+00,5,2,4\n\n1,3,1,4,6\n2,5,3,6,2\n"},
    {"stream", "# y x z\r\r\n0,1,2\r\n0.5 0 0\r1 0 0\r0 1 \u22121\n# step 2\n[[0,0,0],[1.5,0,0],[0,1,0]]\nVECT\n"},
    {"stream", "sep=;\n# name;pd\nName;Braid;conway\na;{1;1;1};[3]\n0_1;;\n\"b\"\"\nc\";[1,1];x\n"},
    {"stream", "0,1,2,3\n4 6 8 2\n2 4 6 8\n\nk\ns\n1 1 2 2\nX[1,4,2,5],\nX[3,6,4,1]\nDT[4,6\n4 6 2\n"},
    {"stream", "#2\t4 6 2\t1.5\nb\t3_1 # 4_1\t2\n"},
});

}  // namespace knotprob::internal
