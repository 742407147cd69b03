// Usage: knotprob_pack_table OUTPUT CSV...
// Packs the output of `knotprob tabulate N --format csv`, for each N past KnotInfo's table, into data/large-knots.bin.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "knotprob/names/knot_type.hpp"
#include "knotprob/names/large_table.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/files.hpp"
#include "tool.hpp"

namespace knotprob::internal {
namespace {

std::vector<names::LargeTable::Row> read_tabulated(const std::string& path, int crossings) {
  const std::optional<std::string> text = read_file_if_present(path);
  if (!text) throw Error(fmt::format("there is no file '{}'", path));
  std::istringstream lines(*text);
  std::string line;
  if (!std::getline(lines, line) || line != "knot,dt,symmetry") throw Error(fmt::format("'{}' has no header", path));
  std::vector<names::LargeTable::Row> rows;
  while (std::getline(lines, line)) {
    const std::size_t first = line.find(',') + 1;
    const std::size_t last = line.rfind(',');
    const std::string dt = line.substr(first, last - first);
    const GaussCode code = gauss_code(parse_diagram(dt, {.notation = Notation::dt}));
    const auto* const word = std::ranges::find(names::symmetry_words, line.substr(last + 1));
    if (code.crossings() != crossings || word == names::symmetry_words.end() ||
        fmt::format("{}", fmt::join(dt_key_entries(least_dt(code).key, crossings), " ")) != dt) {
      throw Error(fmt::format("'{}' is not a row of a table of {} crossings", line, crossings));
    }
    rows.push_back({least_dt(code).key, static_cast<Symmetry>(word - names::symmetry_words.begin())});
  }
  return rows;
}

void pack_table(std::span<char*> paths) {
  names::LargeTable::Rows rows;
  if (paths.size() != 1 + rows.size()) throw Error(fmt::format("give the output and {} tables", rows.size()));
  for (int i = 0; i < std::ssize(rows); ++i)
    rows[i] = read_tabulated(paths[i + 1], names::max_knotinfo_crossings + 1 + i);
  write_atomically(paths[0], names::LargeTable::pack(rows, {}));
}

}  // namespace
}  // namespace knotprob::internal

int main(int count, char** arguments) {
  return run_tool("knotprob_pack_table", [&] { knotprob::internal::pack_table({arguments + 1, arguments + count}); });
}
