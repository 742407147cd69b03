#pragma once

#include <string>
#include <string_view>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/io/notations/labels.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/messages.hpp"

// What the three notations of Dowker and Thistlethwaite's code share. Visits count from 1, and the code lists the even
// visit to the crossing of each odd one, negated where the even visit passes over.
namespace knotprob::internal::io {

constexpr int max_dt_letters = 26;

struct DtCode {
  Diagram diagram;
  bool has_flips;
};

/// Reads any spelling: numbers or letters, with or without SnapPy's prefix, counts and flips, for a knot or a link.
DtCode parse_dt_code(std::string_view record, const ParseOptions& options, Assumptions& assumptions);

/// Whether the sizes of the numbers are 2, 4 and so on, once each.
bool has_each_even_once(std::span<const Label> numbers);

/// Whether the numbers are the crossings, a serial number and a code. They are then no code themselves.
bool is_knotscape_row(std::span<const Label> numbers);

/// Whether the text, without a prefix, is a code in letters, and so not just any word.
bool is_dt_word(std::string_view text);

/// The entry of the code for the visit at this even position.
inline int dt_entry(const GaussCode& code, int position) {
  return (code[position].partner + 1) * (code[position].over ? 1 : -1);
}

void append_dt_entries(std::string& out, const GaussCode& code, char separator);

/// SnapPy's flip of a crossing is 1 if, at the first visit, the other strand crosses from left to right.
inline bool dt_flip(const GaussCode& code, int position) {
  return !code[GaussBuilder::id_of(code, position)].leftward();
}

}  // namespace knotprob::internal::io
