#pragma once

#include <span>
#include <string>
#include <variant>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/run.hpp"

// Pictures of shadows and diagrams. See docs/drawing.md.
namespace knotprob {

/// The most crossings in a picture, and the most pictures and crossings in a grid. Past them, `LimitError` is thrown.
int max_draw_crossings();
int max_grid_pictures();
int max_grid_crossings();

/// x runs to the right and y upwards, as in a plot. Neighbouring strands are about 1 apart.
struct Point {
  double x = 0;
  double y = 0;

  friend bool operator==(const Point&, const Point&) = default;
};

using Polyline = std::vector<Point>;

/// One component. Its lines run in its direction, and a closed line ends with its first point.
struct DrawnComponent {
  Polyline whole;
  /// What is left between the gaps at under-crossings: just `whole` if there are none.
  std::vector<Polyline> pieces;
  /// Such as `#1f4e8c`.
  std::string colour;

  friend bool operator==(const DrawnComponent&, const DrawnComponent&) = default;
};

/// The curves of a picture. They fill the box from the origin to (`width`, `height`).
struct Drawing {
  /// In the order of `components`.
  std::vector<DrawnComponent> components;
  std::vector<Point> crossings;
  double width = 0;
  double height = 0;

  friend bool operator==(const Drawing&, const Drawing&) = default;
};

Drawing drawing(const Shadow& shadow);
Drawing drawing(const Diagram& diagram);

struct DrawOptions {
  /// Number the crossings, from 1.
  bool labels = false;
  /// An arrow on each component of a diagram. A shadow has no direction.
  bool arrows = true;
  /// The pictures in a row of a grid. 0 makes the grid about square.
  int columns = 0;
  /// A word of a caption that is a name, such as `3_1m#4_1`, gets subscripts and superscripts.
  bool typeset_names = true;
};

struct Picture {
  std::variant<Shadow, Diagram> subject;
  /// Any text, for one line under the picture.
  std::string caption{};
};

/// One `<svg>` element. It has no ids and no style sheet, so a page may hold any number of them.
std::string to_svg(const Shadow& shadow, const DrawOptions& options = {});
std::string to_svg(const Diagram& diagram, const DrawOptions& options = {});
/// A grid, filled row by row, all to one scale. Throws `Error` if there are no pictures.
std::string to_svg(std::span<const Picture> pictures, const DrawOptions& options = {}, const RunOptions& run = {});

/// The same as a `tikzpicture` that fits a page. LaTeX can `\input` it where TikZ is loaded, or compile it by itself.
std::string to_tikz(const std::variant<Shadow, Diagram>& subject, const DrawOptions& options = {});
std::string to_tikz(std::span<const Picture> pictures, const DrawOptions& options = {}, const RunOptions& run = {});

}  // namespace knotprob
