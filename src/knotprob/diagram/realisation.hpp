#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <string>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/diagram/pd_code.hpp"

namespace knotprob::internal::inline diagram {

/// What a message calls the crossing at a position of a code.
using CrossingNames = absl::FunctionRef<std::string(int)>;

/// Sets the signs of a code so that it lies on the sphere, in linear time. Each prime factor can lie there in two ways,
/// mirror images of each other, and gets the one in which its first crossing is positive.
///
/// Returns how many factors have three crossings or more. Throws `Error` if there is no way.
int realise(GaussCode& code, CrossingNames name);

/// The visits of a knot or a link to its crossings.
struct LinkVisits {
  /// One component after another.
  GaussCode code;
  /// How many visits each component has.
  SmallVector<int, 4> lengths;
};

/// `realise`, for several components.
void realise_link(LinkVisits& link, CrossingNames name);

/// The code of a list of crossings' labels, positive over and negative under. Its signs are yet to be set. Throws
/// `Error` unless each label occurs once with each sign.
GaussCode pair_visits(std::span<const Label> visits);

/// The diagram of visits whose signs came from a user. Crossings are in the order of their first visits, unless
/// `numbers` has that of each visit's, from 1 and of either sign. Throws `Error` unless it is planar.
Diagram signed_diagram(const LinkVisits& visits, CrossingNames name, Assumptions& assumptions,
                       std::span<const Label> numbers = {});

}  // namespace knotprob::internal::inline diagram
