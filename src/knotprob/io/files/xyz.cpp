// One polygon, with a point a row: plain rows, perhaps under a header, or a frame of the chemists' XYZ format.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "knotprob/curves/embedding.hpp"
#include "knotprob/io/files/coordinates.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

class XyzReader {
 public:
  XyzReader(std::string_view record, Assumptions& assumptions) : rest_(record), assumptions_(assumptions) {}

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
  /// Takes a header, which is not counted as a line, or a frame's count and comment.
  std::optional<std::int64_t> read_head() {
    std::string_view after = rest_;
    const std::string_view first = take_line(after);
    const std::optional<std::int64_t> announced = announced_points(first);
    if (!announced) header_ = coordinate_columns(first);
    if (announced || header_) rest_ = after;
    if (!announced) return std::nullopt;
    curves::require_curve_size(*announced);
    is_frame_ = true;
    line_ = 1;
    // Some programs leave out the comment.
    const std::string_view comment = take_line(after);
    const auto lines = std::ranges::count(trimmed(rest_), '\n') + 1;
    if (lines == *announced && is_mostly_numbers(first_row(comment))) return announced;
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

  [[noreturn]] void fail(const std::string& cause) const { throw ErrorInLine(cause, line_); }

  void read_line(std::string_view line) {
    if (is_comment_line(line)) after_comment_ = !points_.empty();
    while (!line.empty() && !is_comment_line(line)) {
      const std::string_view before = line;
      const RowCells cells = take_row(line);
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

  void choose_columns(const RowCells& cells) {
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
    columns_ = CoordinateColumns{{first, first + 1, first + 2}, width};
    if (first == 1 && read_coordinate(cells[0])) columns_->index = 0;
  }

  void read_point(const RowCells& cells) {
    if (!columns_) choose_columns(cells);
    const CoordinateColumns& columns = *columns_;  // NOLINT(bugprone-unchecked-optional-access): just chosen
    if (cells.size() != columns.width) {
      fail(fmt::format("the row has {}, but the first has {}{}", counted_noun(cells.size(), "cell"), columns.width,
                       cells.size() < 3 ? "; put an empty line between polygons" : ""));
    }
    SpacePoint point{};
    for (int axis = 0; axis < 3; ++axis) point[axis] = coordinate_in(cells[columns.axes[axis]]);
    if (columns.index) check_index(cells[*columns.index]);
    curves::require_curve_size(points_.size() + 1);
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
  std::uint64_t line_ = 0;
  std::optional<CoordinateColumns> header_;
  std::optional<CoordinateColumns> columns_;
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

Item parse_xyz(std::string_view record, const ParseOptions& /*options*/, Assumptions& assumptions) {
  return project(read_xyz(record, assumptions));
}

}  // namespace

std::vector<Curve> read_xyz(std::string_view record, Assumptions& assumptions) {
  std::vector<Curve> curves;
  curves.push_back(XyzReader(record, assumptions).read());
  return curves;
}

const Codec xyz_codec{Notation::xyz, "xyz", nullptr, nullptr, parse_xyz};

}  // namespace knotprob::internal::io
