// GROMACS's gro: for each frame a title, the number of atoms, a row for each in fixed columns, and the box. It has no
// bonds and no molecules, only residues.

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/coordinates/cells.hpp"
#include "knotprob/io/coordinates/frames.hpp"
#include "knotprob/io/coordinates/readers.hpp"

namespace knotprob::internal::io {
namespace {

/// A residue's number and name, and an atom's name and number, have five characters each.
constexpr std::size_t gro_field = 5;
constexpr std::size_t gro_positions = 4 * gro_field;

/// The distance between the decimal points, which gives the precision; or 0 for another row.
std::size_t gro_number_width(std::string_view row) {
  const std::size_t first = row.find('.', gro_positions);
  const std::size_t second = row.find('.', first + 1);
  if (first == std::string_view::npos || second == std::string_view::npos) return 0;
  const std::size_t width = second - first;
  const bool fits =
      first < gro_positions + width && row.size() >= gro_positions + 3 * width && row[second + width] == '.';
  const auto is_number = [&](std::size_t at) { return whole_value(trimmed(row.substr(at, gro_field))).has_value(); };
  return fits && is_number(0) && is_number(3 * gro_field) &&
                 std::ranges::any_of(row.substr(gro_field, 2 * gro_field), is_letter)
             ? width
             : 0;
}

std::optional<Box> gro_box(std::string_view row, std::uint64_t line) {
  const PointCells cells = words_of(row);
  if (cells.size() != 3 && cells.size() != 9)
    throw ErrorAtLine("the frame should end here, with 3 or 9 numbers for its box", line);
  if (cells.back().size() - cells.back().find('.') < cells[0].size() - cells[0].find('.') && !row.ends_with('\n'))
    throw ErrorAtLine("the file is cut off in its last number; if that is whole, end the line", line);
  std::array<double, 9> v{};
  for (std::size_t cell = 0; cell < cells.size(); ++cell) v[cell] = number_in(cells[cell], line);
  if (v == std::array<double, 9>{}) return std::nullopt;
  return Box({{{v[0], v[3], v[4]}, {v[5], v[1], v[6]}, {v[7], v[8], v[2]}}}, {v[0] != 0, v[1] != 0, v[2] != 0});
}

struct GroResidue {
  std::int64_t number;
  std::string_view name;
  /// Places among the frame's points.
  std::size_t start;
  std::size_t end;
};

/// Water and ions, by the names of the usual force fields. `W` may also be a bead, so it must come after all others.
void leave_out_gro_solvent(std::vector<GroResidue>& residues, ListedFrame& listed, Assumptions& assumptions) {
  const auto is_solvent = [](const GroResidue& residue) {
    constexpr std::array names{"SOL", "WAT", "HOH", "TIP3", "TIP4", "SPC", "PW",  "WF",
                               "ION", "NA",  "CL",  "NA+",  "CL-",  "SOD", "CLA", "POT"};
    return std::ranges::count(names, residue.name) > 0;
  };
  std::vector<GroResidue> kept;
  std::ranges::remove_copy_if(residues, std::back_inserter(kept), is_solvent);
  while (!kept.empty() && kept.back().name == "W") kept.pop_back();
  if (kept.empty() || kept.size() == residues.size()) return;
  Frame& frame = listed.frame;
  std::size_t size = 0;
  for (GroResidue& residue : kept) {
    for (std::size_t point = std::exchange(residue.start, size); point < residue.end; ++point, ++size) {
      frame.points[size] = frame.points[point];
      frame.ids[size] = frame.ids[point];
      listed.lines[size] = listed.lines[point];
    }
    residue.end = size;
  }
  assumptions.note("solvent residues", [&] {
    return fmt::format("of the frame's {} atoms, {} are water or ions, and left out", frame.points.size(),
                       frame.points.size() - size);
  });
  frame.points.resize(size);
  frame.ids.resize(size);
  listed.lines.resize(size);
  residues = std::move(kept);
}

/// Whether most residues start near the end of the one before, as those of one chain do.
bool are_chained(std::span<const GroResidue> residues, const Frame& frame) {
  const Box box = frame.box.value_or(Box());
  const auto square = [&](std::size_t point) {
    return curves::squared_distance_in(box, frame.points[point - 1], frame.points[point]);
  };
  const GroResidue& largest =
      *std::ranges::max_element(residues, {}, [](const GroResidue& one) { return one.end - one.start; });
  if (largest.end - largest.start <= curves::most_atoms_of_solvent) return true;
  double longest = 0;
  for (std::size_t point = largest.start + 1; point < largest.end; ++point) longest = std::max(longest, square(point));
  const auto near = std::ranges::count_if(
      residues.subspan(1), [&](const GroResidue& one) { return square(one.start) <= 1.5 * 1.5 * longest; });
  return 2 * near >= std::ssize(residues);
}

/// Either each residue is a molecule, or each is a bead, and a molecule ends where their numbers start again.
void set_gro_molecules(std::span<const GroResidue> residues, Frame& frame, const CurveOptions& options) {
  const bool are_beads = !options.group && residues.size() == frame.points.size();
  if (options.group) {
    if (options.group->empty()) return;
    if (options.group != std::vector<std::string>{"resid"})
      throw Error(fmt::format("a gro file's only column for {} is resid", option_name("group")));
  } else if (!are_beads && residues.size() > 1 && are_chained(residues, frame)) {
    throw Error(
        fmt::format("the residues have several atoms, and may be molecules or the parts of one. Give {0} resid for "
                    "the first, and for the second {1}, {2} or {3}",
                    option_name("group"), none_option("group"), option_name("points"), option_name("topology")));
  }
  // Numbers are written modulo 100,000.
  const auto starts_again = [](std::int64_t before, std::int64_t number) {
    return number <= before && before < 99'999;
  };
  const bool has_own_names =
      !are_beads && std::ranges::adjacent_find(residues, std::greater_equal(), &GroResidue::number) == residues.end();
  for (std::size_t place = 0; place < residues.size(); ++place) {
    const GroResidue& residue = residues[place];
    if (place == 0 || !are_beads || starts_again(residues[place - 1].number, residue.number))
      frame.molecule_names.push_back(
          std::to_string(has_own_names ? residue.number : std::ssize(frame.molecule_names) + 1));
    frame.molecules.resize(residue.end, static_cast<int>(frame.molecule_names.size()) - 1);
  }
  if (frame.molecule_names.size() == 1) frame.molecules.clear();
}

std::vector<ListedFrame> read_gro_frame(const FrameText& text, std::uint64_t number, std::size_t atoms) {
  std::string_view rest = text.text;
  ListedFrame listed{.frame = {time_in_title(take_line(rest)).value_or(std::to_string(number))}, .line = text.line};
  take_line(rest);
  Frame& frame = listed.frame;
  std::vector<GroResidue> residues;
  const std::size_t width = gro_number_width(rest.substr(0, rest.find('\n')));
  std::uint64_t line = text.line + 2;
  for (std::size_t atom = 0; atom < atoms; ++atom, ++line) {
    const std::string_view row = take_line(rest);
    const std::optional<std::int64_t> residue = whole_value(trimmed(row.substr(0, gro_field)));
    if (width == 0 || row.size() < gro_positions + 3 * width || !residue)
      throw ErrorAtLine("the row is no atom in gro's fixed columns", line);
    const auto along = [&](std::size_t axis) {
      return number_in(trimmed(row.substr(gro_positions + axis * width, width)), line);
    };
    frame.points.push_back({along(0), along(1), along(2)});
    frame.ids.push_back(std::ssize(frame.points));
    listed.lines.push_back(line);
    const std::string_view name = trimmed(row.substr(gro_field, gro_field));
    if (residues.empty() || residues.back().number != residue || residues.back().name != name)
      residues.push_back({*residue, name, atom, atom});
    ++residues.back().end;
  }
  frame.box = gro_box(rest, line);
  if (!text.options.topology && atoms > 0) {
    leave_out_gro_solvent(residues, listed, text.assumptions);
    if (text.options.points == 0) set_gro_molecules(residues, frame, text.options);
  }
  return only_frame(std::move(listed));
}

class GroCutter : public Cutter {
 public:
  explicit GroCutter(Input& input) : input_(input) {}

