// What programs print round a code.

#include <algorithm>
#include <array>
#include <vector>

#include "knotprob/io/notations/detect.hpp"
#include "knotprob/names/spelling.hpp"

namespace knotprob::internal::io {
namespace {

bool may_be_wrapped(std::string_view code) {
  const auto has = [code](char c) { return code.find(c) != std::string_view::npos; };
  if (has('.') || has('"') || has('\'')) return true;
  // A call's bracket follows a name, and a tuple's does not.
  for (std::size_t at = code.find('(', 1); at != std::string_view::npos; at = code.find('(', at + 1)) {
    if (is_letter(code[at - 1]) || is_digit(code[at - 1])) return true;
  }
  return false;
}

std::string_view without_module(std::string_view function) { return function.substr(function.rfind('.') + 1); }

/// `rest` follows the function's bracket.
bool is_link_wrapper(std::string_view function, std::string_view rest) {
  function = without_module(function);
  rest = trimmed(rest);
  // `Link('3_1')` says whose name that is.
  const bool is_quoted = rest.starts_with('\'') || rest.starts_with('"');
  const std::string_view argument =
      is_quoted ? rest.substr(1, rest.find(rest[0], 1) - 1) : rest.substr(0, rest.find(')'));
  if (is_word(function, "link") && names::looks_like_knot_name(argument)) return false;
  // In `Knot(4, 2)` the numbers are no code.
  return (is_word(function, "link") || is_word(function, "knot") || is_word(function, "frompd")) && !rest.empty() &&
         !is_digit(rest[0]) && rest[0] != '-' && rest[0] != '+';
}

/// The length of an argument such as `dtype=int32` or `shape=(3, 4)`, which says nothing about the code; or 0.
std::size_t idle_argument_length(std::string_view text) {
  if (!starts_with_word(text, "dtype=") && !starts_with_word(text, "shape=")) return 0;
  const std::size_t end = text.substr(6).starts_with('(') ? text.find(')') + 1 : text.find_first_of(",)");
  return end == std::string_view::npos ? 0 : end;
}

/// The length of a whole number in quotes, or 0.
std::size_t quoted_number_length(std::string_view text) {
  if (text[0] != '"' && text[0] != '\'') return 0;
  const std::size_t end = text.find_first_not_of("+-0123456789", 1);
  return end != std::string_view::npos && end > 1 && text[end] == text[0] ? end + 1 : 0;
}

std::string without_calls(std::string_view text) {
  const auto is_in_name = [](char c) { return is_letter(c) || is_digit(c) || c == '.' || c == '_'; };
  std::string out;
  // For each open round bracket, whether it is left out.
  std::vector<bool> calls;
  while (!text.empty()) {
    std::size_t length = 1;
    if (const std::size_t idle = calls.empty() || !calls.back() ? 0 : idle_argument_length(text)) {
      length = idle;
      out.resize(out.find_last_not_of(", \n") + 1);
    } else if (is_in_name(text[0])) {
      const std::string_view word(text.begin(), std::ranges::find_if_not(text, is_in_name));
      const std::string_view rest = text.substr(word.size());
      const bool is_call = rest.starts_with('(') && (is_number_wrapper(word) || is_link_wrapper(word, rest.substr(1)));
      length = word.size() + (is_call ? 1 : 0);
      if (is_call) calls.push_back(true);
      if (!is_call) out += word;
    } else if (const std::size_t number = quoted_number_length(text)) {
      length = number;
      out.append(text.substr(1, length - 2)).push_back(' ');
    } else {
      if (text[0] != ')' || calls.empty() || !calls.back()) out += text[0];
      if (text[0] == '(') calls.push_back(false);
      if (text[0] == ')' && !calls.empty()) calls.pop_back();
    }
    text.remove_prefix(length);
  }
  // A call that is cut short stays a fault.
  return out.append(std::ranges::count(calls, true), '(');
}

}  // namespace

bool is_number_wrapper(std::string_view function) {
  function = without_module(function);
  function = function.substr(0, function.find_last_not_of("0123456789") + 1);
  constexpr std::array wrappers{"array", "asarray", "matrix", "tensor", "int", "uint", "float", "integer"};
  return std::ranges::any_of(wrappers, [&](std::string_view word) { return is_word(function, word); });
}

std::string_view unwrapped(std::string_view code, std::string& storage) {
  if (starts_with_word(code, "pdstor")) return trimmed(code.substr(std::min(code.find("\npd"), code.size())));
  if (!may_be_wrapped(code) || is_decimal(code)) return code;
  return unquoted(trimmed(with_whole_numbers(without_calls(code), storage)));
}

}  // namespace knotprob::internal::io
