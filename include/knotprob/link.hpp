#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "knotprob/identify.hpp"

// Oriented links, whose components carry no labels. A knot is a link too. See docs/conventions.md.
namespace knotprob {

/// An oriented prime link of the table, with two or more components.
class PrimeLink {
 public:
  /// `index` counts from 0 in the order of the names: L2a1, L4a1 and so on to L11n459, and then L11x1. `orientation` is
  /// LinkInfo's, read as a binary number: 2 for `{1,0}`. Throws `Error` past the table, and for an orientation with too
  /// many digits.
  explicit PrimeLink(int index, int orientation = 0, Form form = Form::plain);

  /// These three are the first that give this link. LinkInfo lists one link twice, so even the index may be another.
  [[nodiscard]] int index() const { return index_; }
  [[nodiscard]] Form form() const { return form_; }
  [[nodiscard]] int orientation() const { return orientation_; }
  [[nodiscard]] int crossings() const;
  [[nodiscard]] int components() const;

  friend auto operator<=>(const PrimeLink&, const PrimeLink&) = default;

 private:
  std::int16_t index_;
  Form form_;
  std::uint8_t orientation_;
};

/// A link that no sphere splits, as its prime factors. They do not say which components are joined.
struct LinkPiece {
  /// Ascending, in a `LinkType`.
  std::vector<PrimeLink> links{};
  KnotType knots{};

  friend auto operator<=>(const LinkPiece&, const LinkPiece&) = default;
};

/// What the name of an oriented link says: a multiset of split pieces.
class LinkType {
 public:
  /// The unknot.
  LinkType() : pieces_(1) {}
  explicit LinkType(KnotType knot);
  explicit LinkType(PrimeLink link);
  /// Throws `Error` if there are none.
  explicit LinkType(std::vector<LinkPiece> pieces);

  /// In ascending order, so the knots come first.
  [[nodiscard]] std::span<const LinkPiece> pieces() const { return pieces_; }
  [[nodiscard]] int components() const;
  /// The sum of the factors' crossing numbers.
  [[nodiscard]] int crossings() const;

  friend auto operator<=>(const LinkType&, const LinkType&) = default;

 private:
  std::vector<LinkPiece> pieces_;
};

LinkType mirror(const LinkType& link);
/// Every component run the other way.
LinkType reverse(const LinkType& link);

/// Such as `L4a1{1}m`, `3_1#L2a1{0}` or `0_1+0_1`. The convention is for the knots.
std::string name(const LinkType& link, Convention convention = Convention::knotinfo);

/// Reads a name in any spelling, or whatever `parse_knot` reads. Throws `Error` if it names no link of the tables.
LinkType parse_link(std::string_view text, std::optional<Convention> convention = std::nullopt);

/// Of a type, its mirror image, its reverse and the reverse of its mirror image, the one whose name comes first.
LinkType merged_type(const LinkType& link, Convention convention = Convention::knotinfo);

/// As for knots, with the types in `links`.
template <>
struct SelectionOf<LinkType> {
  std::vector<LinkType> links{};
  std::size_t top = 0;
  bool merge = false;
  Convention convention = Convention::knotinfo;

  [[nodiscard]] const std::vector<LinkType>& types() const { return links; }
};

using LinkSelection = SelectionOf<LinkType>;

/// The tables' diagram of each factor. Those of a piece are all joined along their first components, and each further
/// piece is laid over the first with two crossings.
Diagram table_diagram(const LinkType& link);

/// The factors of one piece of a diagram. A factor that was not named may have several components, and may split.
struct IdentifiedPiece {
  std::vector<UnnamedSummand> unnamed{};
  LinkPiece named{};

  friend bool operator==(const IdentifiedPiece&, const IdentifiedPiece&) = default;
};

/// A link as pieces that lie apart. Moves prove it.
struct LinkIdentification {
  std::vector<IdentifiedPiece> pieces;

  [[nodiscard]] bool is_named() const;
  /// Those of all its pieces.
  [[nodiscard]] std::vector<UnnamedSummand> unnamed() const;
  /// Throws `Error` unless it is named.
  [[nodiscard]] LinkType type() const;

  friend bool operator==(const LinkIdentification&, const LinkIdentification&) = default;
};

inline LinkIdentification as_link(Identification knot) {
  return {{{std::move(knot.unnamed), {{}, std::move(knot.named)}}}};
}

/// The same for the mirror image, and for every component run the other way.
LinkIdentification mirror(LinkIdentification link);
LinkIdentification reverse(LinkIdentification link);

/// As `identify`, for any number of components.
LinkIdentification identify_link(const Diagram& diagram, int effort = default_effort, Goal goal = Goal::name);

/// The unnamed factors as one diagram: their sum for a knot, and for a link all side by side.
Diagram unnamed_part(const LinkIdentification& link);

/// With a `?` for each factor that was not named: `0_1+L2a1{0}#?`.
std::string name(const LinkIdentification& link, Convention convention = Convention::knotinfo);

}  // namespace knotprob
