#pragma once

#include <string>

#include "knotprob/io/files/lines.hpp"
#include "knotprob/io/files/record.hpp"

namespace knotprob::internal::io {

/// Cuts the curves out of a file of coordinates. Each keeps all its lines, so that a fault can be placed.
class PolygonCutter {
 public:
  PolygonCutter(LineReader& lines, LayoutWarnings& warnings) : lines_(lines), warnings_(warnings) {}

  // These append the next curve to `out`, or return false at the end.
  /// The last header comes first, if there was one.
  bool next_xyz(std::string& out, RawRecord& record);
  bool next_vect(std::string& out, RawRecord& record);

 private:
  /// Drops empty lines, comments, titles and headers, and returns whether a row or a frame follows.
  bool skip_to_rows();
  void find_numbered_header();
  /// For the line straight above rows of so many cells.
  void take_heading(std::uint64_t line, std::string_view above, std::size_t cells);
  /// Files that were joined have a header each, and the steps of a run may have a title each.
  [[nodiscard]] bool repeats_heading(std::string_view line) const;
  /// Warns of a line that is passed over, unless it is a comment.
  void note_title(std::uint64_t line, std::string_view text);
  /// Appends lines while they pass the test.
  template <class Test>
  void take_while(std::string& out, Test test);

  LineReader& lines_;
  LayoutWarnings& warnings_;
  /// The last that names the axes, or empty.
  std::string header_;
  /// That of pandas, or empty.
  std::string numbered_header_;
  /// The last line of words above any rows, without its numbers.
  std::string heading_;
  /// The last title that got a warning, without its numbers.
  std::string told_title_;
  std::string storage_;
  bool has_started_ = false;
};

}  // namespace knotprob::internal::io
