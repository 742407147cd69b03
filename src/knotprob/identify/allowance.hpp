#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "knotprob/untangle/factor.hpp"

namespace knotprob::internal {

/// Throws `Error` past the range of `effort`.
void require_valid_effort(int effort);

/// How long a search goes on without a gain.
enum class Depth : std::uint8_t {
  glance,  ///< before anything is known of the knot
  brief,   ///< it is not in the table, but a knot of the table may split off
  tidy,    ///< only to make its diagram smaller
  full,    ///< it may be in the table
};

/// The work that one prime factor, and all that it splits into, may spend on searches.
class Allowance {
 public:
  explicit Allowance(int effort) : effort_(effort), left_(work_for_a_factor * effort) {}

  /// As the function of that name.
  std::optional<std::vector<Factor>> shrink(const Factor& factor, Depth depth);

 private:
  static constexpr std::int64_t work_for_a_factor = 1 << 22;

  int effort_;
  std::int64_t left_;
};

}  // namespace knotprob::internal
