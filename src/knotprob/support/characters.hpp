#pragma once

#include <string_view>

#include "knotprob/support/byte_vector.hpp"

// Kinds of ASCII characters, whatever the locale.
namespace knotprob::internal::inline support {

constexpr bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_opening_bracket(char c) { return c == '[' || c == '(' || c == '{'; }
constexpr bool is_closing_bracket(char c) { return c == ']' || c == ')' || c == '}'; }
constexpr bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

/// Whether the text starts so, in either letter case.
constexpr bool starts_with_word(std::string_view text, std::string_view lower_case) {
  if (text.size() < lower_case.size()) return false;
  for (std::size_t i = 0; i < lower_case.size(); ++i) {
    if ((is_letter(text[i]) ? text[i] | 0x20 : text[i]) != lower_case[i]) return false;
  }
  return true;
}
constexpr bool is_word(std::string_view text, std::string_view lower_case) {
  return text.size() == lower_case.size() && starts_with_word(text, lower_case);
}

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Opening brackets less closing ones, of any shape.
inline int open_brackets(std::string_view text) {
  // Every line of input passes here, on one thread. In so short a piece no sum overflows.
  constexpr std::size_t piece_bytes = 1024;
  int open = 0;
  for (std::size_t at = 0; at < text.size(); at += piece_bytes) {
    ByteVector sums{};
    for_each_byte_vector(text.substr(at, piece_bytes), [&](ByteVector c) {
      const ByteVector folded = c | ('[' ^ '{');
      sums += ((folded == '}') | (c == ')')) - ((folded == '{') | (c == '('));
    });
    open += sum_of_lanes(sums);
  }
  return open;
}

}  // namespace knotprob::internal::inline support
