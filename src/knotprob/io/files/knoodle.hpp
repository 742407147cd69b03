#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/files/formats.hpp"

// Knoodle's tables: a PD code with one crossing a row.
namespace knotprob::internal::io {

/// `k` starts a diagram, `s` with perhaps a flag starts a summand, and `u` with a colour is an unknot.
enum class TableMark : std::uint8_t { none, diagram, summand, unknot };
TableMark table_mark(std::string_view line);

/// The labels 2, 4, 6 and 8 are a crossing or a DT code.
enum class RowKind : std::uint8_t { none, crossing, crossing_or_dt };
RowKind row_kind(std::string_view line);
RowKind row_kind(std::span<const Label> cells);

/// Whether there are rows from this place to the next empty one, and they pair all their labels.
bool is_whole_table(Input& input, std::size_t place);

class TableCutter {
 public:
  explicit TableCutter(OpenSource& source) : input_(source.input), options_(source.options) {}

  [[nodiscard]] bool may_start(std::string_view line) const;
  /// Appends the table that the next line may start. Returns nothing if that is a DT code, and false for a last `k`
  /// that only ends the table before it. Throws `RecordError` for lines that are valid both as a table and as DT codes.
  std::optional<bool> take(std::string& out);

 private:
  bool is_dt_code();
  std::size_t end_of_table(bool is_marked, std::size_t end);

  Input& input_;
  const ParseOptions& options_;
  /// Whether the first table starts with `k`.
  std::optional<bool> k_opens_tables_;
  std::string storage_;
};

}  // namespace knotprob::internal::io
