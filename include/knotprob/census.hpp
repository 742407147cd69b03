#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "knotprob/knot.hpp"
#include "knotprob/run.hpp"

namespace knotprob {

/// The most crossings that `census` takes, which is where the table of knots ends.
int max_census_crossings();

/// The most crossings that `for_each_diagram` and `shadow_statistics` take, which visit every shadow.
int max_listed_crossings();

struct CensusEntry {
  KnotType knot;
  Count diagrams = 0;

  friend bool operator==(const CensusEntry&, const CensusEntry&) = default;
};

/// How many diagrams with exactly this many crossings have each knot type.
struct Census {
  int crossings = 0;
  Count diagrams = 0;
  /// Commonest first, and equal counts in the order of the types.
  std::vector<CensusEntry> entries;

  /// 0 for a type that does not occur.
  [[nodiscard]] Count count(const KnotType& knot) const;

  friend bool operator==(const Census&, const Census&) = default;
};

/// Throws `LimitError` past `max_census_crossings()`, and `Error` with the diagram's code if one cannot be named.
Census census(int crossings, const RunOptions& options = {});

/// The census for each number of crossings from `first` to `last`, at the cost of the last alone.
std::vector<Census> census_range(int first, int last, const RunOptions& options = {});

/// Commonest first, and equal counts in the order of their names.
std::vector<CensusEntry> selected(const Census& census, const KnotSelection& selection);

/// Computes one share of the parts of `census(crossings)` into `options.work_directory`, which is required.
void census_shard(int crossings, Shard shard, const RunOptions& options);

/// Calls `visit` with each diagram once, or with each of one type, in a fixed order and from one thread at a time.
/// Throws `LimitError` past `max_listed_crossings()`.
void for_each_diagram(int crossings, const std::function<void(const Diagram&)>& visit,
                      const std::optional<KnotType>& knot = std::nullopt, const RunOptions& options = {});

}  // namespace knotprob
