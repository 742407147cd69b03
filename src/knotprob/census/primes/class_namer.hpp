#pragma once

#include <absl/container/flat_hash_map.h>
#include <atomic>
#include <memory>
#include <span>
#include <vector>
#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"
#include "knotprob/shadows/cases/case_search.hpp"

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

/// Names all cases of a flype class at once, from the kept names of all smaller ones. Use one a thread.
///
/// One Reidemeister II move serves every case with both signs in a given twist, and one pass move every coherent case
/// that puts its strand on top. Only the nodes go to a search.
class ClassNamer {
 public:
  /// The size must be open, and the smaller ones kept. A search that takes more than `max_walks` is an `Error`.
  ClassNamer(const NamedSizes& sizes, int crossings, KnotIds& ids, int max_walks);

  /// Fills `names`, which has a place for each kept case.
  void name_all(std::size_t owner, std::span<KnotId> names);

 private:
  void name_mixed(const shadows::FlypeClass& owner, const GaussCode& gathered, int twist, std::span<KnotId> names);
  void name_shortened(const shadows::FlypeClass& owner, const shadows::Shortening& move, std::span<KnotId> names);
  KnotId name_node(shadows::NodeForm knot);
  KnotId name_simpler(const GaussCode& code);
  KnotId sum(KnotId a, KnotId b);

  shadows::CaseSearch search_;
  const NamedSizes& sizes_;
  NamedSize& size_;
  KnotIds& ids_;
  int max_walks_;
  absl::flat_hash_map<std::pair<KnotId, KnotId>, KnotId> sums_;

  // Kept between calls for their memory.
  shadows::CaseSet unnamed_;
  std::vector<shadows::TwistSigns> taken_;
  std::vector<KnotId> found_;
  std::vector<int> sources_;
  std::vector<int> targets_;
};

}  // namespace knotprob::internal::census
