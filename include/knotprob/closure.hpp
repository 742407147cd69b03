#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "knotprob/identify.hpp"
#include "knotprob/polygon.hpp"
#include "knotprob/run.hpp"

// The knot of an open chain, from its closures. See docs/chains.md.
namespace knotprob {

/// A type among the closures. Those with a `?` are counted together if their named summands and their v2 agree.
struct ClosureCount {
  Identification knot;
  int closures = 0;
  std::int64_t v2 = 0;

  friend bool operator==(const ClosureCount&, const ClosureCount&) = default;
};

/// The types of a chain's closures. Each is proved; that they stand for the chain is a convention.
struct Spectrum {
  /// Commonest first, and never empty.
  std::vector<ClosureCount> counts;
  /// More than were asked for if the commonest type had about half of those.
  int closures = 0;

  [[nodiscard]] double share(const ClosureCount& count) const { return static_cast<double>(count.closures) / closures; }
  /// Of the commonest type.
  [[nodiscard]] double share() const { return share(counts.front()); }
  [[nodiscard]] double unknot_share() const;
  /// That of more than half the closures, or nothing if the chain is *mixed*. It has a `?` if closures that were not
  /// named could make a majority.
  [[nodiscard]] std::optional<Identification> type() const;

  friend bool operator==(const Spectrum&, const Spectrum&) = default;
};

/// The name of `Spectrum::type`, or `mixed`.
std::string name(const Spectrum& spectrum, Convention convention = Convention::knotinfo);

struct ChainOptions {
  ClosureOptions closing{};
  int effort = default_effort;
  /// Its `on_warning` is told what `ProjectOptions::on_warning` is. Without `on_progress`, a `ProgressScope` follows.
  RunOptions run{};
};

/// It depends on the curve's shape alone, and not on where it lies or on the threads. A ring is its own only closure.
/// Throws as `project` does.
Spectrum spectrum(const Curve& curve, const ChainOptions& options = {});

/// The diagram of a closure that has the chain's type. Throws `Error` for a mixed chain.
Diagram closed_diagram(const Curve& curve, const ChainOptions& options = {});

}  // namespace knotprob
