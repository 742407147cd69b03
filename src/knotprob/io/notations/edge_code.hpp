#pragma once

#include <cstddef>
#include <string_view>

namespace knotprob::internal::io {

constexpr std::string_view edge_code_header = ">>edge_code<<";

/// The functions below need this many bytes, or all that are left.
constexpr std::size_t edge_code_lookahead = 24;

/// Whether a stream starts with the header, or with the code of a 4-regular map.
bool starts_edge_code(std::string_view start);

/// The length in bytes of the code that starts here.
std::size_t edge_code_length(std::string_view start);

}  // namespace knotprob::internal::io
