// Times projecting and simplifying at effort 0, without text. See ../knoodle_times.cpp for the peer.

#include "family.hpp"
#include "knotprob/identify.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/polygon.hpp"

namespace {

knotprob::Diagram diagram_of(const std::vector<double>& rows) {
  std::ostringstream code;
  for (std::size_t place = 0; place < rows.size(); ++place) {
    if (place % 5 < 4) code << (place == 0 ? "[[" : place % 5 == 0 ? "],[" : ",") << static_cast<int>(rows[place]);
  }
  return knotprob::parse_diagram(code.str() + "]]");
}

std::vector<knotprob::Polygon> polygons_of(const bench::Item& item) {
  std::vector<knotprob::Polygon> polygons;
  for (const std::vector<double>& block : item.blocks) {
    knotprob::Polygon& polygon = polygons.emplace_back();
    for (std::size_t x = 0; x < block.size(); x += 3) polygon.push_back({block[x], block[x + 1], block[x + 2]});
  }
  return polygons;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    std::vector<knotprob::Diagram> diagrams;
    std::vector<std::vector<knotprob::Polygon>> curves;
    for (const bench::Item& item : bench::read_family(argc, argv)) {
      if (item.is_diagram) {
        diagrams.push_back(diagram_of(item.blocks.front()));
      } else {
        curves.push_back(polygons_of(item));
      }
    }
    bench::print_time(diagrams.size() + curves.size(), [&](std::size_t item) {
      return (curves.empty() ? simplify(diagrams[item], 0) : simplify(knotprob::project(curves[item]), 0)).crossings();
    });
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
