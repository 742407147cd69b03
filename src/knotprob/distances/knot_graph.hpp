#pragma once

#include <span>
#include <vector>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/distances/chain.hpp"
#include "knotprob/distances/edge_list.hpp"

namespace knotprob::internal::distances {

using census::operator^;

/// The graph of an `EdgeList`. Its vertices are the ids of all types through that many crossings. The ids of a
/// symmetric knot share out its edges.
class KnotGraph {
 public:
  /// An edge, as it leaves an orbit's plain id.
  struct Link {
    census::KnotId to;
    /// Twice its place in the list, plus 1 if it is undone.
    std::uint32_t edge;
  };

  explicit KnotGraph(EdgeList list);

  [[nodiscard]] int through() const { return list_.through; }
  [[nodiscard]] bool contains(const Identification& knot) const {
    return knot.unnamed.empty() && knot.named.crossings() <= through();
  }
  /// Of a type that it contains.
  [[nodiscard]] census::KnotId id_of(const KnotType& knot) const { return ids_.id_of(knot); }
  [[nodiscard]] KnotType type_of(census::KnotId id) const { return ids_.type_of(id); }
  /// All ids are below it.
  [[nodiscard]] std::size_t id_limit() const { return 4 * equal_forms_.size(); }

  /// Calls `visit` with each id of the same knot.
  template <typename Visitor>
  void for_each_alias(census::KnotId id, Visitor visit) const {
    for_each_form(equal_forms_[census::orbit_of(id)], [&](Form form) { visit(id ^ form); });
  }

  /// From another id of the orbit, each leads to that form of `to`.
  [[nodiscard]] std::span<const Link> links(census::Orbit orbit) const {
    return std::span(links_).subspan(first_links_[orbit], first_links_[orbit + 1] - first_links_[orbit]);
  }

  /// The crossings of its diagram.
  [[nodiscard]] int crossings(Link link) const;
  /// The change that leaves this id by one of its orbit's links.
  [[nodiscard]] ChainStep step(census::KnotId from, Link link) const;

 private:
  EdgeList list_;
  /// It has all sums from the start, and so does not change.
  mutable census::KnotIds ids_;
  // By orbit.
  std::vector<std::uint8_t> equal_forms_;
  std::vector<std::uint32_t> first_links_;
  std::vector<Link> links_;
};

}  // namespace knotprob::internal::distances
