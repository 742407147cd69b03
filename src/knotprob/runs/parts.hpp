#pragma once

#include <cstdint>

#include "knotprob/enumerate/prime_shadows.hpp"
#include "knotprob/runs/part_file.hpp"

namespace knotprob::internal {

/// Some of the prime shadows of one size. Part 0 of a size has those whose root is at most one crossing smaller. They
/// are few, but their roots take long to find, and no other part needs them.
struct Part {
  int crossings = 0;
  int index = 0;
  /// Each stands for those of its members, or of their descendants, that have `crossings` crossings.
  std::vector<TwistFamily> branches;
  /// About how many link shadows it has; for part 0, as many as would take as long.
  std::int64_t size = 0;

  /// Parts with one fingerprint have the same shadows, whichever release cut them.
  [[nodiscard]] std::uint64_t fingerprint() const;
  [[nodiscard]] PartLabel label(std::string command) const {
    return {std::move(command), crossings, index, fingerprint()};
  }
};

/// Parts that hold each prime shadow through `max_crossings` once, by size and then by index. Those of m crossings
/// have about `part_size(m)` link shadows, and depend on nothing else.
std::vector<Part> cut_into_parts(int max_crossings, absl::FunctionRef<std::int64_t(int)> part_size,
                                 absl::FunctionRef<void()> heartbeat);

/// The one with this size and index, among those of one cut.
const Part& find_part(std::span<const Part> parts, const PartLabel& label);

/// Receives families, and about how many link shadows they have.
using BatchVisitor = absl::FunctionRef<void(std::span<const TwistFamily> families, double size)>;

/// The families of a part, in batches small enough to be counted in a fraction of a second. While it looks for roots,
/// it passes empty batches.
void for_each_batch(const Part& part, BatchVisitor visit);

}  // namespace knotprob::internal
