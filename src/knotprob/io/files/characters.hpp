#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// The characters and numbers of a code, as other programs and people write them.
namespace knotprob::internal::io {

constexpr bool continues_utf8(char byte) { return (byte & 0xc0) == 0x80; }
bool is_ascii(std::string_view text);

/// Takes one character off the front of a text that is not empty, or nothing if it does not start as UTF-8.
std::optional<char32_t> take_utf8(std::string_view& text);
void append_utf8(std::string& out, char32_t character);

/// The text with ASCII for its typographic dashes, quotes, spaces and subscripts, and without invisible characters.
/// The result is a view of `text` or of `storage`.
std::string_view plain_characters(std::string_view text, std::string& storage);

/// What stands between the quotes that enclose a trimmed text, or else the text. A comma, a semicolon or a comment may
/// follow them.
std::string_view unquoted(std::string_view text);

/// The nearest double, which may be infinite or not a number.
std::optional<double> read_double(std::string_view text);
/// Whether the text is a number in digits, whole or not.
bool is_decimal(std::string_view text);
/// The value of a whole number of up to 18 digits, perhaps as numpy writes it: `5.` or `1.200000000000000000e+01`.
std::optional<std::int64_t> whole_value(std::string_view text);
/// The text with each such number as plain digits. The result is a view of `storage`, which `text` may be too.
std::string_view with_whole_numbers(std::string_view text, std::string& storage);

}  // namespace knotprob::internal::io
