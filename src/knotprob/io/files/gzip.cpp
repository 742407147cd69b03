#include "knotprob/io/files/gzip.hpp"

#include <zlib.h>

#include <new>

#include "knotprob/error.hpp"

namespace knotprob::internal::io {
namespace {

class GzipSource : public ByteSource {
 public:
  explicit GzipSource(ByteBuffer packed) : packed_(std::move(packed)) {
    constexpr int gzip_only = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_only) != Z_OK) throw std::bad_alloc();
  }
  GzipSource(const GzipSource&) = delete;
  GzipSource& operator=(const GzipSource&) = delete;
  ~GzipSource() override { inflateEnd(&stream_); }

  std::size_t read(std::span<char> into) override {
    stream_.next_out = reinterpret_cast<Bytef*>(into.data());
    stream_.avail_out = static_cast<uInt>(into.size());
    while (stream_.avail_out == into.size()) {
      if (!in_member_ && !start_member()) return 0;
      const std::string_view packed = packed_.peek(1);
      stream_.next_in = reinterpret_cast<const Bytef*>(packed.data());
      stream_.avail_in = static_cast<uInt>(packed.size());
      const int status = inflate(&stream_, Z_NO_FLUSH);
      packed_.drop(packed.size() - stream_.avail_in);
      if (status == Z_BUF_ERROR) throw Error("the gzip data is cut short");
      if (status == Z_MEM_ERROR) throw std::bad_alloc();
      if (status != Z_OK && status != Z_STREAM_END) {
        throw Error(std::string("the gzip data is damaged: ") + (stream_.msg != nullptr ? stream_.msg : "unreadable"));
      }
      in_member_ = status == Z_OK;
    }
    return into.size() - stream_.avail_out;
  }

  [[nodiscard]] std::optional<double> input_used() const override { return packed_.input_used(); }

 private:
  bool start_member() {
    // Tapes and some archivers pad with zeros.
    while (packed_.peek(1).starts_with('\0')) packed_.drop(1);
    in_member_ = !packed_.at_hand().empty();
    inflateReset(&stream_);
    return in_member_;
  }

  ByteBuffer packed_;
  z_stream stream_{};
  bool in_member_ = false;
};

}  // namespace

ByteBuffer gunzip(ByteBuffer packed) { return ByteBuffer(std::make_unique<GzipSource>(std::move(packed))); }

}  // namespace knotprob::internal::io
