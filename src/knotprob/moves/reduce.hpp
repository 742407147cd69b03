#pragma once

#include <vector>

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal::moves {

/// Undoes Reidemeister I and II moves until none is left, in linear time. Returns whether there was any.
bool remove_curls_and_bigons(GaussCode& code);

/// Makes a pass move that removes crossings, if there is one.
bool shorten_a_strand(GaussCode& code);

/// Prime diagrams whose sum is the same knot, and which no Reidemeister or pass move makes smaller. Past some thousands
/// of crossings the work is bounded, and pass moves may be left.
std::vector<GaussCode> reduce(GaussCode code);

}  // namespace knotprob::internal::moves
