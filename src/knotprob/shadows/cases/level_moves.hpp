#pragma once

#include <absl/functional/function_ref.h>

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "knotprob/moves/pass.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"

namespace knotprob::internal::shadows {

/// A pass move that keeps the size, on a shadow of a class. Like a `Shortening`, it serves every coherent case that
/// puts the strand on top, and takes them all to one shadow.
class LevelMove {
 public:
  /// `code` is the shadow, tagged by twists, and `example` one of those cases.
  LevelMove(const CaseGraph& graph, const GaussCode& code, moves::Strand strand, const moves::Route& route,
            TwistSigns example);

  /// The case that it leaves, unless that is not prime or not coherent.
  [[nodiscard]] std::optional<TwistSigns> image(TwistSigns signs) const;
  /// The class of those cases, and the form that takes each to the same knot as before the move.
  [[nodiscard]] std::uint32_t owner() const { return owner_; }
  [[nodiscard]] Form form() const { return form_; }

 private:
  std::uint32_t owner_ = 0;
  Form form_ = Form::plain;
  bool is_prime_ = false;
  /// The new twists that have crossings of each old one, and those with a fresh crossing of each sign.
  std::array<std::uint16_t, max_case_crossings> images_{};
  std::array<std::uint16_t, 2> fresh_{};
};

/// Finds the level moves of many nodes of a class at once. It keeps its memory from one class to the next; use one a
/// thread.
class LevelMoves {
 public:
  /// A coherent case, as a form of its node.
  struct Case : NodeForm {
    TwistSigns signs = 0;
  };
  /// Asked of a node before each of its moves. After a no it may not be asked again.
  using Filter = absl::FunctionRef<bool(std::uint32_t node)>;
  using Visitor = absl::FunctionRef<void(const LevelMove&, std::span<const Case>)>;

  /// Which moves are wanted: those of strands of at most so many visits, on the class's first so many shadows.
  struct Limits {
    int length = max_case_crossings;
    int shadows = std::numeric_limits<int>::max();
  };

  explicit LevelMoves(const CaseGraph& graph) : graph_(graph) {}

  /// Calls `visit` with each move that some wanted nodes have, and with their cases that put its strand on top.
  void for_each(std::size_t owner, Limits limits, Filter is_wanted, Visitor visit);

 private:
  /// A bit for each of `cases_`.
  using CaseBits = std::vector<std::uint64_t>;

  void list_cases(std::size_t owner, Filter is_wanted);
  void visit_shadow(const GaussCode& code, int longest, Filter is_wanted, Visitor visit);
  /// Keeps in `on_top_` the cases in which this visit is over, and returns whether there are any.
  bool keep_over(const Visit& visit);
  /// Lists in `served_` those of `on_top_` that are still wanted.
  void list_served(Filter is_wanted);

  const CaseGraph& graph_;
  std::vector<Case> cases_;
  std::array<CaseBits, max_case_crossings> positive_;
  CaseBits wanted_;
  CaseBits on_top_;
  std::vector<Case> served_;
};

}  // namespace knotprob::internal::shadows
