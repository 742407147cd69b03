// Dehn's method. Smooth every crossing so that one curve is left, and put a chord where each crossing was. The code is
// planar exactly if the chords can be shared between the two sides of that curve so that none meet, which Rosenstiehl
// and Tarjan's pile of twin stacks decides in one pass.

#include "knotprob/diagram/realisation.hpp"

#include <fmt/format.h>

#include <array>
#include <bitset>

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

}  // namespace knotprob::internal::inline diagram
