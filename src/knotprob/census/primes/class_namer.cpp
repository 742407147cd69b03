#include "knotprob/census/primes/class_namer.hpp"
#include <fmt/format.h>
#include <array>
#include "knotprob/diagram/forms.hpp"
#include "knotprob/moves/pass.hpp"
#include "knotprob/names/knot_namer.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

/// The names of one prime factor of what a move leaves, as the case before the move varies.
///
/// The crossings that are left of a twist lie in one twist of one factor. So the number of the factor's case is linear
/// in the numbers of positive crossings in the old twists.
class FactorNames {
 public:
  /// The factor's size must be kept. Its crossings are tagged by their old twists; a `fresh` one has a fixed sign.
  FactorNames(const NamedSizes& sizes, const GaussCode& factor);

  /// The part of the number that the fresh crossings give.
  [[nodiscard]] int base() const { return base_; }
  /// What each positive crossing of an old twist adds, and what all that are left of it add.
  [[nodiscard]] int step(int twist) const { return steps_[twist]; }
  [[nodiscard]] int whole(int twist) const { return wholes_[twist]; }

  KnotId operator[](int number) const {
    // Without a branch, which could not be predicted.
    const int is_mirrored = (kept_ - 1 - number) >> 31;
    return names_[number + (is_mirrored & (last_ - 2 * number))] ^ form_ ^ static_cast<Form>(is_mirrored & 1);
  }

 private:
  const KnotId* names_;
  int kept_;
  int last_;
  Form form_;
  int base_ = 0;
  std::array<int, shadows::max_case_crossings> steps_{};
  std::array<int, shadows::max_case_crossings> wholes_{};
};

FactorNames::FactorNames(const NamedSizes& sizes, const GaussCode& factor) {
  const NamedSize& size = *sizes[factor.crossings()];
  const ShadowKey key = shadow_key(factor);
  const shadows::ClassShadow& shadow = *size.classes.find(key.key);
  const shadows::TwistCases& cases = size.classes[shadow.owner].cases;
  names_ = size.case_names[shadow.owner].data();
  kept_ = cases.kept();
  last_ = cases.mirror(0);
  // Reflecting a shadow or reversing it keeps the signs, so they only change places.
  form_ = reverse_if(key.readings.front().backward != shadow.backward);
  for_each_crossing(factor, key.readings.front(), [&](int crossing, const Visit& visit) {
    const int stride = cases.stride(shadow.twists[crossing]);
    if (visit.tag == Visit::fresh) {
      base_ += visit.positive ? stride : 0;
    } else {
      steps_[visit.tag] = stride;
      wholes_[visit.tag] += stride;
    }
  });
}

/// The values of `base` + the sum of `step(t)` times the positive crossings of each twist t, over the kept cases in
/// which `mixed` is the first twist with both signs.
template <typename Step>
void list_mixed_cases(const shadows::TwistCases& cases, int mixed, int base, Step step, std::vector<int>& values) {
  values.resize(std::max<std::size_t>(values.size(), cases.kept()));
  values[0] = base + step(mixed);
  int count = 1;
  for (int twist = 0; twist < cases.twists(); ++twist) {
    const int jump = step(twist) * (twist < mixed ? cases.size(twist) : 1);
    const int most = cases.most_kept(twist);
    const int jumps = twist < mixed ? 1 : twist > mixed ? most : std::min(most, cases.size(twist) - 1) - 1;
    for (int done = 0; done < jumps; ++done) {
      const int* const from = &values[static_cast<std::size_t>(done) * count];
      std::transform(from, from + count, &values[static_cast<std::size_t>(done + 1) * count],
                     [jump](int value) { return value + jump; });
    }
    count *= jumps + 1;
  }
  values.resize(count);
}

/// The sum of a number for each positive twist of a coherent case, four twists at a time.
class TwistSum {
 public:
  template <typename Term>
  TwistSum(int base, Term term) {
    for (int twist = 0; twist < shadows::max_case_crossings; ++twist) {
      auto& sums = sums_[twist / 4];
      const int bit = 1 << twist % 4;
      if (bit == 1) sums[0] = twist == 0 ? base : 0;
      for (int lower = 0; lower < bit; ++lower) sums[bit + lower] = sums[lower] + term(twist);
    }
  }

  int operator()(shadows::TwistSigns signs) const {
    return sums_[0][signs & 15] + sums_[1][signs >> 4 & 15] + sums_[2][signs >> 8 & 15] + sums_[3][signs >> 12];
  }

 private:
  std::array<std::array<int, 16>, 4> sums_;
};

}  // namespace

ClassNamer::ClassNamer(const NamedSizes& sizes, int crossings, KnotIds& ids, int max_walks)
    : search_(*sizes[crossings]->graph), sizes_(sizes), size_(*sizes[crossings]), ids_(ids), max_walks_(max_walks) {}

void ClassNamer::name_all(std::size_t owner, std::span<KnotId> names) {
  const shadows::FlypeClass& named = size_.classes[owner];
  const shadows::TwistCases& cases = named.cases;
  const GaussCode gathered = named.code(named.gathered);
  for (int twist = 0; twist < cases.twists(); ++twist) {
    if (cases.size(twist) > 1) name_mixed(named, gathered, twist, names);
  }

  unnamed_.fill(cases.twists());
  for (const shadows::Shortening& move : size_.graph->shortenings(owner)) name_shortened(named, move, names);

  const auto last_twist = static_cast<std::uint16_t>(1U << (cases.twists() - 1));
  unnamed_.take({last_twist, 0}, [&](shadows::TwistSigns signs) {
    const shadows::CaseGraph::Outcome outcome = size_.graph->place(owner, signs);
    const auto* place = std::get_if<shadows::CaseGraph::Place>(&outcome);
    names[cases.number(signs)] = place != nullptr ? name_node(*place) : name_simpler(std::get<GaussCode>(outcome));
  });
}

