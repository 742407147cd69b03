#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <optional>
#include <string_view>

#include "knotprob/knot.hpp"

// What a name says, whether or not there is such a knot or link.
namespace knotprob::internal::names {

constexpr std::size_t max_summands = 100'000;

/// The letter after the crossing number, which KnotInfo's names have from 11 crossings. A link that LinkInfo
/// lacks has an `x`.
enum class Family : std::uint8_t { unlettered, alternating, nonalternating, unlisted };

enum class NameStyle : std::uint8_t {
  plain,      ///< `3_1`, `3.1`, `11n_34`, `L4a1{1}`
  with_k,     ///< `K4_1`, `K11n34`
  bracketed,  ///< `Knot[3, 1]`, `Link[4, Alternating, 1]`
  word,       ///< `trefoil`
  torus,      ///< `T(p,q)`, with p and q in place of the crossings and the number
  negated,    ///< `-3_1`
};

/// One summand.
struct Spelling {
  int crossings = 0;
  Family family = Family::unlettered;
  /// From 1, within the crossing number and family.
  int number = 1;
  Form form = Form::plain;
  NameStyle style = NameStyle::plain;
  std::string_view text{};
  /// Whose name it is under every convention, if the spelling says, as `Knot[3, 1]` and `Link('3_1')` do.
  std::optional<Convention> table{};
  /// Of a table of links, and not a torus link.
  bool is_link = false;
  /// Of a link with Rolfsen's name, such as `6^2_1`, and otherwise 0.
  int components = 0;
  /// A link's orientation as a binary number, and how many digits it has: none if it is left out.
  int orientation = 0;
  int digits = 0;
  /// The number of its split piece, from 0. Pieces come in order.
  int piece = 0;
};

/// Visits each summand of a name, with the forms of the brackets round it applied. Returns the first part that is no
/// name, if there is one; it is empty if a summand is missing. Throws `LimitError` past `max_summands`.
std::optional<std::string_view> read_spellings(std::string_view text, absl::FunctionRef<void(const Spelling&)> visit);

/// Of a prime knot or link in one of our own lists.
Spelling only_spelling(std::string_view name);

/// Whether the text would be a sum of more than `max_summands`, and the cause to give.
bool is_long_sum(std::string_view text);
std::string long_sum_cause();

/// Whether the text is spelled as the name of a knot or link, such as `3_1#4_1`, `8_22` or `0_1+L2a1{0}`.
bool looks_like_knot_name(std::string_view text);

/// Whether it is moreover split, or has a summand from the table of links.
bool looks_like_link_name(std::string_view text);

/// The style of a name's first summand, or nothing if the text is not spelled as a name.
std::optional<NameStyle> style_of_name(std::string_view text);

/// A `#` also joins the summands of a name. There it starts a comment only after a blank, and before something that is
/// not meant as a summand.
std::size_t hash_comment_start(std::string_view line);

/// Whether a name such as `3_1`, `11n34` or `T(2,5)` occurs in the text.
bool mentions_name(std::string_view text);

}  // namespace knotprob::internal::names
