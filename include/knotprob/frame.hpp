#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "knotprob/polygon.hpp"

// The atoms of a simulation, and how they become curves. See docs/simulations.md.
namespace knotprob {

/// A periodic cell. Its origin makes no difference to a knot.
class Box {
 public:
  using Edges = std::array<SpacePoint, 3>;

  /// Open space.
  Box() = default;
  /// With right angles. Throws `Error` unless the sides are positive and finite.
  Box(double x, double y, double z);
  /// Throws `Error` unless the edges are finite and span space. One that is not periodic may be zero.
  explicit Box(const Edges& edges, std::array<bool, 3> periodic = {true, true, true});
  /// From a cube's side, three sides, those and the angles alpha, beta and gamma in degrees, or three edges in turn.
  static Box of_numbers(std::span<const double> numbers);

  [[nodiscard]] const Edges& edges() const { return edges_; }
  [[nodiscard]] bool is_periodic(int axis) const { return periodic_[axis]; }
  [[nodiscard]] bool is_periodic() const { return periodic_[0] || periodic_[1] || periodic_[2]; }
  /// The distance between the two walls that this edge joins.
  [[nodiscard]] double width(int axis) const;

  /// How many of each edge add up to this vector.
  [[nodiscard]] SpacePoint in_edges(const SpacePoint& vector) const {
    const auto along = [&](const SpacePoint& dual) {
      return dual[0] * vector[0] + dual[1] * vector[1] + dual[2] * vector[2];
    };
    return {along(duals_[0]), along(duals_[1]), along(duals_[2])};
  }
  /// The point, moved by so many of each edge.
  [[nodiscard]] SpacePoint moved(const SpacePoint& point, const SpacePoint& cells) const {
    const auto along = [&](int k) {
      return point[k] + (cells[0] * edges_[0][k] + cells[1] * edges_[1][k] + cells[2] * edges_[2][k]);
    };
    return {along(0), along(1), along(2)};
  }

  friend bool operator==(const Box&, const Box&) = default;

 private:
  Edges edges_{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  Edges duals_ = edges_;
  std::array<bool, 3> periodic_{};
};

/// The ids of two atoms.
using Bond = std::array<std::int64_t, 2>;

/// Which atoms make up each molecule, and in what order.
class Topology {
 public:
  struct Chain {
    /// Its molecule's id if each chain has one of its own, and otherwise its number, from 1.
    std::string name;
    /// Places in `atoms()`, in the chain's direction.
    std::vector<int> atoms{};
    Curve::Ends ends = Curve::Ends::closed;
    /// The id of an atom with more than two bonds. Then the molecule is no chain, and `atoms` has no order.
    std::optional<std::int64_t> branch = std::nullopt;
  };

  /// What directs a chain whose bonds all run head to tail, and against its ids.
  enum class Direction : std::uint8_t { of_ids, of_bonds };

  /// `molecules` is empty, or has the id of each atom's molecule. Without any bonds, a molecule is in the order
  /// of its ids. Throws `Error` for an id that comes twice, and for a bond to itself or to no atom.
  Topology(std::vector<std::int64_t> atoms, std::span<const Bond> bonds, std::span<const std::int64_t> molecules = {},
           Direction direction = Direction::of_ids);

  /// The ids, rising.
  [[nodiscard]] std::span<const std::int64_t> atoms() const { return atoms_; }
  [[nodiscard]] std::optional<int> place_of(std::int64_t id) const;
  /// An atom without a bond is in none, unless no atom has one.
  [[nodiscard]] std::span<const Chain> chains() const { return chains_; }
  [[nodiscard]] bool has_bonds() const { return has_bonds_; }

  /// That of its file. It serves for frames that have none.
  std::optional<Box> box;

 private:
  std::vector<std::int64_t> atoms_;
  std::vector<Chain> chains_;
  bool has_bonds_;
};

class EndsSurvey;

/// One moment of a simulation, with its atoms in any order.
struct Frame {
  /// Appends a molecule, whose name is its number from 1.
  void add_molecule(std::span<const SpacePoint> curve) {
    points.insert(points.end(), curve.begin(), curve.end());
    molecules.resize(points.size(), static_cast<int>(molecule_names.size()));
    molecule_names.push_back(std::to_string(molecule_names.size() + 1));
  }

