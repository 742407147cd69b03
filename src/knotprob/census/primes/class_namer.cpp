#include "knotprob/census/primes/class_namer.hpp"
#include <algorithm>
#include <bit>
#include <optional>
#include "knotprob/moves/pass.hpp"
#include "knotprob/names/knot_namer.hpp"

namespace knotprob::internal::census {
namespace {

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

}  // namespace

ClassNamer::ClassNamer(const NamedSizes& sizes, int crossings, KnotIds& ids, int max_walks)
    : search_(*sizes[crossings]->graph),
      level_moves_(*sizes[crossings]->graph),
      sizes_(sizes),
      size_(*sizes[crossings]),
      ids_(ids),
      max_walks_(max_walks) {}

void ClassNamer::join_nodes(std::size_t owner, shadows::LevelMoves::Limits limits) {
  const shadows::CaseGraph& graph = *size_.graph;
  NodeNames& nodes = size_.node_names;
  constexpr std::size_t most_remembered = 1 << 10;
  if (shortened_.size() > most_remembered) shortened_.erase(shortened_.begin(), shortened_.end());

  const auto follow = [&](const shadows::LevelMove& move, std::span<const shadows::LevelMoves::Case> cases) {
    // The joins wait, so that their reads from memory overlap.
    joins_.clear();
    for (const shadows::LevelMoves::Case& from : cases) {
      const std::optional<shadows::TwistSigns> signs = move.image(from.signs);
      // A search takes care of any such move.
      if (!signs) continue;
      if (const auto place = graph.find(move.owner(), *signs)) {
        nodes.prefetch(place->node);
        joins_.push_back({from, {place->node, place->form ^ move.form()}});
      } else {
        nodes.set_name(from, name_shortened(move.owner(), *signs) ^ move.form());
      }
    }
    for (const auto& [from, to] : joins_) nodes.join(from, to);
  };
  level_moves_.for_each(
      owner, limits, [&](std::uint32_t node) { return !nodes.name({node}); }, follow);
}

KnotId ClassNamer::name_shortened(std::size_t owner, shadows::TwistSigns signs) {
  const shadows::CaseGraph::Shortened image = size_.graph->shortened(owner, signs);
  const auto [known, fresh] = shortened_.try_emplace(image.move);
  if (fresh) {
    for (const GaussCode& factor : knotted_factors(image.move->apply(size_.classes[owner], image.signs))) {
      known->second.emplace_back(sizes_, factor);
    }
  }
  KnotId id = KnotIds::unknot;
  for (const FactorNames& factor : known->second) {
    int number = factor.base();
    for (auto left = image.signs; left != 0; left &= left - 1) number += factor.whole(std::countr_zero(left));
    id = sum(id, factor[number]);
  }
  return id ^ image.form;
}

void ClassNamer::name_all(std::size_t owner, std::span<KnotId> names) {
  const shadows::FlypeClass& named = size_.classes[owner];
  const shadows::TwistCases& cases = named.cases;
  const shadows::CaseGraph& graph = *size_.graph;
  make_moves(owner);
  std::size_t done = 0;
  const auto next_factors = [&] {
    ++done;
    return std::span(factor_names_).subspan(first_factors_[done - 1], first_factors_[done] - first_factors_[done - 1]);
  };
  for (int twist = 0; twist < cases.twists(); ++twist) {
    if (cases.size(twist) > 1) name_mixed(cases, twist, next_factors(), names);
  }

  const shadows::TwistSum number(0, [&](int twist) { return cases.size(twist) * cases.stride(twist); });
  unnamed_.fill(cases.twists());
  for (const shadows::Shortening& move : graph.shortenings(owner)) {
    name_on_top(cases, number, move.on_top, next_factors(), names);
  }

  if (named.symmetries.empty()) {
    // The cases that are left are the nodes themselves.
    for (std::uint32_t node = graph.first_node(owner); node < graph.first_node(owner + 1); ++node) {
      names[number(graph.signs(node))] = name_node({node});
    }
    return;
  }
  const auto last_twist = static_cast<std::uint16_t>(1U << (cases.twists() - 1));
  unnamed_.take({last_twist, 0}, [&](shadows::TwistSigns signs) {
    const auto place = graph.find(owner, signs);
    names[number(signs)] = place ? name_node(*place) : name_shortened(owner, signs);
  });
}

void ClassNamer::make_moves(std::size_t owner) {
  factors_.clear();
  first_factors_.assign(1, 0);
  const auto add = [&](const GaussCode& left) {
    for (GaussCode& factor : knotted_factors(left)) {
      ShadowKey key = shadow_key(factor);
      sizes_[factor.crossings()]->classes.prefetch(key.key);
      factors_.emplace_back(std::move(factor), std::move(key));
    }
    first_factors_.push_back(factors_.size());
  };
  const shadows::FlypeClass& named = size_.classes[owner];
  const GaussCode gathered = named.code(named.gathered);
  for (int twist = 0; twist < named.cases.twists(); ++twist) {
    if (named.cases.size(twist) == 1) continue;
    int bigon = 0;
    while (gathered[bigon].tag != twist || gathered[gathered.after(bigon)].tag != twist) ++bigon;
    add(moves::apply_pass(gathered, {bigon, 2}, {}));
  }
  for (const shadows::Shortening& move : size_.graph->shortenings(owner)) add(move.apply(named, move.on_top.positive));

  // The look-ups come together, so that their reads from memory overlap.
  for (const auto& [factor, key] : factors_) sizes_[factor.crossings()]->classes.prefetch_shadow(key.key);
  factor_names_.clear();
  factor_names_.reserve(factors_.size());
  for (const auto& [factor, key] : factors_) factor_names_.emplace_back(sizes_, factor, key);
}

void ClassNamer::name_mixed(const shadows::TwistCases& cases, int twist, std::span<const FactorNames> factors,
                            std::span<KnotId> names) {
  for (const FactorNames& factor : factors) factor.prefetch_all();
  list_mixed_cases(
      cases, twist, 0, [&](int t) { return cases.stride(t); }, sources_);
  for (bool first = true; const FactorNames& factor : factors) {
    // One positive crossing goes with the bigon.
    list_mixed_cases(
        cases, twist, -factor.step(twist), [&](int t) { return factor.step(t); }, targets_);
    if (std::exchange(first, false)) {
      for (std::size_t i = 0; i < sources_.size(); ++i) names[sources_[i]] = factor[targets_[i]];
    } else {
      for (std::size_t i = 0; i < sources_.size(); ++i)
        names[sources_[i]] = sum(names[sources_[i]], factor[targets_[i]]);
    }
  }
  if (!factors.empty()) return;
  for (const int source : sources_) names[source] = KnotIds::unknot;
}

void ClassNamer::name_on_top(const shadows::TwistCases& cases, const shadows::TwistSum& number,
                             shadows::SignCondition on_top, std::span<const FactorNames> factors,
                             std::span<KnotId> names) {
  taken_.clear();
  unnamed_.take(on_top, [&](shadows::TwistSigns signs) { taken_.push_back(signs); });
  const std::size_t count = taken_.size();
  targets_.resize(count * factors.size());
  for (int* targets = targets_.data(); const FactorNames& factor : factors) {
    factor.prefetch_shared();
    const shadows::TwistSum target(factor.base(), [&](int twist) { return factor.whole(twist); });
    for (const shadows::TwistSigns signs : taken_) factor.prefetch(*targets++ = target(signs));
  }
  unnamed_.remove(on_top.mirror());

  const int last_twist = cases.twists() - 1;
  const shadows::TwistSigns all_positive = cases.all_positive();
  for (std::size_t i = 0; i < count; ++i) {
    KnotId id = factors.empty() ? KnotIds::unknot : factors.front()[targets_[i]];
    for (std::size_t other = 1; other < factors.size(); ++other)
      id = sum(id, factors[other][targets_[other * count + i]]);
    // Of a case and its mirror image, the one whose last twist is negative is kept.
    const shadows::TwistSigns mirrored = taken_[i] >> last_twist;
    names[number(taken_[i] ^ (-mirrored & all_positive))] = id ^ static_cast<Form>(mirrored);
  }
}

KnotId ClassNamer::name_node(shadows::NodeForm knot) {
  NodeNames& nodes = size_.node_names;
  if (const std::optional<KnotId> known = nodes.name(knot)) return *known;

  KnotId id = KnotIds::unknot;
  bool is_found = false;
  const auto is_named = [&](shadows::NodeForm member) {
    const std::optional<KnotId> known = nodes.name(member);
    if (known) id = *known;
    return is_found = known.has_value();
  };
  search_.start(knot);
  Random random(0);
  while (!is_found && !search_.simpler()) {
    if (!search_.is_closed()) {
      search_.expand(is_named);
    } else if (search_.walks() < max_walks_) {
      search_.walk(random, is_named);
    } else {
      names::throw_unnamed(to_diagram(size_.graph->diagram(knot, 0)));
    }
  }
  if (const auto& simpler = search_.simpler()) {
    for (const GaussCode& code : *simpler) id = sum(id, name_simpler(code));
  }
  for (const shadows::NodeForm member : search_.members()) nodes.set_name(member, id);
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

}  // namespace knotprob::internal::census
