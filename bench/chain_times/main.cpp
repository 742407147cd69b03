// The CPU seconds of one call on each chain of a file, without the program's start, the reading or the first use of the
// tables.

#include <ctime>
#include <iostream>

#include "knotprob/locate.hpp"
#include "knotprob/records.hpp"

int main(int argc, char** argv) {
  using namespace knotprob;
  try {
    if (argc != 3) throw std::invalid_argument("usage: bench_chain_times spectrum|map|minimal FILE");
    const std::string task = argv[1];
    const ChainOptions options{{task == "minimal" ? Closure::minimal : Closure::spread}, default_effort, {1, {}}};
    const auto time = [&](const Record& record) {
      const Curve& chain = curve_to_locate(record);
      spectrum(chain, {{Closure::direct}});
      const std::clock_t start = std::clock();
      if (task == "spectrum") spectrum(chain, options);
      if (task == "map") knot_map(chain, options);
      if (task == "minimal") locate(chain, options);
      std::cout << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC << '\n';
    };
    for_each_record(Source::file(argv[2]), time, {.curves = {.ends = Curve::Ends::open}});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
