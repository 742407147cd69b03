#pragma once

#include <absl/container/flat_hash_map.h>
#include <span>
#include <utility>
#include <vector>
#include "knotprob/census/primes/factor_names.hpp"
#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/census/primes/named_size.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"
#include "knotprob/shadows/cases/case_search.hpp"
#include "knotprob/shadows/cases/level_moves.hpp"

namespace knotprob::internal::census {

/// Names all cases of a flype class at once, from the kept names of all smaller ones. Use one a thread.
///
/// One Reidemeister II move serves every case with both signs in a given twist, and one pass move every coherent case
/// that puts its strand on top. Only the nodes that `join_nodes` has left unnamed go to a search.
class ClassNamer {
 public:
  /// The size must be open, and the smaller ones kept. A search that takes more than `max_walks` is an `Error`.
  ClassNamer(const NamedSizes& sizes, int crossings, KnotIds& ids, int max_walks);

  /// Joins the unnamed nodes of a class to those that these moves lead to, or names them if one leads to no node.
  void join_nodes(std::size_t owner, shadows::LevelMoves::Limits limits);

  /// Fills `names`, which has a place for each kept case.
  void name_all(std::size_t owner, std::span<KnotId> names);

 private:
  /// Finds the factors that each move of a class leaves: first for its twists of two or more crossings, and then for
  /// its shortenings.
  void make_moves(std::size_t owner);
  void name_mixed(const shadows::TwistCases& cases, int twist, std::span<const FactorNames> factors,
                  std::span<KnotId> names);
  void name_on_top(const shadows::TwistCases& cases, const shadows::TwistSum& number, shadows::SignCondition on_top,
                   std::span<const FactorNames> factors, std::span<KnotId> names);
  KnotId name_node(shadows::NodeForm knot);
  KnotId name_shortened(std::size_t owner, shadows::TwistSigns signs);
  KnotId name_simpler(const GaussCode& code);
  KnotId sum(KnotId a, KnotId b);

  shadows::CaseSearch search_;
  shadows::LevelMoves level_moves_;
  const NamedSizes& sizes_;
  NamedSize& size_;
  KnotIds& ids_;
  int max_walks_;
  absl::flat_hash_map<std::pair<KnotId, KnotId>, KnotId> sums_;

  /// What some shortenings that `join_nodes` has lately met leave.
  absl::flat_hash_map<const shadows::Shortening*, SmallVector<FactorNames, 1>> shortened_;

  // Kept between calls for their memory.
  std::vector<std::pair<shadows::NodeForm, shadows::NodeForm>> joins_;
  std::vector<std::pair<GaussCode, ShadowKey>> factors_;
  std::vector<FactorNames> factor_names_;
  /// The factors of a move run from its first to that of the next.
  std::vector<std::size_t> first_factors_;
  shadows::CaseSet unnamed_;
  std::vector<shadows::TwistSigns> taken_;
  std::vector<int> sources_;
  std::vector<int> targets_;
};

}  // namespace knotprob::internal::census
