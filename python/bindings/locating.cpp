// The cores, slipknots and maps of curves.

#include <fmt/format.h>
#include <nanobind/stl/tuple.h>

#include <set>

#include "found.hpp"
#include "inputs.hpp"
#include "knotprob/draw.hpp"
#include "knotprob/locate.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::python {
namespace {

/// An id, and an insertion code or 0.
using Position = std::pair<std::int64_t, char>;

Position position_at(const Curve& curve, std::size_t index) {
  return {curve.id(index), curve.residues().empty() ? '\0' : curve.residues()[index].insertion};
}

/// A number, unless it has an insertion code.
nb::object position_object(Position position) {
  const auto [id, insertion] = position;
  return insertion == 0 ? nb::cast(id) : to_python(fmt::format("{}{}", id, insertion));
}

/// A row of `locate`: a piece, or else the whole curve's type.
struct Located {
  std::string label;
  std::variant<Piece, Spectrum> what;
  Position first{};
  Position last{};
};

void add_pieces(const std::string& label, const Curve& curve, std::span<const Piece> pieces,
                std::vector<Located>& rows) {
  for (const Piece& piece : pieces)
    rows.push_back({label, piece, position_at(curve, piece.first), position_at(curve, piece.last)});
}

void add_cores(const std::string& label, const Curve& curve, const ChainOptions& options, std::vector<Located>& rows) {
  Location found = locate(curve, options);
  if (found.cores.empty()) rows.push_back({label, std::move(found.spectrum)});
  add_pieces(label, curve, found.cores, rows);
}

/// The label, the knot and the share; then for a piece its positions, length, `is_shortest` and indices.
nb::list located_rows(const std::vector<Located>& all, Convention convention) {
  nb::list rows;
  for (const auto& [label, what, first, last] : all) {
    if (const auto* piece = std::get_if<Piece>(&what)) {
      rows.append(nb::make_tuple(to_python(label), name(piece->knot, convention), piece->share,
                                 nb::make_tuple(position_object(first), position_object(last), piece->length,
                                                piece->is_shortest, piece->first, piece->last)));
    } else {
      const auto& whole = std::get<Spectrum>(what);
      rows.append(nb::make_tuple(to_python(label), Found{whole}.name(convention), whole.share(), nb::none()));
    }
  }
  return rows;
}

nb::list locate_records(Supervisor& run, const Sources& sources, const ParseOptions& options, int effort,
                        bool wants_slipknots) {
  const auto answer = [&](const Record& record, std::vector<Located>& rows) {
    const Curve& curve = curve_to_locate(record);
    const ChainOptions chain = record.chain_options(effort, run.options().threads);
    wants_slipknots ? add_pieces(label_of(record), curve, slipknots(knot_map(curve, chain)), rows)
                    : add_cores(label_of(record), curve, chain, rows);
  };
  return located_rows(rows_of<Located>(run, sources, options, answer), options.convention);
}

/// The one curve of an input. All of that is read first, so that a second curve is refused before the work.
class OnlyCurve {
 public:
  OnlyCurve(Supervisor& run, int effort) : run_(run), effort_(effort) {}

  void read(const Sources& sources, const ParseOptions& options) {
    closing_ = options.curves.closing;
    const auto answer = [](const Record& record, std::vector<Labelled>& rows) {
      rows.push_back({label_of(record), record.title(), curve_to_locate(record)});
    };
    read_rows<Labelled>(run_, sources, options, answer, [&](std::vector<Labelled>&& rows) {
      for (Labelled& row : rows) {
        if (only_) {
          throw Error(fmt::format("a map is of one curve, but the input has {} and {}; choose one, as with chain=",
                                  quoted_excerpt(only_->label, 200), quoted_excerpt(row.label, 200)));
        }
        only_ = std::move(row);
      }
    });
  }

  [[nodiscard]] nb::object label() const { return to_python(only().label); }

  [[nodiscard]] nb::object title() const { return to_python(only().title); }

  KnotMap map() {
    return run_.run([&] { return knot_map(only().curve, options()); });
  }

  nb::list cores(Convention convention) {
    std::vector<Located> rows;
    run_.watch([&] { add_cores(only().label, only().curve, options(), rows); });
    return located_rows(rows, convention);
  }

 private:
  struct Labelled {
    std::string label;
    std::string title;
    Curve curve;
  };

  [[nodiscard]] const Labelled& only() const {
    if (!only_) throw Error("there is nothing to map: the input holds no curve");
    return *only_;
  }

  ChainOptions options() {
    ChainOptions chain{closing_, effort_, run_.options()};
    const std::string prefix = only().label.empty() ? "" : on_one_line(only().label) + ": ";
    chain.run.on_warning = [this, prefix](std::string_view cause) {
      if (told_.emplace(cause).second) run_.options().on_warning(prefix + std::string(cause));
    };
    return chain;
  }

