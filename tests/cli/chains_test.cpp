#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/chains.hpp"
#include "support/directory.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

Polygon tied_trefoil(int tail = 20) {
  return TiedChain(1).wander(tail).tie(torus_knot(2, 3, 50)).wander(40 - tail).points;
}

Polygon mixed_chain() {
  std::mt19937_64 rng(1);
  for (;;) {
    Polygon points = random_chain(40, rng, 0.1);
    if (dot(points.back(), points.back()) > 4 && spectrum(chain_of(points)).share() < 0.4) return points;
  }
}

nlohmann::json rows_from(std::vector<std::string> arguments, const std::string& input) {
  arguments.insert(arguments.end(), {"--format", "json"});
  return nlohmann::json::parse(run_program(std::move(arguments), input).out)["rows"];
}

/// `o` for each open chain, and `c` for each ring.
std::string readings(const std::vector<Polygon>& curves, std::vector<std::string> options = {}) {
  std::string text;
  for (const Polygon& curve : curves) text += rows_of(curve) + '\n';
  options.insert(options.begin(), {"identify", "--from", "xyz", "--closures", "10"});
  std::string letters;
  for (const auto& row : rows_from(options, text)) letters += row["closure"].is_null() ? 'c' : 'o';
  return letters;
}

TEST(OpenOrClosed, EvenEdgesDecideASingleCurve) {
  Polygon ring = torus_knot(1, 2, 60);
  EXPECT_EQ(readings({ring}), "c");
  EXPECT_EQ(readings({ring}, {"--open"}), "o");
  const Polygon circle = sampled(40, [](double t) { return SpacePoint{std::cos(t), std::sin(t), 0}; });
  const Polygon arc(circle.begin(), circle.end() - 1);
  EXPECT_EQ(readings({arc}), "o");
  EXPECT_EQ(readings({arc}, {"--closed"}), "c");
  EXPECT_THAT(run_program({"identify"}, rows_of(arc)).err, HasSubstr("read as an open chain"));
  EXPECT_EQ(run_program({"identify", "--open"}, rows_of(arc)).err, "");
  EXPECT_EQ(run_program({"identify", "--open", "--closed"}, rows_of(arc)).status, 2);
}

TEST(OpenOrClosed, AMoleculeIsDecidedOnceForAllItsFrames) {
  const Polygon circle = sampled(40, [](double t) { return SpacePoint{std::cos(t), std::sin(t), 0}; });
  const auto helix = [&](double pitch) {
    Polygon points = circle;
    for (double height = 0; SpacePoint & point : points) point[2] = height += pitch / 40;
    return points;
  };
  EXPECT_EQ(readings({circle, helix(1), helix(2), circle, helix(1)}), "ooooo");
  EXPECT_EQ(readings({helix(0.179), circle, circle, circle}), "cccc");
  std::vector<Polygon> late(400, helix(1));
  late.push_back(circle);
  EXPECT_EQ(readings(late), std::string(401, 'o'));
  // One that is plainly open is not joined up because the rest are rings.
  EXPECT_EQ(readings({circle, circle, circle, helix(0.3), helix(2)}), "cccoo");
}

TEST(OpenOrClosed, NoRingOfAnEnsembleWithUnevenEdgesIsInDoubt) {
  std::mt19937_64 rng(2);
  std::vector<Polygon> alike;
  std::vector<Polygon> unlike;
  for (int ring = 0; ring < 200; ++ring) {
    alike.push_back(random_ring(10, rng));
    unlike.push_back(random_ring(8 + ring % 40, rng));
  }
  EXPECT_EQ(readings(alike), std::string(200, 'c'));
  EXPECT_EQ(readings(unlike), std::string(200, 'c'));
}

std::string frame_of(const std::vector<Polygon>& molecules) {
  std::string table = "frame,mol,x,y,z\n";
  for (int number = 0; const Polygon& points : molecules)
    table += rows_of(points, fmt::format("0,{},{{0}},{{1}},{{2}}\n", ++number));
  return table;
}

TEST(OpenOrClosed, CompactChainsInOneFrameAreOpenThoughTheirEndsAreNear) {
  std::mt19937_64 rng(3);
  std::vector<Polygon> globules;
  while (globules.size() < 30) {
    Polygon points = random_chain(30, rng, 0.08);
    if (std::abs(dot(points.back(), points.back()) - 1) > 0.3) globules.push_back(std::move(points));
  }
  EXPECT_GT(std::ranges::count_if(globules, [](const Polygon& one) { return dot(one.back(), one.back()) < 2; }), 2);
  globules.push_back(torus_knot(2, 3, 30));
  const std::vector<std::string> arguments{"identify", "--closure", "centre"};
  std::string letters;
  for (const auto& row : rows_from(arguments, frame_of(globules))) letters += row["closure"].is_null() ? 'c' : 'o';
  EXPECT_EQ(letters, std::string(30, 'o') + 'c');
  EXPECT_THAT(run_program(arguments, frame_of(globules)).err, HasSubstr("read as a ring, though most are open"));
}