  /// Such as its time step.
  std::string name{};
  std::vector<SpacePoint> points{};
  /// One for each point, or none. They order a molecule's points, or say which atoms of the topology these are.
  std::vector<std::int64_t> ids{};
  /// For a structure: one for each point, in place of ids. The points of each chain are then in order.
  std::vector<Residue> residues{};
  /// For each point a place in `molecule_names`. Without any, all points are one molecule.
  std::vector<int> molecules{};
  std::vector<std::string> molecule_names{};
  /// For each molecule, if the format says which are closed.
  std::vector<Curve::Ends> ends{};
  /// For curves whose ends are not stated. A reader makes it from its first frames, unless it is given.
  std::shared_ptr<const EndsSurvey> survey{};
  /// If there is one, it gives the molecules.
  std::shared_ptr<const Topology> topology{};
  std::optional<Box> box{};
  /// Whether the points are meant to be unwrapped already, as `xu` and image flags are.
  bool is_unwrapped = false;
  /// Whether the molecules are the components of one link.
  bool is_link = false;
  /// Whether molecules of up to three atoms are left out beside larger ones. A link's never are.
  bool may_have_solvent = true;
  /// As in LAMMPS, where atoms outside any molecule have the molecule 0.
  bool zero_may_be_solvent = false;
};

/// How the points of a file or a frame become curves.
struct CurveOptions {
  enum class Naming : std::uint8_t { as_format_says, together, apart };

  /// For frames that have none. `Box()` turns off a frame's own.
  std::optional<Box> box{};
  /// In place of the frames' own molecules.
  std::shared_ptr<const Topology> topology{};
  /// The columns that tell curves apart, by heading or by number from 1. An empty list means none.
  std::optional<std::vector<std::string>> group{};
  /// The column that orders the points. An empty text means none.
  std::optional<std::string> order{};
  /// If it is not 0, a new curve starts after so many points.
  std::size_t points = 0;
  /// Takes a curve even if it has a jump.
  bool as_listed = false;
  Naming naming = Naming::as_format_says;
  /// Only these chains of a structure, by their ids. Empty means all.
  std::vector<std::string> chains{};
  /// What the curves are, whatever the file says or their ends suggest.
  std::optional<Curve::Ends> ends{};
  /// For `Record::diagram` of an open chain.
  ClosureOptions closing{};
  /// Refuses a curve that is too long for `knot_map`, before any work to tell whether it is a ring.
  bool is_for_map = false;

  friend bool operator==(const CurveOptions&, const CurveOptions&) = default;
};

/// Tells rings from open chains by the ends of many curves, where no file says which they are. See docs/chains.md.
class EndsSurvey {
 public:
  /// A molecule's `Record::series`, from its name.
  using SeriesOf = std::function<std::string(std::string_view molecule)>;

  /// Takes the first frames, until it has enough. It passes over what is faulty. By default a series is a molecule.
  void add(const Frame& frame, const CurveOptions& options = {}, const SeriesOf& series_of = nullptr);
  [[nodiscard]] bool has_enough() const;

  /// Nothing unless the molecule has been seen in three frames with so many points.
  [[nodiscard]] std::optional<Curve::Ends> of_series(std::size_t points, std::string_view series = {}) const;
  /// Nothing unless five curves or more are plainly rings, or mostly chains.
  [[nodiscard]] std::optional<Curve::Ends> of_all() const;

 private:
  struct Votes {
    int open = 0;
    int closed = 0;
  };

  void add_curve(std::span<const SpacePoint> points, std::string series);

  std::map<std::pair<std::string, std::size_t>, Votes> by_series_;
  Votes all_;
  double squared_gaps_ = 0;
  int frames_ = 0;
  std::size_t points_ = 0;
  bool are_ends_stated_ = false;
};

}  // namespace knotprob
