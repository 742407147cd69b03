#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "knotprob/census/tallies/combination.hpp"
#include "knotprob/census/tallies/named_class.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {

/// Mirror images and reverses have equal tallies, so one count serves an orbit: the sum over its types.
struct OrbitCount {
  Orbit orbit;
  /// A whole tally at 16 crossings is below 2^46.
  std::uint64_t count;
};

/// Each tally is in the order of the orbits.
using OrbitTallies = std::map<TallyIndex, std::vector<OrbitCount>>;

/// Adds up the tallies of one size. Use one a thread.
class alignas(thread_alignment) OrbitAdder {
 public:
  explicit OrbitAdder(int crossings) : crossings_(crossings) {}

  /// Throws `Error` if the sum overflows, or if no diagram of this size can be of the orbit.
  void add(int order, Orbit orbit, std::uint64_t count);

  /// What some shadows of a class give.
  void add(const NamedClass& named, std::span<const shadows::ClassShadow> shadows);

  void add(const OrbitTallies& tallies);
  [[nodiscard]] OrbitTallies tallies() const;

 private:
  void make_room();

  int crossings_;
  /// Of order 1, by orbit.
  std::vector<std::uint64_t> all_;
  std::map<std::pair<int, Orbit>, std::uint64_t> fixed_;
  std::vector<std::uint32_t> assignments_;
};

}  // namespace knotprob::internal::census
