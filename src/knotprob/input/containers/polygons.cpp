#include "knotprob/input/containers/polygons.hpp"

#include <fmt/format.h>

#include "knotprob/curves/embedding.hpp"
#include "knotprob/input/detection/curves.hpp"
#include "knotprob/input/text/characters.hpp"
#include "knotprob/notations/shared/coordinates.hpp"
#include "knotprob/notations/shared/text.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal {

template <class Test>
void PolygonCutter::take_while(std::string& out, Test test) {
  // Room for a frame's head, a repeated point and comments.
  constexpr std::size_t spare_lines = max_curve_points / 4;
  std::size_t taken = 0;
  LineReader scout = lines_.ahead();
  scout.drop_while([&](std::string_view raw) {
    const std::string_view line = plain_characters(raw, storage_);
    if (!test(line, taken)) return false;
    if (++taken % 4096 == 0) InterruptScope::poll();
    if (taken > spare_lines) require_curve_size(taken - spare_lines);
    reserve_for_record(out, out.size() + line.size() + 1);
    out.append(line).push_back('\n');
    return true;
  });
  lines_.catch_up(scout);
}

void PolygonCutter::note_title(std::uint64_t line, std::string_view title) {
  if (title.empty() || starts_with_word(title, "sep=") || std::exchange(has_told_of_titles_, true)) return;
  warnings_.emplace_back(line, fmt::format("{} is taken for a title, as are any later words above a polygon",
                                           quoted_excerpt(title, 40)));
}

bool PolygonCutter::skip_to_rows() {
  // The last line above the rows that is not empty, if it has not been accounted for.
  std::string above;
  std::uint64_t above_line = 0;
  const auto pass_over = [&] {
    if (!is_comment_line(above)) note_title(above_line, trimmed(above));
    above.clear();
  };
  for (; lines_.peek() != nullptr; lines_.drop()) {
    if (lines_.number() % 4096 == 0) InterruptScope::poll();
    const std::string_view line = plain_characters(lines_.peek()->raw, storage_);
    const RowCells cells = first_row(line);
    if (cells.empty() && !is_comment_line(line)) continue;
    const auto columns = coordinate_columns(above.empty() ? header_ : above);
    const bool fits = columns && columns->for_row_of(cells.size()) && read_coordinate(cells[columns->axes[2]]);
    if (fits || is_mostly_numbers(cells) || announced_points(line)) {
      // A comment is a header only if it fits, and other headings only say that the columns are the usual ones.
      const bool is_header = columns && (!is_comment_line(above) || columns->width == cells.size());
      const bool has_usual_headings = !columns && first_row(above).size() == cells.size() &&
                                      std::ranges::none_of(first_row(above), is_coordinate);
      if (above.empty()) return true;
      if (is_header) header_ = above;
      if (is_header || has_usual_headings) heading_ = std::exchange(above, {});
      pass_over();
      return true;
    }
    // A comment may stand between a header and its rows.
    if (is_comment_line(line) && coordinate_columns(above)) continue;
    pass_over();
    above = line.substr(0, 1 << 15);
    above_line = lines_.number();
  }
  pass_over();
  return false;
}

bool PolygonCutter::next_xyz(std::string& out, Record& record) {
  record.line = lines_.number();
  if (!skip_to_rows()) return false;
  record.line = lines_.number();
  const std::string first(plain_characters(lines_.peek()->raw.substr(0, 1 << 15), storage_));
  if (const std::optional<std::int64_t> announced = announced_points(first)) {
    require_curve_size(*announced);
    take_while(out, [](std::string_view line, std::size_t taken) {
      return taken < 2 || !(is_empty_row(line) || announced_points(line));
    });
    return true;
  }
  std::optional<CoordinateColumns> columns = coordinate_columns(header_);
  if (columns) out.append(header_).push_back('\n');
  if (columns) columns = columns->for_row_of(first_row(first).size());
  const std::optional<std::size_t> numbering = columns ? columns->polygon : std::nullopt;
  if (numbering) record.label = first_row(first)[*numbering];
  take_while(out, [&](std::string_view line, std::size_t taken) {
    if (taken == 0) return true;
    // Files that were joined have a header each.
    if (is_empty_row(line) || line == heading_) return false;
    if (!numbering) return true;
    const RowCells cells = first_row(line);
    return cells.size() <= *numbering || cells[*numbering] == record.label;
  });
  return true;
}

bool PolygonCutter::next_vect(std::string& out, Record& record) {
  lines_.drop_empty_rows();
  record.line = lines_.number();
  if (lines_.peek() == nullptr) return false;
  take_while(out, [](std::string_view line, std::size_t taken) { return taken == 0 || !starts_vect(line); });
  return true;
}

}  // namespace knotprob::internal
