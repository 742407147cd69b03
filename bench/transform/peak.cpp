#include "peak.hpp"

#include <cstdint>
#include <ctime>

namespace knotprob::bench {
namespace {

using Lanes8 = std::uint16_t __attribute__((vector_size(16)));
using Lanes16 = std::uint16_t __attribute__((vector_size(32)));
using Lanes32 = std::uint16_t __attribute__((vector_size(64)));

/// Enough independent chains to hide the latency of a multiplication.
template <typename Vector, Operation Kind>
[[gnu::always_inline]] inline double combine_repeatedly() {
  constexpr int lanes = sizeof(Vector) / 2;
  constexpr int chains = 12;
  constexpr int rounds = 50'000'000;
  volatile std::uint16_t opaque = 3;
  Vector values[chains];  // NOLINT(*-avoid-c-arrays): std::array would drop the vector attribute
  for (Vector& value : values) value = Vector{} + opaque;
  const std::clock_t start = std::clock();
  for (int round = 0; round < rounds; ++round) {
#pragma GCC unroll 12
    for (int chain = 0; chain < chains; ++chain) {
      // Adding a value to itself would become a shift.
      if constexpr (Kind == Operation::add) values[chain] += values[(chain + 1) % chains];
      if constexpr (Kind == Operation::multiply) values[chain] *= values[chain];
    }
  }
  for (const Vector& value : values) {
    for (int lane = 0; lane < lanes; ++lane) opaque = value[lane];
  }
  return 1.0 * lanes * chains * rounds * CLOCKS_PER_SEC / static_cast<double>(std::clock() - start);
}

#ifdef __x86_64__
template <Operation Kind>
[[gnu::target("avx512bw")]] double peak_with_avx512() {
  return combine_repeatedly<Lanes32, Kind>();
}
template <Operation Kind>
[[gnu::target("avx2")]] double peak_with_avx2() {
  return combine_repeatedly<Lanes16, Kind>();
}
#endif

template <Operation Kind>
double widest_peak() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx512bw")) return peak_with_avx512<Kind>();
  if (__builtin_cpu_supports("avx2")) return peak_with_avx2<Kind>();
#endif
  return combine_repeatedly<Lanes8, Kind>();
}

}  // namespace

double peak_rate(Operation operation) {
  return operation == Operation::add ? widest_peak<Operation::add>() : widest_peak<Operation::multiply>();
}

}  // namespace knotprob::bench
