#pragma once

#include <memory>
#include <vector>
#include "knotprob/census/primes/kept_names.hpp"
#include "knotprob/census/primes/node_names.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"

namespace knotprob::internal::census {

/// What is known of the names of the cases of one size. While the size is *open* it has its graph, and any thread may
/// name a class. Once all are named and kept, larger sizes can look them up.
struct NamedSize {
  /// Opens the size. The table's diagrams are all that is named at first.
  NamedSize(int crossings, const RunOptions& options);

  shadows::FlypeClasses classes;

  std::unique_ptr<shadows::CaseGraph> graph;
  NodeNames node_names;

  /// Empty while the size is open.
  KeptNames case_names;
};

/// Null below three crossings, where all are unknots.
using NamedSizes = std::vector<std::unique_ptr<NamedSize>>;

}  // namespace knotprob::internal::census
