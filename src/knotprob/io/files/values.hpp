#pragma once

#include <string_view>

#include "knotprob/io/files/coordinates.hpp"
#include "knotprob/io/files/record.hpp"
#include "knotprob/records.hpp"

namespace knotprob::internal::io {

/// The value of a record's text. A label that is found in the text is also left in `raw`. Throws `Error` with the cause
/// alone.
Record parse_raw_record(std::string_view text, RawRecord& raw, const Place& place, const ParseOptions& options,
                        Assumptions& assumptions);

}  // namespace knotprob::internal::io
