// The CPU seconds that a seed's first diagrams take to draw, tuning included, and then the statistics of each as CSV.

#include <algorithm>
#include <array>
#include <ctime>
#include <iostream>

#include "knotprob/identify.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/sample.hpp"

namespace {

using namespace knotprob;

void print_statistics(const Diagram& diagram) {
  std::array<int, 4> degrees{};
  std::size_t largest_face = 0;
  for (const std::vector<Dart>& face : faces(diagram.shadow())) {
    if (face.size() < degrees.size()) ++degrees[face.size()];
    largest_face = std::max(largest_face, face.size());
  }
  const std::vector<Shadow> factors = prime_factors(diagram.shadow());
  std::cout << degrees[1] << ',' << degrees[2] << ',' << degrees[3] << ',' << largest_face << ',' << factors.size()
            << ',' << std::ranges::max_element(factors, {}, &Shadow::crossings)->crossings() << ','
            << arnold_defect(diagram.shadow()) << ',' << writhe(diagram) << ',' << simplify(diagram, 0).crossings()
            << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc < 3 || argc > 4) throw std::invalid_argument("usage: bench_sample_series CROSSINGS SAMPLES [KNOT]");
    SampleRequest request;
    if (argc == 4) request.knot = parse_knot(argv[3]);
    std::vector<Diagram> diagrams;
    const std::clock_t start = std::clock();
    Sampler(std::stoi(argv[1]), request).for_each(1, 0, std::stoull(argv[2]), [&](Diagram diagram) {
      diagrams.push_back(std::move(diagram));
    });
    std::cout << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC << '\n'
              << "monogons,bigons,triangles,largest face,factors,largest factor,v2,writhe,simplified crossings\n";
    std::ranges::for_each(diagrams, print_statistics);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
