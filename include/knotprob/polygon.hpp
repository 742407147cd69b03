#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "knotprob/diagram.hpp"

// Curves in space, and their diagrams. See docs/curves.md.
namespace knotprob {

/// x, y and z, on right-handed axes.
using SpacePoint = std::array<double, 3>;

/// Its points in the curve's direction. An edge joins the last to the first, and a last point that repeats the first is
/// dropped.
using Polygon = std::vector<SpacePoint>;

/// The most points of a curve, in all its components.
constexpr std::size_t max_curve_points = 2'000'000;
/// Throws `LimitError` past it.
void require_curve_size(std::size_t points);

/// What a structure's file says of one point of a chain.
struct Residue {
  std::int64_t number = 0;
  /// Its insertion code, or 0.
  char insertion = 0;
  /// How many residues the file lacks between the point before and this one.
  int missing_before = 0;

  friend bool operator==(const Residue&, const Residue&) = default;
};

/// A ring or an open chain, as its points in order. It may touch itself: `project` finds that out.
class Curve {
 public:
  enum class Ends : std::uint8_t { closed, open };

  /// Throws `Error` for a coordinate that is not finite, for fewer than three points, or two if it is open, and unless
  /// there is an id for each point or for none; and `LimitError` past `max_curve_points`.
  explicit Curve(std::vector<SpacePoint> points, Ends ends = Ends::closed, std::vector<std::int64_t> ids = {});
  /// The same with a residue for each point, whose number is its id. None may be missing before the first.
  static Curve of_residues(std::vector<SpacePoint> points, std::vector<Residue> residues, Ends ends = Ends::open);

  [[nodiscard]] std::span<const SpacePoint> points() const { return points_; }
  /// What its file calls the point at this index, such as an atom's number. Without ids, points count from 1.
  [[nodiscard]] std::int64_t id(std::size_t index) const {
    return ids_.empty() ? static_cast<std::int64_t>(index) + 1 : ids_[index];
  }
  /// The id, and any insertion code: `52A`.
  [[nodiscard]] std::string position(std::size_t index) const;
  /// One for each point, or none.
  [[nodiscard]] std::span<const Residue> residues() const { return residues_; }
  /// The places where residues are missing.
  [[nodiscard]] int gaps() const;
  /// Whether an edge joins the last point to the first.
  [[nodiscard]] bool is_closed() const { return ends_ == Ends::closed; }
  /// The same points as a ring, or as an open chain.
  [[nodiscard]] Curve with_ends(Ends ends) const;

  friend bool operator==(const Curve&, const Curve&) = default;

 private:
  std::vector<SpacePoint> points_;
  std::vector<std::int64_t> ids_;
  std::vector<Residue> residues_;
  Ends ends_;
};

/// How the ends of an open chain are joined.
enum class Closure : std::uint8_t {
  spread,   ///< far away, along each of many directions
  minimal,  ///< directly, or outside the convex hull, whichever way is shorter inside it
  centre,   ///< far away, each end leaving straight from the centre of mass
  direct,   ///< by a straight edge
};

/// As in `--closure`.
std::string closure_word(Closure closure);

constexpr int default_closures = 200;
constexpr int max_closures = 10'000;

struct ClosureOptions {
  Closure closure = Closure::spread;
  /// The directions of `spread`.
  int closures = default_closures;

  friend bool operator==(const ClosureOptions&, const ClosureOptions&) = default;
};

struct ProjectOptions {
  /// First takes out corners that no edge passes through. That keeps the link, and leaves far fewer crossings.
  bool shorten = true;
  /// Told of ends that are far apart, of repeated points, and of edges that only rounding keeps apart.
  std::function<void(std::string_view)> on_warning{};
};

/// A diagram of the oriented link that these polygons form. It is exact: no view is too degenerate. Where the view
/// falls into separate pieces, each is laid over another with two more crossings, since a `Diagram` is connected.
///
/// Throws `Error`, which says where, for a curve that touches itself, a coordinate that is not finite, and fewer than
/// three points; and `LimitError` for a curve that is too large.
Diagram project(std::span<const Polygon> components, const ProjectOptions& options = {});

/// The same for rings, however far apart their ends are. Throws `Error` for an open chain, which closure.hpp takes.
Diagram project(std::span<const Curve> components, const ProjectOptions& options = {});

/// The same for a knot.
Diagram project(const Polygon& polygon, const ProjectOptions& options = {});

}  // namespace knotprob
