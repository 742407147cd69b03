#pragma once

#include "knotprob/diagram/realisation.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {

/// The visits of a knot or a link to its crossings.
struct LinkVisits {
  /// One component after another.
  GaussCode code;
  /// How many visits each component has.
  SmallVector<int, 4> lengths;
};

/// The diagram of visits whose signs came from a user. Crossings are numbered in the order of their first visits.
/// Throws `Error` unless it is planar.
Diagram signed_diagram(const LinkVisits& visits, CrossingNames name, Assumptions& assumptions);

/// The same, with signs as `realise` chooses them. Throws `AmbiguityError` if another choice gives neither the same
/// type nor its mirror image.
Diagram realised_diagram(LinkVisits visits, CrossingNames name, const ParseOptions& options, Assumptions& assumptions);

}  // namespace knotprob::internal::io
