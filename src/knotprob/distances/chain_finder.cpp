#include "knotprob/distances/chain_finder.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <tuple>
#include <vector>

#include "knotprob/diagram/keys.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/names/identify/identify.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::distances {
namespace {

/// Crossing changes that lead from a knot into the graph: a beam search, which switches each crossing of the smallest
/// diagrams that it has found, and simplifies. A knot of the graph needs none.
class Descent {
 public:
  Descent(const KnotGraph& graph, const Identification& start);

  /// The types of the graph at which it arrived, of which there is at least one, in the order of their changes.
  [[nodiscard]] const std::vector<Gate>& gates() const { return gates_; }

  struct Arrival {
    int changes = 0;
    /// The last of them: the place of its diagram and its knot, and its crossing.
    int stage = 0;
    int crossing = 0;
  };
  /// The knots that it reached, the start and the gates among them.
  [[nodiscard]] const std::map<Identification, Arrival, KnotOrder>& reached() const { return reached_; }

  /// To one of those.
  [[nodiscard]] Chain chain_to(const Identification& knot) const;

 private:
  struct Stage {
    Identification knot;
    Diagram diagram;
    Arrival arrival;
  };

  /// Switches each crossing of a stage. What is not in the graph goes into `next`.
  void expand(const KnotGraph& graph, int place, std::vector<Stage>& next);
  void keep_best(std::vector<Stage> candidates);

  std::vector<Stage> stages_;
  std::map<Identification, Arrival, KnotOrder> reached_;
  std::vector<Gate> gates_;
};

/// The search goes on for so many changes after it first arrives in the graph.
constexpr int further_changes = 2;

/// A diagram of n crossings has n changes to try, each of which costs about n.
std::size_t beam_width(int crossings) { return std::clamp((1 << 14) / (crossings * crossings), 1, 64); }

/// The fewest switches after which, from some start, each crossing is first met from above, or each from below. Then
/// the diagram is of the unknot, and a pass move shortens it.
int switches_to_descend(const GaussCode& code) {
  int below = 0;
  for (int position = 0; position < code.length(); ++position) {
    below += code[position].partner > position && !code[position].over ? 1 : 0;
  }
  int fewest = code.crossings();
  for (const Visit& passed : code.visits()) {
    fewest = std::min({fewest, below, code.crossings() - below});
    below += passed.over ? 1 : -1;
  }
  return fewest;
}

/// `identify` without its search on large diagrams, which would cost more than all else here.
Identification quickly_identified(const Diagram& diagram) {
  std::vector<Identification> summands;
  for (const GaussCode& factor : moves::reduce(gauss_code(diagram))) {
    if (factor.crossings() <= names::max_table_crossings) {
      summands.push_back(names::identify_code(factor, 0, Goal::name));
    } else {
      summands.emplace_back().unnamed.push_back({to_diagram(factor), false});
    }
  }
  return sum_of(summands);
}

Descent::Descent(const KnotGraph& graph, const Identification& start) : reached_{{start, {}}} {
  if (graph.contains(start)) {
    gates_.push_back({graph.id_of(start.named), 0});
    return;
  }
  stages_.push_back({start, smallest_diagram(start), {}});
  for (int place = 0; place < std::ssize(stages_);) {
    if (!gates_.empty() && stages_[place].arrival.changes == gates_.front().changes + further_changes) break;
    std::vector<Stage> next;
    while (place < std::ssize(stages_)) expand(graph, place++, next);
    keep_best(std::move(next));
  }
}

void Descent::expand(const KnotGraph& graph, int place, std::vector<Stage>& next) {
  const Stage& stage = stages_[place];
  for (int crossing = 0; crossing < stage.diagram.crossings(); ++crossing) {
    InterruptScope::poll();
    Diagram switched = switch_crossing(stage.diagram, crossing);
    Identification knot = quickly_identified(switched);
    const Arrival arrival{stage.arrival.changes + 1, place, crossing};
    const bool is_new = knot.unnamed.empty() && reached_.try_emplace(knot, arrival).second;
    if (!graph.contains(knot)) {
      if (crossings_of(knot) < switched.crossings()) switched = smallest_diagram(knot);
      next.push_back({std::move(knot), std::move(switched), arrival});
    } else if (is_new) {
      gates_.push_back({graph.id_of(knot.named), arrival.changes});
    }
  }
}

// Some switch of the best diagram makes it smaller, or nearer to descending. So the search arrives.
void Descent::keep_best(std::vector<Stage> candidates) {
  std::vector<std::tuple<int, int, std::size_t>> ranks;
  std::set<std::pair<GaussKey, Form>> seen;
  for (std::size_t place = 0; place < candidates.size(); ++place) {
    const GaussCode code = gauss_code(candidates[place].diagram);
    const DiagramKey key = diagram_key(code);
    if (seen.emplace(key.key, key.form).second) ranks.emplace_back(code.crossings(), switches_to_descend(code), place);
  }
  std::ranges::sort(ranks);
  if (!ranks.empty()) ranks.resize(std::min(ranks.size(), beam_width(std::get<0>(ranks.front()))));
  for (const auto& [crossings, switches, place] : ranks) {
    Stage& stage = stages_.emplace_back(std::move(candidates[place]));
    stage.knot = standardised(std::move(stage.knot));
    reached_.try_emplace(stage.knot, stage.arrival);
  }
}

Chain Descent::chain_to(const Identification& knot) const {
  Chain chain;
  const Identification* after = &knot;
  for (Arrival arrival = reached_.at(knot); arrival.changes > 0; arrival = stages_[arrival.stage].arrival) {
    const Stage& stage = stages_[arrival.stage];
    chain.push_back({stage.diagram, arrival.crossing, stage.knot, *std::exchange(after, &stage.knot)});
  }
  std::ranges::reverse(chain);
  return chain;
}

using KnotList = std::vector<Identification>;

/// Up to so many summands of the two knots are matched in every way.
constexpr std::size_t most_matched_summands = 8;
/// A sum of up to so many crossings also gets a descent as a whole.
constexpr int most_whole_crossings = 32;

KnotList without(const KnotList& all, const KnotList& some) {
  KnotList rest;
  std::ranges::set_difference(all, some, std::back_inserter(rest), KnotOrder());
  return rest;
}

/// The sum of those whose bits are set, from the lowest.
Identification sum_of_chosen(const KnotList& summands, unsigned bits) {
  KnotList chosen;
  for (std::size_t place = 0; place < summands.size(); ++place) {
    if ((bits >> place & 1) != 0) chosen.push_back(summands[place]);
  }
  return sum_of(chosen);
}

/// Remembers its searches for the length of one question.
class ChainFinder {
 public:
  ChainFinder(const KnotGraph& graph, const Ball& around_unknot) : graph_(graph), around_unknot_(around_unknot) {}

