#pragma once

#include <absl/functional/function_ref.h>

#include <optional>
#include <vector>

#include "knotprob/census/parts/part_file.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::census {

struct PlannedPart {
  PartLabel label;
  /// A whole number, in any unit.
  double cost = 0;
};

/// How a command cuts its work, and what it counts on each part.
class PartCounter {
 public:
  /// Hears that about so much more of the part is done, as a share of it.
  using Advance = absl::FunctionRef<void(double)>;

  virtual ~PartCounter() = default;

  /// The parts of one size in one version, by index. Every size has some in the newest version, which are quick to
  /// plan. It comes before any of them is counted.
  virtual std::vector<PlannedPart> plan(int crossings, int version, absl::FunctionRef<void()> heartbeat) = 0;
  /// Comes before any part of this size or less is counted.
  virtual void prepare(int crossings, const RunOptions& options) = 0;
  /// Threads call this at the same time.
  virtual TallyLines count(const PartLabel& label, Advance advance) = 0;
  /// The CPU time on this machine of parts that have this cost and at most this size. Nothing if it is short, or is not
  /// known.
  virtual std::optional<double> long_seconds(double /*cost*/, int /*crossings*/, const RunOptions& /*options*/) {
    return {};
  }
};

/// The parts of version 2 that take each `count`-th flype class, by a rule of the command's own, at equal costs.
std::vector<PlannedPart> class_parts(const std::string& command, int crossings, int count, double cost);

}  // namespace knotprob::internal::census
