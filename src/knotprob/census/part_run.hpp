#pragma once

#include <absl/functional/function_ref.h>

#include <memory>
#include <optional>
#include <set>
#include <span>

#include "knotprob/census/part_file.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::census {

/// How a command cuts its work, and what it counts on each part.
class PartCounter {
 public:
  /// Of one size, into parts of equal cost.
  struct Cut {
    std::string command;
    int parts;
    /// Of them all, in any unit.
    double cost;
  };
  /// Hears that about so much more of the part is done, as a share of it.
  using Advance = absl::FunctionRef<void(double)>;

  virtual ~PartCounter() = default;

  [[nodiscard]] virtual Cut cut(int crossings) const = 0;
  /// Comes before any part of this size or less is counted.
  virtual void prepare(int crossings, const RunOptions& options) = 0;
  /// Threads call this at the same time.
  virtual CountLines count(const PartLabel& label, Advance advance) = 0;
  /// The CPU time on this machine of parts that have this cost and at most this size. Nothing if it is short, or is not
  /// known.
  virtual std::optional<double> long_seconds(double /*cost*/, int /*crossings*/, const RunOptions& /*options*/) {
    return {};
  }
};

/// The prime counts through some number of crossings, as parts that may be counted in any order, by any process, and
/// kept in `RunOptions::work_directory`. Call one member at a time.
class PartRun {
 public:
  struct Part {
    PartLabel label;
    /// A whole number.
    double cost = 0;
  };
  /// Called from one thread at a time.
  using Receiver = absl::FunctionRef<void(const PartFile&)>;

  /// The options serve all later calls.
  PartRun(std::unique_ptr<PartCounter> counter, int max_crossings, RunOptions options);

  /// By size and index. A part's place here is its number.
  [[nodiscard]] std::span<const Part> parts() const { return parts_; }

  /// Passes on each part of a shard. It reuses what the directory holds, and counts and saves the rest. With no
  /// directory, it counts all.
  void gather(Receiver receive, Shard shard = {});
  /// Counts and saves the parts of one shard that the directory lacks.
  void run_shard(Shard shard);

  // As in `LongRun`.
  std::vector<std::size_t> missing();
  void announce(std::span<const std::size_t> numbers);
  [[nodiscard]] std::vector<std::vector<std::size_t>> longest_first(std::span<const std::size_t> numbers) const;
  std::string compute(std::size_t number);
  void store(std::string_view text);

 private:
  [[nodiscard]] const Part& part(std::size_t number) const;
  [[nodiscard]] std::string path_of(const PartLabel& label) const;
  /// Their cost, and their most crossings.
  [[nodiscard]] std::pair<double, int> workload(std::span<const std::size_t> numbers) const;
  /// Passes on the stored parts of a shard, and returns the numbers of the others.
  std::vector<std::size_t> scan(Shard shard, Receiver receive);
  /// Passes on the sizes that the directory has whole in version 1 alone, and returns them.
  std::set<int> scan_version_1(Receiver receive, std::vector<std::string>& warnings) const;
  /// Nothing if the part is absent, or damaged; then `damage` says how.
  std::optional<PartFile> load(const PartLabel& label, std::string& damage) const;
  void count(std::span<const std::size_t> wanted, bool use_directory, Receiver receive);
  [[nodiscard]] std::vector<std::size_t> in_order_of_work(std::span<const std::size_t> numbers) const;
  void require_directory() const;

  std::unique_ptr<PartCounter> counter_;
  RunOptions options_;
  std::vector<Part> parts_;
};

}  // namespace knotprob::internal::census