  Chain between(const Identification& from, const Identification& to) {
    if (graph_.contains(from) && graph_.contains(to)) return direct(from, to);
    const KnotList all_from = summands_of(from);
    const KnotList all_to = summands_of(to);
    const KnotList a = without(all_from, all_to);
    const KnotList b = without(all_to, all_from);
    Chain chain;
    if (a.size() < all_from.size()) {
      extend(chain, between(sum_of(a), sum_of(b)), sum_of(without(all_from, a)));
    } else if (a.size() + b.size() > most_matched_summands) {
      const auto low = [](const KnotList& list) { return sum_of(std::span(list).first(list.size() / 2)); };
      const auto high = [](const KnotList& list) { return sum_of(std::span(list).subspan(list.size() / 2)); };
      extend(chain, between(low(a), low(b)), high(a));
      extend(chain, between(high(a), high(b)), low(b));
    } else {
      chain = by_groups(a, b);
    }
    return chain;
  }

 private:
  /// Down from one knot, perhaps through the graph, and up to the other.
  struct Way {
    int changes = 0;
    /// Where the two descents meet, or else where the first enters the ball around the second knot.
    const Identification* meeting = nullptr;
    census::KnotId gate = census::KnotIds::unknot;
  };

  const Descent& descent(const Identification& knot) { return descents_.try_emplace(knot, graph_, knot).first->second; }

  const Ball& ball(const Identification& centre, std::span<const Gate> others) {
    if (crossings_of(centre) == 0) return around_unknot_;
    Ball& found = balls_.try_emplace(centre, graph_, descent(centre).gates()).first->second;
    found.reach(others);
    return found;
  }

