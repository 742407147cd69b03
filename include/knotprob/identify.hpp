#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "knotprob/knot.hpp"

namespace knotprob {

/// Effort multiplies the work that the search may spend on a summand of more than 16 crossings. 0 means no search.
constexpr int default_effort = 10;
constexpr int max_effort = 1'000'000;

/// How long the search goes on with a summand that is known to be outside the table.
enum class Goal : std::uint8_t {
  name,           ///< while it may have a smaller summand that has a name
  small_diagram,  ///< also to make its diagram smaller
  whole_name,     ///< not at all
};

/// A part of a knot that was not named. Its diagram is prime, but the knot may be composite.
struct UnnamedSummand {
  /// The smallest that was found.
  Diagram diagram;
  /// True if invariants prove that it is no sum of knots of the table, and false if the search ran out of effort.
  bool outside_table = false;

  friend bool operator==(const UnnamedSummand&, const UnnamedSummand&) = default;
};

/// Of all their diagrams. It is an upper bound on the crossing number of their sum: more simplifying may lower it.
int unnamed_crossings(std::span<const UnnamedSummand> summands);

/// The warning that goes with a `?`.
std::string why_unnamed(const UnnamedSummand& summand);

/// A knot as the sum of `named` and all of `unnamed`. Moves prove it.
struct Identification {
  KnotType named;
  std::vector<UnnamedSummand> unnamed;

  friend bool operator==(const Identification&, const Identification&) = default;
};

/// The oriented knot type. The result depends only on the arguments, and threads may call this at the same time.
/// Throws `Error` for a link, which `identify_link` takes.
Identification identify(const Diagram& diagram, int effort = default_effort, Goal goal = Goal::name);
/// The same, or nothing for a link.
std::optional<Identification> identify_if_knot(const Diagram& diagram, int effort = default_effort,
                                               Goal goal = Goal::name);

/// The sum of the table's diagram and those of the unnamed summands.
Diagram smallest_diagram(const Identification& knot);

/// The name of the named summands, with a `?` for each other one: `3_1#?`.
std::string name(const Identification& knot, Convention convention = Convention::knotinfo);

/// A diagram of the same oriented knot or link, with no more crossings: the table's diagram of each summand that is
/// named, and the smallest that was found of each other one. If a link falls into separate pieces, each is laid over
/// another with two crossings, since a `Diagram` is connected. At effort 0 it only makes moves, and names nothing.
Diagram simplify(const Diagram& diagram, int effort = default_effort);

}  // namespace knotprob
