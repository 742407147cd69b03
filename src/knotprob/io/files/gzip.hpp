#pragma once

#include "knotprob/io/files/buffer.hpp"

namespace knotprob::internal::io {

constexpr std::string_view gzip_magic = "\x1f\x8b";

/// The contents of one gzip member after another. Reading throws `Error` where they are damaged or cut short.
ByteBuffer gunzip(ByteBuffer packed);

}  // namespace knotprob::internal::io