  /// `to` does not follow `from`, so that the unknot is always a centre.
  Way best_way(const Identification& from, const Identification& to) {
    const std::vector<Gate>& gates = descent(from).gates();
    const std::optional<Gate> gate = ball(to, gates).nearest(gates);
    if (!gate) throw Error("the graph of crossing changes is not connected");
    Way way{gate->changes, nullptr, gate->id};
    const auto& others = descent(from).reached();
    for (const auto& [knot, arrival] : descent(to).reached()) {
      const auto other = others.find(knot);
      if (other == others.end() || other->second.changes + arrival.changes >= way.changes) continue;
      way = {other->second.changes + arrival.changes, &knot};
    }
    return way;
  }

  Chain direct(const Identification& from, const Identification& to) {
    if (KnotOrder()(from, to)) return backwards(direct(to, from));
    const Way way = best_way(from, to);
    Identification last = way.meeting != nullptr ? *way.meeting : Identification{graph_.type_of(way.gate), {}};
    Chain chain = descent(from).chain_to(last);
    if (way.meeting == nullptr) {
      std::ranges::move(ball(to, descent(from).gates()).chain_from(way.gate), std::back_inserter(chain));
    }
    if (!chain.empty()) last = chain.back().after;
    std::ranges::move(backwards(descent(to).chain_to(last)), std::back_inserter(chain));
    return chain;
  }

  /// Cuts the summands into groups, each of which changes some of `a` directly into some of `b`, with the fewest
  /// changes in all. A set of summands has a bit for each of `a`, and then for each of `b`.
  Chain by_groups(const KnotList& a, const KnotList& b) {
    const unsigned all = (1U << (a.size() + b.size())) - 1;
    const auto from_of = [&](unsigned set) { return sum_of_chosen(a, set); };
    const auto to_of = [&](unsigned set) { return sum_of_chosen(b, set >> a.size()); };
    const auto is_searched = [&](const Identification& knot, unsigned set) {
      return graph_.contains(knot) || knot.named.summands().size() + knot.unnamed.size() == 1 ||
             (set == all && crossings_of(knot) <= most_whole_crossings);
    };
    std::vector<int> fewest(all + 1, std::numeric_limits<int>::max());
    // A part of each set that is cut off in its best cut, or 0 if it is best as one group.
    std::vector<unsigned> parts(all + 1);
    for (unsigned set = 1; set <= all; ++set) {
      const Identification from = from_of(set);
      const Identification to = to_of(set);
      if (is_searched(from, set) && is_searched(to, set)) {
        fewest[set] = (KnotOrder()(from, to) ? best_way(to, from) : best_way(from, to)).changes;
      }
      for (unsigned part = (set - 1) & set; part != 0; part = (part - 1) & set) {
        if (fewest[part] + fewest[set ^ part] >= fewest[set]) continue;
        fewest[set] = fewest[part] + fewest[set ^ part];
        parts[set] = part;
      }
    }

    Chain chain;
    unsigned done = 0;
    for (std::vector<unsigned> waiting{all}; !waiting.empty();) {
      const unsigned set = waiting.back();
      waiting.pop_back();
      if (parts[set] != 0) {
        waiting.insert(waiting.end(), {parts[set], set ^ parts[set]});
        continue;
      }
      extend(chain, direct(from_of(set), to_of(set)), sum_of(std::array{from_of(all ^ done ^ set), to_of(done)}));
      done |= set;
    }
    return chain;
  }

  const KnotGraph& graph_;
  const Ball& around_unknot_;
  std::map<Identification, Descent, KnotOrder> descents_;
  std::map<Identification, Ball, KnotOrder> balls_;
};

}  // namespace

Chain find_chain(const KnotGraph& graph, const Ball& around_unknot, const Identification& from,
                 const Identification& to) {
  ChainFinder finder(graph, around_unknot);
  if (graph.contains(from) && graph.contains(to)) return finder.between(from, to);

  // The searches break ties by names and labels. So the first of the eight equivalent questions is asked.
  struct Question {
    std::array<Identification, 2> ends;
    Form form;
    bool is_backwards;
  };
  std::vector<Question> questions;
  for (const Form form : four_forms) {
    questions.push_back({{in_form(from, form), in_form(to, form)}, form, false});
    questions.push_back({{questions.back().ends[1], questions.back().ends[0]}, form, true});
  }
  const Question& first = *std::ranges::min_element(questions, [](const Question& a, const Question& b) {
    return std::ranges::lexicographical_compare(a.ends, b.ends, KnotOrder());
  });
  Chain chain = in_form(finder.between(first.ends[0], first.ends[1]), first.form);
  return first.is_backwards ? backwards(std::move(chain)) : chain;
}

}  // namespace knotprob::internal::distances
