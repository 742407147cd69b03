#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/files/buffer.hpp"

namespace knotprob::internal::io {

struct Line {
  /// In plain characters, and without a comment, enclosing quotes, or blanks at either end.
  std::string_view text;
  /// As it came, without a byte-order mark or its end.
  std::string_view raw;
  /// With its mark.
  std::string_view comment{};
  /// Whether it is a comment and nothing else.
  bool is_comment = false;
};

/// `Line::text` of a line that has no line end. The result is a view of `raw` or of `storage`.
Line clean_line(std::string_view raw, std::string& storage);

/// Lines end with LF, CRLF or CR.
class LineReader {
 public:
  explicit LineReader(ByteBuffer& bytes) : bytes_(bytes) {}
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;

  /// The next line, or null at the end. It lasts until the first `peek` after a `drop`.
  const Line* peek();
  /// Follows a `peek` that gave a line.
  void drop();
  /// Drops lines that are empty, or only comments.
  void drop_empty_rows();
  /// From now on, each line loses what comes up to this character.
  void drop_index_cells(char delimiter) {
    index_delimiter_ = delimiter;
    line_.reset();
  }
  /// The number of the next line, from 1.
  [[nodiscard]] std::uint64_t number() const { return number_; }

  /// A reader of the same lines that leaves them in place. It ends the life of the peeked line, and this reader must
  /// rest while that one is in use.
  LineReader ahead();
  /// Drops what a reader from `ahead` has dropped.
  void catch_up(const LineReader& scout);
  /// For a reader from `ahead`: drops lines while they pass a test, and returns whether one is left. The test gets each
  /// line as it came, which costs far less than `peek`.
  template <class Test>
  bool drop_while(Test test);
  /// How many bytes a reader from `ahead` has passed.
  [[nodiscard]] std::size_t lead() const { return lead_; }

  /// The bytes from the next line on, for reading that does not go by lines. It ends the life of the peeked line.
  ByteBuffer& bytes() {
    line_.reset();
    return bytes_;
  }
  /// Drops some of those, and counts their lines.
  void drop_bytes(std::size_t count);

 private:
  struct AsScout {};
  LineReader(const LineReader& from, AsScout /*unused*/)
      : bytes_(from.bytes_),
        number_(from.number_),
        is_scout_(true),
        lead_(from.lead_),
        index_delimiter_(from.index_delimiter_) {}

  /// The bytes from the next line on: at least `least`, unless the input ends first.
  std::string_view view(std::size_t least) { return bytes_.peek(lead_ + least).substr(lead_); }

  /// The next line as it came. It sets `length_`.
  std::optional<std::string_view> peek_raw();
  [[nodiscard]] std::string_view without_index(std::string_view line) const {
    return index_delimiter_ == '\0' ? line : line.substr(line.find(index_delimiter_) + 1);
  }

  ByteBuffer& bytes_;
  std::optional<Line> line_;
  std::string storage_;
  std::size_t length_ = 0;
  std::uint64_t number_ = 1;
  bool is_scout_ = false;
  std::size_t lead_ = 0;
  std::uint64_t lines_ahead_ = 0;
  char index_delimiter_ = '\0';
};

template <class Test>
bool LineReader::drop_while(Test test) {
  for (line_.reset();; drop()) {
    // Lines that are at hand and end with LF or CRLF need none of the care of `peek_raw`.
    std::string_view text = bytes_.at_hand().substr(lead_);
    for (std::size_t end = 0; end + 1 < text.size() && lines_ahead_ < max_record_lines;) {
      if (text[end] != '\n' && text[end] != '\r') {
        ++end;
        continue;
      }
      const std::size_t length = end + (text[end] == '\r' ? 2 : 1);
      if (text[length - 1] != '\n') break;
      if (!test(without_index(text.substr(0, end)))) return true;
      text.remove_prefix(length);
      lead_ += length;
      ++lines_ahead_;
      ++number_;
      end = 0;
    }
    const std::optional<std::string_view> line = peek_raw();
    if (!line || !test(*line)) return line.has_value();
  }
}

}  // namespace knotprob::internal::io
