#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>
#include "knotprob/census/primes/class_namer.hpp"
#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/shadows/cases/flype_class.hpp"
#include "knotprob/shadows/knot_shadow.hpp"

namespace knotprob::internal::census {

/// A view of a flype class and the names of its kept cases.
struct NamedClass {
  const shadows::FlypeClass& owner;
  std::span<const KnotId> names;

  /// Of any case, kept or not.
  [[nodiscard]] KnotId of_case(int number) const {
    return number < std::ssize(names) ? names[number] : names[owner.cases.mirror(number)] ^ Form::mirror;
  }
  /// In the class's direction, with the crossings in the order of the shadow's key.
  [[nodiscard]] KnotId of_assignment(const shadows::ClassShadow& shadow, shadows::Assignment signs) const;

  /// What each diagram on the shadow, in each direction, adds to a prime count; and the sum over the class.
  [[nodiscard]] std::uint64_t weight(const shadows::ClassShadow& shadow) const {
    return 4 * owner.crossings / shadow.automorphisms;
  }
  [[nodiscard]] std::uint64_t weight() const;
};

/// How many assignments each kept case stands for, with its mirror image unless that is kept too.
void count_assignments(const shadows::TwistCases& cases, std::vector<std::uint32_t>& counts);

/// As in `KnotShadow`.
void for_each_fixed_assignment(const shadows::ClassShadow& shadow, int crossings,
                               absl::FunctionRef<void(int, shadows::Assignment)> visit);

/// The names of the diagrams on prime knot shadows, one size after another.
class PrimeNames {
 public:
  /// `ids` must outlive it.
  explicit PrimeNames(KnotIds& ids, int max_walks = names::Namer::default_walks) : ids_(ids), max_walks_(max_walks) {}

  /// Makes ready to name any size through this one, which is to name and keep all smaller cases, and to join
  /// the nodes of this one.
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

  /// Calls `body(named, thread)` for each class of one such size, on all threads. `verb` starts the name of the stage.
  void for_each_class(int crossings, std::string_view verb, const RunOptions& options,
                      absl::FunctionRef<void(const NamedClass&, int)> body) const;

 private:
  void join_open_size(const RunOptions& options);
  void keep_open_size(const RunOptions& options);

  KnotIds& ids_;
  int max_walks_;
  NamedSizes sizes_ = NamedSizes(3);
};

}  // namespace knotprob::internal::census
