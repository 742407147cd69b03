#include "knotprob/io/files/numbers.hpp"

#include <algorithm>

#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

struct Decimal {
  bool negative = false;
  std::string_view whole;
  std::string_view fraction;
  int exponent = 0;
};

std::string_view take_digit_run(std::string_view& text) {
  const std::string_view digits(text.begin(), std::ranges::find_if_not(text, is_digit));
  text.remove_prefix(digits.size());
  return digits;
}

/// Returns whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<Decimal> read_decimal(std::string_view text) {
  Decimal decimal;
  decimal.negative = take_sign(text);
  decimal.whole = take_digit_run(text);
  if (decimal.whole.empty()) return std::nullopt;
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    decimal.fraction = take_digit_run(text);
  }
  if (starts_with_word(text, "e")) {
    text.remove_prefix(1);
    const bool negative = take_sign(text);
    const std::string_view digits = take_digit_run(text);
    if (digits.empty() || digits.size() > 3) return std::nullopt;
    decimal.exponent = TextScanner(digits).number() * (negative ? -1 : 1);
  }
  return text.empty() ? std::optional(decimal) : std::nullopt;
}

}  // namespace

bool is_decimal(std::string_view text) { return read_decimal(text).has_value(); }

std::optional<Label> whole_value(std::string_view text) {
  const std::optional<Decimal> decimal = read_decimal(text);
  if (!decimal) return std::nullopt;
  std::ptrdiff_t places = std::ssize(decimal->whole) + decimal->exponent;
  if (places > max_digits_in_label) return std::nullopt;
  Label value = 0;
  for (const std::string_view digits : {decimal->whole, decimal->fraction}) {
    for (const char digit : digits) {
      if (places <= 0 && digit != '0') return std::nullopt;
      if (places-- > 0) value = 10 * value + (digit - '0');
    }
  }
  for (; places > 0; --places) value *= 10;
  return decimal->negative ? -value : value;
}

std::string_view with_whole_numbers(std::string_view text, std::string& storage) {
  const auto is_in_word = [](char c) {
    return is_digit(c) || is_letter(c) || c == '.' || c == '_' || c == '+' || c == '-';
  };
  std::string result;
  while (!text.empty()) {
    const std::string_view word(text.begin(), std::find_if_not(text.begin() + 1, text.end(), is_in_word));
    const std::string_view piece = is_in_word(text[0]) ? word : text.substr(0, 1);
    const std::optional<Label> value =
        piece.find_first_of(".+", 1) != std::string_view::npos ? whole_value(piece) : std::nullopt;
    result += value ? std::to_string(*value) : piece;
    text.remove_prefix(piece.size());
  }
  return storage = std::move(result);
}

}  // namespace knotprob::internal::io
