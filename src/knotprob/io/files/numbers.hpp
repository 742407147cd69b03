#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/notations/labels.hpp"

// Whole numbers that are written as floating point, as numpy writes them: `5.` or `1.200000000000000000e+01`.
namespace knotprob::internal::io {

/// Whether the text is a decimal number, whole or not.
bool is_decimal(std::string_view text);

/// The value of a decimal number, if it is exactly whole and fits a label.
std::optional<Label> whole_value(std::string_view text);

/// The text with each such number as plain digits. The result is a view of `storage`, which `text` may be too.
std::string_view with_whole_numbers(std::string_view text, std::string& storage);

}  // namespace knotprob::internal::io
