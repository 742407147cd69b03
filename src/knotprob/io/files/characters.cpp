#include "knotprob/io/files/characters.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u32string_view from_0x80 =
      U"\u20ac\ufffd\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\ufffd\u017d\ufffd"
      U"\ufffd\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\ufffd\u017e\u0178";
  return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

constexpr bool is_subscript_digit(char32_t character) { return character >= U'\u2080' && character <= U'\u2089'; }

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

char32_t take_character(std::string_view& text) {
  if (const std::optional<char32_t> character = take_utf8(text)) return *character;
  const auto byte = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  return from_windows_1252(byte);
}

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
    const char32_t character = take_character(text);
    if (is_subscript_digit(character) && !is_subscript_digit(last) && last != ',') storage += '_';
    append_plain(storage, character);
    last = character;
  }
  return storage;
}

std::string as_utf8(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  std::string result;
  while (!text.empty()) append_utf8(result, take_character(text));
  return result;
}

std::string_view unquoted(std::string_view text) {
  if (text.empty() || (text[0] != '"' && text[0] != '\'' && text[0] != '`')) return text;
  const std::size_t end = text.find(text[0], 1);
  if (end == std::string_view::npos) return text;
  const std::size_t next = text.find_first_not_of(",; \t", end + 1);
  return next == std::string_view::npos || text[next] == '#' || text[next] == '%' ? trimmed(text.substr(1, end - 1))
                                                                                  : text;
}

}  // namespace knotprob::internal::io
