#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/io/files/formats.hpp"
#include "knotprob/polygon.hpp"
#include "knotprob/support/small_vector.hpp"

// Rows of coordinates, and the two formats of curves.
namespace knotprob::internal::io {

/// A row of more than 256 cells is cut off.
using PointCells = SmallVector<std::string_view, 8>;

/// Takes the cells up to the first closing bracket, a comment or the end. Blanks, `;`, `|`, quotes and opening brackets
/// separate cells. So do commas, but for those inside a cell of a row that has three without them: decimal commas.
PointCells take_point_cells(std::string_view& line);
inline PointCells first_point_cells(std::string_view line) { return take_point_cells(line); }
/// Whether nothing but blanks stands before a comment.
bool is_comment_line(std::string_view line);

/// The nearest double, with the exponent as C, Fortran or Mathematica writes it. It may be infinite or not a number.
std::optional<double> read_coordinate(std::string_view cell);
inline bool is_coordinate(std::string_view cell) { return read_coordinate(cell).has_value(); }
/// Whether most of the cells are numbers, and at least two.
bool is_mostly_numbers(const PointCells& cells);
/// The number of a line that holds only one whole number, as the first line of a frame does.
std::optional<std::int64_t> announced_points(std::string_view line);

/// What a header says of the columns.
struct PointColumns {
  std::array<std::size_t, 3> axes{};
  std::size_t width = 0;
  /// That which numbers the points, and that which numbers the curves.
  std::optional<std::size_t> index = std::nullopt;
  std::optional<std::size_t> curve = std::nullopt;

  /// The header may lack a cell for the first column, as those of pandas and R do.
  [[nodiscard]] std::optional<PointColumns> for_row_of(std::size_t cells) const;
};

/// Nothing unless the line has one heading each for x, y and z. It may be a comment.
std::optional<PointColumns> point_columns(std::string_view header);

struct PointRows {
  bool is_curve = false;
  /// For a fault, if the rows are no curve but look like one.
  std::string advice{};
};

/// Rows without a header are a curve if they are points, and one has a fraction before any is a code.
PointRows points_at(Input& input, std::size_t place);

/// Whether the line starts with the word `VECT`.
bool starts_vect(std::string_view line);

std::unique_ptr<Cutter> cut_xyz(OpenSource& source);
std::unique_ptr<Cutter> cut_vect(Input& input);
std::vector<Curve> read_xyz(std::string_view text, const RawRecord& record, Assumptions& assumptions);
std::vector<Curve> read_vect(std::string_view text, std::uint64_t first_line);

/// Moves the next line to `out`, in plain characters, as line number `count` of a curve.
void take_curve_line(Input& input, const Line& line, std::size_t count, std::string& out);

}  // namespace knotprob::internal::io
