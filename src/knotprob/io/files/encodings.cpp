#include "knotprob/io/files/encodings.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/gzip.hpp"
#include "knotprob/io/notations/edge_code.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

struct WideEncoding {
  std::size_t unit_bytes;
  bool big_endian;
};

/// UTF-16 or UTF-32 as UTF-8. What is no character becomes U+FFFD.
class WideSource : public ByteSource {
 public:
  WideSource(ByteBuffer wide, WideEncoding encoding) : wide_(std::move(wide)), encoding_(encoding) {}

  std::size_t read(std::span<char> into) override {
    while (given_ == narrow_.size() && !wide_.peek(1).empty()) convert_more();
    const std::size_t count = narrow_.copy(into.data(), into.size(), given_);
    given_ += count;
    return count;
  }

  [[nodiscard]] std::optional<double> input_used() const override { return wide_.input_used(); }

 private:
  void convert_more() {
    const std::size_t unit = encoding_.unit_bytes;
    std::string_view bytes = wide_.peek(unit);
    if (bytes.size() < unit) throw Error(fmt::format("the UTF-{} text is cut short", 8 * unit));
    wide_.drop(bytes.size() - bytes.size() % unit);
    narrow_.clear();
    given_ = 0;
    for (; bytes.size() >= unit; bytes.remove_prefix(unit)) {
      char32_t character = 0;
      for (std::size_t i = 0; i < unit; ++i) {
        character = character << 8 | static_cast<unsigned char>(bytes[encoding_.big_endian ? i : unit - 1 - i]);
      }
      append(character);
    }
  }

  void append(char32_t character) {
    const char32_t high = std::exchange(high_half_, 0);
    if (high != 0 && character >> 10 == 0xdc00 >> 10) {
      return append_utf8(narrow_, 0x10000 + ((high & 0x3ff) << 10 | (character & 0x3ff)));
    }
    if (high != 0) append_utf8(narrow_, U'\ufffd');
    if (character >> 10 == 0xd800 >> 10) {
      high_half_ = character;
    } else {
      append_utf8(narrow_, character >> 10 == 0xdc00 >> 10 || character > 0x10ffff ? U'\ufffd' : character);
    }
  }

  /// The first of a surrogate pair, or 0.
  char32_t high_half_ = 0;
  ByteBuffer wide_;
  WideEncoding encoding_;
  std::string narrow_;
  std::size_t given_ = 0;
};

/// Text of any encoding as UTF-8.
class DecodedSource : public ByteSource {
 public:
  DecodedSource(ByteBuffer encoded, const std::string& encoding)
      : encoded_(std::move(encoded)), encoding_(encoding), converter_(iconv_open("UTF-8", encoding.c_str())) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
      throw Error(fmt::format("{} is no known encoding; iconv -l lists them", quoted_excerpt(encoding)));
    }
  }
  DecodedSource(const DecodedSource&) = delete;
  DecodedSource& operator=(const DecodedSource&) = delete;
  ~DecodedSource() override { iconv_close(converter_); }

  std::size_t read(std::span<char> into) override {
    for (std::size_t least = 1; given_ == decoded_.size();) {
      const std::string_view bytes = encoded_.peek(least);
      if (bytes.empty()) return 0;
      decoded_.resize(4 * bytes.size() + 8);
      char* from = const_cast<char*>(bytes.data());  // NOLINT(cppcoreguidelines-pro-type-const-cast): it is only read
      char* to = decoded_.data();
      std::size_t left = bytes.size();
      std::size_t room = decoded_.size();
      const bool is_bad = iconv(converter_, &from, &left, &to, &room) == SIZE_MAX && errno == EILSEQ;
      decoded_.resize(decoded_.size() - room);
      given_ = 0;
      if (decoded_.empty() && (is_bad || bytes.size() < least)) {
        throw Error(fmt::format("the text is not {}; give its encoding with {}", encoding_, option_name("encoding")));
      }
      encoded_.drop(bytes.size() - left);
      least = left + 1;
    }
    const std::size_t count = decoded_.copy(into.data(), into.size(), given_);
    given_ += count;
    return count;
  }

  [[nodiscard]] std::optional<double> input_used() const override { return encoded_.input_used(); }

 private:
  ByteBuffer encoded_;
  std::string encoding_;
  iconv_t converter_;
  std::string decoded_;
  std::size_t given_ = 0;
};

