// The chemists' XYZ: for each frame the number of atoms, a line of comment, and a row for each atom. In extended XYZ
// the comment has `Lattice="ax ay az bx by bz cx cy cz"`, `pbc="T T F"` and `Properties=species:S:1:pos:R:3`.
// Our own `closed=T` says that the molecules are rings.

#include <absl/strings/str_split.h>
#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/coordinates/frames.hpp"
#include "knotprob/io/coordinates/readers.hpp"
#include "knotprob/io/coordinates/rows.hpp"

namespace knotprob::internal::io {
namespace {

std::optional<Box> lattice_in(std::string_view comment, std::uint64_t line) {
  const std::optional<std::string_view> lattice = value_in_title(comment, "lattice");
  if (!lattice) return std::nullopt;
  const auto cells_of = [](std::string_view value) -> std::vector<std::string> {
    return absl::StrSplit(absl::string_view(value.data(), value.size()), absl::ByAnyChar(" \t,[]"), absl::SkipEmpty());
  };
  const std::vector<std::string> numbers = cells_of(*lattice);
  if (numbers.size() != 9) throw ErrorAtLine(fmt::format("the Lattice has {} numbers, not 9", numbers.size()), line);
  Box::Edges edges{};
  for (std::size_t place = 0; place < 9; ++place) edges[place / 3][place % 3] = number_in(numbers[place], line);
  if (edges == Box::Edges{}) return std::nullopt;
  const std::vector<std::string> flags = cells_of(value_in_title(comment, "pbc").value_or("T"));
  std::array<bool, 3> periodic{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const char flag = flags.size() == 1 || flags.size() == 3 ? flags[axis % flags.size()][0] : '?';
    periodic[axis] = flag == 'T' || flag == 't' || flag == '1';
    if (!periodic[axis] && flag != 'F' && flag != 'f' && flag != '0')
      throw ErrorAtLine("pbc needs a T or an F for each edge", line);
  }
  return Box(edges, periodic);
}

/// A property of three columns gets the axes' letters: `pos` gives `pos_x`, `pos_y` and `pos_z`.
std::vector<std::string> property_headings(std::string_view properties, std::uint64_t line) {
  const std::vector<std::string> parts = absl::StrSplit(absl::string_view(properties.data(), properties.size()), ':');
  std::vector<std::string> headings;
  for (std::size_t at = 0; at < parts.size(); at += 3) {
    const std::int64_t count = at + 2 < parts.size() ? whole_value(parts[at + 2]).value_or(0) : 0;
    if (count < 1 || headings.size() + count > max_point_cells)
      throw ErrorAtLine("each of the Properties needs a name, a type and a number of columns", line);
    for (int column = 0; column < count; ++column) {
      // `Z` is the atomic number.
      headings.push_back(parts[at] == "Z" ? "element"
                         : count == 3     ? fmt::format("{}_{}", parts[at], "xyz"[column])
                                          : parts[at]);
    }
  }
  return headings;
}

std::vector<std::string> plain_headings(const PointCells& row, std::string_view comment) {
  if (auto header = point_header(comment); header && header->headings.size() == row.size()) return header->headings;
  if (row.size() == 3) return {"x", "y", "z"};
  std::vector<std::string> headings{"element", "x", "y", "z"};
  headings.resize(std::max<std::size_t>(row.size(), 4));
  return headings;
}

/// An atom's symbol or type comes first. Rows such as `x y z radius` and `id type x y z` are not of this format.
void require_symbol_first(std::span<const std::pair<std::string_view, std::uint64_t>> rows) {
  bool are_whole = true;
  bool has_last_fraction = false;
  for (const auto& [text, line] : rows.first(std::min<std::size_t>(rows.size(), 100))) {
    const PointCells cells = first_point_cells(text);
    if (cells.size() < 4) return;
    if (is_fraction(cells[0]))
      throw ErrorAtLine(
          fmt::format("{} is no atom's symbol or type, which comes before x, y and z", quoted_excerpt(cells[0])), line);
    are_whole = are_whole && cells.size() > 4 && whole_value(cells[1]) && cells[1].find('.') == std::string_view::npos;
    has_last_fraction = has_last_fraction || (are_whole && is_fraction(cells[3]) && is_fraction(cells[4]));
  }
  if (are_whole && has_last_fraction) {
    throw ErrorAtLine(
        "the second column holds whole numbers, so it may not be x; name the columns in the frame's comment, "
        "as in 'id type x y z'",
        rows.front().second);
  }
}

void mark_as_closed(Frame& frame) {
  if (frame.molecules.empty()) {
    frame.molecules.resize(frame.points.size());
    frame.molecule_names = {""};
  }
  frame.ends.assign(frame.molecule_names.size(), Curve::Ends::closed);
}

std::vector<ListedFrame> read_xyz_frame(const FrameText& text, std::uint64_t number) {
  std::string_view rest = text.text;
  const std::int64_t announced = announced_points(take_line(rest)).value_or(0);
  std::string_view comment = take_line(rest);
  std::vector<std::pair<std::string_view, std::uint64_t>> rows;
  for (std::uint64_t line = text.line + 2; !rest.empty(); ++line) {
    if (const std::string_view row = take_line(rest); !holds_no_point(row)) rows.emplace_back(row, line);
  }
  // Some programs leave out the comment.
  if (!rows.empty() && std::ssize(rows) + 1 == announced) {
    const PointCells first = first_point_cells(comment);
    const PointCells second = first_point_cells(rows[0].first);
    if (is_mostly_numbers(first) && first.size() == second.size() &&
        is_coordinate(first[0]) == is_coordinate(second[0]))
      rows.emplace(rows.begin(), std::exchange(comment, {}), text.line + 1);
  }
  if (std::ssize(rows) != announced || rows.empty()) {
    throw Error(fmt::format("the frame announces {}, but has {}{}", counted_noun(announced, "point"), rows.size(),
                            std::ssize(rows) < announced ? ", so it may be cut off" : ""));
  }
  require_whole_last_number(text, rows.size());
  const PointCells first = first_point_cells(rows[0].first);
  const std::optional<std::string_view> properties = value_in_title(comment, "properties");
  const Columns columns(properties ? property_headings(*properties, text.line + 1) : plain_headings(first, comment),
                        {&first, 1}, text.options, Columns::Scope::frame);
  if (!properties && columns.headings[0] == "element" && columns.axes[0] == 1) require_symbol_first(rows);
  FrameBuilder builder(columns, text, lattice_in(comment, text.line + 1));
  builder.reserve(rows.size());
  PointCells cells;
  for (auto [row, line] : rows) {
    const std::string_view whole = row;
    take_words(row, cells);
    const auto is_plain = [&](std::size_t axis) {
      return is_digit(cells[axis].back()) && !is_opening_bracket(cells[axis][0]);
    };
    if (cells.size() != columns.headings.size() || !std::ranges::all_of(columns.axes, is_plain))
      cells = first_point_cells(whole);
    builder.add(cells, line);
  }
  std::vector<ListedFrame> frames = builder.finish(time_in_title(comment).value_or(std::to_string(number)));
  // ASE gives that name to LAMMPS's molecules.
  frames.front().frame.zero_may_be_solvent = std::ranges::count(columns.headings, "mol-id") > 0;
  const std::string_view closed = value_in_title(comment, "closed").value_or("");
  if ((is_word(closed, "t") || is_word(closed, "true")) && text.options.points == 0) {
    for (ListedFrame& listed : frames) mark_as_closed(listed.frame);
  }
  return frames;
}

class XyzFrameCutter : public Cutter {
 public:
  explicit XyzFrameCutter(Input& input) : input_(input) {}

