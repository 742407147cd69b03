#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "knotprob/notation.hpp"

// A stream is its header and then its items. An item does not depend on its place in the stream (pdstor's need no
// serial number), so any thread may write any of them.
namespace knotprob::internal::io {

/// One item, with its line end. `mates` must be those of a shadow. Throws `Error` for a notation that is only read, for
/// the circle as an edge code, and for a link as a DT code, a Gauss code or a signature.
void append_shadow(std::string& out, std::span<const Dart> mates, Notation notation);
/// Throws `Error` unless `holds_signs(notation)`.
void append_diagram(std::string& out, const Diagram& diagram, Notation notation);

/// Whether diagrams can be written in it, and not only shadows.
bool holds_signs(Notation notation);

bool header_needs_count(Notation notation);
/// Empty for most notations.
std::string stream_header(Notation notation, std::uint64_t count);

}  // namespace knotprob::internal::io
