#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "knotprob/io/files/input.hpp"
#include "knotprob/io/notations/detect.hpp"

// Each format has a cutter, which cuts an input into the texts of its records. It does as little as it can, since it
// runs on one thread.
namespace knotprob::internal::io {

/// What a format knows about one record, besides its text.
struct RawRecord {
  /// Its first line, or in a binary input its number, from 1.
  std::uint64_t line = 0;
  /// Its number in a list or an object, or 0.
  std::uint64_t item = 0;
  Hint hint;
  /// Whether the text is whole lines, which may start with a label.
  bool is_lines = false;
  std::string label;
  /// The comment after a code, or the header above a curve.
  std::string context;
};

/// Marks a fault in one record, after which reading can go on.
struct InOneRecord {};

template <class Base>
class FaultOfRecord : public Base, public InOneRecord {
 public:
  using Base::Base;
};
using RecordError = FaultOfRecord<Error>;
using RecordLimitError = FaultOfRecord<LimitError>;

/// A source that is being read.
struct OpenSource {
  OpenSource(const Source& source, ParseOptions given) : options(std::move(given)), input(source, options) {}

  /// With the notation, once the format has fixed it.
  ParseOptions options;
  Input input;
  /// What was passed over, each with its line, or 0.
  std::vector<std::pair<std::uint64_t, std::string>> warnings;
  /// To be added to a fault in the first record.
  std::string advice;
};

class Cutter {
 public:
  virtual ~Cutter() = default;
  /// Appends the next record's text to `out`, or returns false at the end. `record` starts empty. Throws `Error` with
  /// the cause alone, and then `record` has the place.
  virtual bool next(std::string& out, RawRecord& record) = 0;
};

constexpr bool is_of_curves(std::optional<Notation> notation) {
  return notation == Notation::xyz || notation == Notation::vect;
}

/// Chooses the format, once. `path` is empty unless the source is a file.
std::unique_ptr<Cutter> choose_format(OpenSource& source, std::string_view path);

/// The value of a record's text. A label that is found in the text is left in `raw`. Throws `Error` with the cause.
Record parse_raw_record(std::string_view text, RawRecord& raw, const Place& place, const ParseOptions& options,
                        Assumptions& assumptions);
/// As `Record::label`.
std::string label_at(const Place& place, const std::string& own_label);

}  // namespace knotprob::internal::io
