#include <fmt/format.h>
#include <gmock/gmock.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#include "knotprob/census/part_file.hpp"
#include "support/with_work.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;

class WorkOption : public WithWork {
 protected:
  /// Stops a run once it has saved a part, and resumes it.
  void expect_resumption(const std::string& command, const std::string& crossings, int signal) {
    // A shell starts a background job with SIGINT ignored, and the program would inherit that.
    std::signal(SIGINT, SIG_DFL);
    const Outcome stopped = run({command, crossings, "--threads", "1"}, [&](int pid) {
      for (int waits = 0; waits < 60'000 && parts().empty(); ++waits) usleep(1000);
      kill(pid, signal);
    });
    EXPECT_EQ(stopped.status, -signal);
    EXPECT_EQ(stopped.out, "");
    const auto saved = parts();
    EXPECT_THAT(saved, testing::Not(testing::IsEmpty()));
    EXPECT_EQ(expect_exact({command, crossings}), "");
    EXPECT_GT(parts().size(), saved.size());
    EXPECT_THAT(parts(), testing::IsSupersetOf(saved));
  }
};

using SlowWorkOption = WorkOption;

TEST_F(SlowWorkOption, CensusResumesAfterAKill) { expect_resumption("census", "13", SIGKILL); }
TEST_F(SlowWorkOption, CensusResumesAfterAnInterrupt) { expect_resumption("census", "13", SIGINT); }
TEST_F(SlowWorkOption, UnknotsResumeAfterAKill) { expect_resumption("unknots", "15", SIGKILL); }
TEST_F(SlowWorkOption, UnknotsResumeAfterAnInterrupt) { expect_resumption("unknots", "15", SIGINT); }

TEST_F(WorkOption, DamagedAndForeignPartsAreReportedAndComputedAgain) {
  for (const std::string command : {"census", "unknots"}) {
    run({command, "7"});
    const std::string path = parts().rbegin()->first;
    const std::string sound = contents(path);
    std::string flipped = sound;
    flipped[sound.rfind("\nchecksum") - 1] ^= 1;
    internal::census::PartFile other_cut = internal::census::parse_part(sound);
    ++other_cut.label.fingerprint;
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "is empty"},
        {sound.substr(0, sound.size() / 2), "does not end in a checksum"},
        {flipped, "checksum does not match"},
        {contents(parts().begin()->first), "holds another part"},
        {internal::census::format_part(other_cut), "holds another part"},
    };
    for (const auto& [text, cause] : cases) {
      overwrite(path, text);
      EXPECT_THAT(expect_exact({command, "7"}), testing::AllOf(HasSubstr(path), HasSubstr(cause)));
      EXPECT_EQ(contents(path), sound);
    }
  }
}

TEST_F(WorkOption, OtherFilesAreLeftAlone) {
  const internal::census::PartFile other_cut{{"unknots", 5, 1, 123}, {{1, "unknot", 640}}};
  const std::vector<std::string> names{other_cut.label.file_name(), ".knotprob-1-2-3.tmp", "notes.txt"};
  for (const std::string& name : names) overwrite(directory + '/' + name, internal::census::format_part(other_cut));
  EXPECT_EQ(expect_exact({"unknots", "6"}), "");
  for (const std::string& name : names)
    EXPECT_EQ(contents(directory + '/' + name), internal::census::format_part(other_cut));
}

TEST_F(WorkOption, APartOfALaterVersionIsRefusedAndKept) {
  run({"unknots", "3"});
  const std::string path = parts().begin()->first;
  std::string text = "knotprob-part 3\n";
  internal::census::Checksum sum;
  sum.process_bytes(text.data(), text.size());
  text += fmt::format("checksum {:016x}\n", sum.checksum());
  overwrite(path, text);
  const Outcome outcome = run({"unknots", "3"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("version 3"));
  EXPECT_EQ(contents(path), text);
}

TEST_F(WorkOption, ARepeatedShardCountsOnce) {
  for (const std::string shard : {"0/2", "0/2", "0/3", "1/2"}) {
    const Outcome outcome = run({"unknots", "9", "--shard", shard});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out + outcome.err, "");
  }
  const auto saved = parts();
  EXPECT_EQ(expect_exact({"unknots", "9"}), "");
  EXPECT_EQ(parts(), saved);
}

TEST_F(WorkOption, TwoProcessesShareADirectory) {
  const std::string expected = run_program({"census", "9"}).out;
  Outcome second;
  const Outcome first = run({"census", "9"}, [&](int) { second = run({"census", "9"}); });
  EXPECT_THAT(expected, HasSubstr("9_49"));
  EXPECT_EQ(first.out + first.err, expected);
  EXPECT_EQ(second.out + second.err, expected);
  EXPECT_EQ(files(), parts().size());
}

TEST_F(WorkOption, ADirectoryThatCannotBeMadeIsRefusedBeforeTheWork) {
  overwrite(directory + "/file", "text");
  for (const std::string& path : {directory + "/file", directory + "/file/parts"}) {
    const Outcome outcome = run_program({"census", "13", "--work", path});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("the directory '" + path + "': Not a directory"));
  }
}

TEST_F(WorkOption, AFullDirectoryIsAnErrorAndLosesNothing) {
  run({"census", "5"});
  const auto saved = parts();
  // The program inherits the limit, which has room for its message but not for the larger parts.
  rlimit before{};
  ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &before), 0);
  const rlimit small{400, before.rlim_max};
  ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &small), 0);
  const Outcome outcome = run({"census", "8"});
  ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &before), 0);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "");
  EXPECT_THAT(outcome.err, HasSubstr(".part': File too large"));
  EXPECT_EQ(files(), parts().size());
  EXPECT_EQ(expect_exact({"census", "8"}), "");
  EXPECT_THAT(parts(), testing::IsSupersetOf(saved));
}

TEST_F(WorkOption, BadShardsAreBadUsage) {
  for (const std::string shard : {"2/2", "0/0", "1", "a/2", "1/", "1/2/3", "0/99999999999999999999999"}) {
    const Outcome outcome = run({"unknots", "5", "--shard", shard});
    EXPECT_EQ(outcome.status, 2) << shard;
    EXPECT_THAT(outcome.err, HasSubstr("--shard"));
  }
  EXPECT_EQ(run_program({"census", "5", "--work", ""}).status, 2);
  const Outcome outcome = run_program({"census", "5", "--shard", "0/2"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("needs --work"));
}

}  // namespace
}  // namespace knotprob::test