void ClassNamer::name_mixed(const shadows::FlypeClass& owner, const GaussCode& gathered, int twist,
                            std::span<KnotId> names) {
  int bigon = 0;
  while (gathered[bigon].tag != twist || gathered[gathered.after(bigon)].tag != twist) ++bigon;
  list_mixed_cases(
      owner.cases, twist, 0, [&](int t) { return owner.cases.stride(t); }, sources_);

  bool first = true;
  for (const GaussCode& factor : knotted_factors(moves::apply_pass(gathered, {bigon, 2}, {}))) {
    const FactorNames factor_names(sizes_, factor);
    // One positive crossing goes with the bigon.
    list_mixed_cases(
        owner.cases, twist, -factor_names.step(twist), [&](int t) { return factor_names.step(t); }, targets_);
    if (std::exchange(first, false)) {
      for (std::size_t i = 0; i < sources_.size(); ++i) names[sources_[i]] = factor_names[targets_[i]];
    } else {
      for (std::size_t i = 0; i < sources_.size(); ++i) {
        names[sources_[i]] = sum(names[sources_[i]], factor_names[targets_[i]]);
      }
    }
  }
  if (!first) return;
  for (const int source : sources_) names[source] = KnotIds::unknot;
}

void ClassNamer::name_shortened(const shadows::FlypeClass& owner, const shadows::Shortening& move,
                                std::span<KnotId> names) {
  taken_.clear();
  unnamed_.take(move.on_top, [&](shadows::TwistSigns signs) { taken_.push_back(signs); });
  unnamed_.remove(move.on_top.mirror());

  found_.assign(taken_.size(), KnotIds::unknot);
  for (bool first = true; const GaussCode& factor : knotted_factors(move.apply(owner, taken_.front()))) {
    const FactorNames factor_names(sizes_, factor);
    const TwistSum target(factor_names.base(), [&](int twist) { return factor_names.whole(twist); });
    for (std::size_t i = 0; i < taken_.size(); ++i) {
      const KnotId id = factor_names[target(taken_[i])];
      found_[i] = first ? id : sum(found_[i], id);
    }
    first = false;
  }

  const shadows::TwistCases& cases = owner.cases;
  const TwistSum number(0, [&](int twist) { return cases.size(twist) * cases.stride(twist); });
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    // Of a case and its mirror image, the one whose last twist is negative is kept.
    const shadows::TwistSigns mirrored = taken_[i] >> (cases.twists() - 1);
    names[number(taken_[i] ^ (-mirrored & cases.all_positive()))] = found_[i] ^ static_cast<Form>(mirrored);
  }
}

KnotId ClassNamer::name_node(shadows::NodeForm knot) {
  KnotId id = NamedSize::unnamed;
  const auto is_named = [&](shadows::NodeForm member) {
    const KnotId known = size_.node_names[member.node].load(std::memory_order_acquire);
    if (known != NamedSize::unnamed) id = known ^ member.form;
    return known != NamedSize::unnamed;
  };
  if (is_named(knot)) return id;

  search_.start(knot);
  Random random(0);
  while (id == NamedSize::unnamed && !search_.simpler()) {
    if (!search_.is_closed()) {
      search_.expand(is_named);
    } else if (search_.walks() < max_walks_) {
      search_.walk(random, is_named);
    } else {
      names::throw_unnamed(to_diagram(size_.graph->diagram(knot, 0)));
    }
  }
  if (const auto& simpler = search_.simpler()) {
    id = KnotIds::unknot;
    for (const GaussCode& code : *simpler) id = sum(id, name_simpler(code));
  }
  for (const shadows::NodeForm member : search_.members()) {
    size_.node_names[member.node].store(id ^ member.form, std::memory_order_release);
  }
  return id;
}

KnotId ClassNamer::name_simpler(const GaussCode& code) {
  KnotId id = KnotIds::unknot;
  for (GaussCode& factor : knotted_factors(code)) {
    for (Visit& visit : factor.visits()) visit.tag = Visit::fresh;
    const FactorNames factor_names(sizes_, factor);
    id = sum(id, factor_names[factor_names.base()]);
  }
  return id;
}

KnotId ClassNamer::sum(KnotId a, KnotId b) {
  if (orbit_of(a) == 0 || orbit_of(b) == 0) return ids_.sum(a, b);
  const auto [known, fresh] = sums_.try_emplace({a, b});
  if (fresh) known->second = ids_.sum(a, b);
  return known->second;
}

NamedSize::NamedSize(int crossings, const RunOptions& options)
    : classes(crossings, options),
      graph(std::make_unique<shadows::CaseGraph>(classes, options)),
      node_names(graph->nodes()) {
  for (std::atomic<KnotId>& name : node_names) name.store(unnamed, std::memory_order_relaxed);
  const int first = names::first_index(crossings);
  const int knots = names::first_index(crossings + 1) - first;
  ProgressMeter progress(options, fmt::format("placing the table's knots of {} crossings", crossings), knots);
  parallel_for_blocks(knots, options, progress, [&](std::size_t number, int /*thread*/) {
    const PrimeKnot knot(first + static_cast<int>(number));
    const shadows::CaseGraph::Outcome outcome = graph->place(names::table_code(knot.index()));
    const auto* place = std::get_if<shadows::CaseGraph::Place>(&outcome);
    if (place == nullptr) throw Error(names::table_name(knot.index()) + " has a simpler diagram than the table's");
    node_names[place->node].store(KnotIds::id_of(knot) ^ place->form, std::memory_order_relaxed);
  });
}

}  // namespace knotprob::internal::census
