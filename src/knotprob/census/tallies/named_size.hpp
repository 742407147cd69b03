#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "knotprob/census/tallies/knot_ids.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"

namespace knotprob::internal::census {

/// What is known of the names of the cases of one size. While the size is *open* it has its graph, and any thread may
/// name a class. Once all are named and kept, larger sizes can look them up.
struct NamedSize {
  static constexpr KnotId unnamed = ~KnotId{0};

  /// Opens the size. The table's diagrams are all that is named at first.
  NamedSize(int crossings, const RunOptions& options);

  shadows::FlypeClasses classes;

  std::unique_ptr<shadows::CaseGraph> graph;
  std::vector<std::atomic<KnotId>> node_names;

  /// The names of the kept cases of each class. Empty while the size is open.
  std::vector<std::vector<KnotId>> case_names;
};

/// Null below three crossings, where all are unknots.
using NamedSizes = std::vector<std::unique_ptr<NamedSize>>;

}  // namespace knotprob::internal::census
