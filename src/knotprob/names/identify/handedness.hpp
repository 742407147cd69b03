#pragma once

#include <string>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/knot.hpp"

namespace knotprob::internal::names {

/// A plain DT or Gauss code is the same when any prime factor of its diagram is reflected. If that gives more than one
/// type and its mirror image, this lists them for a message, as `A, B or C`. Otherwise it is empty.
std::string types_left_open(const Diagram& diagram, Convention convention);

/// A quick test for a knot. If it is false, that list is empty.
bool may_have_two_hands(const GaussCode& code);

}  // namespace knotprob::internal::names
