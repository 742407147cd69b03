// Times the bracket transform on each instruction set, and Regina on the same prime diagrams. Prints JSON.

#include <fmt/format.h>
#include <link/link.h>

#include <bit>
#include <cstdio>
#include <ctime>
#include <random>

#include "knotprob/diagram/pd_code.hpp"
#include "knotprob/tallies/unknot_tallies.hpp"
#include "knotprob/transform/instruction_sets.hpp"
#include "peak.hpp"

namespace {

using namespace knotprob::internal;  // NOLINT(google-build-using-namespace)

double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

void time_kernel(const std::vector<KnotShadow>& shadows, const std::string& instruction_set) {
  use_instruction_set(instruction_set);
  Transform transform;
  std::int64_t unknots = 0;
  const double start = cpu_seconds();
  for (const KnotShadow& shadow : shadows) {
    transform.run(AlternatingDiagram(shadow).diagram, {},
                  [&](const Brackets& brackets) { unknots += 2 * brackets.copies * std::popcount(brackets.trivial); });
  }
  const double seconds = cpu_seconds() - start;
  const double diagrams = static_cast<double>(shadows.size()) * shadows.front().assignments();
  fmt::print(R"({{"name": "{}", "rate": {}, "trivial": {}, "additions_rate": {}}})"
             "\n",
             instruction_set, diagrams / seconds, static_cast<double>(unknots) / diagrams,
             static_cast<double>(transform.additions()) / seconds);
}

void time_regina(const std::vector<KnotShadow>& shadows, std::mt19937_64& random) {
  regina::Laurent<regina::Integer> one;
  one.set(0, 1);
  double seconds = 0;
  int trivial = 0;
  constexpr std::size_t batch_size = 500;
  for (std::size_t first = 0; first < shadows.size(); first += batch_size) {
    std::vector<regina::Link> links;
    for (std::size_t i = first; i < std::min(first + batch_size, shadows.size()); ++i) {
      const auto signs = static_cast<Assignment>(random());
      links.push_back(regina::Link::fromPD(pd_text(to_diagram(with_sign_bits(shadows[i].code, signs)))));
    }
    const double start = cpu_seconds();
    for (regina::Link& link : links) {
      link.intelligentSimplify();
      trivial += link.jones() == one ? 1 : 0;
    }
    seconds += cpu_seconds() - start;
  }
  const auto count = static_cast<double>(shadows.size());
  fmt::print(R"({{"name": "Regina", "rate": {}, "trivial": {}}})"
             "\n",
             count / seconds, trivial / count);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 3 || std::stoi(argv[1]) < 3 || std::stoi(argv[2]) < 1) {
      throw std::invalid_argument("usage: bench_transform CROSSINGS SAMPLES");
    }
    const int crossings = std::stoi(argv[1]);
    const std::vector<KnotShadow> all = prime_knot_shadows(PrimeShadows(crossings), crossings);
    std::mt19937_64 random(1);
    std::vector<KnotShadow> sample;
    for (int left = std::stoi(argv[2]); left > 0; --left) sample.push_back(all[random() % all.size()]);
    for (const std::string& instruction_set : instruction_sets()) time_kernel(sample, instruction_set);
    time_regina(sample, random);
    fmt::print(R"({{"name": "peak", "rate": {}}})"
               "\n",
               knotprob::bench::peak_multiply_rate());
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
