#pragma once

#include <vector>

#include "knotprob/io/files/evidence.hpp"
#include "knotprob/io/files/heading.hpp"

namespace knotprob::internal::io {

/// How far the search for a header goes.
constexpr std::size_t sample_rows = 50;
constexpr std::size_t sample_bytes = 1 << 20;

/// The warning for lines above a table that has no header. They could be faulty records.
std::string titles_warning(std::string_view first);

/// The first rows that are not empty, as they are cut at one delimiter.
class RowSample {
 public:
  RowSample(LineReader& lines, char delimiter, const ParseOptions& options);

  /// The column under this heading, or with this number.
  [[nodiscard]] std::optional<Heading> named(std::string_view name) const;
  /// The one column that holds codes, under a header.
  [[nodiscard]] std::optional<Heading> found() const;
  /// The same without a header. If the first row is in doubt, its cell must be valid and its others no part of a code.
  [[nodiscard]] std::optional<Heading> headerless(bool in_doubt) const;

  /// Whether some cell is a code or a name.
  [[nodiscard]] bool has_data() const { return first_data_ < rows_.size(); }
  /// Whether a row of words had more than `max_columns` cells.
  [[nodiscard]] bool is_too_wide() const { return is_too_wide_; }
  /// For a message.
  [[nodiscard]] std::string headings() const;

 private:
  struct Row {
    std::vector<std::string> cells;
    std::vector<Evidence> evidence;
    bool is_comment;
    std::uint64_t line;
    std::uint64_t next_line;

    [[nodiscard]] bool holds(Evidence least) const;
  };

  [[nodiscard]] bool is_as_wide_as_data(const Row& row) const;
  [[nodiscard]] const Row* header() const;
  [[nodiscard]] std::span<const Row> rows_below(const Row* top) const;
  [[nodiscard]] std::string heading_of(const Row* top, std::size_t index) const;
  [[nodiscard]] Evidence evidence_of_column(const Row* top, std::size_t index) const;
  [[nodiscard]] std::optional<Heading> best_column(const Row* top, std::size_t width) const;
  [[nodiscard]] Heading heading_at(const Row* top, std::size_t index) const;
  /// A warning about a column that was chosen on this evidence, or nothing. Throws `Error` if it may hold no knots.
  [[nodiscard]] std::string doubt_about(const Row* top, std::size_t index, Evidence evidence) const;
  [[nodiscard]] std::string unread_codes_warning(const Row* top, std::size_t names) const;

  char delimiter_;
  const ParseOptions& options_;
  std::vector<Row> rows_;
  std::size_t first_data_ = 0;
  bool is_too_wide_ = false;
};

}  // namespace knotprob::internal::io
