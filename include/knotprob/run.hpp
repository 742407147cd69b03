#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace knotprob {

/// An exact count. Arithmetic that would pass its range throws `Error`.
__extension__ using Count = __int128;

/// How far a long computation has come. `done` and `total` are in arbitrary units of about equal cost;
/// `total` is 0 if it is not known.
struct Progress {
  std::string_view stage;
  double done = 0;
  double total = 0;
};

/// How a long computation runs. Nothing here changes a result or its order.
struct RunOptions {
  /// 0 means all cores.
  int threads = 0;
  /// Called often, from any thread but from one at a time. An exception that it throws ends the computation, and
  /// reaches the caller.
  std::function<void(const Progress&)> on_progress;
  /// If not empty, `census`, `unknots` and `bounds` reuse the finished parts in this directory, and save the others
  /// there, and a `ChangeGraph` is kept there. It is made if need be, and several processes may share it.
  std::string work_directory{};
  /// Told of trouble that does not change the result, such as a damaged part. Called from one thread at a time.
  std::function<void(std::string_view)> on_warning{};
  /// Told, at the start of a long count of unknots, about what it will cost on this machine.
  std::function<void(std::string_view)> on_notice{};
};

/// Follows and stops the functions that take no `RunOptions`, such as `project`, `identify`, `simplify` and the
/// invariants. While it lives, long work on its thread calls `on_progress` several times a second, with the stage
/// `working` and no total if it knows no more. An exception other than an `Error` ends the work, and reaches the
/// caller.
class ProgressScope {
 public:
  explicit ProgressScope(std::function<void(const Progress&)> on_progress);
  ProgressScope(const ProgressScope&) = delete;
  ProgressScope& operator=(const ProgressScope&) = delete;
  ~ProgressScope();

 private:
  class Follower;
  std::unique_ptr<Follower> follower_;
};

/// Calls `body` for each index below `count`, on the run's threads and in no fixed order, and tells how many are done
/// as this stage. The first exception ends the loop, and reaches the caller.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& body, const RunOptions& options = {},
                    std::string stage = "working");

/// One of `count` shares of a computation, which do not overlap. `index` counts from 0.
struct Shard {
  int index = 0;
  int count = 1;
};

}  // namespace knotprob
