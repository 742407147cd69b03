#pragma once

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal {

/// Makes a pass move that removes crossings, if there is one.
bool shorten_a_strand(GaussCode& code);

}  // namespace knotprob::internal
