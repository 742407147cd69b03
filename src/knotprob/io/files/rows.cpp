#include "knotprob/io/files/rows.hpp"

#include <absl/hash/hash.h>

#include <algorithm>

#include "knotprob/io/files/table.hpp"
#include "knotprob/io/notations/dt.hpp"
#include "knotprob/io/notations/visits.hpp"

namespace knotprob::internal::io {
namespace {

/// As `3 1 1 3`, which may be a curl or a Gauss code with no over and under.
bool is_word_of_shadow(const CrossingRow& row) {
  const auto [a, b, c, d] = row.labels;
  if (a != b && a != c && a != d && b != c && b != d && c != d) return false;
  const auto [under, over] = row.colours.value_or(std::array<Label, 2>{});
  const std::array numbers{a, b, c, d, under, over};
  return is_unsigned_word(std::span(numbers).first(row.colours ? 6 : 4));
}

}  // namespace

RowKind row_kind(std::string_view line) {
  const std::optional<CrossingRow> row = read_crossing_row(line);
  if (!row) return RowKind::none;
  if (!row->sign && is_word_of_shadow(*row)) return RowKind::none;
  if (!row->colours) return !row->sign && has_each_even_once(row->labels) ? RowKind::crossing_or_dt : RowKind::crossing;
  // Six numbers may be a DT code, perhaps after Knotscape's two or with one slip. Its entries are even, and not 0.
  const auto is_no_entry = [](Label number) { return number == 0 || number % 2 != 0; };
  const auto others =
      std::ranges::count_if(row->labels, is_no_entry) + std::ranges::count_if(*row->colours, is_no_entry);
  return row->sign || others > 1 ? RowKind::crossing : RowKind::none;
}

std::uint64_t parity_of_label(Label label) { return absl::HashOf(label); }

std::uint64_t label_parity(std::string_view line) {
  std::uint64_t parity = 0;
  if (const std::optional<CrossingRow> row = read_crossing_row(line)) {
    for (const Label label : row->labels) parity ^= parity_of_label(label);
  }
  return parity;
}

}  // namespace knotprob::internal::io
