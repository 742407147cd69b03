#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>
#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/shadows/cases/flype_class.hpp"
#include "knotprob/support/large_vector.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {

/// The names of the kept cases of all classes of one size. They are much of a census's memory, so each has two bytes:
/// four times a place in its class's list of orbits, plus a form.
class KeptNames {
 public:
  /// Those of one class.
  class Row {
   public:
    Row() = default;
    Row(const std::uint16_t* codes, std::span<const Orbit> orbits) : codes_(codes), orbits_(orbits) {}

    KnotId operator[](std::size_t number) const { return 4 * orbits_[codes_[number] / 4] + codes_[number] % 4; }

    // These start to load what that will need.
    void prefetch(std::size_t number) const { __builtin_prefetch(codes_ + number); }
    void prefetch_orbits() const {
      constexpr int in_a_line = 16;
      for (std::size_t place = 0; place < orbits_.size(); place += in_a_line) __builtin_prefetch(&orbits_[place]);
    }

   private:
    const std::uint16_t* codes_ = nullptr;
    std::span<const Orbit> orbits_;
  };

  /// Sets the names of classes. Threads may each use their own at the same time, for different classes.
  class alignas(thread_alignment) Writer {
   public:
    explicit Writer(KeptNames& kept) : kept_(kept) {}

    /// Throws `LimitError` if they have more orbits than any class of 15 crossings has cases.
    void set(std::size_t owner, std::span<const KnotId> names);

   private:
    KeptNames& kept_;
    /// By orbit: one more than its place in `orbits_`, or 0.
    std::vector<std::uint16_t> places_;
    std::vector<Orbit> orbits_;
  };

  KeptNames() = default;
  /// With room for all, and none set.
  explicit KeptNames(const shadows::FlypeClasses& classes);

  Row operator[](std::size_t owner) const { return {&codes_[classes_[owner].start], classes_[owner].orbits}; }

 private:
  struct OfClass {
    std::size_t start = 0;
    std::vector<Orbit> orbits;
  };

  LargeVector<OfClass> classes_;
  LargeVector<std::uint16_t> codes_;
};

}  // namespace knotprob::internal::census
