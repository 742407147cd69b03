// plantri's edge code. The body lists each vertex's edges clockwise, with the byte 255 between vertices. Before it
// stands its size: one byte, or else a zero, the byte 16 K + L, and the size in K bytes. An edge then takes L bytes.
// Numbers are big-endian.

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/io/notations/detect.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::io {
namespace {

constexpr char vertex_separator = '\xff';

char* put_big_endian(char* out, std::size_t value, int bytes) {
  for (int place = bytes - 1; place >= 0; --place) *out++ = static_cast<char>(value >> (8 * place));
  return out;
}

/// Exchanges slots 1 and 3: from a dart to its place in the body, and back.
constexpr Dart clockwise_place(Dart dart) { return dart ^ (2 * (dart & 1)); }

/// Edges are numbered as they are first met, as plantri does.
template <class PutEdge>
char* put_edge_code_body(char* out, std::span<const Dart> mates, PutEdge put_edge) {
  SmallVector<int, 128> numbers(mates.size(), default_init);
  int* const edge = numbers.data();
  int next = 0;
  for (Dart first = 0; first < std::ssize(mates); first += 4) {
#pragma GCC unroll 4
    for (int slot = 0; slot < 4; ++slot) {
      // Without a branch, which could not be predicted.
      const Dart place = first + slot;
      const Dart other = clockwise_place(mates[first + clockwise_place(slot)]);
      edge[place] = next;
      next += static_cast<int>(place < other);
      out = put_edge(out, edge[std::min(place, other)]);
    }
    *out++ = vertex_separator;
  }
  return out - 1;
}

void append_edge_code(std::string& out, std::span<const Dart> mates) {
  if (mates.empty()) throw Error("the circle has no edge code, as it has no vertex");
  // No edge number may start with the separator.
  int width = 1;
  while (mates.size() / 2 > std::size_t{255} << (8 * (width - 1))) ++width;
  const std::size_t size = width * mates.size() + mates.size() / 4 - 1;
  SmallVector<char, 256> buffer(size + 16, default_init);
  char* end = buffer.data();
  if (size <= 255) {
    *end++ = static_cast<char>(size);
    end = put_edge_code_body(end, mates, [](char* at, int edge) { return put_big_endian(at, edge, 1); });
  } else {
    int size_bytes = 2;
    while (size >> (8 * size_bytes) != 0) ++size_bytes;
    *end++ = 0;
    *end++ = static_cast<char>(16 * size_bytes + width);
    end = put_big_endian(end, size, size_bytes);
    end = put_edge_code_body(end, mates, [width](char* at, int edge) { return put_big_endian(at, edge, width); });
  }
  out.append(buffer.data(), end - buffer.data());
}

std::size_t big_endian(std::string_view bytes) {
  std::size_t value = 0;
  for (const char byte : bytes) value = 256 * value + static_cast<unsigned char>(byte);
  return value;
}

struct EdgeCodeSizes {
  std::size_t header = 1;
  std::size_t body = 0;
  std::size_t width = 1;
};

EdgeCodeSizes edge_code_sizes(std::string_view start) {
  if (start[0] != 0) return {.body = big_endian(start.substr(0, 1))};
  if (start.size() < 2) throw Error("the code is cut short");
  const std::size_t size_bytes = big_endian(start.substr(1, 1)) / 16;
  const std::size_t width = big_endian(start.substr(1, 1)) % 16;
  if (size_bytes < 1 || size_bytes > 4 || width < 1 || width > 4) {
    throw Error(fmt::format("not an edge code: its size would take {} bytes, and an edge {}", size_bytes, width));
  }
  if (start.size() < 2 + size_bytes) throw Error("the code is cut short");
  return {2 + size_bytes, big_endian(start.substr(2, size_bytes)), width};
}

Item parse_edge_code(std::string_view record, const ParseOptions& /*options*/, Assumptions& /*assumptions*/) {
  const EdgeCodeSizes sizes = edge_code_sizes(record);
  std::string_view body = record.substr(sizes.header);
  if (body.size() < sizes.body) throw Error("the code is cut short");
  Labels labels;
  for (std::size_t first = 0;; first += 4) {
    for (; body.size() >= sizes.width && body[0] != vertex_separator; body.remove_prefix(sizes.width)) {
      labels.push_back(static_cast<Label>(big_endian(body.substr(0, sizes.width))));
    }
    if (labels.size() != first + 4) {
      throw Error(fmt::format("vertex {} has degree {}, not 4; for quadrangulations, ask plantri for the duals with -d",
                              first / 4 + 1, labels.size() - first));
    }
    std::swap(labels[first + 1], labels[first + 3]);
    if (body.empty()) return Shadow(pair_labels(labels));
    if (body[0] != vertex_separator) throw Error("the code is cut short");
    body.remove_prefix(1);
  }
}

}  // namespace

bool starts_edge_code(std::string_view start) {
  if (start.starts_with(edge_code_header)) return true;
  if (start.size() < 5) return false;
  if (start[0] == 0) return start[1] != 0 && start.substr(3).find(vertex_separator) != std::string_view::npos;
  if (start[0] == 4) return std::ranges::all_of(start.substr(1, 4), [](char edge) { return edge == 0 || edge == 1; });
  return start.substr(0, 6).find(vertex_separator) == 5;
}

std::size_t edge_code_length(std::string_view start) {
  const EdgeCodeSizes sizes = edge_code_sizes(start);
  return sizes.header + sizes.body;
}

const Codec edge_code_codec{Notation::edge_code, "edge-code", append_edge_code, nullptr, parse_edge_code};

}  // namespace knotprob::internal::io
