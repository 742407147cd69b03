#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "knotprob/run.hpp"

namespace knotprob::internal::io {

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

  /// Equal numbers print alike, so the two zeros differ.
  friend bool operator==(Rounded a, Rounded b) {
    return std::bit_cast<std::uint64_t>(a.value) == std::bit_cast<std::uint64_t>(b.value) && a.way == b.way;
  }
};

inline Rounded probability(Count part, Count whole) { return {static_cast<double>(part) / static_cast<double>(whole)}; }

using Cell = std::variant<std::string, UserText, Count, Rounded>;

/// Every row has one cell for each column.
struct ResultTable {
  std::vector<std::string> columns;
  std::vector<std::vector<Cell>> rows;
};

/// What a command prints. Every format has `table`; the other members appear in one format each.
struct Report {
  /// JSON's `format` is this, after `knotprob-`.
  std::string kind;
  /// JSON's `version`. It rises when a member changes its meaning or goes.
  int version = 1;
  /// Further members of the JSON object.
  std::vector<std::pair<std::string, Cell>> properties;
  /// JSON's `totals`, unless it has no columns.
  ResultTable totals;
  /// Lines above the aligned table.
  std::vector<std::string> captions;
  /// A line below it, unless it is empty.
  std::string footnote;
  /// JSON's `rows`.
  ResultTable table;
};

enum class ReportFormat : std::uint8_t {
  table,  ///< aligned for reading; a column of rounded numbers shows at least 3 significant digits of each
  csv,    ///< quoted as in RFC 4180, with lines that end in LF; rounded numbers have 12 significant digits
  json,   ///< counts are exact integers of any size; rounded numbers are as in CSV
};

std::string format_report(const Report& report, ReportFormat format);

// One cell, for reports that are written a row at a time.
std::string csv_field(const Cell& cell);
std::string json_value(const Cell& cell);

}  // namespace knotprob::internal::io
