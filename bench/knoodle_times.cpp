// What simplify_times/ does, with Knoodle's fast setting: 32-bit integers, and no new embeddings. It is no part of the
// project's build. See docs/testing.md.

#include <Knoodle.hpp>

#include "simplify_times/family.hpp"

namespace {

using Complex = Knoodle::PlanarDiagramComplex<std::int32_t>;

struct Input {
  Complex diagram;
  std::vector<double> coordinates;
  /// The two points of each edge of a link.
  std::vector<int> edges;
};

Input input_of(const bench::Item& item) {
  Input input;
  if (item.is_diagram) {
    const std::vector<int> rows(item.blocks.front().begin(), item.blocks.front().end());
    input.diagram = Complex(Complex::PD_T::FromSignedPDCode(rows.data(), static_cast<int>(rows.size() / 5)));
    return input;
  }
  for (const std::vector<double>& block : item.blocks) {
    const int first = static_cast<int>(input.coordinates.size() / 3);
    const int points = static_cast<int>(block.size() / 3);
    input.coordinates.insert(input.coordinates.end(), block.begin(), block.end());
    for (int point = 0; item.blocks.size() > 1 && point < points; ++point)
      input.edges.insert(input.edges.end(), {first + point, first + (point + 1) % points});
  }
  return input;
}

Complex diagram_of(Input& input) {
  const int points = static_cast<int>(input.coordinates.size() / 3);
  if (points == 0) return std::move(input.diagram);
  return input.edges.empty() ? Complex::FromCoordinates(input.coordinates.data(), points)
                             : Complex::FromCoordinatesAndEdges(input.coordinates.data(), input.edges.data(), points);
}

}  // namespace

int main(int argc, char** argv) {
  std::vector<Input> inputs;
  for (const bench::Item& item : bench::read_family(argc, argv)) inputs.push_back(input_of(item));
  bench::print_time(inputs.size(), [&](std::size_t item) {
    Complex diagram = diagram_of(inputs[item]);
    diagram.Simplify();
    return diagram.CrossingCount();
  });
}
