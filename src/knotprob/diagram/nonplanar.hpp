#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <string>

#include "knotprob/diagram/pd_code.hpp"

// Each function returns the number of a map's pieces, and throws `Error` unless they are planar. The message says where
// the map fails, and which one slip would explain that.
namespace knotprob::internal::inline diagram {

/// For a PD code. `labels` are counterclockwise; `was_clockwise` says that they were given the other way.
int planar_pieces(std::span<const Dart> mates, const Labels& labels, bool was_clockwise = false);

/// For a code in which a sign or a mark turns each crossing.
int planar_pieces(std::span<const Dart> mates, absl::FunctionRef<std::string(int)> crossing_name);

/// A crossing of a PD code as it was typed, such as `crossing 1, [2,4,1,5]`.
std::string typed_crossing(const Labels& labels, int crossing, bool was_clockwise);

}  // namespace knotprob::internal::inline diagram
