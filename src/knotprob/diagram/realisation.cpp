// Dehn's method. Smooth every crossing so that one curve is left, and put a chord where each crossing was. The code is
// planar exactly if the chords can be shared between the two sides of that curve so that none meet, which Rosenstiehl
// and Tarjan's pile of twin stacks decides in one pass.

#include "knotprob/diagram/realisation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <cstdlib>
#include <numeric>

#include "knotprob/diagram/nonplanar.hpp"
#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::inline diagram {
namespace {

/// Gauss's condition.
void require_even_loops(const GaussCode& code, CrossingNames name) {
  for (int position = 0; position < code.length(); ++position) {
    if (const int between = code[position].partner - position - 1; between % 2 != 0) {
      throw Error(
          fmt::format("not planar: between the two visits to crossing {} there must be an even number of "
                      "others, not {}",
                      name(position), between));
    }
  }
}

/// Two crossings that do not interlace close two loops with no edge in common, which meet at the crossings that
/// interlace both. The search takes cubic time, so it is for small codes.
void require_even_meetings(const GaussCode& code, CrossingNames name) {
  constexpr int most_visits = 512;
  if (code.length() > most_visits) return;
  std::vector<std::bitset<most_visits>> interlaced(code.length());
  for (int a = 0; a < code.length(); ++a) {
    if (code[a].partner < a) continue;
    for (int inside = a + 1; inside < code[a].partner; ++inside) interlaced[a].flip(GaussBuilder::id_of(code, inside));
    for (int b = 0; b < a; ++b) {
      const std::size_t meetings = (interlaced[a] & interlaced[b]).count();
      if (interlaced[a][b] || meetings % 2 == 0) continue;
      throw Error(
          fmt::format("not planar: a loop from crossing {} and a loop from crossing {} cross {}, but on a sphere "
                      "two loops cross an even number of times",
                      name(b), name(a), meetings == 1 ? "once" : count_in_words(meetings) + " times"));
    }
  }
}

/// The edges in the order of one smoothed curve. It runs forwards along even edges and backwards along odd ones, so it
/// reaches each crossing at the odd visit, `edge | 1`, and leaves from the even one: any Euler tour will do.
SmallVector<int> smoothed_tour(const GaussCode& code) {
  SmallVector<int> tour(code.length(), default_init);
  SmallVector<std::uint8_t> exits_taken(code.crossings(), 0);
  SmallVector<int> trail{0};
  exits_taken[0] = 1;
  for (int unplaced = code.length(); !trail.empty();) {
    const int visit = code[trail.back() | 1].partner;
    if (std::uint8_t& taken = exits_taken[visit / 2]; taken < 2) {
      trail.push_back(taken++ == 0 ? visit : code.before(visit));
    } else {
      tour[--unplaced] = trail.back();
      trail.pop_back();
    }
  }
  return tour;
}

/// Puts chords that interlace on opposite sides. Chords are numbered in the order in which they open.
class ChordSides {
 public:
  /// Chords that force each other's sides have one leader, the first of them.
  struct Side {
    int leader;
    bool opposite;
  };

  int open() {
    const int chord = static_cast<int>(sides_.size());
    sides_.push_back({chord, false});
    below_.push_back(none);
    pile_.push_back({chord, {Stack{chord, chord}, Stack{}}});
    return chord;
  }

  /// Every chord that opened later and is still open must go to the other side. Returns false if one cannot.
  bool close(int chord) {
    std::size_t own = pile_.size() - 1;
    while (pile_[own].leader > chord) --own;
    Twins& twins = pile_[own];
    const int side = twins.stacks[0].top == chord ? 0 : 1;
    if (twins.stacks[side].top != chord) return false;
    twins.stacks[side].top = below_[chord];
    for (std::size_t later = own + 1; later < pile_.size(); ++later) {
      const auto& [leader, stacks] = pile_[later];
      const int used = stacks[0].top != none ? 0 : 1;
      if (stacks[1 - used].top != none) return false;
      sides_[leader] = {twins.leader, used == side};
      put_on(twins.stacks[1 - side], stacks[used]);
    }
    pile_.resize(twins.stacks[0].top == none && twins.stacks[1].top == none ? own : own + 1);
    return true;
  }

  /// Once all chords are closed.
  SmallVector<Side> take() {
    for (Side& side : sides_) side = {sides_[side.leader].leader, side.opposite != sides_[side.leader].opposite};
    return std::move(sides_);
  }

 private:
  static constexpr int none = -1;
  struct Stack {
    int top = none;
    int bottom = none;
  };
  /// The open chords of one leader: those on its side, and those opposite.
  struct Twins {
    int leader = none;
    std::array<Stack, 2> stacks;
  };

