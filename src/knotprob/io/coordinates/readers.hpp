#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/files/formats.hpp"

// The formats of coordinates: how each is recognised, and its cutter. None drops input to recognise it.
namespace knotprob::internal::io {

/// The format that the extension names, or that the first lines mark as their own.
std::optional<Notation> marked_format(OpenSource& source);
/// Whether its extension is that of a structure or of other coordinates.
bool is_named_as_coordinates(std::string_view path);
/// For any input but a structure.
void require_no_chains(const CurveOptions& options);
/// For the notation of the options.
std::unique_ptr<Cutter> cut_curves(OpenSource& source);

/// For a table whose rows may be points with a remark, or knots with three numbers each.
[[noreturn]] void refuse_knots_beside_axes(std::string_view knot);

struct PointRows {
  bool is_curve = false;
  /// For a fault, if the rows are no curve but look like one.
  std::string advice{};
};
/// Rows without a header are a curve if they are points, and one has a fraction before any is a code.
PointRows points_at(Input& input, std::size_t place);

std::unique_ptr<Cutter> cut_point_table(OpenSource& source);
std::unique_ptr<Cutter> cut_xyz_frames(Input& input);

/// Whether a list of lists starts here; and whether it is one of points, of which one has a fraction.
bool opens_nested_list(Input& input, std::size_t place);
bool starts_point_list(Input& input, std::size_t place);
std::unique_ptr<Cutter> cut_point_lists(OpenSource& source);

/// Whether the input starts with an object of JSON, perhaps in lists; and whether its keys are those of points.
bool opens_json_object(Input& input);
bool starts_json_points(Input& input);
std::unique_ptr<Cutter> cut_json_points(Input& input);

std::unique_ptr<Cutter> cut_lammps_dump(Input& input);
bool starts_lammps_data(Input& input);
std::unique_ptr<Cutter> cut_lammps_data(Input& input);
bool starts_gro(Input& input);
std::unique_ptr<Cutter> cut_gro(Input& input);
bool starts_obj(Input& input);
std::unique_ptr<Cutter> cut_obj(Input& input);
/// Whether the line starts with the word `VECT`.
bool starts_vect(std::string_view line);
std::unique_ptr<Cutter> cut_vect(Input& input);
std::unique_ptr<Cutter> cut_npy(Input& input);

/// The place is that of the first line that is neither empty nor a comment.
bool starts_pdb(Input& input, std::size_t place);
std::unique_ptr<Cutter> cut_pdb(OpenSource& source);
bool starts_mmcif(Input& input, std::size_t place);
std::unique_ptr<Cutter> cut_mmcif(OpenSource& source);

}  // namespace knotprob::internal::io
