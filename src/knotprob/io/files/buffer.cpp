#include "knotprob/io/files/buffer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

#include "knotprob/error.hpp"

namespace knotprob::internal::io {

void refuse_record_size(std::size_t bytes) {
  if (bytes > max_record_bytes) {
    throw LimitError(fmt::format("a line or a code is longer than the limit of {} MiB", max_record_bytes >> 20));
  }
  throw LimitError(fmt::format("a code runs over more than the limit of {} lines", max_record_lines));
}

void reserve_for_record(std::string& text, std::size_t bytes) {
  constexpr std::size_t large = 1 << 22;
  if (bytes > text.capacity() && bytes > large) text.reserve(std::max(bytes, max_record_bytes + 2 * large));
}

void ByteBuffer::fill(std::size_t least) {
  constexpr std::size_t first_size = 1 << 10;
  constexpr std::size_t usual_size = 1 << 18;
  constexpr std::size_t largest_step = 1 << 21;
  while (end_ - start_ < least && source_) {
    // A source that filled the buffer gets a larger one.
    const bool grow = end_ == bytes_.size() && (start_ == 0 || bytes_.size() < usual_size);
    if (start_ > 0) std::memmove(bytes_.data(), bytes_.data() + start_, end_ - start_);
    end_ -= start_;
    start_ = 0;
    if (grow) {
      const std::size_t size = bytes_.size() + std::clamp(bytes_.size(), first_size, largest_step);
      reserve_for_record(bytes_, size);
      bytes_.resize(size);
    }
    const std::size_t count = source_->read(std::span(bytes_).subspan(end_));
    received_ += static_cast<double>(count);
    input_read_ = source_->input_used().value_or(received_);
    if (count == 0) source_.reset();
    end_ += count;
  }
}

}  // namespace knotprob::internal::io
