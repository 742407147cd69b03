#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "knotprob/census/tallies/factor_names.hpp"
#include "knotprob/shadows/cases/case_search.hpp"

namespace knotprob::internal::census {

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
