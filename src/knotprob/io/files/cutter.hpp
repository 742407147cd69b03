#pragma once

#include <optional>
#include <string>

#include "knotprob/io/files/collections.hpp"
#include "knotprob/io/files/columns.hpp"
#include "knotprob/io/files/plcurve.hpp"
#include "knotprob/io/files/polygons.hpp"
#include "knotprob/io/files/tables.hpp"

namespace knotprob::internal::io {

/// Cuts an input into records, each the text of one item. It does as little as it can, since it runs on one thread.
class RecordCutter {
 public:
  /// `input` must outlive the cutter.
  RecordCutter(const Source& input, ParseOptions options);
  RecordCutter(const RecordCutter&) = delete;
  RecordCutter& operator=(const RecordCutter&) = delete;

  /// Appends the next record's text to `out`, or returns false at the end. `record` starts empty. Throws `Error` with
  /// the cause alone, and then `record` has the place.
  bool next(std::string& out, RawRecord& record);

  /// Those that the caller has not yet taken.
  LayoutWarnings& warnings() { return warnings_; }
  /// To be added to a fault in the first record.
  [[nodiscard]] const std::string& advice() const { return advice_; }
  /// The notation of every record, if it was given, or the input is binary or holds curves.
  [[nodiscard]] std::optional<Notation> notation() const { return options_.notation; }
  /// Whether `next` might wait for input.
  [[nodiscard]] bool drained() const;
  [[nodiscard]] double input_used() const { return bytes_.input_used(); }

 private:
  bool next_edge_code(std::string& out, RawRecord& record);
  bool next_text(std::string& out, RawRecord& record);
  /// Returns false if the next lines were no record.
  bool take_lines(std::string& out, RawRecord& record);
  /// Sets the notation if the input holds curves. Otherwise it may return advice for a fault.
  std::string look_for_curves(RawRecord& record);
  void read_heading(RawRecord& record);

  ParseOptions options_;
  bool is_json_;
  std::string_view path_;
  ByteBuffer bytes_;
  LineReader lines_{bytes_};
  LayoutWarnings warnings_;
  CollectionReader collection_{lines_, options_, warnings_};
  TableCutter tables_{lines_, options_};
  PolygonCutter polygons_{lines_, warnings_};
  AnnouncedCount announced_;
  std::optional<ColumnReader> column_;
  /// The heading of the codes, or empty.
  std::string heading_;
  Hint hint_;
  std::string advice_;
  bool started_ = false;
  std::uint64_t edge_codes_ = 0;
};

}  // namespace knotprob::internal::io
