#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/io/notations/detect.hpp"

// Which column of a table, or member of an object, holds the codes.
namespace knotprob::internal::io {

/// How strongly a cell or a heading speaks for its column. A name yields to a code, which it only describes.
enum class Evidence : std::uint8_t {
  none,
  decimal_name,
  /// A common name, or one that the table lacks. It may be only a label.
  other_name,
  name,
  /// A signature, or a link's DT or Gauss code, which say less than a PD code beside them.
  lesser_code,
  meant_as_code,
  code,
};

constexpr bool is_of_names(Evidence evidence) { return evidence > Evidence::none && evidence <= Evidence::name; }

/// A longer cell is judged by its start.
constexpr std::size_t longest_tested_cell = 1 << 18;

Evidence evidence_of_cell(std::string_view cell, const ParseOptions& options);

/// Something only for a heading made of the usual words, such as `knot` or `PD Notation`.
Evidence evidence_of_heading(std::string_view heading);

/// Whether a cell above codes is more likely a faulty or missing one, such as `K99n1` or `N/A`, than their heading.
bool may_be_faulty_code(std::string_view cell);

Hint hint_of_heading(std::string_view heading);

/// How well a heading suits a column of labels; 0 if it does not.
int label_rank(std::string_view heading);

/// Whether a cell that is no valid code may be one in a notation that is not read.
bool may_be_unread_code(std::string_view heading, std::string_view cell);

/// The warning for names that are read beside such a cell.
std::string names_beside_codes(std::string_view of_names, std::string_view of_codes);

/// A heading's letters and digits in lower case, so that `PD Notation` is `pd_notation`.
std::string folded_heading(std::string_view heading);

/// The first headings in quotes, for a message.
std::string listed_headings(const std::vector<std::string>& headings);

}  // namespace knotprob::internal::io
