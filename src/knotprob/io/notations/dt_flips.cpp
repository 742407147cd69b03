// SnapPy's DT code with flips, which fix the handedness: `DT:[(4,6,2)],[0,0,1]`.

#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/dt_code.hpp"
#include "knotprob/io/notations/visits.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

void append_dt_flips(std::string& out, const GaussCode& code) {
  out += "DT:[(";
  append_dt_entries(out, code, ',');
  // Python's tuple of one.
  out += code.crossings() == 1 ? ",)],[" : ")],[";
  for (int position = 0; position < code.length(); position += 2) {
    if (position > 0) out += ',';
    out += dt_flip(code, position) ? '1' : '0';
  }
  out += ']';
}

Item parse_dt_flips(std::string_view record, const ParseOptions& options, Assumptions& assumptions) {
  DtCode code = parse_dt_code(record, options, assumptions);
  if (options.notation && !code.has_flips) {
    throw Error("the code has no flips; without them it is read with " + notation_option("dt"));
  }
  return std::move(code.diagram);
}

}  // namespace

const Codec dt_flips_codec{Notation::dt_flips, "dt-flips", append_visits<append_dt_flips, std::span<const Dart>>,
                           append_visits<append_dt_flips, const Diagram&>, parse_dt_flips};

}  // namespace knotprob::internal::io
