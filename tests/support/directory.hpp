#pragma once

#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <string>

#include "knotprob/run.hpp"
#include "knotprob/support/files.hpp"

namespace knotprob::test {

/// A test with an empty directory of its own.
class InDirectory : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(directory.data()), nullptr); }
  void TearDown() override { std::filesystem::remove_all(directory); }

  /// The inode of each part, which changes if the part is saved again.
  [[nodiscard]] std::map<std::string, ino_t> parts() const {
    std::map<std::string, ino_t> found;
    for (const auto& entry : std::filesystem::directory_iterator(directory)) {
      struct stat status {};
      if (entry.path().extension() == ".part" && stat(entry.path().c_str(), &status) == 0) {
        found[entry.path()] = status.st_ino;
      }
    }
    return found;
  }

  [[nodiscard]] std::size_t files() const {
    return std::distance(std::filesystem::directory_iterator(directory), std::filesystem::directory_iterator());
  }

  [[nodiscard]] RunOptions saving() const {
    RunOptions options;
    options.work_directory = directory;
    return options;
  }

  /// Runs a check, which must not throw, as a user who has only these permissions on the directory.
  template <typename Check>
  void with_mode(mode_t mode, Check check) const {
    // Permissions do not bind root.
    const bool root = geteuid() == 0;
    ASSERT_EQ(chmod(directory.c_str(), mode), 0);
    if (root && seteuid(65534) != 0) GTEST_SKIP() << "cannot give up root";
    check();
    ASSERT_TRUE(!root || seteuid(0) == 0);
    chmod(directory.c_str(), 0700);
  }

  std::string directory = testing::TempDir() + "knotprob-XXXXXX";
};

inline std::string contents(const std::string& path) { return internal::read_file_if_present(path).value_or("absent"); }
inline void overwrite(const std::string& path, const std::string& text) { std::ofstream(path) << text; }

}  // namespace knotprob::test
