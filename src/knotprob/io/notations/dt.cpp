// Dowker and Thistlethwaite's code in numbers: `4 6 2`.

#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/dt_code.hpp"
#include "knotprob/io/notations/visits.hpp"

namespace knotprob::internal::io {
namespace {

void append_dt(std::string& out, const GaussCode& code) {
  require_one_type(code, "dt", "dt-flips");
  if (code.length() == 0) out += "DT[]";
  append_dt_entries(out, code, ' ');
}

Item parse_dt(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  return parse_dt_code(record, options, assumptions).diagram;
}

}  // namespace

const Codec dt_codec{
    Notation::dt, "dt", append_visits<append_dt, std::span<const Dart>>, append_visits<append_dt, const Diagram&>,
    parse_dt,     false};

}  // namespace knotprob::internal::io
