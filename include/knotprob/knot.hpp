#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob {

/// Whose diagram of a prime knot gets the plain name. Those of the Knot Atlas and SnapPy apply through 10 crossings;
/// larger knots have the same names under all.
enum class Convention : std::uint8_t { knotinfo, knotatlas, snappy };

/// As in `--convention`.
std::string convention_word(Convention convention);

/// Which forms of a prime knot are the same knot, in KnotInfo's words.
enum class Symmetry : std::uint8_t {
  chiral,                 ///< none
  reversible,             ///< plain and reverse
  positive_amphicheiral,  ///< plain and mirror
  negative_amphicheiral,  ///< plain and mirror_reverse
  fully_amphicheiral,     ///< all
};

/// An oriented prime knot of the table.
class PrimeKnot {
 public:
  /// `index` counts from 0 in the order of the names: 3_1, 4_1 and so on to 16n_1008906. Throws `Error` past the table.
  explicit PrimeKnot(int index, Form form = Form::plain);

  [[nodiscard]] int index() const { return code_ / 4; }
  /// The first form that gives this knot from the table's diagram.
  [[nodiscard]] Form form() const { return static_cast<Form>(code_ % 4); }
  [[nodiscard]] int crossings() const;
  [[nodiscard]] Symmetry symmetry() const;

  friend auto operator<=>(const PrimeKnot&, const PrimeKnot&) = default;

 private:
  std::int32_t code_;
};

/// An oriented knot type: a multiset of prime knots.
class KnotType {
 public:
  /// The unknot.
  KnotType() = default;
  explicit KnotType(std::vector<PrimeKnot> summands);

  /// In ascending order.
  [[nodiscard]] std::span<const PrimeKnot> summands() const { return summands_; }
  /// The sum of the summands' crossing numbers.
  [[nodiscard]] int crossings() const;

  friend auto operator<=>(const KnotType&, const KnotType&) = default;

 private:
  std::vector<PrimeKnot> summands_;
};

KnotType connect_sum(const KnotType& a, const KnotType& b);
KnotType mirror(const KnotType& knot);
KnotType reverse(const KnotType& knot);

/// Such as `0_1`, `8_17m`, `11n_34mr` or `3_1#3_1m#4_1`.
std::string name(const KnotType& knot, Convention convention = Convention::knotinfo);

/// Reads a name, also spelled as `K11n34`, `8n_3`, `3.1`, `Knot[3, 1]m`, `mirror(3_1)`, `T(3,4)` or `trefoil`, with any
/// equivalent suffix and in any letter case. A spelling of one program, such as `Knot[3, 1]`, means that program's
/// knot, and any other that of the convention, by default KnotInfo's. Throws `Error` if it names no knot of the table,
/// or is ambiguous without a convention, as `K4_1` is.
KnotType parse_knot(std::string_view text, std::optional<Convention> convention = std::nullopt);

/// Of a type, its mirror image, its reverse and the reverse of its mirror image, the one whose name comes first.
KnotType merged_type(const KnotType& knot, Convention convention = Convention::knotinfo);

/// Which rows of a census or a tally are wanted. `Type` is `KnotType` or `LinkType`.
template <class Type>
struct SelectionOf {
  /// Only these types, each of them even if it does not occur. Empty means all that occur.
  std::vector<Type> knots{};
  /// Only so many, the commonest. 0 means all.
  std::size_t top = 0;
  /// Counts each type in the row of its `merged_type`, before any row is left out.
  bool merge = false;
  /// Whose names choose the merged type, and order equal counts.
  Convention convention = Convention::knotinfo;

  [[nodiscard]] const std::vector<Type>& types() const { return knots; }
};

using KnotSelection = SelectionOf<KnotType>;

/// The table's diagram of each summand, in the summand's form, joined by connect sum. Through 13 crossings it is
/// KnotInfo's, and then that of the knot's code in `tabulate`.
Diagram table_diagram(const KnotType& knot);

}  // namespace knotprob
