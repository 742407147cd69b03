#include "knotprob/io/files/raw_rows.hpp"

#include <utility>

#include "knotprob/io/files/byte_table.hpp"
#include "knotprob/io/files/numbers.hpp"
#include "knotprob/io/files/rows.hpp"
#include "knotprob/io/files/table.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

constexpr int between_cells = 1;
constexpr int in_number = 2;
constexpr ByteTable row_bytes{{" \t,;|\"", between_cells}, {"0123456789.+-e", in_number}};

constexpr bool is_comment_mark(char c) { return c == '#' || c == '%'; }

/// Takes the next cell, if it is a whole number. `12` and `12.0` take one pass.
std::optional<Label> take_raw_label(std::string_view& raw) {
  while (!raw.empty() && row_bytes[raw.front()] == between_cells) raw.remove_prefix(1);
  Label label = 0;
  std::size_t end = 0;
  for (; end < raw.size() && end < max_digits_in_label && is_digit(raw[end]); ++end)
    label = 10 * label + (raw[end] - '0');
  if (end == 0) return std::nullopt;
  if (raw.substr(end).starts_with(".0")) end += 2;
  const std::size_t plain_end = end;
  while (end < raw.size() && row_bytes[raw[end]] == in_number) ++end;
  const std::string_view cell = raw.substr(0, end);
  raw.remove_prefix(end);
  return end == plain_end ? label : whole_value(cell);
}

}  // namespace

std::optional<std::uint64_t> raw_label_parity(std::string_view raw) {
  std::uint64_t parity = 0;
  for (int cell = 0; cell < 4; ++cell) {
    const std::optional<Label> label = take_raw_label(raw);
    if (!label) return std::nullopt;
    parity ^= parity_of_label(*label);
  }
  while (!raw.empty() && row_bytes[raw.front()] != 0) raw.remove_prefix(1);
  return raw.empty() || is_comment_mark(raw.front()) ? std::optional(parity) : std::nullopt;
}

bool SureRows::operator()(std::string_view raw) {
  if (const std::optional<std::uint64_t> labels = raw_label_parity(raw)) {
    parity_ ^= *labels;
    after_row_ = true;
    return !awaits_mark_;
  }
  if (is_empty_row(raw)) return passes_gap();
  if (is_comment_mark(raw.front())) return true;
  awaits_mark_ = after_row_ = false;
  return starts_summand(table_mark(trimmed(raw)));
}

bool SureRows::passes_gap() {
  if (std::exchange(after_row_, false)) {
    awaits_mark_ = parity_ == 0;
    // The rows since the last gap are a table by themselves, and the one before them is faulty.
    if (parity_ == std::exchange(parity_at_gap_, parity_) && !awaits_mark_) return false;
  }
  return opened_by_mark_ || !awaits_mark_;
}

}  // namespace knotprob::internal::io
