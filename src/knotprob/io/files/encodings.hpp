#pragma once

#include <optional>

#include "knotprob/io/files/buffer.hpp"
#include "knotprob/notation.hpp"

namespace knotprob::internal::io {

/// The input without gzip, and with UTF-16 and UTF-32 as UTF-8. If no notation is given and the input is an edge code,
/// `notation` is set to that. Throws `Error` for other archives.
ByteBuffer open_decoded(const Source& input, ParseOptions& options);

}  // namespace knotprob::internal::io