TEST(OpenOrClosed, AStickKnotThatEndsWithItsLongestEdgeIsAnErrorIfThatMatters) {
  const std::string sticks = "0 2 4\n4 1 3\n2 1 1\n3 0 2\n4 4 4\n4 0 0\n";
  const Outcome doubted = run_program({"identify", "--from", "xyz"}, sticks);
  EXPECT_EQ(doubted.status, 1);
  EXPECT_THAT(doubted.err, HasSubstr("--open or --closed"));
  EXPECT_EQ(run_program({"identify", "--from", "xyz", "--closed"}, sticks).out, "3_1\n");
  EXPECT_EQ(run_program({"identify", "--from", "xyz", "--open"}, sticks).out, "0_1\n");
  EXPECT_EQ(run_program({"identify", "--from", "xyz"}, sticks + "0 2 4\n").out, "3_1\n");
  EXPECT_EQ(run_program({"identify", "--from", "xyz"}, "0 0 0\n1 0 0\n1 3 0\n5 3 1\n").out, "0_1\n");
}

TEST(OpenOrClosed, ACurveTooLongForAMapIsRefusedBeforeItsDoubtIsSettled) {
  Polygon sticks{{0, 2, 4}, {4, 1, 3}, {2, 1, 1}, {3, 0, 2}, {4, 4, 4}};
  sticks.insert(sticks.end(), 3000, {4, 0, 0});
  EXPECT_THAT(run_program({"locate", "--from", "xyz", "--as-listed"}, rows_of(sticks)).err,
              HasSubstr("--open or --closed"));
  EXPECT_THAT(run_program({"locate", "--from", "xyz", "--as-listed", "--slipknots"}, rows_of(sticks)).err,
              HasSubstr("limit for a map"));
}

TEST(OpenOrClosed, TheEndOfAnOpenChainMayLieBesideAnImageOfItsStart) {
  std::string frames;
  std::vector<Polygon> lines;
  for (const double step : {0.1, 0.11, 0.12, 0.13, 0.14, 0.25}) {
    Polygon& line = lines.emplace_back();
    for (int point = 0; point < 40; ++point) line.push_back({step * point, 0.01 * (point % 2), 0.5});
    frames += rows_of(line) + '\n';
  }
  for (const std::string& text : {frames, frame_of(lines)})
    EXPECT_EQ(run_program({"identify", "--box", "10"}, text).out, "0_1\n0_1\n0_1\n0_1\n0_1\n0_1\n");
  EXPECT_THAT(run_program({"identify", "--box", "10"}, rows_of(lines.back())).err,
              HasSubstr("open chain, give --open"));
}

TEST(ChainCommands, IdentifyGivesTheClosureAndTheShares) {
  const std::string rows = rows_of(tied_trefoil()) + '\n' + rows_of(mixed_chain());
  EXPECT_EQ(run_program({"identify", "--open"}, rows).out, "3_1\nmixed\n");
  EXPECT_THAT(
      run_program({"identify", "--open", "--format", "csv"}, rows).out,
      StartsWith("file,line,knot,reason,reduced,error,closure,commonest,share,unknot_share,gaps,unnamed_crossings\n"));
  const auto found = rows_from({"identify", "--open"}, rows);
  EXPECT_EQ(found[0]["closure"], "spread");
  EXPECT_EQ(found[0]["commonest"], "3_1");
  EXPECT_GT(found[0]["share"], 0.9);
  EXPECT_EQ(found[0]["gaps"], 0);
  EXPECT_LT(found[1]["share"], 0.5);
  EXPECT_EQ(rows_from({"identify", "--open", "--closure", "minimal"}, rows)[0]["share"], 1);
  EXPECT_THAT(run_program({"identify", "--open", "--tally", "--format", "csv"}, rows).out, HasSubstr("\nmixed,1,0.5,"));
  EXPECT_EQ(run_program({"identify", "--closure", "direct", "--closures", "5"}, rows).status, 2);

  double sum = 0;
  const auto types = rows_from({"identify", "--spectrum"}, rows_of(mixed_chain()));
  for (const auto& row : types) sum += row["share"].get<double>();
  EXPECT_NEAR(sum, 1, 1e-9);
  EXPECT_EQ(types[0]["knot"], found[1]["commonest"]);
  EXPECT_EQ(run_program({"identify", "--spectrum", "--format", "csv", "4_1"}).out, "label,knot,share\n4_1,4_1,1\n");
}