/// Enough of the start to tell the encoding. Someone who types a short line is not kept waiting for more.
std::string_view telling_start(ByteBuffer& bytes) {
  const std::string_view start = bytes.peek(1);
  const auto is_text = [](char c) { return static_cast<unsigned char>(c) >= '\t' && c != '\x1f' && c != '\xff'; };
  const bool typed = start.ends_with('\n') && std::ranges::all_of(start, is_text);
  return (typed ? start : bytes.peek(edge_code_lookahead)).substr(0, edge_code_lookahead);
}

std::optional<WideEncoding> marked_encoding(std::string_view start) {
  if (start.starts_with(std::string_view("\xff\xfe\0\0", 4))) return WideEncoding{4, false};
  if (start.starts_with(std::string_view("\0\0\xfe\xff", 4))) return WideEncoding{4, true};
  if (start.starts_with("\xff\xfe")) return WideEncoding{2, false};
  if (start.starts_with("\xfe\xff")) return WideEncoding{2, true};
  return std::nullopt;
}

/// UTF-16 that is largely ASCII has zeros at every other place only, and other text has none.
std::optional<WideEncoding> unmarked_encoding(std::string_view start) {
  std::array<int, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += static_cast<int>(start[i] == '\0');
  if (std::abs(zeros[0] - zeros[1]) < 2) return std::nullopt;
  return WideEncoding{2, zeros[0] > zeros[1]};
}

void refuse_archives(std::string_view start) {
  constexpr std::array<std::array<std::string_view, 2>, 11> archives{{
      {"PK\3\4", "a zip file or a spreadsheet; unpack it, or save it as CSV"},
      {"\xd0\xcf\x11\xe0", "a spreadsheet; save it as CSV"},
      {"\3757zXZ", "packed with xz; unpack it first"},
      {"\x28\xb5\x2f\xfd", "packed with zstd; unpack it first"},
      {"BZh91AY", "packed with bzip2; unpack it first"},
      {"\x93NUMPY", "numpy's binary file; save the array's tolist() as JSON, or a curve with savetxt"},
      {"\x80\x04\x95", "a Python pickle; save the codes as JSON"},
      {"\x80\x05\x95", "a Python pickle; save the codes as JSON"},
      {"PAR1\x15", "a Parquet file; save it as CSV"},
      {"\x89HDF", "an HDF5 file; save the codes as JSON or CSV"},
      {gzip_magic, "packed with gzip twice; unpack it first"},
  }};
  for (const auto& [magic, what] : archives) {
    if (start.starts_with(magic)) throw Error(fmt::format("this is {}", what));
  }
}

}  // namespace

ByteBuffer open_decoded(const Source& input, ParseOptions& options) {
  std::optional<Notation>& notation = options.notation;
  ByteBuffer bytes(open_input(input));
  if (telling_start(bytes).starts_with(gzip_magic)) bytes = gunzip(std::move(bytes));
  const std::string_view start = telling_start(bytes);
  refuse_archives(start);
  std::optional<WideEncoding> encoding = marked_encoding(start);
  if (!notation && !encoding && starts_edge_code(start)) notation = Notation::edge_code;
  if (notation == Notation::edge_code) return bytes;
  if (options.encoding && input.kind != Source::Kind::text) {
    return ByteBuffer(std::make_unique<DecodedSource>(std::move(bytes), *options.encoding));
  }
  if (!encoding) encoding = unmarked_encoding(start);
  if (!encoding) return bytes;
  return ByteBuffer(std::make_unique<WideSource>(std::move(bytes), *encoding));
}

}  // namespace knotprob::internal::io
