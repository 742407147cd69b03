#pragma once

#include <cstdint>
#include <vector>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"

namespace knotprob::internal::names {

/// Nodes that moves have shown to be one knot, and have not simplified.
struct Candidate {
  /// The least code of their diagrams.
  DtKey key;
  /// Each is the knot of that code. Empty once it has been simplified, or joined to another.
  std::vector<shadows::NodeForm> members;
  /// The forms of the knot that moves have reached.
  unsigned symmetries = 1;
};

/// Every prime knot of one size is among them, at least once.
class Candidates {
 public:
  /// Follows all flypes and all pass moves that keep the size. The graph must outlive it.
  Candidates(const shadows::CaseGraph& graph, const RunOptions& options);

  [[nodiscard]] const shadows::CaseGraph& graph() const { return graph_; }
  /// By code. A candidate keeps its place when it is emptied.
  [[nodiscard]] std::span<const Candidate> all() const { return all_; }

  /// Whether it is not yet known that these two are the same knot.
  [[nodiscard]] bool is_news(shadows::NodeForm a, shadows::NodeForm b) const;
  /// Takes note that they are.
  void join(shadows::NodeForm a, shadows::NodeForm b);
  /// Takes note that a node's knot has a simpler diagram.
  void discard(std::uint32_t node);

 private:
  static constexpr std::uint32_t discarded = ~std::uint32_t{0};

  /// The candidate of a node, and the node's form in it.
  struct Home {
    std::uint32_t candidate = discarded;
    Form form = Form::plain;
  };

  const shadows::CaseGraph& graph_;
  std::vector<Candidate> all_;
  std::vector<Home> homes_;
};

}  // namespace knotprob::internal::names
