#include "knotprob/io/files/plcurve.hpp"

#include <fmt/format.h>

#include <charconv>
#include <utility>

#include "knotprob/io/files/long_codes.hpp"
#include "knotprob/io/notations/pdstor.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

bool continues_entry(std::string_view line) {
  const bool is_list = line.size() > 2 && starts_with_word(line, "n") && is_blank(line[2]);
  return !line.empty() && (is_list || is_digit(line[0])) && line.find('_') == std::string_view::npos;
}

}  // namespace

bool AnnouncedCount::take_header(LineReader& lines, RawRecord& record) {
  const std::string_view first = lines.peek()->text;
  if (!starts_with_word(first, "pd")) return false;
  const bool is_pdstor = is_word(first, "pdstor");
  if (!is_pdstor && !starts_with_word(first, "pdcodes ")) return false;
  check(record);
  if (is_pdstor) {
    lines.drop();
    lines.drop_empty_rows();
    record.line = lines.number();
  }
  announced_ = announced_count(lines.peek() != nullptr ? lines.peek()->text : "", is_pdstor ? "nelts" : "pdcodes");
  line_ = lines.number();
  found_ = 0;
  lines.drop();
  if (is_pdstor) lines.drop_empty_rows();
  if (is_pdstor && lines.peek() != nullptr && starts_with_word(lines.peek()->text, "nhashes")) lines.drop();
  return true;
}

void AnnouncedCount::check(RawRecord& record) {
  const std::uint64_t announced = std::exchange(announced_, std::nullopt).value_or(found_);
  if (announced == found_) return;
  record.line = line_;
  throw RecordError(fmt::format("the header announces {} entries, but there are {}", announced, found_));
}

void take_pdstor_entry(LineReader& lines, std::string& out) {
  JoinedLines entry(out);
  // The list of faces comes last.
  std::int64_t faces_left = -1;
  for (entry.take(lines); lines.peek() != nullptr; entry.take(lines)) {
    entry.require_end_within_limits(lines, [in_faces = faces_left >= 0](std::string_view raw) mutable {
      const std::string_view line = trimmed(raw);
      in_faces = in_faces || starts_with_word(line, "nf");
      return line.empty() ? !in_faces : continues_entry(line);
    });
    if (lines.peek()->is_comment) continue;
    const bool after_gap = is_empty_row(lines.peek()->text);
    if (after_gap && faces_left == 0) break;
    lines.drop_empty_rows();
    const std::string_view line = lines.peek() != nullptr ? lines.peek()->text : "";
    if (!continues_entry(line)) break;
    if (faces_left > 0) --faces_left;
    if (starts_with_word(line, "nf")) {
      const std::string_view count = trimmed(line.substr(2));
      std::from_chars(count.begin(), count.end(), faces_left);
    }
  }
}

}  // namespace knotprob::internal::io
