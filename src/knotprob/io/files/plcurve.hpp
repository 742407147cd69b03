#pragma once

#include <optional>
#include <string>

#include "knotprob/io/files/lines.hpp"
#include "knotprob/io/files/record.hpp"

// plCurve's files: pdstor entries, or PD codes, under a header that counts them.
namespace knotprob::internal::io {

/// Checks the count in a header. A failed check throws `RecordError`, and sets the record's line to the header's.
class AnnouncedCount {
 public:
  /// Takes the next lines if they are a header, after checking the last one.
  bool take_header(LineReader& lines, RawRecord& record);
  void count_record() { ++found_; }
  void check(RawRecord& record);

 private:
  std::uint64_t line_ = 0;
  std::optional<std::uint64_t> announced_;
  std::uint64_t found_ = 0;
};

/// Appends the lines of the entry that starts with the next line.
void take_pdstor_entry(LineReader& lines, std::string& out);

}  // namespace knotprob::internal::io