TEST(ChainCommands, TheirRowsReadBackAsTheTypeAndNeverAsTheCommonest) {
  for (const char* format : {"csv", "json"}) {
    const auto again = [&](const Polygon& chain) {
      return run_program({"identify"}, run_program({"identify", "--open", "--format", format}, rows_of(chain)).out);
    };
    EXPECT_EQ(again(tied_trefoil()).out, "3_1\n");
    EXPECT_EQ(again(mixed_chain()).status, 1);
  }
}

TEST(ChainCommands, OtherCommandsTakeAClosureOfTheChainsType) {
  EXPECT_EQ(run_program({"identify"}, run_program({"convert", "--open"}, rows_of(tied_trefoil())).out).out, "3_1\n");
  EXPECT_THAT(run_program({"convert"}, rows_of(mixed_chain())).err, HasSubstr("is mixed"));
  EXPECT_EQ(run_program({"convert", "--closure", "minimal"}, rows_of(mixed_chain())).status, 0);
  const std::string two =
      rows_of(tied_trefoil()) + '\n' + rows_of(with_each_coordinate(tied_trefoil(), [](double x) { return x + 99; }));
  EXPECT_THAT(run_program({"identify", "--together"}, two).err, HasSubstr("only rings form a link"));
  EXPECT_EQ(run_program({"identify", "--together", "--closure", "direct"}, two).status, 0);
}

TEST(LocateCommand, FollowsAKnotThroughTheFramesByItsIds) {
  std::string table = "frame,id,x,y,z\n";
  for (const int frame : {0, 1, 2})
    table += rows_of(tied_trefoil(10 + 10 * frame), fmt::format("{},7{{3:03}},{{0}},{{1}},{{2}}\n", frame));
  const auto rows = rows_from({"locate"}, table);
  ASSERT_EQ(rows.size(), 3U);
  for (const int frame : {0, 1, 2}) {
    EXPECT_EQ(rows[frame]["knot"], "3_1");
    EXPECT_EQ(rows[frame]["search"], "complete");
    const Piece core = locate(chain_of(tied_trefoil(10 + 10 * frame))).cores.at(0);
    EXPECT_EQ(rows[frame]["first"], 7001 + core.first);
    EXPECT_EQ(rows[frame]["last"], 7001 + core.last);
    EXPECT_EQ(rows[frame]["length"], core.last - core.first + 1);
  }
  EXPECT_GT(rows[2]["first"].get<int>(), rows[0]["first"].get<int>() + 15);
}

TEST(LocateCommand, AChainWithNoKnotHasOneRowAndACodeIsRefused) {
  const std::string rows = rows_of(TiedChain(1).wander(30).points) + '\n' + rows_of(mixed_chain());
  EXPECT_THAT(run_program({"locate", "--format", "csv"}, rows).out,
              testing::MatchesRegex("label,knot,first,last,length,share\n.*,0_1,,,,1\n.*,mixed,,,,0.[0-9]*\n"));
  EXPECT_THAT(run_program({"locate", "3_1"}).err, HasSubstr("has no points"));
  const Outcome stopped = run_program({"locate"}, rows + "\n0 0 0.5\n");
  EXPECT_EQ(stopped.status, 1);
  EXPECT_THAT(stopped.out, HasSubstr("mixed"));
}

using MapCommand = InDirectory;

TEST_F(MapCommand, WritesTheMapOfOneCurveAndLosesNoFile) {
  const std::string chain = directory + "/chain.csv";
  const std::string map = directory + "/map.csv";
  const std::size_t size = tied_trefoil().size();
  overwrite(chain, rows_of(tied_trefoil()));
  EXPECT_THAT(run_program({"locate", chain, "--map", map}).out, HasSubstr("3_1"));
  const std::string cells = contents(map);
  EXPECT_THAT(cells, StartsWith("first,last,knot,share\n1,2,0_1,1\n"));
  EXPECT_THAT(cells, HasSubstr(fmt::format("\n1,{},3_1,", size)));
  EXPECT_EQ(std::ranges::count(cells, '\n'), 1 + size * (size - 1) / 2);
  EXPECT_EQ(run_program({"locate", chain, "--map", "-", "--format", "csv"}).out, cells);
  const std::string picture = run_program({"locate", chain, "--map", "-"}).out;
  EXPECT_THAT(picture, testing::AllOf(HasSubstr(">chain.csv<"), testing::EndsWith("</svg>\n")));

  EXPECT_THAT(run_program({"locate", chain, chain, "--map", map}).err, HasSubstr("a map is of one curve"));
  EXPECT_THAT(run_program({"locate", "--map", map}, rows_of(TiedChain(1).wander(3000).points)).err,
              HasSubstr("limit for a map is 3000"));
  EXPECT_EQ(contents(map), cells);
  EXPECT_THAT(run_program({"locate", chain, "--map", chain}).err, HasSubstr("would replace"));
  EXPECT_EQ(run_program({"locate", chain, "--map", directory + "/notes.txt"}).status, 1);
}

}  // namespace
}  // namespace knotprob::test
