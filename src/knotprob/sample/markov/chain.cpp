// A move starts from a random dart, which roots the diagram. Each one is undone by exactly one move from one dart of
// its result, so Metropolis and Hastings's rule needs only the weights and the chances of those two.
//
// Users cite seeds, so nothing here may change which random numbers are drawn, or what is made of them.

#include "knotprob/sample/markov/chain.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/sample/markov/leaps.hpp"

namespace knotprob::internal::sample {
namespace {

// Of every 1024 tries, so many add a curl or push an edge, and the rest let the dart's face decide. At these rates a
// move and its inverse are both accepted nearly always.
constexpr unsigned all_tries = 1024;
constexpr unsigned curl_tries = 24;
constexpr unsigned push_tries(MarkovChain::Keeps keeps) { return keeps == MarkovChain::Keeps::type ? 64 : 112; }

/// An edge is pushed across one of the next `push_reach` of its face. Each further `push_reach` are a quarter as
/// likely.
constexpr int push_reach = 4;

/// The factor for so many more monogons, from -3 on.
constexpr std::array<double, 7> monogon_factors = [] {
  std::array<double, 7> factors{1 / (monogon_weight * monogon_weight * monogon_weight)};
  for (std::size_t place = 1; place < factors.size(); ++place) factors[place] = factors[place - 1] * monogon_weight;
  return factors;
}();

constexpr double for_monogons(int more) { return monogon_factors[more + 3]; }

/// 1 if an edge between these darts is the rim of a monogon.
constexpr int loops(Dart one, Dart other) { return crossing_of(one) == crossing_of(other) ? 1 : 0; }

/// Whether the edge between these darts is over at both ends, or under at both.
constexpr bool is_level(Dart one, Dart other) { return ((one ^ other) & 1) == 0; }

}  // namespace

/// Holds the chain's state in registers for one `run`.
template <MarkovChain::Keeps keeps>
class MarkovChain::Mover {
 public:
  Mover(MarkovChain& chain, const double* steps, double scale)
      : nexts_(chain.nexts_.data()),
        steps_(steps),
        scale_(scale),
        random_(chain.random_),
        crossings_(chain.crossings_),
        outgoing_(chain.outgoing_) {}

  [[gnu::flatten]] void run(std::int64_t moves, MarkovChain& chain) {
    // Most of the time goes to branches that were guessed wrong, so the random numbers are drawn before they are
    // needed.
    for (std::uint64_t coming = random_.next(); moves > 0; --moves) {
      const std::uint64_t bits = std::exchange(coming, random_.next());
      const auto dart = static_cast<Dart>((bits >> 20) * static_cast<std::uint64_t>(4 * crossings_) >> 44);
      const auto choice = static_cast<unsigned>(bits % all_tries);
      const auto spare = static_cast<int>(bits / all_tries % 1024);
      if (choice < face_tries) {
        change_face(dart);
      } else if (choice < face_tries + curl_tries) {
        add_curl(dart, spare % 2);
      } else {
        push(dart, spare % 2, 1 + spare / 2 % push_reach);
      }
    }
    chain.random_ = random_;
    chain.crossings_ = crossings_;
    chain.outgoing_ = outgoing_;
  }

 private:
  static constexpr unsigned face_tries = all_tries - curl_tries - push_tries(keeps);

  [[nodiscard]] Dart mate(Dart dart) const { return next_ccw(nexts_[dart]); }
  [[nodiscard]] Dart next(Dart dart) const { return nexts_[dart]; }
  /// Where the strand through this dart comes from, or goes on to, on the far side of its crossing.
  [[nodiscard]] Dart beyond(Dart dart) const { return mate(across(dart)); }
  void join(Dart one, Dart other) {
    nexts_[one] = static_cast<std::uint16_t>(next_cw(other));
    nexts_[other] = static_cast<std::uint16_t>(next_cw(one));
  }

  bool accepts(double odds_for, double odds_against) {
    return std::exchange(fraction_, random_.fraction()) * odds_against < odds_for;
  }

