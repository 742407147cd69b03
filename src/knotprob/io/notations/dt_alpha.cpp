// Dowker and Thistlethwaite's code in letters: `bca`. The letters a, b, c stand for 2, 4, 6, and capitals are negative.

#include <fmt/format.h>

#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/dt_code.hpp"
#include "knotprob/io/notations/visits.hpp"

namespace knotprob::internal::io {
namespace {

void append_dt_alpha(std::string& out, const GaussCode& code) {
  require_one_type(code, "dt-alpha", "dt-flips");
  if (code.crossings() > max_dt_letters) {
    throw LimitError(fmt::format("the diagram has {} crossings, but dt-alpha holds at most {}; dt has no limit",
                                 code.crossings(), max_dt_letters));
  }
  if (code.length() == 0) out += "DT[]";
  for (int position = 0; position < code.length(); position += 2) {
    const int half = dt_entry(code, position) / 2;
    out += static_cast<char>(half > 0 ? 'a' + half - 1 : 'A' - half - 1);
  }
}

Item parse_dt_alpha(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  return parse_dt_code(record, options, assumptions).diagram;
}

}  // namespace

const Codec dt_alpha_codec{Notation::dt_alpha,
                           "dt-alpha",
                           append_visits<append_dt_alpha, std::span<const Dart>>,
                           append_visits<append_dt_alpha, const Diagram&>,
                           parse_dt_alpha,
                           false};

}  // namespace knotprob::internal::io
