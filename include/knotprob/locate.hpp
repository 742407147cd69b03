#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "knotprob/closure.hpp"

// Where on a chain or a ring its knots lie. See docs/chains.md.
namespace knotprob {

/// A knotted subchain.
struct Piece {
  KnotType knot;
  /// Indices of the curve's points, from 0. On a ring `last` may be below `first`.
  std::size_t first = 0;
  std::size_t last = 0;
  /// Its points.
  std::size_t length = 0;
  /// Of its closures.
  double share = 1;
  /// False if the search reached its limit, so that a shorter piece may hold the knot too.
  bool is_shortest = true;

  friend bool operator==(const Piece&, const Piece&) = default;
};

struct Location {
  /// Of the whole curve.
  Spectrum spectrum;
  /// Along the curve: one for each summand, or one for all if they are entwined. There is none if the curve is
  /// unknotted or mixed, or has a `?`.
  std::vector<Piece> cores;

  friend bool operator==(const Location&, const Location&) = default;
};

/// Throws as `spectrum` does.
Location locate(const Curve& curve, const ChainOptions& options = {});

/// The most points of a curve that is mapped.
constexpr std::size_t max_map_points = 3000;
/// Throws `LimitError` past it. A last point of a ring that repeats the first does not count.
void require_map_size(const Curve& curve);

/// The commonest type among the closures of every subchain.
class KnotMap {
 public:
  struct Cell {
    /// A place in `types()`.
    std::uint32_t type = 0;
    /// How many closures have it.
    std::uint32_t closures = 0;

    friend bool operator==(const Cell&, const Cell&) = default;
  };

  /// `cells` has a row for each first point, with a cell for each last point. Throws `Error` unless they fit.
  KnotMap(Curve curve, std::vector<Identification> types, std::vector<Cell> cells, int closures);

  [[nodiscard]] const Curve& curve() const { return curve_; }
  /// The curve's points.
  [[nodiscard]] std::size_t size() const { return curve_.points().size(); }
  /// The unknot comes first, and then the simplest. The diagrams of unnamed summands are left out.
  [[nodiscard]] const std::vector<Identification>& types() const { return types_; }
  /// Of each subchain.
  [[nodiscard]] int closures() const { return closures_; }

  /// A subchain has two points or more. Only on a ring may `last` be below `first`.
  [[nodiscard]] bool has(std::size_t first, std::size_t last) const {
    return first < size() && last < size() && (first < last || (last < first && curve_.is_closed()));
  }
  [[nodiscard]] Cell at(std::size_t first, std::size_t last) const { return cells_[first * size() + last]; }
  [[nodiscard]] double share(Cell cell) const { return static_cast<double>(cell.closures) / closures_; }
  /// Whether no type has more than half its closures.
  [[nodiscard]] bool is_mixed(Cell cell) const { return 2 * std::int64_t{cell.closures} <= closures_; }

  friend bool operator==(const KnotMap&, const KnotMap&) = default;

 private:
  Curve curve_;
  std::vector<Identification> types_;
  std::vector<Cell> cells_;
  int closures_;
};

/// Throws `LimitError` at once past `max_map_points`, and otherwise as `spectrum` does.
KnotMap knot_map(const Curve& curve, const ChainOptions& options = {});

/// The knotted subchains of longer ones that lack their knots, along the curve: the shortest in each patch of the map.
std::vector<Piece> slipknots(const KnotMap& map);

}  // namespace knotprob
