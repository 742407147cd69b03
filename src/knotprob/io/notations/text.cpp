#include "knotprob/io/notations/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "knotprob/support/byte_vector.hpp"

namespace knotprob::internal::io {

bool is_empty_row(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return c == ',' || c == ';' || c == '"' || is_blank(c); });
}

int open_brackets(std::string_view text) {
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

bool TextScanner::accept(std::string_view word) {
  rest_ = rest();
  if (!rest_.starts_with(word) && !(is_letter(word[0]) && starts_with_word(rest_, word))) return false;
  rest_.remove_prefix(word.size());
  return true;
}

void TextScanner::expect(std::string_view word) {
  if (!accept(word)) fail(quoted_excerpt(word));
}

int TextScanner::number() {
  rest_ = rest();
  if (rest_.empty() || !is_digit(rest_.front())) fail("a number");
  int value = 0;
  const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
  if (error != std::errc{}) fail("a smaller number");
  rest_.remove_prefix(end - rest_.data());
  return value;
}

void TextScanner::fail(std::string_view expected) const {
  if (rest().empty()) throw Error("the code is cut short");
  throw Error(fmt::format("expected {} at {}", expected, quoted_excerpt(rest())));
}

}  // namespace knotprob::internal::io
