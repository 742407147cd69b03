#pragma once

#include <absl/functional/function_ref.h>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/knot.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/run.hpp"
#include "knotprob/support/sorted_numbers.hpp"

namespace knotprob::internal::names {

/// Where the index evaluates Jones polynomials. Their signs mostly alternate, so the values here are large, and few
/// divide another by chance.
constexpr int indexed_point = -2;

/// A view of the bytes of data/large-knots.bin, which data/README.md defines: the knots past KnotInfo's, and an index
/// of all by Jones polynomial. It reads only what is asked for. Indices are those of `PrimeKnot`.
class LargeTable {
 public:
  struct Row {
    DtKey key;
    Symmetry symmetry;
  };
  /// For each size from the first past KnotInfo's, in the table's order.
  using Rows = std::array<std::vector<Row>, max_table_crossings - max_knotinfo_crossings>;

  /// The bytes must outlive it.
  explicit LargeTable(std::string_view bytes);

  /// The bytes of a table of these knots.
  static std::string pack(const Rows& rows, const RunOptions& options);

  /// The index of the first knot of a size past KnotInfo's, or of the first that is not alternating.
  [[nodiscard]] int first_index(int crossings, bool alternating = true) const {
    return starts_.at(list_of(crossings, alternating));
  }
  [[nodiscard]] int crossings(int index) const { return max_knotinfo_crossings + 1 + list_holding(index) / 2; }
  [[nodiscard]] Symmetry symmetry(int index) const {
    const int place = index - starts_.front();
    return static_cast<Symmetry>(symmetries_[place / 2] >> place % 2 * 4 & 15);
  }
  [[nodiscard]] DtKey key(int index) const;
  /// The knot whose code this is, if any.
  [[nodiscard]] std::optional<int> find(DtKey key, int crossings) const;

  /// Of any knot of the whole table.
  [[nodiscard]] std::int64_t largest_determinant() const;

  /// Each knot of the whole table whose determinant divides this one, if `accepts` the larger in size of the `value_at`
  /// `indexed_point` of its Jones polynomial and that of its mirror image.
  void for_each_divisor(std::int64_t determinant, absl::FunctionRef<bool(std::int64_t value)> accepts,
                        absl::FunctionRef<void(int index)> found) const;

 private:
  static constexpr int lists = 2 * (max_table_crossings - max_knotinfo_crossings);
  static int list_of(int crossings, bool alternating) {
    return 2 * (crossings - max_knotinfo_crossings - 1) + (alternating ? 0 : 1);
  }
  [[nodiscard]] int list_holding(int index) const;

  std::array<SortedNumbers, lists> codes_;
  std::array<int, lists + 1> starts_{};
  SortedNumbers marks_;
  std::string_view symmetries_;
};

/// The one that is compiled in.
const LargeTable& large_table();

}  // namespace knotprob::internal::names