  /// The odds of adding a curl to so many crossings, with either sign, against removing it.
  [[nodiscard]] double curl_odds(int crossings) const {
    return scale_ * steps_[crossings] * (2. * face_tries / curl_tries);
  }
  /// The same for a push across the edge that lies so far on. Of the four signs of a bigon, two keep the type.
  [[nodiscard]] double push_odds(int crossings, int distance) const {
    constexpr double signs = keeps == Keeps::type ? 2 : 4;
    double odds = (scale_ * steps_[crossings]) * (scale_ * steps_[crossings + 1]) *
                  (signs * face_tries / push_tries(keeps) * push_reach / 0.75);
    for (; distance > push_reach; distance -= push_reach) odds *= 4;
    return odds;
  }

  /// The last crossing takes its number. No edge leads to it any more.
  void discard(int crossing) {
    const int last = --crossings_;
    if (crossing == last) return;
    const auto moved = [&](Dart dart) { return crossing_of(dart) == last ? dart_at(crossing, dart) : dart; };
    std::array<Dart, 4> others{};
    for (int slot = 0; slot < 4; ++slot) others[slot] = moved(mate(dart_at(last, slot)));
    for (int slot = 0; slot < 4; ++slot) join(dart_at(crossing, slot), others[slot]);
    outgoing_ = moved(outgoing_);
  }

  /// Before these crossings go.
  void keep_direction(int one, int other) {
    while (crossing_of(outgoing_) == one || crossing_of(outgoing_) == other) outgoing_ = across(mate(outgoing_));
  }

  void change_face(Dart first) {
    const Dart second = next(first);
    const Dart third = next(second);
    if (third == first) return second == first ? remove_curl(first) : pull(first, second);
    if (next(third) == first) flip(first, second, third);
  }

  //                      .-.
  //   dart ------   <->  \ /
  //                 ------X------
  void add_curl(Dart dart, int turn) {
    const Dart end = mate(dart);
    if (!accepts(curl_odds(crossings_) * for_monogons(1 - loops(dart, end)), 1)) return;
    const int curl = crossings_++;
    join(dart, dart_at(curl, turn));
    join(dart_at(curl, turn + 2), dart_at(curl, turn + 3));
    join(dart_at(curl, turn + 1), end);
  }

  void remove_curl(Dart rim) {
    const Dart start = beyond(rim);
    const Dart end = beyond(mate(rim));
    if (crossings_ == 1 || !accepts(for_monogons(loops(start, end) - 1), curl_odds(crossings_ - 1))) return;
    keep_direction(crossing_of(rim), crossing_of(rim));
    join(start, end);
    discard(crossing_of(rim));
  }

  //                               .-----.
  //   ---------- other        ---west--east--- other
  //                     <->       |     |
  //   dart -----             dart-'     '-----
  //
  // An edge is never pushed across itself, which would make a monogon at one end. Two curls do that.
  void push(Dart dart, int turn, int distance) {
    if (steps_[crossings_] == 0) return;
    distance += push_reach * (std::countr_zero(random_.next()) / 2);
    Dart other = dart;
    for (int step = 0; step < distance; ++step) {
      other = next(other);
      if (other == dart) return;
    }
    const Dart end = mate(dart);
    const Dart other_end = mate(other);
    if (!accepts(push_odds(crossings_, distance) * for_monogons(-loops(dart, end) - loops(other, other_end)), 1))
      return;
    const int west = crossings_++;
    const int east = crossings_++;
    join(dart, dart_at(west, turn));
    join(dart_at(west, turn + 2), dart_at(east, turn + 2));
    join(dart_at(east, turn), end);
    join(other, dart_at(east, turn + 1));
    join(dart_at(east, turn + 3), dart_at(west, turn + 1));
    join(dart_at(west, turn + 3), other_end);
  }

  /// The darts of a bigon. The first is at the east of the picture.
  void pull(Dart first, Dart second) {
    if ((keeps == Keeps::type && !is_level(first, mate(first))) || crossings_ < 3) return;
    if (next(across(first)) == across(first) || next(across(second)) == across(second)) return;
    int distance = 1;
    for (Dart dart = next(next(across(first))); dart != across(first); dart = next(dart)) ++distance;
    const std::array ends{beyond(first), beyond(mate(first)), beyond(second), beyond(mate(second))};
    const int more = loops(ends[0], ends[1]) + loops(ends[2], ends[3]);
    if (!accepts(for_monogons(more), push_odds(crossings_ - 2, distance))) return;
    const int low = crossing_of(std::min(first, second));
    const int high = crossing_of(std::max(first, second));
    keep_direction(low, high);
    join(ends[0], ends[1]);
    join(ends[2], ends[3]);
    discard(high);
    discard(low);
  }