  void put_on(Stack& lower, const Stack& upper) {
    below_[upper.bottom] = lower.top;
    lower = {upper.top, lower.top == none ? upper.bottom : lower.bottom};
  }

  SmallVector<Side> sides_;
  SmallVector<int> below_;
  SmallVector<Twins> pile_;
};

[[noreturn]] void refuse_link(const Shadow& link) {
  throw Error(
      fmt::format("a link of {} components, not a knot; pd, table and canonical hold links", components(link).size()));
}

/// The position that follows each on its component.
std::vector<int> following_visits(const LinkVisits& visits) {
  std::vector<int> next(visits.code.length());
  std::iota(next.begin(), next.end(), 1);
  for (int start = 0; const int length : visits.lengths) {
    if (length > 0) next[start + length - 1] = start;
    start += length;
  }
  return next;
}

/// A knot that is planar exactly if the link is. Where a walk first meets another component, the crossing becomes a
/// twist of two, which leads round that component and back. Split pieces follow each other, as summands.
class JoinedComponents {
 public:
  explicit JoinedComponents(const LinkVisits& link) : link_(link.code), builder_(2 * link_.length()) {
    const std::vector<int> next = following_visits(link);
    std::vector<bool> reached(link_.length(), false);
    struct Walk {
      int at;
      int last;
    };
    std::vector<Walk> walks;
    const auto enter = [&](int last) {
      for (int at = last; !reached[at]; at = next[at]) reached[at] = true;
      walks.push_back({next[last], last});
    };
    auto enter_next_piece = [&, start = 0]() mutable {
      while (start < link_.length() && reached[start]) ++start;
      int last = start;
      while (last < link_.length() && next[last] > last) ++last;
      if (start < link_.length()) enter(last);
      return !walks.empty();
    };
    while (!walks.empty() || enter_next_piece()) {
      const int at = walks.back().at;
      const int partner = link_[at].partner;
      const bool ends = at == walks.back().last;
      const bool returns = ends && walks.size() > 1;
      add(GaussBuilder::id_of(link_, at), at);
      walks.back().at = next[at];
      if (returns || !reached[partner]) add(link_.length() + GaussBuilder::id_of(link_, at), at);
      if (ends && (returns || reached[partner])) {
        walks.pop_back();
      } else if (ends) {
        walks.back().at = finished;
      }
      if (!reached[partner]) enter(partner);
      if (!walks.empty() && walks.back().at == finished) walks.pop_back();
    }
  }

  /// The sign at each position of the link.
  void realise_into(GaussCode& link, CrossingNames name) {
    GaussCode knot = builder_.take();
    int named = 0;
    try {
      realise(knot, [&](int position) {
        named = origins_[position];
        return "";
      });
    } catch (const Error&) {
      throw Error(fmt::format("not planar: the link cannot be drawn at crossing {}", name(named)));
    }
    // Backwards, so that the first crossing of a twist decides.
    for (int position = knot.length() - 1; position >= 0; --position) {
      link[origins_[position]].positive = knot[position].positive;
    }
  }

 private:
  static constexpr int finished = -1;

  void add(int id, int origin) {
    builder_.add(id, link_[origin].over, true);
    origins_.push_back(origin);
  }

  const GaussCode& link_;
  GaussBuilder builder_;
  /// The link's position for each of the knot's.
  std::vector<int> origins_;
};

}  // namespace

int realise(GaussCode& code, CrossingNames name) {
  if (code.length() == 0) return 0;
  require_even_loops(code, name);
  const SmallVector<int> tour = smoothed_tour(code);
  ChordSides chords;
  SmallVector<int> chord_at(code.length(), -1);
  // Whether the tour runs with the knot on one side of the crossing, and against it on the other.
  SmallVector<bool> turns_back;
  for (int step = 0; step < code.length(); ++step) {
    const int visit = tour[step] | 1;
    if (chord_at[visit] < 0) {
      chord_at[visit] = chord_at[code[visit].partner] = chords.open();
      turns_back.push_back(tour[step] % 2 != tour[code.after(step)] % 2);
    } else if (!chords.close(chord_at[visit])) {
      require_even_meetings(code, name);
      throw Error(fmt::format("not planar: the summand with crossing {} cannot be drawn without a further crossing",
                              name(visit)));
    }
  }

  // A chord's side is the way that the tour turns there. The chords of one leader are the crossings of a prime factor.
  const auto sides = chords.take();
  struct Factor {
    int visits = 0;
    bool starts_positive = false;
  };
  SmallVector<Factor> factors(code.crossings());
  int knotted = 0;
  for (int position = 0; position < code.length(); ++position) {
    const int chord = chord_at[position];
    const bool leftward = (sides[chord].opposite != turns_back[chord]) == (position % 2 == 1);
    const bool positive = leftward == code[position].over;
    Factor& factor = factors[sides[chord].leader];
    if (factor.visits == 0) factor.starts_positive = positive;
    knotted += static_cast<int>(++factor.visits == 6);
    code[position].positive = positive == factor.starts_positive;
  }
  return knotted;
}

