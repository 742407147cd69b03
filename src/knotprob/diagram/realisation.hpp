#pragma once

#include "knotprob/diagram/visits.hpp"

namespace knotprob::internal::inline diagram {

/// Sets the signs of a code so that it lies on the sphere, in linear time. Each prime factor can lie there in two ways,
/// mirror images of each other, and gets the one in which its first crossing is positive.
///
/// Returns how many factors have three crossings or more. Throws `Error` if there is no way.
int realise(GaussCode& code, CrossingNames name);

/// `realise`, for several components.
void realise_link(LinkVisits& link, CrossingNames name);

}  // namespace knotprob::internal::inline diagram
