#pragma once

#include <bit>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "knotprob/run.hpp"

// Rows of results, as aligned text, CSV or JSON. results.hpp makes those that the command line prints.
namespace knotprob {

/// Text that came from the user, such as a file's name. CSV keeps a spreadsheet from reading it as a formula.
struct UserText {
  std::string text;

  friend bool operator==(const UserText&, const UserText&) = default;
};

/// A number that is printed rounded, unlike a `Count`.
struct Rounded {
  /// A bound is printed so that it stays one. It must be from 0 to 1.
  enum class Way : std::uint8_t { nearest, down, up };

  double value = 0;
  Way way = Way::nearest;

  /// No number: it is null in JSON, and otherwise empty.
  static Rounded missing() { return {std::numeric_limits<double>::quiet_NaN()}; }
  static Rounded ratio(Count part, Count whole) { return {static_cast<double>(part) / static_cast<double>(whole)}; }

  /// Equal numbers print alike, so the two zeros differ.
  friend bool operator==(Rounded a, Rounded b) {
    return std::bit_cast<std::uint64_t>(a.value) == std::bit_cast<std::uint64_t>(b.value) && a.way == b.way;
  }
};

/// `true` or `false`, which JSON does not quote.
struct Truth {
  bool value = false;

  friend bool operator==(Truth, Truth) = default;
};

using Cell = std::variant<std::string, UserText, Count, Rounded, Truth>;

/// Every row has one cell for each column.
struct ResultTable {
  std::vector<std::string> columns{};
  std::vector<std::vector<Cell>> rows{};
};

/// What a command prints. Every format has `table`; the other members appear in one format each.
struct Report {
  /// JSON's `format` is this, after `knotprob-`.
  std::string kind{};
  /// JSON's `version`. It rises when a member changes its meaning or goes.
  int version = 1;
  /// Further members of the JSON object.
  std::vector<std::pair<std::string, Cell>> properties{};
  /// JSON's `totals`, unless it has no columns.
  ResultTable totals{};
  /// Lines above the aligned table.
  std::vector<std::string> captions{};
  /// A line below it, unless it is empty.
  std::string footnote{};
  /// JSON's `rows`.
  ResultTable table{};
  /// A column of the aligned table that would need more places after the point has exponents. A census needs these.
  int most_places = 19;
};

enum class ReportFormat : std::uint8_t {
  table,  ///< aligned for reading; a column of rounded numbers shows at least 3 significant digits of each
  csv,    ///< quoted as in RFC 4180, with lines that end in LF; rounded numbers have 12 significant digits
  json,   ///< counts are exact integers of any size; rounded numbers are as in CSV
};

std::string format_report(const Report& report, ReportFormat format);

/// One cell, as a field of CSV.
std::string csv_field(const Cell& cell);

/// A report whose rows come one at a time. Any thread may write rows, and one at a time passes them through `joined`.
/// In the format `table` it adds nothing: the caller writes the rows' text.
class RowStream {
 public:
  /// `head` has the columns, and no rows. In a table the caller starts each row with `table_gap`, which the first
  /// loses.
  RowStream(Report head, ReportFormat format, std::string_view table_gap = "");

  /// For CSV and JSON, where a missing cell is empty or null.
  void append_row(std::string& out, std::span<const std::optional<Cell>> cells) const;

  /// The text to print for the next whole rows.
  std::string joined(std::string_view rows);
  /// The text to print after the last row.
  std::string ending();

 private:
  [[nodiscard]] std::string header() const;

  Report head_;
  ReportFormat format_;
  std::size_t gap_size_;
  bool started_ = false;
};

/// Takes the next piece of an output.
using TextWriter = std::function<void(std::string_view)>;

/// Sets the cells of the row at a place. They hold what the last call left.
using RowMaker = std::function<void(std::size_t place, std::vector<Cell>& cells)>;

/// Prints what `format_report` gives for `head` with so many rows, but holds neither the rows nor the text. It asks for
/// the rows in order, and for an aligned table it goes through them several times.
void print_report(const Report& head, std::size_t rows, const RowMaker& make_row, ReportFormat format,
                  const TextWriter& write);

/// Prints a report that may have millions of rows, or missing cells. Only an aligned table waits for its last row.
class RowPrinter {
 public:
  /// `head` has the columns, and no rows.
  RowPrinter(Report head, ReportFormat format, TextWriter write)
      : report_(head), format_(format), stream_(std::move(head), format), write_(std::move(write)) {}

  void add(std::span<const std::optional<Cell>> cells);
  /// Passes on the rows so far, unless they are of an aligned table.
  void flush();
  /// The footnote is for an aligned table.
  void finish(std::string footnote = "");

 private:
  Report report_;
  ReportFormat format_;
  RowStream stream_;
  TextWriter write_;
  std::string waiting_;
};

}  // namespace knotprob
