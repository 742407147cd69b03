#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace knotprob::internal::io {

constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";

constexpr bool continues_utf8(char byte) { return (byte & 0xc0) == 0x80; }

/// Takes one character off the front of a text that is not empty, or nothing if it does not start as UTF-8.
std::optional<char32_t> take_utf8(std::string_view& text);
void append_utf8(std::string& out, char32_t character);

/// The text with ASCII for its typographic dashes, quotes, spaces and subscripts, and without invisible characters.
/// Bytes that are not UTF-8 are read as Windows-1252. The result is a view of `text` or of `storage`.
std::string_view plain_characters(std::string_view text, std::string& storage);

/// The text as it is, but for bytes that are not UTF-8.
std::string as_utf8(std::string_view text);

/// What stands between the quotes that enclose a trimmed text, or else the text. A comma, a semicolon or a comment may
/// follow them.
std::string_view unquoted(std::string_view text);

}  // namespace knotprob::internal::io