  /// Each strand of a triangle passes its two crossings in the other order.
  void flip(Dart first, Dart second, Dart third) {
    int more = 0;
    int rims = 0;
    int level = keeps == Keeps::type ? 0 : 1;
    for (const Dart side : {first, second, third}) {
      // A bigon on a side becomes a monogon, and a monogon at a corner a bigon.
      const Dart back = mate(side);
      more += (next(next(back)) == back ? 1 : 0) - (next(across(side)) == across(side) ? 1 : 0);
      rims += loops(side, back);
      level |= is_level(side, back) ? 1 : 0;
    }
    // It needs three different crossings, and a strand that is over or under both others.
    if (!accepts(for_monogons(more) * (level & (rims == 0 ? 1 : 0)), 1)) return;
    for (const Dart side : {first, second, third}) {
      const Dart back = mate(side);
      const Dart start = beyond(side);
      const Dart end = beyond(back);
      join(start, back);
      join(across(back), across(side));
      join(side, end);
    }
  }

  std::uint16_t* nexts_;
  const double* steps_;
  double scale_;
  Random random_;
  double fraction_ = random_.fraction();
  int crossings_;
  Dart outgoing_;
};

MarkovChain::MarkovChain(const Diagram& start, Keeps keeps, Random random)
    : keeps_(keeps), random_(random), nexts_(start.shadow().mates().size()) {
  hold(start);
}

void MarkovChain::hold(const Diagram& diagram) {
  crossings_ = diagram.crossings();
  outgoing_ = dart_at(0, 2);
  std::ranges::transform(diagram.shadow().mates(), nexts_.begin(),
                         [](Dart mate) { return static_cast<std::uint16_t>(next_cw(mate)); });
}

void MarkovChain::leap() {
  constexpr int tries = 4;
  if (keeps_ == Keeps::nothing || crossings_ < 3) return;
  GaussCode code = gauss_code(diagram());
  for (int count = 0; count < tries; ++count) sample::leap(code, random_);
  hold(to_diagram(code));
}

void MarkovChain::run(std::int64_t moves, std::span<const double> steps, double scale) {
  if (nexts_.size() < 4 * steps.size()) nexts_.resize(4 * steps.size());
  if (keeps_ == Keeps::type) return Mover<Keeps::type>(*this, steps.data(), scale).run(moves, *this);
  Mover<Keeps::nothing>(*this, steps.data(), scale).run(moves, *this);
}

int MarkovChain::monogons() const {
  int count = 0;
  for (Dart dart = 0; dart < dart_at(crossings_, 0); ++dart) count += nexts_[dart] == dart ? 1 : 0;
  return count;
}

Diagram MarkovChain::diagram() {
  const bool is_shadow = keeps_ == Keeps::nothing;
  // By crossing, the slots at which the under-strand and the over-strand enter.
  std::vector<std::array<int, 2>> entries(crossings_);
  Dart dart = is_shadow && random_.coin() ? across(outgoing_) : outgoing_;
  for (int step = 0; step < 2 * crossings_; ++step) {
    const Dart entry = next_ccw(nexts_[dart]);
    entries[crossing_of(entry)][entry & 1] = slot_of(entry);
    dart = across(entry);
  }
  std::vector<Sign> signs(crossings_);
  for (int crossing = 0; crossing < crossings_; ++crossing) {
    auto& [under, over] = entries[crossing];
    if (is_shadow && random_.coin()) std::swap(under, over);
    signs[crossing] = slot_of(over - under) == over_slot(Sign::positive) ? Sign::positive : Sign::negative;
  }
  const auto turned = [&](Dart each) { return dart_at(crossing_of(each), each - entries[crossing_of(each)][0]); };
  std::vector<Dart> mates(dart_at(crossings_, 0));
  for (Dart each = 0; each < std::ssize(mates); ++each) mates[turned(each)] = turned(next_ccw(nexts_[each]));
  return {Trusted{}, Shadow(Trusted{}, std::move(mates)), std::move(signs)};
}

}  // namespace knotprob::internal::sample
