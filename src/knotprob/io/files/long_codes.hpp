#pragma once

#include <string>
#include <string_view>

#include "knotprob/io/files/lines.hpp"
#include "knotprob/io/files/record.hpp"

// Where a code that may run over several lines ends.
namespace knotprob::internal::io {

/// Joins the lines of one record at the end of a text, by line feeds and without comments, within the limits.
class JoinedLines {
 public:
  explicit JoinedLines(std::string& out) : out_(out), start_(out.size()) {}

  /// Takes the next line, which must exist.
  void take(LineReader& lines);
  [[nodiscard]] std::string_view text() const { return std::string_view(out_).substr(start_); }
  [[nodiscard]] bool is_due_for_look() const { return bytes_ >= next_look_; }

  /// Cleaning millions of lines takes seconds, so a record that has grown large is first measured on its raw lines,
  /// from the next one on. `is_sure` tells those that are sure to belong to it. It ends the life of the peeked line.
  template <class Test>
  void require_end_within_limits(LineReader& lines, Test is_sure) {
    if (!is_due_for_look()) return;
    std::size_t bytes = bytes_;
    std::uint64_t count = count_;
    lines.ahead().drop_while([&](std::string_view line) {
      if (!is_sure(line)) return false;
      require_record_size(bytes += line.size() + 1, ++count);
      return true;
    });
    next_look_ = bytes + first_look;
  }

 private:
  static constexpr std::size_t first_look = 1 << 16;

  std::string& out_;
  std::size_t start_;
  std::size_t bytes_ = 0;
  std::size_t next_look_ = first_look;
  std::uint64_t count_ = 0;
};

/// Drops the next line, and throws `RecordLimitError`, if it is a sum past the limit. That spares a copy.
void require_short_sum(LineReader& lines);

/// Takes the next line, and goes on while a bracket is open. If that is never closed, the good codes after it are left.
void take_code(LineReader& lines, std::string& out, RawRecord& record, const ParseOptions& options);

}  // namespace knotprob::internal::io
