// The map of a chain's subchains, as CSV.

#include <unordered_map>

#include "knotprob/results.hpp"

namespace knotprob {

void print_map(const KnotMap& map, Convention convention, const TextWriter& write) {
  constexpr std::size_t block_bytes = 1 << 16;
  // There are millions of rows but few different fields, so each is formatted once, with what follows it.
  std::vector<std::string> positions(map.size());
  for (std::size_t i = 0; i < map.size(); ++i) positions[i] = csv_field(map.curve().position(i)) + ',';
  std::vector<std::string> names(map.types().size());
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = csv_field(name(map.types()[i], convention)) + ',';
  const std::string mixed = "mixed,";
  std::unordered_map<std::uint32_t, std::string> shares;

  std::string out = "first,last,knot,share\n";
  for (std::size_t first = 0; first < map.size(); ++first) {
    for (std::size_t last = (first + 1) % map.size(); map.has(first, last); last = (last + 1) % map.size()) {
      if (out.size() >= block_bytes) {
        write(out);
        out.clear();
      }
      const KnotMap::Cell cell = map.at(first, last);
      std::string& share = shares[cell.closures];
      if (share.empty()) share = csv_field(Rounded{map.share(cell)}) + '\n';
      out.append(positions[first]).append(positions[last]);
      out.append(map.is_mixed(cell) ? mixed : names[cell.type]).append(share);
    }
  }
  write(out);
}

}  // namespace knotprob
