#pragma once

#include <optional>
#include <string_view>

#include "knotprob/io/notations/codec.hpp"

// Which notation a code is in.
namespace knotprob::internal::io {

/// The notation that a bare code is meant to be in, or null.
const Codec* detect_codec(std::string_view code);

/// Whether a text is meant as a code or a name, perhaps a wrapped one. It need not be valid.
bool looks_like_code(std::string_view text);

/// Whether the text starts as only a list of crossings does: `[[1`, `PD[` or `X[`.
bool starts_crossings(std::string_view text);

/// A short cut for the commonest codes: whether the text starts as no other notation or list does, with
/// `[[1,5,2,4]`, `[(1, 5, 2, 4)` or `PD[X[1, 5, 2, 4]`.
bool starts_plain_pd(std::string_view text);

/// The notation that a heading or a key suggests for bare lists of numbers.
using Hint = std::optional<Notation>;

/// Reads a code or a name, which may be wrapped, in the notation that the options give or else the one detected.
/// Throws `Error` with the cause alone.
Item read_code(std::string_view text, const ParseOptions& options, Hint hint, Assumptions& assumptions);

/// Why a split diagram has no shadow.
std::string about_split_shadow(int added_crossings);

/// Whether `read_code` succeeds, or fails only since the text is ambiguous. It costs a parse, and perhaps an exception.
bool is_valid_code(std::string_view text, const ParseOptions& options);

}  // namespace knotprob::internal::io
