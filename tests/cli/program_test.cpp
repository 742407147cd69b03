#include "support/program.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <sstream>

#include "cli/common/progress_bar.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

TEST(Program, PrintsItsVersion) {
  const Outcome outcome = run_program({"--version"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::MatchesRegex("knotprob [0-9]+\\.[0-9]+\\.[0-9]+\n"));
}

TEST(Program, HelpOfEveryCommandHasAnExample) {
  const std::string help = run_program({"--help"}).out;
  ASSERT_THAT(help, HasSubstr("Commands:\n  "));
  std::istringstream lines(help.substr(help.find('\n', help.find("Commands:")) + 1));
  for (std::string line; std::getline(lines, line) && !line.empty();) {
    const std::string command = line.substr(2, line.find(' ', 2) - 2);
    const Outcome outcome = run_program({command, "--help"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out, testing::ContainsRegex("Example:\n .*knotprob " + command));
  }
}

TEST(Program, BadUsageHasStatusTwoAndNamesTheCause) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{}, "a command is required"},
      {{"sensus", "3"}, "no command 'sensus'"},
      {{"census"}, "N is required"},
      {{"census", "ten"}, "not 'ten'"},
      {{"census", "-1"}, "not '-1'"},
      {{"census", "3.."}, "not '3..'"},
      {{"census", "5..3"}, "backwards"},
      {{"census", "3", "--fast"}, "--fast"},
      {{"census", "3", "--format", "xml"}, "table|csv|json"},
      {{"census", "3", "--threads", "1.5"}, "--threads takes a whole number"},
  };
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = run_program(arguments);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(Program, FullDiskIsAnError) {
  const int full = open("/dev/full", O_WRONLY);
  if (full < 0) GTEST_SKIP() << "this system has no /dev/full";
  const Outcome outcome = run_program({"census", "3"}, "", full);
  close(full);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("No space left"));
}

TEST(Program, ClosedPipeEndsQuietly) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  close(ends[0]);
  const Outcome outcome = run_program({"census", "3"}, "", ends[1]);
  close(ends[1]);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
}

TEST(ProgressLine, ExtrapolatesTheTimeLeftOnceSomethingIsDone) {
  EXPECT_EQ(cli::progress_line({"naming", 1, 4}, 30), "naming [#####---------------]  25%  1 min 30 s left");
  EXPECT_EQ(cli::progress_line({"naming", 1, 2}, 7260), "naming [##########----------]  50%  2 h 1 min left");
  EXPECT_EQ(cli::progress_line({"naming", 70, 0}, 0.5), "naming: 70");
  EXPECT_EQ(cli::progress_line({"naming", 70, 0}, 30), "naming: 70  30 s so far");
  EXPECT_EQ(cli::progress_line({"naming", 0, 4}, 30), "naming [--------------------]   0%  30 s so far");
}

}  // namespace
}  // namespace knotprob::test