  bool next(std::string& out, RawRecord& record) override {
    Line line = skip_to_frame(input_);
    record.line = input_.line_number();
    if (!line) return false;
    const std::optional<std::int64_t> announced = announced_points(plain(line));
    if (!announced) {
      input_.drop(line.next, 1);
      throw RecordError(
          fmt::format("a frame starts with its number of atoms, not with {}", quoted_excerpt(plain(line))));
    }
    require_frame_size(*announced);
    // The frame ends at the next count, so that a wrong one spoils no other frame.
    for (std::int64_t lines = 0; line; line = input_.line(), ++lines) {
      if (lines > 1 && (announced_points(plain(line)) || (lines >= *announced + 2 && is_empty_row(line.text)))) break;
      take_frame_line(input_, line, out);
    }
    restore_last_line(input_, out);
    record.parse_with([number = ++count_](const FrameText& text) { return read_xyz_frame(text, number); });
    return true;
  }

 private:
  std::string_view plain(const Line& line) { return plain_characters(line.text, storage_); }

  Input& input_;
  std::string storage_;
  std::uint64_t count_ = 0;
};

}  // namespace

std::unique_ptr<Cutter> cut_xyz_frames(Input& input) { return std::make_unique<XyzFrameCutter>(input); }

}  // namespace knotprob::internal::io
