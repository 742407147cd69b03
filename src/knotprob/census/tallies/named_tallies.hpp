#pragma once

#include <optional>
#include <string_view>

#include "knotprob/census/tallies/class_namer.hpp"
#include "knotprob/census/tallies/orbit_tallies.hpp"
#include "knotprob/names/knot_namer.hpp"

namespace knotprob::internal::census {

/// The names of the diagrams on prime knot shadows, one size after another.
class PrimeNames {
 public:
  /// `ids` must outlive it.
  explicit PrimeNames(KnotIds& ids, int max_walks = names::Namer::default_walks) : ids_(ids), max_walks_(max_walks) {}

  /// Makes ready to tally any size through this one, which is to name and keep all smaller cases.
  void reach(int crossings, const RunOptions& options);

  /// Of a size that has been reached, from three crossings.
  [[nodiscard]] const shadows::FlypeClasses& classes(int crossings) const { return sizes_.at(crossings)->classes; }

  /// Names classes of one such size. Threads may each use their own at the same time, but not during `reach`.
  class Reader {
   public:
    Reader(const PrimeNames& names, int crossings);

    /// It lasts until the next call.
    NamedClass operator()(std::size_t owner);

   private:
    std::optional<ClassNamer> namer_;
    const NamedSize& size_;
    std::vector<KnotId> names_;
  };

  /// Tallies what a reader names.
  class Tallier {
   public:
    Tallier(const PrimeNames& names, int crossings) : reader_(names, crossings), adder_(crossings) {}

    /// Adds what these shadows of a class give.
    void add(std::size_t owner, std::span<const shadows::ClassShadow> shadows) { adder_.add(reader_(owner), shadows); }
    void add(const OrbitTallies& tallies) { adder_.add(tallies); }
    [[nodiscard]] OrbitTallies tallies() const { return adder_.tallies(); }

   private:
    Reader reader_;
    OrbitAdder adder_;
  };

  /// Calls `body(named, thread)` for each class of one such size, on all threads. `verb` starts the name of the stage.
  void for_each_class(int crossings, std::string_view verb, const RunOptions& options,
                      absl::FunctionRef<void(const NamedClass&, int)> body) const;

 private:
  void keep_open_size(const RunOptions& options);

  KnotIds& ids_;
  int max_walks_;
  NamedSizes sizes_ = NamedSizes(3);
};

/// Those of the prime shadows of one or two crossings, whose diagrams are all unknots.
OrbitTallies trivial_tallies(int crossings);

/// The tallies by knot type over all prime knot shadows through `max_crossings`.
OrbitTallies named_tallies(int max_crossings, KnotIds& ids, const RunOptions& options,
                           int max_walks = names::Namer::default_walks);

}  // namespace knotprob::internal::census
