// Curves with a point a row: plain rows, perhaps under a header, or frames of the chemists' XYZ format.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "knotprob/io/files/fields.hpp"
#include "knotprob/io/files/points.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::io {
namespace {

/// Whether it has three cells or more, and each is a number or what a program prints for a lost one.
bool is_damaged_row(const PointCells& cells) {
  const auto stands_for_number = [](std::string_view cell) {
    return is_coordinate(cell) || cell[0] == '#' || cell[0] == '*' ||
           std::ranges::any_of(std::array{"na", "n/a", "null", "none"}, [&](auto word) { return is_word(cell, word); });
  };
  return cells.size() >= 3 && std::ranges::all_of(cells, stands_for_number);
}

/// The line with one `0` for each number and the blanks before it, so that `# step 9` and `# step 10` are alike.
std::string without_numbers(std::string_view line) {
  std::string shape;
  for (const char c : trimmed(line)) {
    const bool is_of_number = is_digit(c) || c == '.' || c == '-' || c == '+' || c == ' ';
    if (!is_of_number || !shape.ends_with('0')) shape += is_of_number ? '0' : c;
  }
  return shape;
}

/// Whether the line ends with two closing brackets, as the last row of a list of points does.
bool closes_list(std::string_view line) {
  line = line.substr(0, line.find_last_not_of(" \t\r,;") + 1);
  return line.size() >= 2 && is_closing_bracket(line.back()) && is_closing_bracket(line[line.size() - 2]);
}

/// Each curve keeps all its lines, so that a fault can be placed.
class XyzCutter : public Cutter {
 public:
  explicit XyzCutter(OpenSource& source) : source_(source), input_(source.input) {}

  bool next(std::string& out, RawRecord& record) override {
    const std::optional<std::string> first = skip_to_rows();
    record.line = input_.line_number();
    if (!first) return false;
    const std::optional<std::int64_t> announced = announced_points(*first);
    if (announced) require_curve_size(*announced);
    const PointCells cells = first_point_cells(*first);
    const std::optional<PointColumns> columns =
        columns_ && !announced ? columns_->for_row_of(cells.size()) : std::nullopt;
    const std::size_t numbering = columns.value_or(PointColumns()).curve.value_or(cells.size());
    if (numbering < cells.size()) record.label = cells[numbering];
    if (!announced) record.context = header_;
    const auto ends_curve = [&](std::string_view text) {
      if (announced) return is_empty_row(text) || announced_points(text).has_value();
      if (is_empty_row(text) || text == numbered_header_ || text == header_ || repeats_heading(text)) return true;
      const PointCells row = first_point_cells(record.label.empty() ? "" : text);
      return row.size() > numbering && row[numbering] != record.label;
    };
    for (std::size_t count = 0; const Line line = input_.line(); ++count) {
      const std::string_view text = plain_characters(line.text, storage_);
      // One point straight under a header is no curve, so an empty row after it ends none.
      const bool is_stray_gap = count == 1 && is_under_header_ && is_empty_row(text);
      if (count > (announced ? 1U : 0U) && !is_stray_gap && ends_curve(text)) break;
      const bool is_last = !announced && closes_list(text);
      take_curve_line(input_, line, count, out);
      if (is_last) break;
    }
    return true;
  }

 private:
  /// Drops empty lines, comments, titles and headers up to a row or a frame, and returns a copy of its start.
  std::optional<std::string> skip_to_rows() {
    std::string above;
    std::string comment;
    is_under_header_ = false;
    for (Line line; (line = input_.line()); input_.drop(line.next, 1)) {
      if (input_.line_number() % 4096 == 0) InterruptScope::poll();
      std::string text(plain_characters(line.text.substr(0, 1 << 15), storage_));
      const PointCells cells = first_point_cells(text);
      if (is_comment_line(text)) {
        if (point_columns(text)) comment = text;
        above = std::move(text);
        continue;
      }
      if (cells.empty() || text == numbered_header_ || takes_numbered_header(text, line.next)) continue;
      const bool fits = columns_ && columns_->for_row_of(cells.size()) && std::ranges::any_of(cells, is_coordinate);
      if (fits || is_mostly_numbers(cells) || is_damaged_row(cells) || announced_points(text)) {
        // A comment is a header only if it fits.
        if (const auto columns = point_columns(comment);
            columns && columns->width == cells.size() && !is_under_header_) {
          header_ = comment;
          columns_ = columns;
        }
        if (!above.empty()) heading_ = std::ranges::any_of(above, is_letter) ? without_numbers(above) : "";
        has_started_ = true;
        return text;
      }
      if (const std::optional<PointColumns> columns = point_columns(text)) {
        header_ = text;
        columns_ = columns;
        is_under_header_ = true;
      } else if (cells.size() <= 4 && (point_columns(text + ",z") || point_columns(text + " z"))) {
        throw ErrorAtLine("the header names x and y, but no z", input_.line_number());
      } else if (without_numbers(text) != std::exchange(last_title_, without_numbers(text)) &&
                 !starts_with_word(text, "sep=")) {
        warn(fmt::format("{} is taken for a title, as are any like it", quoted_excerpt(trimmed(text), 40)));
      }
      // A row of units may stand between a header and its rows.
      if (!is_under_header_ || text == header_) above = std::move(text);
    }
    return std::nullopt;
  }

