#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <optional>
#include <span>
#include <vector>

#include "knotprob/shadows/cases/case_graph.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::shadows {

/// Collects the nodes of one knot, until it meets a simpler diagram. It is `Search` with a node in place of all the
/// diagrams that flypes join. It keeps its memory from one start to the next; use one a thread.
class alignas(thread_alignment) CaseSearch {
 public:
  /// Asked of each new member. If it says yes, the search is over.
  using Goal = absl::FunctionRef<bool(NodeForm)>;

  explicit CaseSearch(const CaseGraph& graph) : graph_(graph) {}

  /// Forgets the last search, and starts from the knot that is this form of a node.
  void start(NodeForm knot);

  /// Whether the members hold all that pass moves of the same size can reach.
  [[nodiscard]] bool is_closed() const { return next_ == waiting_.size(); }
  /// Makes the pass moves of one more diagram, which it returns. The search must not be closed.
  GaussCode expand(Goal is_goal);
  /// Takes one random walk through larger diagrams.
  void walk(Random& random, Goal is_goal);

  /// The start comes first, and later steps only add to the end.
  [[nodiscard]] std::span<const NodeForm> members() const { return members_; }
  /// Diagrams whose sum is the knot. Each is smaller than a node, or composite.
  [[nodiscard]] const std::optional<std::vector<GaussCode>>& simpler() const { return simpler_; }
  /// The forms of the knot that moves have been found to reach.
  [[nodiscard]] unsigned symmetries() const { return symmetries_; }
  [[nodiscard]] int walks() const { return walks_; }

 private:
  /// The next diagram of a member whose moves are still to be made.
  struct Waiting {
    NodeForm member;
    int diagram;
  };

  /// Returns whether it is new.
  bool add(const CaseGraph::Place& place);
  /// Returns whether the search is over.
  bool reach(const GaussCode& code, Goal is_goal);

  const CaseGraph& graph_;
  std::vector<NodeForm> members_;
  absl::flat_hash_map<std::uint32_t, Form> forms_;
  std::vector<Waiting> waiting_;
  std::size_t next_ = 0;
  std::optional<std::vector<GaussCode>> simpler_;
  unsigned symmetries_ = 1;
  int walks_ = 0;
};

/// A walk from a random diagram of these nodes, which are one knot. See `round_trip`.
std::optional<std::vector<GaussCode>> walk_from(const CaseGraph& graph, std::span<const NodeForm> members, int number,
                                                Random& random);

}  // namespace knotprob::internal::shadows
