#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "knotprob/error.hpp"
#include "knotprob/records.hpp"

namespace knotprob::internal::io {

/// Marks a fault in one record of an input, after which reading can go on.
struct InOneRecord {};

class RecordError : public Error, public InOneRecord {
 public:
  using Error::Error;
};

class RecordLimitError : public LimitError, public InOneRecord {
 public:
  using LimitError::LimitError;
};

/// A stream of bytes. A decoder is a source that reads another.
class ByteSource {
 public:
  virtual ~ByteSource() = default;
  /// Waits for at least one byte, and returns how many came: 0 at the end. Throws `Error` if reading fails.
  virtual std::size_t read(std::span<char> into) = 0;
  /// Of a decoder, about how many bytes of the input lie behind all that it has given.
  [[nodiscard]] virtual std::optional<double> input_used() const { return std::nullopt; }
};

/// How many bytes the input holds, unless it is a stream such as a pipe.
std::optional<std::uint64_t> input_bytes(const Source& input);

/// `input` must outlive the source. Throws `Error` if it cannot be opened.
std::unique_ptr<ByteSource> open_input(const Source& input);

}  // namespace knotprob::internal::io
