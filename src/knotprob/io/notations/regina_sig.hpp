#pragma once

#include <string_view>

namespace knotprob::internal::io {

/// Whether a word has the digits and the length of a signature with at least one crossing.
bool is_regina_signature(std::string_view text);

}  // namespace knotprob::internal::io
