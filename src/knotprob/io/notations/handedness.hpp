#pragma once

#include <string>

#include "knotprob/knot.hpp"

namespace knotprob::internal::io {

/// A plain DT or Gauss code is the same when any prime factor of its diagram is reflected. If that gives more than one
/// type and its mirror image, this lists them for a message, as `A, B or C`. Otherwise it is empty.
std::string types_left_open(const Diagram& diagram, Convention convention);

}  // namespace knotprob::internal::io
