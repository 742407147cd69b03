#pragma once

#include <absl/functional/function_ref.h>

#include <string>

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal::inline diagram {

/// What a message calls the crossing at a position of a code.
using CrossingNames = absl::FunctionRef<std::string(int)>;

/// Sets the signs of a code so that it lies on the sphere, in linear time. Each prime factor can lie there in two ways,
/// mirror images of each other, and gets the one in which its first crossing is positive.
///
/// Throws `Error` if there is no way.
void realise(GaussCode& code, CrossingNames name);

}  // namespace knotprob::internal::inline diagram
