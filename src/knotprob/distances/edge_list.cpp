#include "knotprob/distances/edge_list.hpp"

#include <algorithm>
#include <tuple>

#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/census/primes/prime_names.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/distances/small_types.hpp"

namespace knotprob::internal::distances {
namespace {

/// Calls `visit(twist, number)` for each case from which one more positive crossing in that twist is a change to or
/// from a coherent case, up to mirror images. In any other change Reidemeister II removes two of the other crossings,
/// so a smaller diagram has it too.
template <typename Visitor>
void for_each_needed_change(const shadows::TwistCases& cases, Visitor visit) {
  for (shadows::TwistSigns signs = 0; signs <= cases.all_positive() / 2; ++signs) {
    const int number = cases.number(signs);
    for (int twist = 0; twist < cases.twists(); ++twist) {
      if ((signs >> twist & 1) == 0) {
        visit(twist, number);
      } else if (cases.size(twist) > 1) {
        visit(twist, number - cases.stride(twist));
      }
    }
  }
}

/// One of those changes, perhaps in a sum with `rest`.
struct Sighting {
  std::uint32_t shadow;
  std::uint8_t twist;
  std::uint16_t number;
  census::KnotId before;
  census::KnotId after;
  census::KnotId rest;

  /// Of those of one size that join two types, the first is kept.
  [[nodiscard]] auto order() const { return std::tuple(shadow, twist, number, rest); }
};

class EdgeFinder {
 public:
  EdgeFinder(int through, const RunOptions& options) : through_(through), options_(options) {
    number_sums(ids_, through);
    names_.reach(through, options);
  }

  EdgeList run() {
    sight_prime_changes();
    keep_the_least();
    add_summands();
    keep_the_least();
    EdgeList list{through_, std::vector<EdgeShadow>(classes_.size()), std::vector<GraphEdge>(sightings_.size())};
    std::vector<shadows::Nibbles> twists(classes_.size());
    parallel_for_tiny(classes_.size(), options_, [&](std::size_t i) { describe(i, list.shadows[i], twists[i]); });
    parallel_for_tiny(sightings_.size(), options_,
                      [&](std::size_t i) { list.edges[i] = edge_of(sightings_[i], twists[sightings_[i].shadow]); });
    return list;
  }

 private:
  void sight_prime_changes() {
    struct alignas(thread_alignment) Share : absl::flat_hash_map<census::OrbitPair, Sighting> {};
    std::vector<Share> shares(thread_count(options_));
    const auto order = [](const shadows::FlypeClass* owner) {
      return std::pair(owner->crossings, owner->shadows.front().key);
    };
    for (int crossings = 3; crossings <= through_; ++crossings) {
      const shadows::FlypeClasses& classes = names_.classes(crossings);
      for (std::size_t owner = 0; owner < classes.size(); ++owner) classes_.push_back(&classes[owner]);
      std::ranges::sort(classes_, {}, order);
      names_.for_each_class(
          crossings, "switching crossings of", options_, [&](const census::NamedClass& named, int thread) {
            const auto place = std::ranges::lower_bound(classes_, order(&named.owner), {}, order);
            const auto shadow = static_cast<std::uint32_t>(place - classes_.begin());
            for_each_needed_change(named.owner.cases, [&](int twist, int number) {
              const Sighting seen{shadow,
                                  static_cast<std::uint8_t>(twist),
                                  static_cast<std::uint16_t>(number),
                                  named.of_case(number),
                                  named.of_case(number + named.owner.cases.stride(twist)),
                                  census::KnotIds::unknot};
              if (seen.before == seen.after) return;
              Sighting& least =
                  shares[thread].try_emplace(census::OrbitPair::unordered(seen.before, seen.after), seen).first->second;
              if (seen.order() < least.order()) least = seen;
            });
          });
    }
    for (Share& share : shares) {
      for (const auto& [pair, seen] : std::exchange(share, {})) sightings_.push_back(seen);
    }
  }

