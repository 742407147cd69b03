#pragma once

#include <ctime>
#include <fstream>
#include <iostream>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

// What our timer and Knoodle's share. It uses neither library.
namespace bench {

/// A diagram, with four labels and a sign in each row, or curves, with a point in each.
struct Item {
  bool is_diagram = false;
  /// The numbers of each component.
  std::vector<std::vector<double>> blocks;
};

/// A line `k` starts an item, and an empty line another component of it.
inline std::vector<Item> read_family(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "");
  std::string line;
  if (!std::getline(file, line) || line != "k") throw std::invalid_argument("give one file, whose first line is k");
  std::vector<Item> items;
  do {
    if (line == "k") items.emplace_back();
    if (line == "k" || line.empty()) items.back().blocks.emplace_back();
    std::istringstream row(line);
    std::vector<double>& block = items.back().blocks.back();
    const std::size_t before = block.size();
    block.insert(block.end(), std::istream_iterator<double>(row), {});
    if (block.size() == before + 5) items.back().is_diagram = true;
  } while (std::getline(file, line));
  return items;
}

/// Prints the CPU time of `crossings_left` on each of so many items, and the sum of what it returns.
void print_time(std::size_t items, auto crossings_left) {
  long crossings = 0;
  const std::clock_t start = std::clock();
  for (std::size_t item = 0; item < items; ++item) crossings += crossings_left(item);
  std::cout << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC << ' ' << crossings << '\n';
}

}  // namespace bench
