#include "knotprob/io/coordinates/readers.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/coordinates/columns.hpp"
#include "knotprob/io/coordinates/components.hpp"
#include "knotprob/io/coordinates/frames.hpp"
#include "knotprob/io/coordinates/survey.hpp"

namespace knotprob::internal::io {
namespace {

/// The place of the first that is neither empty nor a comment.
std::size_t first_line_of_data(Input& input) {
  std::size_t place = 0;
  for (Line line; (line = input.line(place, max_lookahead)) && line.next < max_lookahead && holds_no_point(line.text);)
    place = line.next;
  return place;
}

std::optional<Notation> format_of_extension(std::string_view path) {
  using enum Notation;
  constexpr auto extensions = std::to_array<std::pair<std::string_view, Notation>>({{".vect", vect},
                                                                                    {".lammpstrj", lammps_dump},
                                                                                    {".gro", gro},
                                                                                    {".obj", obj},
                                                                                    {".kndlxyz", xyz},
                                                                                    {".extxyz", xyz},
                                                                                    {".pdb", pdb},
                                                                                    {".ent", pdb},
                                                                                    {".cif", mmcif},
                                                                                    {".mmcif", mmcif}});
  for (const auto& [extension, notation] : extensions) {
    if (path_has_extension(path, extension)) return notation;
  }
  // An entry's assemblies are `.pdb1`, `.pdb2` and so on.
  if (path.ends_with(".gz")) path.remove_suffix(3);
  const std::string_view stem = path.substr(0, path.find_last_not_of("0123456789") + 1);
  return !stem.ends_with(".gz") && path_has_extension(stem, ".pdb") ? std::optional(pdb) : std::nullopt;
}

std::unique_ptr<Cutter> cut_structure(OpenSource& source) {
  const CurveOptions& options = source.options.curves;
  const char* const useless = options.group        ? "group"
                              : options.order      ? "order"
                              : options.points > 0 ? "points"
                              : options.topology   ? "topology"
                                                   : nullptr;
  if (useless != nullptr) {
    throw Error(fmt::format("a structure gives its own chains, so {} has no use; {} chooses among them",
                            option_name(useless), option_name("chain")));
  }
  return source.options.notation == Notation::pdb ? cut_pdb(source) : cut_mmcif(source);
}

void require_no_fourier_series(OpenSource& source) {
  const std::string_view start = trimmed(source.input.line(0, 100).text);
  if (source.has_extension(".fseries") || start.starts_with("<AB") || start.starts_with("<DATA"))
    throw Error("these are Fourier coefficients, and no list of points; sample the curve first");
}

/// `xyz` stands for all the layouts that have no name of their own. The first line of numbers says which it is.
std::unique_ptr<Cutter> cut_xyz(OpenSource& source) {
  Input& input = source.input;
  if (opens_json_object(input)) return cut_json_points(input);
  std::string storage;
  Line line;
  for (std::size_t place = 0; place < max_lookahead && (line = input.line(place, max_lookahead)); place = line.next) {
    const std::string text(plain_characters(line.text.substr(0, 1 << 16), storage));
    if (holds_no_point(text)) continue;
    if (component_title(text)) return as_components(cut_point_table(source), true);
    if (announced_points(text)) return cut_xyz_frames(input);
    if (opens_nested_list(input, place)) return cut_point_lists(source);
    if (point_header(text) || is_mostly_numbers(first_point_cells(text))) break;
  }
  if (source.has_extension(".kndlxyz")) return as_components(cut_point_table(source), true);
  return cut_point_table(source);
}

std::unique_ptr<Cutter> cutter_of(OpenSource& source) {
  if (source.options.notation == Notation::pdb || source.options.notation == Notation::mmcif)
    return cut_structure(source);
  const CurveOptions& options = source.options.curves;
  require_no_chains(options);
  const auto require_no_columns = [&](bool has_groups = false) {
    if ((options.group && !has_groups) || options.order) {
      throw Error(
          fmt::format("this format has no columns to choose with {}", option_name(options.order ? "order" : "group")));
    }
  };
  switch (source.options.notation.value_or(Notation::xyz)) {
    case Notation::lammps_dump:
      return cut_lammps_dump(source.input);
    case Notation::lammps_data:
      return cut_lammps_data(source.input);
    case Notation::gro:
      require_no_columns(true);
      return cut_gro(source.input);
    case Notation::obj:
      require_no_columns();
      return cut_obj(source.input);
    case Notation::vect:
      require_no_columns();
      return cut_vect(source.input);
    case Notation::npy:
      require_no_columns();
      return cut_npy(source.input);
    default:
      require_no_fourier_series(source);
      return cut_xyz(source);
  }
}

}  // namespace

std::optional<Notation> marked_format(OpenSource& source) {
  using enum Notation;
  Input& input = source.input;
  for (const std::string_view mark : {"ITEM: TIME", "ITEM: UNITS"}) {
    if (trimmed(input.peek(1)).starts_with(mark)) return lammps_dump;
  }
  if (source.source.kind == Source::Kind::file) {
    if (const std::optional<Notation> named = format_of_extension(source.source.name)) return named;
  }
  if (source.options.column || starts_plain_pd(input.peek(1))) return std::nullopt;
  require_no_fourier_series(source);
  if (starts_json_points(input) || starts_point_list(input, 0)) return xyz;
  // The other marks lie below a title. A pipe of codes must not wait for them.
  const std::size_t start = first_line_of_data(input);
  if (starts_pdb(input, start)) return pdb;
  if (starts_mmcif(input, start)) return mmcif;
  const std::string first(input.line(start, 1000).text);
  if (component_title(first)) return xyz;
  if (source.source.kind == Source::Kind::standard_input && is_meant_as_code(first, source.options) &&
      !source_bytes(source.source)) {
    return std::nullopt;
  }
  if (starts_lammps_data(input)) return lammps_data;
  if (starts_gro(input)) return gro;
  return starts_obj(input) ? std::optional(obj) : std::nullopt;
}

bool is_named_as_coordinates(std::string_view path) {
  return format_of_extension(path) || path_has_extension(path, ".xyz") || path_has_extension(path, ".npy");
}

void require_no_chains(const CurveOptions& options) {
  if (!options.chains.empty())
    throw Error(
        fmt::format("{} chooses among the chains of a PDB or mmCIF file, and this is neither", option_name("chain")));
}

std::unique_ptr<Cutter> cut_curves(OpenSource& source) {
  if (source.options.column) throw Error("a curve's columns are chosen by the headings x, y and z");
  std::unique_ptr<Cutter> cutter = cutter_of(source);
  if (joins_listed_curves(source.options.curves)) cutter = as_components(std::move(cutter), false);
  return with_survey(std::move(cutter), source.options.curves);
}

void refuse_knots_beside_axes(std::string_view knot) {
  throw Error(fmt::format("the rows have x, y and z, and also {}. To read the points, give {}; to read the knots, {}",
                          quoted_excerpt(knot), notation_option("xyz"), option_name("column")));
}

PointRows points_at(Input& input, std::size_t place) {
  const std::size_t start = place;
  std::string storage;
  std::size_t rows = 0;
  const auto is_code_above = [&] {
    for (Line line = input.line(start, max_lookahead); line && line.next <= place;
         line = input.line(line.next, max_lookahead)) {
      if (is_valid_code(trimmed(line.text), {})) return true;
    }
    return false;
  };
  const auto no_curve = [&] {
    return PointRows{false, rows >= 3 ? "; if these are coordinates, give " + notation_option("xyz") : ""};
  };
  while (const Line line = input.line(place, max_lookahead)) {
    std::string_view rest = plain_characters(line.text, storage);
    if (place - start > max_lookahead || (rows > 0 && is_empty_row(rest))) break;
    // A pipe of codes must not wait for more.
    if (place == start && rest.size() < 100 && is_valid_code(trimmed(rest), {})) break;
    const bool has_brackets = std::ranges::any_of(rest.substr(0, 100), is_opening_bracket);
    while (!rest.empty()) {
      const PointCells cells = take_point_cells(rest);
      if (cells.empty()) continue;
      const bool has_symbol = cells.size() == 4 && !is_coordinate(cells[0]);
      const bool has_fraction = std::ranges::any_of(cells, is_fraction);
      if (cells.size() < 3 || cells.size() > 4) {
        if (rows > 0 || std::ranges::count_if(cells, is_fraction) < 2) return no_curve();
        return {false, "; a curve has a row for each point, with x, y and z, or a header that names them" +
                           std::string(cells.size() == 6 ? "; if these are Fourier coefficients, sample the curve first"
                                                         : "")};
      }
      // Such as `DT[4,6.5,2]` or `[1,5,2,4]`.
      const bool is_of_code = has_brackets && cells.size() == 4 && (has_symbol || !has_fraction);
      const auto is_number = [](std::string_view cell) { return whole_value(cell) || is_coordinate(cell); };
      if (!std::all_of(cells.end() - 3, cells.end(), is_number) || (has_symbol && !has_fraction) || is_of_code)
        return no_curve();
      if (std::any_of(cells.end() - 3, cells.end(), is_fraction)) return is_code_above() ? no_curve() : PointRows{true};
      ++rows;
    }
    place = line.next;
  }
  return no_curve();
}

}  // namespace knotprob::internal::io