void realise_link(LinkVisits& link, CrossingNames name) { JoinedComponents(link).realise_into(link.code, name); }

bool is_unsigned_word(std::span<const Label> numbers) {
  Labels sorted(numbers.begin(), numbers.end());
  std::ranges::sort(sorted);
  if (sorted.empty() || sorted.size() % 2 != 0 || sorted.front() < 0) return false;
  for (std::size_t at = 1; at < sorted.size(); ++at) {
    if ((sorted[at] == sorted[at - 1]) != (at % 2 == 1)) return false;
  }
  return true;
}

bool is_signed_word(std::span<const Label> numbers) {
  Labels sorted(numbers.begin(), numbers.end());
  std::ranges::sort(sorted);
  return !sorted.empty() && std::ranges::adjacent_find(sorted) == sorted.end() &&
         std::equal(sorted.begin(), sorted.end(), sorted.rbegin(), [](Label a, Label b) { return a == -b; });
}

GaussCode pair_visits(std::span<const Label> visits) {
  Labels crossings(visits.begin(), visits.end());
  for (Label& crossing : crossings) {
    if (crossing == 0) throw Error("label 0 has no sign to tell over from under; count the crossings from 1");
    crossing = std::abs(crossing);
  }
  const std::vector<Dart> partners = pair_labels(crossings);
  GaussBuilder builder(static_cast<int>(visits.size()));
  for (int position = 0; position < std::ssize(visits); ++position) {
    const bool over = visits[position] > 0;
    if (visits[position] == visits[partners[position]]) {
      throw Error(fmt::format("both visits to crossing {} pass {}", crossings[position], over ? "over" : "under"));
    }
    builder.add(std::min(position, partners[position]), over, true);
  }
  return builder.take();
}

Diagram signed_diagram(const LinkVisits& visits, CrossingNames name, Assumptions& assumptions,
                       std::span<const Label> numbers) {
  const GaussCode& code = visits.code;
  const std::vector<int> next = following_visits(visits);
  const SmallVector<int> in_order = crossing_numbers(code);
  std::vector<Sign> signs(code.crossings());
  std::vector<int> first_visits(code.crossings());
  std::vector<Dart> entries(code.length());
  for (int position = 0; position < code.length(); ++position) {
    const Visit& visit = code[position];
    const int crossing = (numbers.empty() ? in_order[position] : static_cast<int>(std::abs(numbers[position]))) - 1;
    signs[crossing] = visit.positive ? Sign::positive : Sign::negative;
    first_visits[crossing] = GaussBuilder::id_of(code, position);
    entries[position] = dart_at(crossing, visit.over ? over_slot(signs[crossing]) : 0);
  }
  std::vector<Dart> mates(2 * entries.size());
  for (int position = 0; position < code.length(); ++position) {
    join_darts(mates, across(entries[position]), entries[next[position]]);
  }
  const int pieces = planar_pieces(mates, [&](int crossing) { return name(first_visits[crossing]); });
  const auto circles = static_cast<int>(std::ranges::count(visits.lengths, 0));
  return connected_diagram({std::move(mates), std::move(signs), pieces, circles}, assumptions);
}

GaussCode visits_to_write(const Diagram& diagram) {
  const std::optional<GaussCode> knot = gauss_code_if_knot(diagram);
  if (!knot) refuse_link(diagram.shadow());
  const GaussCode& code = *knot;
  if (code.length() == 0) return code;
  // From crossing 0 on, so that a code that was read is written as it came.
  int start = code[0].partner;
  for (int step = 0; step < code.length() && !(code[start].over && code[start].positive); ++step) {
    start = code.after(start);
  }
  GaussCode turned(code.crossings());
  for (int step = 0; step < code.length(); ++step) {
    turned[step] = code[code.ahead(start, step)];
    turned[step].partner = code.ahead(turned[step].partner, code.length() - start);
  }
  return turned;
}

GaussCode visits_to_write(std::span<const Dart> mates) {
  std::optional<GaussCode> code = positive_gauss_code(mates);
  if (!code) refuse_link({Trusted{}, {mates.begin(), mates.end()}});
  for (int position = 0; position < code->length(); ++position) {
    Visit& visit = (*code)[position];
    const bool leftward = visit.leftward();
    visit.over = position % 2 == 0;
    visit.positive = leftward == visit.over;
  }
  return std::move(*code);
}

}  // namespace knotprob::internal::inline diagram
