// Labels, empty inputs, and the file that -o names.

#include <fcntl.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include "io/reading.hpp"
#include "io/structure_files.hpp"
#include "support/directory.hpp"
#include "support/program.hpp"

namespace knotprob::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(LabelOption, GivesTheOwnLabelOrTheTypedTextOrThePlace) {
  EXPECT_EQ(run_program({"identify", "--label", "trefoil", "-", "[3_1, 4_1]"}, with_codes("a = $4\n$3\n")).out,
            "trefoil\t3_1\na\t4_1\nstandard input, line 2\t3_1\ninput 3, item 1\t3_1\ninput 3, item 2\t4_1\n");
  EXPECT_EQ(run_program({"invariants", "--label", "--only", "writhe", "3_1"}).out,
            "label          3_1\nwrithe         3\n");
}

TEST(LabelOption, StaysText) {
  const std::string input = with_codes(R"({"=1+1": $3, "a\n\"b\u2013": $4, "@c": "junk"})");
  EXPECT_THAT(run_program({"identify", "--label", "--keep-going", "--format", "csv"}, input).out,
              StartsWith("label,file,line,knot,reason,reduced,error,closure,commonest,share,unknot_share,gaps,"
                         "unnamed_crossings\n"
                         "'=1+1,standard input,1,3_1,,,,,,,,,\n"
                         "\"a\n\"\"b\u2013\",standard input,1,4_1,,,,,,,,,\n'@c,standard input,1,,,,"));
  EXPECT_THAT(run_program({"invariants", "--label", "--only", "v2", "--format", "csv"}, input).out,
              StartsWith("label,v2,error\n'=1+1,1,\n"));
  EXPECT_THAT(run_program({"identify", "--label"}, input).out, StartsWith("=1+1\t3_1\na \"b\u2013\t4_1\n"));
  EXPECT_THAT(run_program({"identify", "--label", "--format", "json"}, input).out,
              HasSubstr(R"({"label": "=1+1", "file")"));
}

TEST(EmptyInput, IsSpokenOf) {
  for (const char* input : {"", "\n# nothing\n", "name,pd\n", "pdcodes 0\n"}) {
    const Outcome outcome = run_program({"identify"}, input);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err, "knotprob: standard input: the input holds no code or name\n");
  }
  const Outcome typed = run_program({"identify", "pd"});
  EXPECT_EQ(typed.status, 1);
  EXPECT_THAT(typed.err, HasSubstr("holds no code"));
}

TEST(ConventionOption, SettlesOnlyTheNamesThatNoProgramOwns) {
  EXPECT_EQ(run_program({"diagrams", "3", "--knot", "Knot[3, 1]"}).out,
            run_program({"diagrams", "3", "--knot", "3_1m"}).out);
  EXPECT_EQ(run_program({"identify", "Knot[3, 1]", "--convention", "knotinfo"}).out, "3_1m\n");
  EXPECT_THAT(run_program({"diagrams", "4", "--knot", "K4_1"}).err, HasSubstr("--convention"));
  EXPECT_EQ(run_program({"identify", "K4_1", "--convention", "knotinfo"}).out, "4_1\n");
  EXPECT_THAT(run_program({"census", "10", "--convention", "snappy", "--format", "csv"}).out,
              HasSubstr("\n10,10_166,"));
}

class OutputOption : public InDirectory {
 protected:
  [[nodiscard]] Outcome draw_to(const std::string& name) const {
    return run_program({"draw", "3_1", "-o", directory + '/' + name});
  }
};

TEST_F(OutputOption, WritesThroughLinksAndKeepsTheMode) {
  namespace fs = std::filesystem;
  overwrite(directory + "/old.svg", "old");
  fs::permissions(directory + "/old.svg", fs::perms{0640});
  fs::create_symlink("old.svg", directory + "/link.svg");
  fs::create_symlink("new.svg", directory + "/dangling.svg");
  fs::create_symlink("loop.svg", directory + "/loop.svg");
  for (const auto& [link, target] : {std::pair{"link.svg", "/old.svg"}, {"dangling.svg", "/new.svg"}}) {
    EXPECT_EQ(draw_to(link).status, 0);
    EXPECT_TRUE(fs::is_symlink(directory + '/' + link));
    EXPECT_THAT(contents(directory + target), HasSubstr("</svg>"));
  }
  EXPECT_EQ(fs::status(directory + "/old.svg").permissions(), fs::perms{0640});
  EXPECT_THAT(draw_to("loop.svg").err, HasSubstr("symbolic links"));
  EXPECT_EQ(files(), 5U);
}

