#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "knotprob/io/files/source.hpp"

namespace knotprob::internal::io {

/// The most bytes and lines in a record: room for a million crossings in any notation.
constexpr std::size_t max_record_bytes = std::size_t{160} << 20;
constexpr std::uint64_t max_record_lines = 8'000'000;

[[noreturn]] void refuse_record_size(std::size_t bytes);

/// Throws `LimitError` past those.
inline void require_record_size(std::size_t bytes, std::uint64_t lines = 1) {
  if (bytes > max_record_bytes || lines > max_record_lines) refuse_record_size(bytes);
}

/// Makes room for so many bytes. A large text gets room for the longest record at once, which costs nothing until it is
/// used, so that growing never holds it twice.
void reserve_for_record(std::string& text, std::size_t bytes);

/// Bytes with a view ahead. A view lasts until the next call of `peek`.
class ByteBuffer {
 public:
  explicit ByteBuffer(std::unique_ptr<ByteSource> source) : source_(std::move(source)) {}

  /// What has been read and not dropped: at least `least` bytes, unless the input ends first. `least` may pass
  /// `max_record_bytes` only by a few.
  std::string_view peek(std::size_t least) {
    if (end_ - start_ < least) fill(least);
    return at_hand();
  }
  void drop(std::size_t count) { start_ += count; }
  /// What `peek` gives without reading, and so without waiting.
  [[nodiscard]] std::string_view at_hand() const { return {bytes_.data() + start_, end_ - start_}; }
  /// About how many bytes of the input, before any decoding, lie behind what has been dropped.
  [[nodiscard]] double input_used() const {
    return received_ > 0 ? input_read_ * (1 - static_cast<double>(end_ - start_) / received_) : 0;
  }

 private:
  void fill(std::size_t least);

  std::unique_ptr<ByteSource> source_;
  std::string bytes_;
  std::size_t start_ = 0;
  std::size_t end_ = 0;
  double received_ = 0;
  double input_read_ = 0;
};

}  // namespace knotprob::internal::io
