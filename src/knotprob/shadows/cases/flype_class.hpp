#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/run.hpp"
#include "knotprob/shadows/cases/twist_cases.hpp"
#include "knotprob/support/large_vector.hpp"

// A flype keeps every crossing's sign and the oriented knot, so one shadow can stand for its class. A *twist* is a set
// of crossings that flypes can gather into one twist region.
namespace knotprob::internal::shadows {

/// Sixteen numbers below 16.
struct Nibbles {
  std::uint64_t bits = 0;

  [[nodiscard]] int operator[](int place) const { return static_cast<int>(bits >> 4 * place & 15); }
  /// The place must hold 0.
  void set(int place, int value) { bits |= static_cast<std::uint64_t>(value) << 4 * place; }

  friend auto operator<=>(const Nibbles&, const Nibbles&) = default;
};

struct ClassShadow {
  GaussKey key;
  /// The twist of each crossing, in the order of the key's reading.
  Nibbles twists;
  /// Whether that reading runs against the class's direction.
  bool backward = false;
  /// As in `KnotShadow`.
  std::uint8_t automorphisms = 1;
  std::uint8_t rotations = 1;
};

/// Flypes that lead back to the same shadow. Giving each twist's signs to its image keeps the knot, or reverses it.
struct ClassSymmetry {
  Nibbles images;
  bool reverses = false;

  [[nodiscard]] TwistSigns operator()(TwistSigns signs) const;

  friend auto operator<=>(const ClassSymmetry&, const ClassSymmetry&) = default;
};

/// Nothing in it depends on the shadow from which it was found.
struct FlypeClass {
  int crossings = 0;
  TwistCases cases;
  /// By key.
  std::vector<ClassShadow> shadows;
  /// All but the identity.
  std::vector<ClassSymmetry> symmetries;
  /// The place of a shadow on which each twist is one twist region.
  int gathered = 0;

  /// A shadow in the class's direction, all positive, with each crossing tagged by its twist.
  [[nodiscard]] GaussCode code(int place) const;
};

/// The class of a prime knot shadow of at most `max_case_crossings` crossings.
FlypeClass flype_class(GaussCode shadow);

/// The flype classes of all prime knot shadows of one size.
class FlypeClasses {
 public:
  FlypeClasses(int crossings, const RunOptions& options);
  FlypeClasses(const FlypeClasses&) = delete;
  FlypeClasses& operator=(const FlypeClasses&) = delete;

  [[nodiscard]] int crossings() const { return crossings_; }
  [[nodiscard]] std::size_t size() const { return classes_.size(); }
  [[nodiscard]] const FlypeClass& operator[](std::size_t number) const { return classes_[number]; }

  struct Found {
    std::uint32_t owner;
    const ClassShadow* shadow;
  };
  /// The shadow is null if the key is of no prime shadow of this size.
  [[nodiscard]] Found find(GaussKey key) const;
  /// These start to load what that will need first, and what it will need next.
  void prefetch(GaussKey key) const { __builtin_prefetch(&slots_[home_of(key).first]); }
  void prefetch_shadow(GaussKey key) const;

 private:
  /// Says where a shadow is. Unlike a set of shadows, a table of these holds no second copy of millions of them.
  struct Slot {
    /// Null if the slot is empty.
    const ClassShadow* shadow = nullptr;
    std::uint32_t owner = 0;
    /// Part of the key's hash, which spares most comparisons.
    std::uint32_t mark = 0;
  };

  /// The first slot to try, and the mark.
  [[nodiscard]] std::pair<std::size_t, std::uint32_t> home_of(GaussKey key) const;
  [[nodiscard]] std::size_t after(std::size_t slot) const { return slot + 1 == slots_.size() ? 0 : slot + 1; }

  int crossings_;
  LargeVector<FlypeClass> classes_;
  LargeVector<Slot> slots_;
};

}  // namespace knotprob::internal::shadows