  Supervisor& run_;
  int effort_;
  ClosureOptions closing_;
  std::optional<Labelled> only_;
  std::set<std::string> told_;
};

template <class Value>
nb::bytes bytes_of(std::span<const Value> values) {
  return nb::bytes(values.data(), values.size_bytes());
}

/// Two numbers of 32 bits for each first and last point. Where there is no subchain, both are 0.
nb::bytes cells_of(const KnotMap& map) {
  std::vector<KnotMap::Cell> cells(map.size() * map.size());
  for (std::size_t first = 0; first < map.size(); ++first) {
    for (std::size_t last = 0; last < map.size(); ++last) {
      if (map.has(first, last)) cells[first * map.size() + last] = map.at(first, last);
    }
  }
  return bytes_of<KnotMap::Cell>(cells);
}

/// The points, whether they are a ring, their ids, and the insertion code and `missing_before` of any residues.
using CurveState = std::tuple<nb::bytes, bool, std::vector<std::int64_t>, std::vector<std::pair<int, int>>>;
/// For each type the name of its named summands, and `outside_table` of each other one.
using TypesState = std::vector<std::pair<std::string, std::vector<bool>>>;
using MapState = std::tuple<CurveState, TypesState, nb::bytes, int>;

MapState state_of_map(const KnotMap& map) {
  const Curve& curve = map.curve();
  std::vector<std::int64_t> ids(map.size());
  for (std::size_t index = 0; index < ids.size(); ++index) ids[index] = curve.id(index);
  std::vector<std::pair<int, int>> residues;
  for (const Residue& residue : curve.residues())
    residues.emplace_back(static_cast<unsigned char>(residue.insertion), residue.missing_before);
  TypesState types;
  for (const Identification& type : map.types()) {
    auto& [text, unnamed] = types.emplace_back();
    text = name(type.named);
    for (const UnnamedSummand& summand : type.unnamed) unnamed.push_back(summand.outside_table);
  }
  return {{bytes_of(curve.points()), curve.is_closed(), ids, residues}, types, cells_of(map), map.closures()};
}

Curve curve_of_state(const CurveState& state) {
  const auto& [points, is_closed, ids, marks] = state;
  const Curve::Ends ends = is_closed ? Curve::Ends::closed : Curve::Ends::open;
  if (marks.empty()) return Curve(values_of<SpacePoint>(points), ends, ids);
  std::vector<Residue> residues;
  residues.reserve(marks.size());
  for (const auto& [insertion, missing] : marks)
    residues.push_back({ids.at(residues.size()), static_cast<char>(insertion), missing});
  return Curve::of_residues(values_of<SpacePoint>(points), std::move(residues), ends);
}

KnotMap map_of_state(const MapState& state) {
  const auto& [curve, names, cells, closures] = state;
  std::vector<Identification> types;
  for (const auto& [text, unnamed] : names) {
    Identification& type = types.emplace_back();
    type.named = parse_knot(text);
    for (const bool outside_table : unnamed) type.unnamed.push_back({Diagram(), outside_table});
  }
  return {curve_of_state(curve), std::move(types), values_of<KnotMap::Cell>(cells), closures};
}

void bind_maps(nb::module_& module) {
  nb::class_<KnotMap>(module, "KnotMap")
      .def_static("of_state", map_of_state)
      .def("state", state_of_map)
      .def("closures", &KnotMap::closures)
      .def("cells", cells_of)
      .def("positions",
           [](const KnotMap& map) {
             nb::list positions;
             for (std::size_t index = 0; index < map.size(); ++index)
               positions.append(position_object(position_at(map.curve(), index)));
             return positions;
           })
      .def("names",
           [](const KnotMap& map, Convention convention) {
             std::vector<std::string> names;
             for (const Identification& type : map.types()) names.push_back(name(type, convention));
             return names;
           })
      .def("at",
           [](const KnotMap& map, std::size_t first, std::size_t last) -> nb::object {
             if (!map.has(first, last)) return nb::none();
             const KnotMap::Cell cell = map.at(first, last);
             return nb::make_tuple(cell.type, map.is_mixed(cell), map.share(cell));
           })
      .def("slipknots",
           [](const KnotMap& map, const std::string& label, Convention convention) {
             std::vector<Located> rows;
             add_pieces(label, map.curve(), interruptible([&] { return slipknots(map); }), rows);
             return located_rows(rows, convention);
           })
      .def("picture",
           [](const KnotMap& map, bool as_tikz, const std::string& title, Convention convention) {
             const PictureFormat format = as_tikz ? PictureFormat::tikz : PictureFormat::svg;
             return interruptible([&] { return map_picture(map, format, {title, convention}); });
           })
      .def("write_csv", [](const KnotMap& map, const std::string& path, Convention convention) {
        interruptible([&] {
          std::string text;
          print_map(map, convention, [&](std::string_view more) { text += more; });
          write_file(path, text);
        });
      });
}

}  // namespace

void bind_locating(nb::module_& module) {
  bind_maps(module);
  nb::class_<OnlyCurve>(module, "OnlyCurve")
      .def(nb::init<Supervisor&, int>(), nb::keep_alive<1, 2>())
      .def("read", &OnlyCurve::read)
      .def("label", &OnlyCurve::label)
      .def("title", &OnlyCurve::title)
      .def("map", &OnlyCurve::map)
      .def("cores", &OnlyCurve::cores);
  module.def("locate", locate_records);
}

}  // namespace knotprob::python