  /// pandas writes `0,1,2` above the first row, and `,0,1,2` if it has an index.
  bool takes_numbered_header(const std::string& text, std::size_t next) {
    if (has_started_ || !numbered_header_.empty() || columns_ || numbered_columns(text) != 3) return false;
    const std::string_view row = input_.line(next).text;
    const bool is_header =
        text[0] != '0' || first_point_cells(row).size() > 3 || row.find('.') != std::string_view::npos;
    if (text[0] == '0') {
      warn(is_header ? "the row 0, 1, 2 is taken for pandas' header, and not for a point"
                     : "the row 0, 1, 2 is taken for a point, and not for pandas' header");
    }
    if (is_header) numbered_header_ = text;
    return is_header;
  }

  /// Files that were joined have a header each, and the steps of a run may have a title each.
  [[nodiscard]] bool repeats_heading(std::string_view line) const {
    return !heading_.empty() && std::ranges::any_of(line.substr(0, 16), is_letter) &&
           without_numbers(line) == heading_ && !is_mostly_numbers(first_point_cells(line));
  }

  void warn(std::string cause) { source_.warnings.emplace_back(input_.line_number(), std::move(cause)); }

  OpenSource& source_;
  Input& input_;
  /// The last that names the axes, or empty.
  std::string header_;
  std::optional<PointColumns> columns_;
  std::string numbered_header_;
  /// The last line of words above any rows, and the last title, without their numbers.
  std::string heading_;
  std::string last_title_;
  std::string storage_;
  bool has_started_ = false;
  bool is_under_header_ = false;
};

/// Takes the first line off a text, without its line feed.
std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

class XyzReader {
 public:
  XyzReader(std::string_view text, const RawRecord& record, Assumptions& assumptions)
      : rest_(text), assumptions_(assumptions), line_(record.line), header_(point_columns(record.context)) {}

  Curve read() {
    const std::optional<std::int64_t> announced = read_head();
    for (; !rest_.empty(); ++line_) {
      if (line_ % 4096 == 0) InterruptScope::poll();
      read_line(take_line(rest_));
    }
    if (announced && *announced != std::ssize(points_)) {
      throw Error(fmt::format("the frame announces {}, but has {}", counted_noun(*announced, "point"), points_.size()));
    }
    if (!announced && points_.size() < 3) {
      throw Error(fmt::format("the curve has {} point{}, and a polygon needs three; an empty line ends a polygon",
                              count_in_words(points_.size()), points_.size() == 1 ? "" : "s"));
    }
    if (!index_rises_ || is_frame_ || ids_.size() != points_.size()) ids_.clear();
    return Curve(std::move(points_), Curve::Ends::closed, std::move(ids_));
  }

 private:
  /// Takes a frame's count and comment.
  std::optional<std::int64_t> read_head() {
    std::string_view after = rest_;
    const std::optional<std::int64_t> announced = announced_points(take_line(after));
    if (!announced) return std::nullopt;
    rest_ = after;
    require_curve_size(*announced);
    is_frame_ = true;
    ++line_;
    // Some programs leave out the comment.
    const std::string_view comment = take_line(after);
    const auto lines = std::ranges::count(trimmed(rest_), '\n') + 1;
    if (lines == *announced && is_mostly_numbers(first_point_cells(comment))) return announced;
    if (const std::size_t at = comment.find("Properties="); at != std::string_view::npos) {
      const std::string_view columns = comment.substr(at, comment.find(' ', at) - at);
      if (std::ranges::count(columns.substr(0, columns.find(":pos:")), ':') != 2) {
        fail("the frame's Properties must have the positions straight after the species");
      }
    }
    rest_ = after;
    ++line_;
    return announced;
  }

  [[noreturn]] void fail(const std::string& cause) const { throw ErrorAtLine(cause, line_); }

