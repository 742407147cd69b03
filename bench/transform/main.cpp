// Times the bracket transform on each instruction set, and Regina on diagrams of the same classes. Prints JSON.

#include <fmt/format.h>
#include <link/link.h>

#include <cmath>
#include <cstdio>
#include <ctime>
#include <random>

#include "knotprob/diagram/pd_code.hpp"
#include "knotprob/invariants/transform/instruction_sets.hpp"
#include "knotprob/invariants/transform/transform.hpp"
#include "knotprob/shadows/tangles/knot_classes.hpp"
#include "peak.hpp"

namespace {

using knotprob::bench::Operation;
using namespace knotprob::internal::diagram;
using namespace knotprob::internal::invariants;
using namespace knotprob::internal::shadows;

double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

/// About so many classes, spread over all. Prints how fast all are made.
std::vector<TwistShadow> sample_classes(int crossings, std::size_t samples, std::mt19937_64& random) {
  const double start = cpu_seconds();
  KnotClasses classes;
  classes.reach(crossings);
  std::vector<TwistShadow> sample;
  std::size_t seen = 0;
  classes.for_each_class(crossings, {}, [&](const TwistShadow& shadow, std::int64_t /*weight*/) {
    // A reservoir.
    if (++seen <= samples) return sample.push_back(shadow);
    if (const std::size_t place = random() % seen; place < samples) sample[place] = shadow;
  });
  fmt::print(R"({{"name": "classes", "rate": {}}})"
             "\n",
             std::ldexp(seen, crossings) / (cpu_seconds() - start));
  return sample;
}

void time_kernel(const std::vector<TwistShadow>& shadows, const std::string& instruction_set) {
  use_instruction_set(instruction_set);
  Transform transform;
  std::int64_t unknots = 0;
  std::int64_t additions = 0;
  const double start = cpu_seconds();
  for (const TwistShadow& shadow : shadows) {
    unknots += transform.count_trivial(shadow);
    additions += transform.additions();
  }
  const double seconds = cpu_seconds() - start;
  const double diagrams = std::ldexp(shadows.size(), shadows.front().crossings());
  fmt::print(R"({{"name": "{}", "rate": {}, "trivial": {}, "additions_rate": {}}})"
             "\n",
             instruction_set, diagrams / seconds, static_cast<double>(unknots) / diagrams,
             static_cast<double>(additions) / seconds);
}

void time_regina(const std::vector<TwistShadow>& shadows, std::mt19937_64& random) {
  regina::Laurent<regina::Integer> one;
  one.set(0, 1);
  double seconds = 0;
  int trivial = 0;
  constexpr std::size_t batch_size = 500;
  for (std::size_t first = 0; first < shadows.size(); first += batch_size) {
    std::vector<regina::Link> links;
    for (std::size_t i = first; i < std::min(first + batch_size, shadows.size()); ++i) {
      const auto signs = static_cast<Assignment>(random());
      const GaussCode code = KnotShadow::from_mates(written_out(shadows[i]).mates()).code;
      links.push_back(regina::Link::fromPD(pd_text(to_diagram(with_sign_bits(code, signs)))));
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
    std::mt19937_64 random(1);
    const std::vector<TwistShadow> sample = sample_classes(std::stoi(argv[1]), std::stoi(argv[2]), random);
    // The peaks come next to the best kernel, since the machine's speed drifts.
    fmt::print(R"({{"name": "peak", "rate": {}, "additions_rate": {}}})"
               "\n",
               peak_rate(Operation::multiply), peak_rate(Operation::add));
    for (const std::string& instruction_set : instruction_sets()) time_kernel(sample, instruction_set);
    time_regina(sample, random);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
