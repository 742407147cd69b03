#include "knotprob/distances/graph_file.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <boost/endian/conversion.hpp>
#include <optional>

#include "knotprob/distances/small_types.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/files.hpp"

namespace knotprob::internal::distances {
namespace {

constexpr std::string_view graph_magic = "knotprob-graph\n";
constexpr std::uint32_t graph_version = 1;
static_assert(census::KnotIds::first_prime == 65536, "version 1 stores ids");

std::uint32_t graph_checksum(std::string_view bytes) {
  return static_cast<std::uint32_t>(crc32_z(0, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size()));
}

template <typename... Integer>
void append_numbers(std::string& bytes, Integer... values) {
  const auto append = [&](auto value) {
    boost::endian::native_to_little_inplace(value);
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  };
  (append(values), ...);
}

void require_format(bool holds) {
  if (!holds) throw Error("it is not in the format of a graph");
}

template <typename... Integer>
void take_numbers(std::string_view& bytes, Integer&... values) {
  require_format(bytes.size() >= (sizeof values + ...));
  const auto take = [&](auto& value) {
    std::copy_n(bytes.begin(), sizeof value, reinterpret_cast<char*>(&value));
    bytes.remove_prefix(sizeof value);
    boost::endian::little_to_native_inplace(value);
  };
  (take(values), ...);
}

/// What lies between the version and the checksum.
std::string_view checked_body(std::string_view bytes) {
  if (bytes.empty()) throw Error("it is empty");
  std::uint32_t checksum = 0;
  require_format(bytes.starts_with(graph_magic) && bytes.size() >= graph_magic.size() + sizeof checksum);
  std::string_view end = bytes.substr(bytes.size() - sizeof checksum);
  bytes.remove_suffix(end.size());
  take_numbers(end, checksum);
  if (checksum != graph_checksum(bytes)) throw Error("its checksum does not match");
  bytes.remove_prefix(graph_magic.size());
  std::uint32_t version = 0;
  take_numbers(bytes, version);
  if (version != graph_version) throw UnknownVersion(version);
  return bytes;
}

}  // namespace

std::string format_graph(const EdgeList& list) {
  std::string bytes(graph_magic);
  append_numbers(bytes, graph_version, static_cast<std::uint32_t>(list.through),
                 static_cast<std::uint32_t>(list.shadows.size()), static_cast<std::uint32_t>(list.edges.size()));
  for (const EdgeShadow& shadow : list.shadows) {
    append_numbers(bytes, shadow.crossings);
    bytes.append(reinterpret_cast<const char*>(shadow.mates.data()), std::size_t{4} * shadow.crossings);
  }
  for (const GraphEdge& edge : list.edges) {
    append_numbers(bytes, edge.before, edge.after, edge.rest, edge.shadow, edge.signs, edge.crossing);
  }
  append_numbers(bytes, graph_checksum(bytes));
  return bytes;
}

EdgeList parse_graph(std::string_view bytes) {
  bytes = checked_body(bytes);
  std::uint32_t through = 0;
  std::uint32_t shadows = 0;
  std::uint32_t edges = 0;
  take_numbers(bytes, through, shadows, edges);
  require_format(through <= EdgeShadow::most_crossings && shadows <= bytes.size() && edges <= bytes.size());
  EdgeList list{static_cast<int>(through), std::vector<EdgeShadow>(shadows), std::vector<GraphEdge>(edges)};
  // Edges look these up in no order, so they are kept close together.
  std::vector<std::uint8_t> sizes;
  for (EdgeShadow& shadow : list.shadows) {
    take_numbers(bytes, shadow.crossings);
    sizes.push_back(shadow.crossings);
    require_format(shadow.crossings <= through);
    for (int dart = 0; dart < 4 * shadow.crossings; ++dart) take_numbers(bytes, shadow.mates[dart]);
  }
  census::KnotIds ids;
  const census::Orbit sums = number_sums(ids, list.through);
  const auto primes = static_cast<census::Orbit>(names::first_index(list.through + 1));
  const auto is_id = [&](census::KnotId id) {
    return census::orbit_of(id) < sums || census::orbit_of(id) - census::KnotIds::first_prime < primes;
  };
  for (GraphEdge& edge : list.edges) {
    take_numbers(bytes, edge.before, edge.after, edge.rest, edge.shadow, edge.signs, edge.crossing);
    require_format(is_id(edge.before) && is_id(edge.after) && is_id(edge.rest) && edge.shadow < shadows &&
                   edge.crossing < sizes[edge.shadow]);
  }
  require_format(bytes.empty());
  return list;
}

EdgeList kept_edges(int through, const RunOptions& options) {
  const std::string& directory = options.work_directory;
  if (directory.empty()) return find_edges(through, options);
  const std::string path = path_in(directory, fmt::format("changes-{:02}.graph", through));
  const auto parse = [&](std::string_view bytes) {
    EdgeList list = parse_graph(bytes);
    if (list.through != through) throw Error("it holds another graph");
    return list;
  };
  std::string damage;
  if (std::optional<EdgeList> list = load_stored(path, parse, damage)) return std::move(*list);
  make_writable_directory(directory);
  if (!damage.empty() && options.on_warning) options.on_warning(damage + "; it will be computed again");
  EdgeList list = find_edges(through, options);
  write_atomically(path, format_graph(list));
  return list;
}

}  // namespace knotprob::internal::distances
