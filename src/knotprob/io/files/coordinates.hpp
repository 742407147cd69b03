#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "knotprob/diagram.hpp"
#include "knotprob/polygon.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/small_vector.hpp"

// Rows of coordinates, as the files of curves hold them.
namespace knotprob::internal::io {

/// A fault in a record of many lines.
class ErrorInLine : public Error {
 public:
  ErrorInLine(const std::string& cause, std::uint64_t lines) : Error(cause), lines_down(lines) {}

  /// From the record's first line.
  std::uint64_t lines_down;
};

/// Takes the first line off a text, without its line feed.
std::string_view take_line(std::string_view& text);

/// A row of more cells is cut off after one more.
constexpr std::size_t max_row_cells = 256;
using RowCells = SmallVector<std::string_view, 8>;

/// Takes the cells up to the first closing bracket, a comment or the end, and leaves `line` after that. Blanks, `;`,
/// `|`, quotes and opening brackets separate cells. So do commas, but for those inside a cell of a row that has three
/// without them, which are decimal commas.
RowCells take_row(std::string_view& line);

/// The cells of a line's first row.
inline RowCells first_row(std::string_view line) { return take_row(line); }

/// Whether nothing but blanks stands before a comment.
bool is_comment_line(std::string_view line);

/// The nearest double, with the exponent as C, Fortran or Mathematica writes it. It may be infinite or not a number.
std::optional<double> read_coordinate(std::string_view cell);

inline bool is_coordinate(std::string_view cell) { return read_coordinate(cell).has_value(); }

/// The number of a line that holds only one whole number, as the first line of a frame does.
std::optional<std::int64_t> announced_points(std::string_view line);

/// Whether most of the cells are numbers, and at least two.
bool is_mostly_numbers(const RowCells& cells);

/// What a header says of the columns.
struct CoordinateColumns {
  std::array<std::size_t, 3> axes{};
  std::size_t width = 0;
  /// That which numbers the points, and that which numbers the polygons.
  std::optional<std::size_t> index = std::nullopt;
  std::optional<std::size_t> polygon = std::nullopt;

  /// The header may lack a cell for the first column, as those of pandas and R do.
  [[nodiscard]] std::optional<CoordinateColumns> for_row_of(std::size_t cells) const;
};

/// Nothing unless the line has one heading each for x, y and z. It may be a comment.
std::optional<CoordinateColumns> coordinate_columns(std::string_view header);

/// The curves of one record.
std::vector<Curve> read_xyz(std::string_view record, Assumptions& assumptions);
std::vector<Curve> read_vect(std::string_view record);

}  // namespace knotprob::internal::io
