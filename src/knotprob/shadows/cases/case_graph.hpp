#pragma once

#include <array>
#include <optional>
#include <span>
#include <variant>
#include <vector>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/shadows/cases/flype_class.hpp"
#include "knotprob/shadows/cases/twist_cases.hpp"
#include "knotprob/support/large_vector.hpp"

namespace knotprob::internal::shadows {

/// A strand that has a shorter route, on one shadow of a class. That depends on the shadow alone, so one pass move
/// serves every coherent case that puts the strand on top, and its mirror image serves their mirror images.
struct Shortening {
  SignCondition on_top;
  std::uint16_t shadow = 0;
  std::uint8_t first = 0;
  std::uint8_t length = 0;
  /// The sides of its route, which is shorter than the strand.
  std::uint8_t steps = 0;
  std::array<std::uint8_t, max_case_crossings - 1> route{};

  /// What the move leaves of a case that meets `on_top`. Its old crossings are still tagged by their twists.
  [[nodiscard]] GaussCode apply(const FlypeClass& owner, TwistSigns signs) const;
};

/// Enough shortenings to serve every coherent case that any does. `left` becomes the other cases.
std::vector<Shortening> find_shortenings(const FlypeClass& owner, CaseSet& left);

/// Calls `found(signs, form)` for a case and each of its images, which that form takes to the same knot.
template <typename Found>
void for_each_image(const FlypeClass& owner, TwistSigns signs, Found found) {
  const auto with_mirror = [&](TwistSigns image, Form form) {
    found(image, form);
    found(image ^ owner.cases.all_positive(), form ^ Form::mirror);
  };
  with_mirror(signs, Form::plain);
  for (const ClassSymmetry& symmetry : owner.symmetries) with_mirror(symmetry(signs), reverse_if(symmetry.reverses));
}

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
  [[nodiscard]] std::size_t nodes() const { return signs_.size(); }
  /// The nodes of a class run from its first to that of the next.
  [[nodiscard]] std::uint32_t first_node(std::size_t owner) const { return first_nodes_[owner]; }
  [[nodiscard]] TwistSigns signs(std::uint32_t node) const { return signs_[node]; }
  [[nodiscard]] std::span<const Shortening> shortenings(std::size_t owner) const { return shortenings_[owner]; }

  /// Of any diagram of this size.
  [[nodiscard]] Outcome place(const GaussCode& code) const;
  [[nodiscard]] Place place(std::uint32_t node) const;

  /// Nothing if a pass move shortens this coherent case, or one of its images.
  [[nodiscard]] std::optional<Place> find(std::size_t owner, TwistSigns signs) const;

  /// Starts to load what `find` and `shortened` will need.
  void prefetch(std::size_t owner) const;

  /// An image of a case that is no node, and a shortening that serves it. `form` takes it to the same knot as the case.
  struct Shortened {
    const Shortening* move = nullptr;
    TwistSigns signs = 0;
    Form form = Form::plain;
  };
  [[nodiscard]] Shortened shortened(std::size_t owner, TwistSigns signs) const;

  /// A node's diagrams are numbered from 0, and some may be isomorphic.
  [[nodiscard]] int diagrams(std::uint32_t node) const;
  /// One of them, as the same oriented knot as `of`.
  [[nodiscard]] GaussCode diagram(NodeForm of, int number) const;

  /// An order of the nodes that is the same in every run.
  [[nodiscard]] bool precedes(std::uint32_t a, std::uint32_t b) const;

 private:
  [[nodiscard]] std::size_t owner_of(std::uint32_t node) const;
  [[nodiscard]] Outcome place(std::size_t owner, TwistSigns signs) const;

  const FlypeClasses& classes_;
  LargeVector<std::vector<Shortening>> shortenings_;
  /// Of each node. They are in order within a class.
  LargeVector<std::uint16_t> signs_;
  std::vector<std::uint32_t> first_nodes_;
};

}  // namespace knotprob::internal::shadows
