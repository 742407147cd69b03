#pragma once

#include "knotprob/io/files/nested_text.hpp"
#include "knotprob/io/notations/detect.hpp"

// Whether brackets are one code or hold several.
namespace knotprob::internal::io {

struct Shape {
  enum class Kind : std::uint8_t {
    /// One code, name or other value.
    leaf,
    /// A leaf that is valid both as a PD code and as a list of DT codes.
    pd_or_dt_codes,
    /// A Gauss code among empty lists, which are a link's circles or the codes of unknots.
    link_or_knots,
    list,
    /// A list whose members have keys.
    object,
    /// numpy's `array(...)` round a list.
    call,
  };

  Kind kind = Kind::leaf;
  /// Where the members start.
  std::size_t inside = 0;
  std::string_view closer{};

  [[nodiscard]] bool is_leaf() const { return kind <= Kind::link_or_knots; }
  [[nodiscard]] bool is_ambiguous() const { return is_leaf() && kind != Kind::leaf; }
};

/// That of the value at `place`, inside `depth` brackets. `notation` is the one that was given, or else a hint.
Shape shape_at(NestedText& text, std::size_t place, int depth, Hint notation);

/// Where the list or object starts that a line opens with, perhaps after `name =`; or `nowhere`.
std::size_t collection_at(NestedText& text, std::size_t place, Hint notation);

}  // namespace knotprob::internal::io
