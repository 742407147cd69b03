#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "knotprob/moves/factor.hpp"
#include "knotprob/names/identify/identify.hpp"
#include "knotprob/names/identify/screen.hpp"

namespace knotprob::internal::names {

/// Throws `Error` past the range of `effort`.
void require_valid_effort(int effort);

/// How long a search goes on without a gain.
enum class Depth : std::uint8_t {
  glance,  ///< before anything is known of the knot
  brief,   ///< it is not in the table, but a knot of the table may split off
  tidy,    ///< only to make its diagram smaller
  full,    ///< it may be in the table
};

/// Where the search on a large factor has got to.
struct Shrunk {
  /// Untangled factors of the same link.
  std::vector<moves::Factor> factors;
  /// They are one factor, which is still large and has been given up.
  bool is_stuck = false;
  bool outside_table = false;
};

/// The work that one prime factor, and all that it splits into, may spend on searches.
class SearchBudget {
 public:
  /// A small diagram gets twice the work of a name, since it goes on gaining where no name is left to find.
  SearchBudget(int effort, Goal goal)
      : effort_(effort), goal_(goal), left_(work_for_a_factor * effort * (goal == Goal::small_diagram ? 2 : 1)) {}

  /// Shrinks an untangled factor until it has at most `small` crossings, comes apart, or is given up.
  Shrunk descend(moves::Factor factor, int small, TableFit (*fit_of)(const Diagram&));

 private:
  /// As the function of that name.
  std::optional<std::vector<moves::Factor>> shrink(const moves::Factor& factor, Depth depth);

  static constexpr std::int64_t work_for_a_factor = 1 << 22;

  int effort_;
  Goal goal_;
  std::int64_t left_;
};

}  // namespace knotprob::internal::names
