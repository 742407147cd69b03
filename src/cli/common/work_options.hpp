#pragma once

#include <optional>
#include <string>

#include "cli/common/arguments.hpp"
#include "knotprob/run.hpp"

namespace knotprob::cli {

void add_work(Arguments& arguments, const std::string& help, std::string& directory);

/// Those of `with_progress_bar`, with the directory and with warnings printed.
RunOptions long_run_options(int threads, const std::string& directory);

/// `--threads`, `--work` and `--shard`, for the commands whose work can be saved and shared.
class WorkOptions {
 public:
  void declare(Arguments& arguments);

  /// Throws `UsageError` for a shard with no directory.
  [[nodiscard]] RunOptions run_options() const;
  [[nodiscard]] std::optional<Shard> shard() const { return shard_; }

 private:
  int threads_ = 0;
  std::string directory_;
  std::optional<Shard> shard_;
};

}  // namespace knotprob::cli
