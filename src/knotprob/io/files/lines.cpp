#include "knotprob/io/files/lines.hpp"

#include <algorithm>

#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/comments.hpp"
#include "knotprob/io/files/numbers.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/byte_vector.hpp"

namespace knotprob::internal::io {
namespace {

/// Whether a line starts with a digit, and its first plus sign follows an `e`.
bool has_exponent(std::string_view line) {
  const std::size_t plus = !line.empty() && is_digit(line[0]) ? line.find('+') : std::string_view::npos;
  return plus != std::string_view::npos && (line[plus - 1] | 0x20) == 'e';
}

/// Whether a line is free of all that cleaning looks for.
bool is_clean(std::string_view line) {
  ByteVector found{};
  for_each_byte_vector(line,
                       [&](ByteVector c) { found |= (c < 0) | (c == '#') | (c == '%') | (c == '*') | (c == '.'); });
  return bits_of(found) == 0 && !has_exponent(line);
}

/// A row of numbers with decimal points. One alone may be a name.
bool is_row_of_decimals(std::string_view text) {
  return text.find_first_not_of("0123456789+-.eE,;\" \t") == std::string_view::npos &&
         (text.find('.') != text.rfind('.') || has_exponent(text));
}

/// The place of the first CR or LF from `from` on, or the size. It searches in short pieces, since a file may lack one.
std::size_t line_end(std::string_view text, std::size_t from) {
  constexpr std::size_t piece_bytes = 1024;
  for (; from < text.size(); from += piece_bytes) {
    const std::string_view piece = text.substr(from, piece_bytes);
    const std::size_t feed = piece.find('\n');
    const std::size_t end = std::min(feed, piece.substr(0, feed).find('\r'));
    if (end != std::string_view::npos) return from + end;
  }
  return text.size();
}

}  // namespace

Line clean_line(std::string_view raw, std::string& storage) {
  // Mathematica and Python mark a line that goes on.
  if (raw.ends_with(" \\") || raw.ends_with(",\\")) raw.remove_suffix(1);
  if (is_clean(raw)) return {unquoted(trimmed(raw)), raw};
  if (raw.starts_with(byte_order_mark)) raw.remove_prefix(byte_order_mark.size());
  const std::string_view plain = trimmed(plain_characters(raw, storage));
  const std::string_view inside = unquoted(plain);
  const std::size_t start = std::min(comment_start(inside), inside.size());
  Line line{trimmed(inside.substr(0, start)), raw, inside.substr(start), start == 0 && !inside.empty()};
  if (line.comment.empty() && inside.size() < plain.size()) {
    const std::string_view after(inside.end(), plain.end());
    line.comment = after.substr(std::min(after.find_first_of("#%"), after.size()));
  }
  if (is_row_of_decimals(line.text)) return {with_whole_numbers(line.text, storage), raw};
  return line;
}

const Line* LineReader::peek() {
  if (line_) return &*line_;
  const std::optional<std::string_view> raw = peek_raw();
  if (!raw) return nullptr;
  line_ = clean_line(*raw, storage_);
  return &*line_;
}

std::optional<std::string_view> LineReader::peek_raw() {
  std::string_view text;
  std::size_t end = 0;
  for (std::size_t searched = 0;; searched = text.size()) {
    text = view(searched + 1);
    end = line_end(text, searched);
    require_record_size(lead_ + end, lines_ahead_);
    if (end < text.size() || text.size() == searched) break;
  }
  if (text.empty()) return std::nullopt;
  length_ = std::min(end + 1, text.size());
  if (end < text.size() && text[end] == '\r') {
    // CRLF that is written in text mode on Windows becomes CR CR LF.
    text = view(end + 2);
    if (text.substr(end).starts_with("\r\r")) text = view(end + 3);
    if (text.substr(end).starts_with("\r\n")) length_ += 1;
    if (text.substr(end).starts_with("\r\r\n")) length_ += 2;
  }
  return without_index(text.substr(0, end));
}

void LineReader::drop() {
  if (is_scout_) {
    lead_ += length_;
    ++lines_ahead_;
  } else {
    bytes_.drop(length_);
  }
  line_.reset();
  ++number_;
}

LineReader LineReader::ahead() {
  line_.reset();
  return {*this, AsScout{}};
}

void LineReader::drop_empty_rows() {
  while (peek() != nullptr && is_empty_row(peek()->text)) drop();
}

void LineReader::drop_bytes(std::size_t count) {
  const std::string_view text = bytes_.at_hand().substr(0, count);
  number_ += std::ranges::count(text, '\n');
  for (std::size_t at = text.find('\r'); at != std::string_view::npos; at = text.find('\r', at + 1)) {
    const std::string_view after = text.substr(at + 1);
    if (!after.starts_with('\n') && !after.starts_with("\r\n")) ++number_;
  }
  bytes_.drop(count);
}

void LineReader::catch_up(const LineReader& scout) {
  bytes_.drop(scout.lead_);
  number_ = scout.number_;
}

}  // namespace knotprob::internal::io
