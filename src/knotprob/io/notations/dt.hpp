#pragma once

#include <span>
#include <string_view>

#include "knotprob/io/notations/labels.hpp"

namespace knotprob::internal::io {

constexpr int max_dt_letters = 26;

/// Whether the sizes of the numbers are 2, 4 and so on, once each.
bool has_each_even_once(std::span<const Label> numbers);

/// Whether the numbers are the crossings, a serial number and a code. They are then no code themselves.
bool is_knotscape_row(std::span<const Label> numbers);

/// Whether the text, without a prefix, is a code in letters, and so not just any word.
bool is_dt_word(std::string_view text);

}  // namespace knotprob::internal::io
