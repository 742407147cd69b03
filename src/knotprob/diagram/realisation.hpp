#pragma once

#include <absl/functional/function_ref.h>

#include <string>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"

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

/// The position that follows each on its component.
std::vector<int> following_visits(const LinkVisits& visits);

/// `realise`, for several components.
void realise_link(LinkVisits& link, CrossingNames name);

}  // namespace knotprob::internal::inline diagram
