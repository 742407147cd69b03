// The PD code of a polygon as it stands, with no corner taken out, as other programs would hand it to us.

#include <fstream>
#include <iostream>

#include "knotprob/notation.hpp"
#include "knotprob/polygon.hpp"

int main(int argc, char** argv) {
  try {
    std::ifstream file(argc == 2 ? argv[1] : "");
    if (!file) throw std::invalid_argument("usage: bench_polygon_code FILE");
    knotprob::Polygon polygon;
    for (knotprob::SpacePoint point{}; file >> point[0] >> point[1] >> point[2];) polygon.push_back(point);
    std::cout << knotprob::to_text(knotprob::project(polygon, {.shorten = false})) << '\n';
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