TEST_F(OutputOption, WritesDirectlyToWhatIsNoRegularFile) {
  const std::string picture = run_program({"draw", "3_1"}).out;
  const std::string pipe = directory + "/pipe";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
  EXPECT_EQ(draw_to("pipe").status, 0);
  std::string received(picture.size(), '\0');
  EXPECT_EQ(read(reader, received.data(), received.size()), std::ssize(picture));
  close(reader);
  EXPECT_EQ(received, picture);
  EXPECT_TRUE(std::filesystem::is_fifo(pipe));
  // As /dev/stdout does.
  std::filesystem::create_symlink("/proc/self/fd/1", directory + "/out");
  EXPECT_EQ(draw_to("out").out, picture);
}

TEST_F(OutputOption, APictureGoesOnlyToItsOwnExtensions) {
  for (const char* name : {"knot.png", "knot.PDF", "knot.jpeg", "codes.txt", "knot"}) {
    const Outcome outcome = draw_to(name);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("ends in .svg"));
  }
  EXPECT_EQ(files(), 0U);
}

TEST_F(OutputOption, NoCommandReplacesAFileThatItReads) {
  const std::string input = directory + "/codes.svg";
  const std::string other = directory + "/other.txt";
  overwrite(input, "3_1\n");
  overwrite(other, "4_1\n");
  std::filesystem::create_symlink(input, directory + "/soft.svg");
  std::filesystem::create_hard_link(input, directory + "/hard.svg");
  for (const char* name : {"/codes.svg", "/./codes.svg", "/soft.svg", "/hard.svg"}) {
    const std::string output = directory + name;
    for (const std::vector<std::string>& command : {std::vector<std::string>{"draw", other, input, "-o", output},
                                                    {"unknotting", "--through", "4", "--draw", output, input},
                                                    {"distance", "--through", "4", "--draw", output, other, input}}) {
      EXPECT_THAT(run_program(command).err, HasSubstr("which is read")) << command[0] << name;
    }
  }
  EXPECT_THAT(run_program({"unknotting", "--draw", other, input}).err, HasSubstr("ends in .svg"));
  const int appending = open(input.c_str(), O_WRONLY | O_APPEND);
  EXPECT_THAT(run_program({"convert", input}, "", appending).err, HasSubstr("both read and written"));
  close(appending);
  EXPECT_EQ(contents(input) + contents(other), "3_1\n4_1\n");
}

TEST_F(OutputOption, ANameThatIsAlsoAFileIsAmbiguous) {
  const std::filesystem::path before = std::filesystem::current_path();
  std::filesystem::current_path(directory);
  overwrite("3_1", "4_1\n");
  EXPECT_THAT(run_program({"identify", "3_1"}).err, HasSubstr("put ./ before it"));
  EXPECT_EQ(run_program({"identify", "./3_1", "-"}, "3_1").out, "4_1\n3_1\n");
  std::filesystem::create_directory("4_1");
  overwrite("4_1/ring.xyz", "0 0 0\n1 0 0\n0 1 0\n");
  EXPECT_THAT(run_program({"identify", "4_1"}).err, HasSubstr("both a folder and"));
  EXPECT_EQ(run_program({"identify", "./4_1"}).out, "0_1\n");
  std::filesystem::current_path(before);
}

using FolderInput = InDirectory;

TEST_F(FolderInput, OneBadFileDoesNotStopItUnderKeepGoing) {
  const std::string rows = pdb_rows(stretch(1, 3));
  overwrite(directory + "/a.pdb", rows);
  overwrite(directory + "/b.pdb", rows.substr(0, 200));
  overwrite(directory + "/c.cif", mmcif_text({stretch(1, 3, {.chain = "Q"})}));
  const Outcome outcome = run_program({"identify", directory, "--label", "--keep-going"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("/a.pdb, chain A\t"), HasSubstr("/c.cif, chain Q\t")));
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("/b.pdb, line 3: "), HasSubstr("1 record was faulty")));
  EXPECT_THAT(run_program({"identify", directory, "--label"}).out, testing::Not(HasSubstr("c.cif")));
}

TEST_F(FolderInput, NoCommandReplacesOneOfItsFiles) {
  overwrite(directory + "/ring.xyz", "0 0 0\n1 0 0\n0 1 0\n");
  std::filesystem::create_symlink("ring.xyz", directory + "/link.svg");
  EXPECT_THAT(run_program({"draw", directory, "-o", directory + "/link.svg"}).err, HasSubstr("which is read"));
}

}  // namespace
}  // namespace knotprob::test
