#pragma once

#include <cstdint>

#include "knotprob/census/parts/part_counter.hpp"
#include "knotprob/shadows/prime_shadows.hpp"

namespace knotprob::internal::census {

/// A part of version 1: some of the prime shadows of one size. Part 0 of a size has those whose root is at most one
/// crossing smaller. They are few, but their roots take long to find, and no other part needs them.
struct Part {
  int crossings = 0;
  int index = 0;
  /// Each stands for those of its members, or of their descendants, that have `crossings` crossings.
  std::vector<shadows::TwistFamily> branches;
  /// About how many link shadows it has; for part 0, as many as would take as long.
  std::int64_t size = 0;

  /// Parts with one fingerprint have the same shadows, whichever release cut them.
  [[nodiscard]] std::uint64_t fingerprint() const;
};

/// Parts that hold each prime shadow of this size once, by index. Each has about `part_size` link shadows.
std::vector<Part> cut_into_parts(int crossings, std::int64_t part_size, absl::FunctionRef<void()> heartbeat);

/// Those of one cut, with the cost of them all shared out.
std::vector<PlannedPart> planned_parts(std::span<const Part> parts, const std::string& command, double cost);

/// Receives families, and about how many link shadows they have.
using BatchVisitor = absl::FunctionRef<void(std::span<const shadows::TwistFamily> families, double size)>;

/// The families of a part, in batches small enough to be counted in a fraction of a second. While it looks for roots,
/// it passes empty batches.
void for_each_batch(const Part& part, BatchVisitor visit);

}  // namespace knotprob::internal::census
