#include "knotprob/io/files/characters.hpp"

#include <absl/strings/charconv.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/byte_vector.hpp"

namespace knotprob::internal::io {
namespace {

constexpr bool is_subscript_digit(char32_t character) { return character >= U'\u2080' && character <= U'\u2089'; }

void append_plain(std::string& out, char32_t character) {
  const auto among = [character](std::u32string_view set) { return set.find(character) != std::u32string_view::npos; };
  if (character < 0x80) {
    out += static_cast<char>(character);
  } else if (character >= U'\uff10' && character <= U'\uff19') {
    out += static_cast<char>('0' + character - U'\uff10');
  } else if (is_subscript_digit(character)) {
    out += static_cast<char>('0' + character - U'\u2080');
  } else if (const std::size_t power = std::u32string_view(U"\u00b2\u00b3\u2074\u2075").find(character); power < 4) {
    out.append({'^', static_cast<char>('2' + power)});
  } else if (among(U"\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d")) {
    out += '-';
  } else if (among(U"\u00a0\u202f\u205f\u3000") || (character >= 0x2000 && character <= 0x200a)) {
    out += ' ';
  } else if (among(U"\u201c\u201d\u201e\u201f\u00ab\u00bb")) {
    out += '"';
  } else if (among(U"\u2018\u2019\u201a\u201b")) {
    out += '\'';
  } else if (!among(U"\u200b\u200e\u200f\u2060\ufeff")) {
    append_utf8(out, character);
  }
}

}  // namespace

bool is_ascii(std::string_view text) {
  ByteVector bits{};
  for_each_byte_vector(text, [&](ByteVector bytes) { bits |= bytes; });
  return bits_of(bits < 0) == 0;
}

std::optional<char32_t> take_utf8(std::string_view& text) {
  constexpr std::array<char32_t, 5> least_of_length{0, 0, 0x80, 0x800, 0x10000};
  const auto first = static_cast<unsigned char>(text.front());
  const std::size_t ones = std::countl_one(first);
  const std::size_t length = std::max<std::size_t>(ones, 1);
  if (ones == 1 || length > 4 || length > text.size()) return std::nullopt;
  char32_t character = first & (0x7f >> ones);
  for (const char c : text.substr(1, length - 1)) {
    if (!continues_utf8(c)) return std::nullopt;
    character = character << 6 | (c & 0x3f);
  }
  if (character < least_of_length[length]) return std::nullopt;
  text.remove_prefix(length);
  return character;
}

void append_utf8(std::string& out, char32_t character) {
  const int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  out += static_cast<char>((more == 0 ? 0 : 0xff80 >> more) | character >> (6 * more));
  for (int place = more - 1; place >= 0; --place) out += static_cast<char>(0x80 | (character >> (6 * place) & 0x3f));
}

std::string_view plain_characters(std::string_view text, std::string& storage) {
  if (is_ascii(text)) return text;
  storage.clear();
  for (char32_t last = 0; !text.empty();) {
    // Only a text that was cut off can end within a character.
    const std::optional<char32_t> taken = take_utf8(text);
    if (!taken) return storage += text;
    const char32_t character = *taken;
    if (is_subscript_digit(character) && !is_subscript_digit(last) && last != ',') storage += '_';
    append_plain(storage, character);
    last = character;
  }
  return storage;
}

std::string_view unquoted(std::string_view text) {
  if (text.empty() || (text[0] != '"' && text[0] != '\'' && text[0] != '`')) return text;
  const std::size_t end = text.find(text[0], 1);
  if (end == std::string_view::npos) return text;
  const std::size_t next = text.find_first_not_of(",; \t", end + 1);
  return next == std::string_view::npos || text[next] == '#' || text[next] == '%' ? trimmed(text.substr(1, end - 1))
                                                                                  : text;
}

std::optional<double> read_double(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  double value = 0;
  const auto [end, fault] = absl::from_chars(text.data(), text.data() + text.size(), value);
  if (fault == std::errc::invalid_argument || end != text.data() + text.size()) return std::nullopt;
  // What is too small for a double is 0, as it was to the program that wrote it.
  const bool overflows = fault == std::errc::result_out_of_range && std::abs(value) > 1;
  return overflows ? std::copysign(std::numeric_limits<double>::infinity(), value) : value;
}

bool is_decimal(std::string_view text) {
  const std::size_t first = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  return first < text.size() && is_digit(text[first]) && read_double(text);
}

std::optional<std::int64_t> whole_value(std::string_view text) {
  const std::size_t first = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  std::int64_t digits = 0;
  std::size_t end = first;
  for (; end < text.size() && end < first + 18 && is_digit(text[end]); ++end) digits = 10 * digits + (text[end] - '0');
  if (end == first) return std::nullopt;
  if (end == text.size() || text.substr(end) == ".0") return text[0] == '-' ? -digits : digits;
  if (text[end] != '.' && (text[end] | 0x20) != 'e') return std::nullopt;
  const std::optional<double> value = read_double(text);
  const bool is_whole = value && std::abs(*value) < 0x1p53 && *value == std::floor(*value);
  return is_whole ? std::optional(static_cast<std::int64_t>(*value)) : std::nullopt;
}

std::string_view with_whole_numbers(std::string_view text, std::string& storage) {
  const auto is_in_word = [](char c) {
    return is_digit(c) || is_letter(c) || c == '.' || c == '_' || c == '+' || c == '-';
  };
  std::string result;
  while (!text.empty()) {
    const std::string_view word(text.begin(), std::find_if_not(text.begin() + 1, text.end(), is_in_word));
    const std::string_view piece = is_in_word(text[0]) ? word : text.substr(0, 1);
    const std::optional<std::int64_t> value =
        piece.find_first_of(".+", 1) != std::string_view::npos ? whole_value(piece) : std::nullopt;
    result += value ? std::to_string(*value) : piece;
    text.remove_prefix(piece.size());
  }
  return storage = std::move(result);
}

}  // namespace knotprob::internal::io