  /// The one value that stands for two knots in either order.
  [[nodiscard]] census::OrbitPair least_pair(census::KnotId a, census::KnotId b) const {
    census::OrbitPair least = census::OrbitPair::unordered(a, b);
    for (const census::OrbitPair pair : {least, least.swapped()}) {
      if (pair.first() != least.first()) continue;
      for_each_form(ids_.equal_forms(census::orbit_of(pair.first())), [&](Form form) {
        least = std::min(least, {pair.first(), ids_.in_form(pair.second(), form)});
      });
    }
    return least;
  }

  /// Makes the ids standard, and leaves one sighting of each pair of different types, in the order of the pairs.
  void keep_the_least() {
    ProgressMeter progress(options_, "sorting the crossing changes", static_cast<double>(sightings_.size()));
    std::vector<std::pair<census::OrbitPair, Sighting>> keyed(sightings_.size(), {{0, 0}, {}});
    parallel_for_blocks(keyed.size(), options_, progress, [&](std::size_t i, int /*thread*/) {
      Sighting seen = sightings_[i];
      seen.before = ids_.in_form(seen.before, Form::plain);
      seen.after = ids_.in_form(seen.after, Form::plain);
      keyed[i] = {least_pair(seen.before, seen.after), seen};
    });
    const auto rank = [&](const Sighting& seen) {
      const int size = classes_[seen.shadow]->crossings + (seen.rest == 0 ? 0 : ids_.type_of(seen.rest).crossings());
      return std::pair(size, seen.order());
    };
    std::ranges::sort(keyed, {}, [](const auto& each) { return each.first; });
    sightings_.clear();
    for (std::size_t i = 0; i < keyed.size(); ++i) {
      const auto& [pair, seen] = keyed[i];
      if (seen.before == seen.after) continue;
      if (i == 0 || pair != keyed[i - 1].first) sightings_.push_back(seen);
      if (rank(seen) < rank(sightings_.back())) sightings_.back() = seen;
    }
  }

  /// A change of a composite diagram is one of a prime factor.
  void add_summands() {
    for (std::size_t i = 0, count = sightings_.size(); i < count; ++i) {
      const Sighting prime = sightings_[i];
      for_each_knotted_type(through_ - classes_[prime.shadow]->crossings, [&](const KnotType& knot) {
        const census::KnotId rest = ids_.id_of(knot);
        sightings_.push_back(
            {prime.shadow, prime.twist, prime.number, ids_.sum(prime.before, rest), ids_.sum(prime.after, rest), rest});
      });
    }
  }

  /// A shadow of a class, and the twist of each of its crossings.
  void describe(std::size_t number, EdgeShadow& shadow, shadows::Nibbles& twists) const {
    const GaussCode code = classes_[number]->code(classes_[number]->gathered);
    shadow.crossings = static_cast<std::uint8_t>(code.crossings());
    std::ranges::copy(to_diagram(code).shadow().mates(), shadow.mates.begin());
    for_each_crossing(code, {0, false}, [&](int crossing, const Visit& visit) { twists.set(crossing, visit.tag); });
  }

  /// The first crossings of each twist are the positive ones.
  [[nodiscard]] GraphEdge edge_of(const Sighting& seen, shadows::Nibbles twists) const {
    const shadows::FlypeClass& owner = *classes_[seen.shadow];
    GraphEdge edge{seen.before, seen.after, seen.rest, seen.shadow};
    std::array<int, shadows::max_case_crossings> met{};
    for (int crossing = 0; crossing < owner.crossings; ++crossing) {
      const int twist = twists[crossing];
      const int positives = seen.number / owner.cases.stride(twist) % (owner.cases.size(twist) + 1);
      if (met[twist] < positives) edge.signs |= 1U << crossing;
      if (met[twist]++ == positives && twist == seen.twist) edge.crossing = static_cast<std::uint8_t>(crossing);
    }
    return edge;
  }

  int through_;
  const RunOptions& options_;
  census::KnotIds ids_;
  census::PrimeNames names_{ids_};
  /// By size, and then in an order that is the same in every run.
  std::vector<const shadows::FlypeClass*> classes_;
  std::vector<Sighting> sightings_;
};

}  // namespace

EdgeList find_edges(int through, const RunOptions& options) { return EdgeFinder(through, options).run(); }

}  // namespace knotprob::internal::distances