  void read_line(std::string_view line) {
    if (is_comment_line(line)) after_comment_ = !points_.empty();
    while (!line.empty() && !is_comment_line(line)) {
      const std::string_view before = line;
      const PointCells cells = take_point_cells(line);
      // A second closing bracket ends the list of points.
      if (cells.empty()) {
        const std::size_t mark = before.find_first_of("])}#%!");
        is_closed_ = is_closed_ || (!points_.empty() && mark < before.size() && is_closing_bracket(before[mark]));
        continue;
      }
      if (is_closed_) fail("a second list of points starts here; put an empty line between polygons");
      if (std::exchange(after_comment_, false)) {
        assumptions_.note("comment among points",
                          [] { return "a comment between two points does not end the polygon; an empty line does"; });
      }
      read_point(cells);
    }
  }

  void choose_columns(const PointCells& cells) {
    const std::size_t width = cells.size();
    if (header_) columns_ = header_->for_row_of(width);
    if (columns_) return;
    if (header_)
      fail(fmt::format("the row has {}, but the header has {}", counted_noun(width, "cell"), header_->width));
    if (width < 3 || (width > 4 && !is_frame_)) {
      fail(fmt::format("the row has {}, where a point has three numbers, perhaps after an index or a symbol{}",
                       counted_noun(width, "cell"), width > 4 ? "; a header can say which are x, y and z" : ""));
    }
    const std::size_t first = width > 3 ? 1 : 0;
    columns_ = PointColumns{{first, first + 1, first + 2}, width};
    if (first == 1 && read_coordinate(cells[0])) columns_->index = 0;
  }

  void read_point(const PointCells& cells) {
    if (!columns_) choose_columns(cells);
    const PointColumns& columns = *columns_;  // NOLINT(bugprone-unchecked-optional-access): just chosen
    if (cells.size() != columns.width) {
      fail(fmt::format("the row has {}, but the first has {}{}", counted_noun(cells.size(), "cell"), columns.width,
                       cells.size() < 3 ? "; put an empty line between polygons" : ""));
    }
    SpacePoint point{};
    for (int axis = 0; axis < 3; ++axis) point[axis] = coordinate_in(cells[columns.axes[axis]]);
    if (columns.index) check_index(cells[*columns.index]);
    require_curve_size(points_.size() + 1);
    points_.push_back(point);
  }

  double coordinate_in(std::string_view cell) {
    const std::optional<double> value = read_coordinate(cell);
    if (!value) fail(fmt::format("{} is not a number", quoted_excerpt(cell)));
    if (!std::isfinite(*value)) {
      fail(fmt::format("point {} has a coordinate that is not finite: {}", points_.size() + 1, quoted_excerpt(cell)));
    }
    has_point_ = has_point_ || cell.find('.') != std::string_view::npos;
    has_comma_ = has_comma_ || cell.find(',') != std::string_view::npos;
    if (has_point_ && has_comma_) fail("the numbers have both decimal points and commas, which may group thousands");
    return *value;
  }

  /// Rows are taken as they are listed, so an index must agree. In a frame, or if it never changes, it is an atom's
  /// type.
  void check_index(std::string_view cell) {
    const std::optional<double> index = read_coordinate(cell);
    if (!index && !ids_.empty() && !is_frame_)
      fail(fmt::format("{} is no index, so the row is no point", quoted_excerpt(cell)));
    if (!index) return;
    if (*index != std::floor(*index)) {
      fail(fmt::format("{} is no index; a header can say which cells are x, y and z", quoted_excerpt(cell)));
    }
    if (points_.size() == 1) index_rises_ = *index != last_index_;
    if (!is_frame_ && !points_.empty() && (index_rises_ ? *index <= last_index_ : *index != last_index_)) {
      fail(fmt::format("the index {} follows {}; list the points in order, with an empty line between polygons", *index,
                       last_index_));
    }
    last_index_ = *index;
    if (std::abs(*index) < 1e18) ids_.push_back(static_cast<std::int64_t>(*index));
  }

  std::string_view rest_;
  Assumptions& assumptions_;
  std::uint64_t line_;
  std::optional<PointColumns> header_;
  std::optional<PointColumns> columns_;
  Polygon points_;
  std::vector<std::int64_t> ids_;
  double last_index_ = 0;
  bool index_rises_ = false;
  bool is_frame_ = false;
  bool is_closed_ = false;
  bool after_comment_ = false;
  bool has_point_ = false;
  bool has_comma_ = false;
};

}  // namespace

std::unique_ptr<Cutter> cut_xyz(OpenSource& source) { return std::make_unique<XyzCutter>(source); }

std::vector<Curve> read_xyz(std::string_view text, const RawRecord& record, Assumptions& assumptions) {
  std::vector<Curve> curves;
  curves.push_back(XyzReader(text, record, assumptions).read());
  return curves;
}

}  // namespace knotprob::internal::io
