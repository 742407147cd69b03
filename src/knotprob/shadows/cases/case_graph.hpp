#pragma once

#include <span>
#include <variant>
#include <vector>

#include "knotprob/shadows/cases/flype_class.hpp"
#include "knotprob/shadows/cases/twist_cases.hpp"

namespace knotprob::internal::shadows {

/// A strand that has a shorter route, on one shadow of a class. That depends on the shadow alone, so one pass move
/// serves every coherent case that puts the strand on top, and its mirror image serves their mirror images.
struct Shortening {
  SignCondition on_top;
  std::uint16_t shadow = 0;
  std::uint8_t first = 0;
  std::uint8_t length = 0;

  /// What the move leaves of a case that meets `on_top`. Its old crossings are still tagged by their twists.
  [[nodiscard]] GaussCode apply(const FlypeClass& owner, TwistSigns signs) const;
};

/// Enough shortenings to serve every coherent case that any does. `left` becomes the other cases.
std::vector<Shortening> find_shortenings(const FlypeClass& owner, CaseSet& left);

/// A knot, as a form of the diagrams of a node.
struct NodeForm {
  std::uint32_t node = 0;
  Form form = Form::plain;
};

/// A *node* is a coherent case that no pass move shortens on any shadow of its class, taken together with its mirror
/// image and its images under the class's symmetries. Pass moves that keep the size join the nodes of one size.
class CaseGraph {
 public:
  struct Place : NodeForm {
    /// The forms of the node that the class's symmetries show to be the same knot.
    unsigned symmetries = 1;
  };
  /// A node, or else a diagram of the same knot that is smaller or composite.
  using Outcome = std::variant<Place, GaussCode>;

  /// The classes have at least three crossings, and must outlive it.
  CaseGraph(const FlypeClasses& classes, const RunOptions& options);

  [[nodiscard]] const FlypeClasses& classes() const { return classes_; }
  [[nodiscard]] std::size_t nodes() const { return nodes_.size(); }
  [[nodiscard]] std::span<const Shortening> shortenings(std::size_t owner) const { return shortenings_[owner]; }

  /// Of any diagram of this size.
  [[nodiscard]] Outcome place(const GaussCode& code) const;
  [[nodiscard]] Outcome place(std::size_t owner, TwistSigns signs) const;
  [[nodiscard]] Place place(std::uint32_t node) const;

  /// A node's diagrams are numbered from 0, and some may be isomorphic.
  [[nodiscard]] int diagrams(std::uint32_t node) const;
  /// One of them, as the same oriented knot as `of`.
  [[nodiscard]] GaussCode diagram(NodeForm of, int number) const;

  /// An order of the nodes that is the same in every run.
  [[nodiscard]] bool precedes(std::uint32_t a, std::uint32_t b) const;

 private:
  struct Node {
    std::uint32_t owner;
    TwistSigns signs;
  };

  [[nodiscard]] GaussCode shortened(std::size_t owner, TwistSigns signs) const;

  const FlypeClasses& classes_;
  std::vector<std::vector<Shortening>> shortenings_;
  /// By class, and then by signs.
  std::vector<Node> nodes_;
  std::vector<std::uint32_t> first_nodes_;
};

}  // namespace knotprob::internal::shadows