  bool next(std::string& out, RawRecord& record) override {
    // A title may be empty.
    for (Line line; (line = input_.line()) && trimmed(line.text).empty() && !count_at(line.next);)
      input_.drop(line.next, 1);
    record.line = input_.line_number();
    if (!input_.line()) return false;
    const std::optional<std::int64_t> atoms = count_at(input_.line().next);
    if (!atoms) throw Error("the frame's title should be followed by its number of atoms, so it may be cut off");
    require_frame_size(*atoms);
    for (std::int64_t lines = 0; lines < *atoms + 3; ++lines) {
      const Line line = input_.line();
      if (!line)
        throw Error(fmt::format("the frame is cut off: it announces {} and a box", counted_noun(*atoms, "atom")));
      take_frame_line(input_, line, out);
    }
    restore_last_line(input_, out);
    record.parse_with(
        [number = ++count_, size = *atoms](const FrameText& text) { return read_gro_frame(text, number, size); });
    return true;
  }

 private:
  std::optional<std::int64_t> count_at(std::size_t place) { return announced_points(input_.line(place).text); }

  Input& input_;
  std::uint64_t count_ = 0;
};

}  // namespace

bool starts_gro(Input& input) {
  constexpr std::size_t longest = 1000;
  const Line count = input.line(input.line(0, longest).next, longest);
  return announced_points(count.text) && gro_number_width(input.line(count.next, longest).text) > 0;
}

std::unique_ptr<Cutter> cut_gro(Input& input) { return std::make_unique<GroCutter>(input); }

}  // namespace knotprob::internal::io
