#pragma once

#include <string>
#include <vector>

#include "support/directory.hpp"
#include "support/program.hpp"

namespace knotprob::test {

/// A test that runs the program with `--work` in its directory.
class WithWork : public InDirectory {
 protected:
  Outcome run(std::vector<std::string> arguments, const Meanwhile& meanwhile = {}) {
    arguments.insert(arguments.end(), {"--work", directory});
    return run_program(arguments, "", -1, meanwhile);
  }

  /// Returns the warnings.
  std::string expect_exact(const std::vector<std::string>& arguments) {
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out, run_program(arguments).out);
    return outcome.err;
  }
};

}  // namespace knotprob::test
