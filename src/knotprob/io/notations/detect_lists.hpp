#pragma once

#include <string_view>

#include "knotprob/io/notations/codec.hpp"

namespace knotprob::internal::io {

/// The notation of visits or letters that a record is meant to be in, or null. It claims no record that is valid in
/// another notation, and looks no further into a PD code than its first crossing.
const Codec* detect_sequence(std::string_view record);

/// For a bare list that was detected as a DT or Gauss code and is none: what it was taken for, and what else it might
/// be.
std::string what_it_was_taken_for(std::string_view record, const Codec& codec);

}  // namespace knotprob::internal::io
