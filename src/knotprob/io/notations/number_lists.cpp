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

namespace {

constexpr Label least_long_number = 1'000'000'000'000'000'000;

std::string about_long_number() { return fmt::format("a number has more than {} digits", max_digits_in_label); }
std::string about_deep_lists() { return fmt::format("brackets are nested over {} deep", NumberLists::max_depth); }

/// Consumes a whole number, if one is next. One that is too long is `least_long_number`.
bool scan_number(std::string_view& text, Label& number) {
  const std::size_t first = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  std::size_t end = first;
  std::uint64_t value = 0;
  for (; end < text.size() && is_digit(text[end]); ++end) value = 10 * value + (text[end] - '0');
  if (end == first || (end < text.size() && !separates_numbers(text[end]) && !is_closing_bracket(text[end]))) {
    return false;
  }
  number = end - first > max_digits_in_label ? least_long_number : static_cast<Label>(text[0] == '-' ? -value : value);
  text.remove_prefix(end);
  return true;
}

}  // namespace

NumberLists::NumberLists(std::string_view text) {
  std::string closers;
  bool in_list = false;
  bool just_opened = false;
  // Since the last number or bracket. A spreadsheet pads a row with them, but within a list they mark a gap.
  int commas = 0;
  // From where a second outermost bracket opens. Flips may stand there, but no more components or crossings.
  std::string_view sequel;
  const auto start_list = [&] {
    const auto brackets = static_cast<int>(closers.size());
    if (!sequel.empty() && brackets > 1 && brackets == depth(0))
      keep_fault(quoted_excerpt(sequel) + " follows the code");
    lists_.push_back({numbers_.size(), 0, brackets});
  };
  while (!text.empty()) {
    const char c = text.front();
    if (separates_numbers(c)) {
      commas += static_cast<int>(c == ',' || c == ';');
    } else if (is_opening_bracket(c)) {
      if (closers.size() == max_depth) {
        keep_fault(about_deep_lists(), true);
        return;
      }
      if (closers.empty() && !lists_.empty()) sequel = text;
      closers += c == '[' ? ']' : c == '(' ? ')' : '}';
      in_list = false;
      just_opened = true;
      commas = 0;
    } else if (is_closing_bracket(c)) {
      if (is_whole() && !closers.ends_with(c)) {
        keep_fault(closers.empty() ? quoted_excerpt(text) + " follows the code"
                                   : fmt::format("expected '{}' at {}", closers.back(), quoted_excerpt(text)));
      }
      if (just_opened) start_list();
      if (!closers.empty()) closers.pop_back();
      in_list = just_opened = false;
      commas = 0;
    } else {
      if (commas > (just_opened ? 0 : 1) && (in_list || just_opened) && is_whole()) {
        keep_fault("a number is missing before " + quoted_excerpt(text));
      }
      Label number = 0;
      has_other_words_ = !scan_number(text, number);
      if (has_other_words_) {
        keep_fault("expected a whole number at " + quoted_excerpt(text));
        return;
      }
      if (number == least_long_number) keep_fault(about_long_number(), true);
      if (!in_list) start_list();
      numbers_.push_back(number);
      ++lists_.back().size;
      has_plus_signs_ = has_plus_signs_ || c == '+';
      in_list = true;
      just_opened = false;
      commas = 0;
      continue;
    }
    text.remove_prefix(1);
  }
  if (!closers.empty()) keep_fault("the code is cut short: a bracket is left open");
  if (lists_.empty()) keep_fault("the code is cut short");
}

NumberLists::NumberLists(std::span<const NumberList> lists) {
  for (const auto& [numbers, depth] : lists) {
    if (depth > max_depth) keep_fault(about_deep_lists(), true);
    lists_.push_back({numbers_.size(), numbers.size(), depth});
    numbers_.insert(numbers_.end(), numbers.begin(), numbers.end());
  }
  const auto is_long = [](Label number) { return number >= least_long_number || number <= -least_long_number; };
  if (std::ranges::any_of(numbers_, is_long)) keep_fault(about_long_number(), true);
  if (lists_.empty()) keep_fault("the code is empty");
}

void NumberLists::keep_fault(std::string cause, bool is_limit) {
  if (!is_whole()) return;
  fault_ = std::move(cause);
  is_past_limit_ = is_limit;
}

const NumberLists& NumberLists::whole() const {
  if (is_past_limit_) throw LimitError(fault_);
  if (!is_whole()) throw Error(fault_);
  return *this;
}

bool NumberLists::has_negatives() const {
  return std::ranges::any_of(numbers_, [](Label number) { return number < 0; });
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
