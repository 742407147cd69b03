#pragma once

#include <optional>
#include <string_view>

#include "knotprob/io/notations/detect.hpp"

// What stands before and after the code on a line.
namespace knotprob::internal::io {

struct Labelled {
  std::string_view label;
  std::string_view code;
};

/// For a line that is no code as it stands: its label and its code, if it has the shape of both.
std::optional<Labelled> split_label(std::string_view line, const ParseOptions& options);

/// Whether a comment could be meant as a further summand of the code before it.
bool may_be_summand(std::string_view comment, std::string_view code, Hint notation);

/// Whether a line that is only a comment is a spreadsheet's mark for a missing value, such as `#N/A`.
bool is_missing_value(std::string_view comment);

}  // namespace knotprob::internal::io
