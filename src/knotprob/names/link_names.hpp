#pragma once

#include <span>
#include <string>

#include "knotprob/link.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::names {

/// `parse_link`.
LinkType read_link(std::string_view text, Naming naming);

/// The tables' diagram of a name. A torus knot past the table, or a torus link, is a closed braid.
Diagram named_diagram(std::string_view text, Naming naming, Assumptions& assumptions);

/// The order of the names in this convention.
bool name_precedes(const LinkPiece& a, const LinkPiece& b, Convention convention);
bool name_precedes(const LinkType& a, const LinkType& b, Convention convention);

/// With a `?` for each of so many further factors.
std::string piece_name(const LinkPiece& piece, std::size_t unnamed, Convention convention);

}  // namespace knotprob::internal::names
