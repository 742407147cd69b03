#include "knotprob/io/notations/number_lists.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace knotprob::internal::io {

CodePrefix take_prefix(std::string_view& text) {
  const std::string_view word(text.begin(), std::ranges::find_if_not(text, is_letter));
  const auto is = [&](std::string_view lower_case) { return is_word(word, lower_case); };
  const CodePrefix prefix = is("dt") || is("dtcode")         ? CodePrefix::dt
                            : is("gauss") || is("gausscode") ? CodePrefix::gauss
                            : is("br")                       ? CodePrefix::braid
                                                             : CodePrefix::none;
  if (prefix == CodePrefix::none) return prefix;
  const std::string_view rest = trimmed(text.substr(word.size()));
  if (rest.empty() || !(rest[0] == ':' || is_opening_bracket(rest[0]))) return CodePrefix::none;
  text = trimmed(rest.substr(rest[0] == ':' ? 1 : 0));
  return prefix;
}

std::string_view after_prefix(std::string_view text, CodePrefix expected) {
  std::string_view rest = trimmed(text);
  const CodePrefix prefix = take_prefix(rest);
  if (prefix != CodePrefix::none && prefix != expected) {
    throw Error(fmt::format("{} is marked as a code in another notation", quoted_excerpt(text)));
  }
  return rest;
}

Label take_number(std::string_view& text) {
  constexpr std::size_t most_digits = 18;
  const std::size_t first = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  std::size_t end = first;
  std::uint64_t value = 0;
  for (; end < text.size() && is_digit(text[end]); ++end) value = 10 * value + (text[end] - '0');
  if (end == first || (end < text.size() && !separates_numbers(text[end]) && !is_closing_bracket(text[end]))) {
    TextScanner(text).fail("a whole number");
  }
  if (end - first > most_digits) throw LimitError(fmt::format("a number has more than {} digits", most_digits));
  const Label number = text[0] == '-' ? -static_cast<Label>(value) : static_cast<Label>(value);
  text.remove_prefix(end);
  return number;
}

NumberLists::NumberLists(std::string_view text) {
  std::string closers;
  bool in_list = false;
  bool just_opened = false;
  // Since the last number or bracket. A spreadsheet pads a row with them, but within a list they mark a gap.
  int commas = 0;
  const auto start_list = [&] { lists_.push_back({numbers_.size(), 0, static_cast<int>(closers.size())}); };
  while (!text.empty()) {
    const char c = text.front();
    if (is_opening_bracket(c)) {
      if (closers.size() == max_depth) throw LimitError(fmt::format("brackets are nested over {} deep", max_depth));
      closers += c == '[' ? ']' : c == '(' ? ')' : '}';
      in_list = false;
      just_opened = true;
    } else if (is_closing_bracket(c)) {
      if (closers.empty()) throw Error(fmt::format("{} follows the code", quoted_excerpt(text)));
      if (c != closers.back()) TextScanner(text).fail(fmt::format("'{}'", closers.back()));
      if (just_opened) start_list();
      closers.pop_back();
      in_list = just_opened = false;
    } else if (!separates_numbers(c)) {
      if (commas > (just_opened ? 0 : 1) && (in_list || just_opened)) {
        throw Error(fmt::format("a number is missing before {}", quoted_excerpt(text)));
      }
      commas = 0;
      if (!in_list) start_list();
      numbers_.push_back(take_number(text));
      ++lists_.back().size;
      in_list = true;
      just_opened = false;
      continue;
    }
    commas = separates_numbers(c) ? commas + static_cast<int>(c == ',' || c == ';') : 0;
    text.remove_prefix(1);
  }
  if (!closers.empty()) throw Error("the code is cut short: a bracket is left open");
  if (lists_.empty()) throw Error("the code is cut short");
}

std::size_t NumberLists::components() const {
  std::size_t count = 1;
  while (count < size() && depth(count) == depth(0)) ++count;
  return count;
}

std::span<const Label> NumberLists::joined_components() const {
  const List& last = lists_[components() - 1];
  return {numbers_.data(), last.start + last.size};
}

SmallVector<int, 4> NumberLists::component_sizes(int factor) const {
  SmallVector<int, 4> sizes(components());
  for (std::size_t i = 0; i < sizes.size(); ++i) sizes[i] = factor * static_cast<int>(lists_[i].size);
  return sizes;
}

void require_no_more_lists(const NumberLists& lists, std::size_t extra) {
  if (lists.size() > lists.components() + extra) throw Error("a further list follows the code");
}

}  // namespace knotprob::internal::io
