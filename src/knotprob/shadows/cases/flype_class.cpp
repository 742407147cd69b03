#include "knotprob/shadows/cases/flype_class.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/hash/hash.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <tuple>

#include "knotprob/moves/flype.hpp"
#include "knotprob/shadows/knot_shadow.hpp"
#include "knotprob/shadows/tangles/knot_classes.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::shadows {
namespace {

/// Tags each crossing by its twist, and returns how many there are. Two crossings are in one twist exactly when they
/// have the same two faces at opposite corners.
int tag_twists(GaussCode& code) {
  const GaussFaces faces(code);
  const auto pair_of = [&](Side a, Side b) { return 1U << faces.at(a) | 1U << faces.at(b); };
  std::array<std::array<unsigned, 2>, max_case_crossings> pairs{};
  int twists = 0;
  for (int position = 0; position < code.length(); position += 2) {
    const int entering = code.before(position);
    const std::array own{pair_of(left_of(position), right_of(entering)),
                         pair_of(left_of(entering), right_of(position))};
    int twist = 0;
    while (twist < twists && std::ranges::find_first_of(pairs[twist], own) == pairs[twist].end()) ++twist;
    if (twist == twists) pairs[twists++] = own;
    code[position].tag = code[code[position].partner].tag = static_cast<std::int16_t>(twist);
  }
  return twists;
}

/// First `a`, and then `b`.
ClassSymmetry composed(const ClassSymmetry& a, const ClassSymmetry& b, int twists) {
  ClassSymmetry product{{}, a.reverses != b.reverses};
  for (int twist = 0; twist < twists; ++twist) product.images.set(twist, b.images[a.images[twist]]);
  return product;
}

/// In a prime shadow, any two edges that join the same two crossings bound a bigon.
int count_bigons(const GaussCode& code) {
  int edges = 0;
  for (int position = 0, before = code.length() - 1; position < code.length(); before = position++) {
    const int gap = std::abs(code[position].partner - code[before].partner);
    edges += static_cast<int>(gap == 1) + static_cast<int>(gap == code.length() - 1);
  }
  return edges / 2;
}

/// Finds all that flypes reach from one shadow. An *arrangement* is a shadow with its direction and its twists'
/// numbers. One flype takes a crossing to any place of its twist, and those of different crossings commute. So it is
/// enough to move one crossing after another, in all arrangements so far.
class ClassFinder {
 public:
  explicit ClassFinder(GaussCode shadow) {
    found_.crossings = shadow.crossings();
    twists_ = tag_twists(shadow);
    for (int position = 0; position < shadow.length(); position += 2) {
      Visit& visit = shadow[position];
      sizes_[visit.tag] += 1;
      visit.tag = shadow[visit.partner].tag = tag_of(visit.tag, sizes_[visit.tag] - 1);
    }
    for (int twist = 0; twist < twists_; ++twist) identity_.images.set(twist, twist);
    add(std::move(shadow));
  }

  FlypeClass run() && {
    const GaussCode start = arrangements_.front();
    const GaussFaces faces(start);
    std::array<int, max_case_crossings> regions{};
    // A twist with no flype on one shadow has none on any.
    unsigned movable = 0;
    for (const int position : moves::twist_regions(start, faces)) {
      const int twist = twist_of(start[position]);
      ++regions[twist];
      moves::for_each_flype(start, faces, position, [&](const moves::Flype& /*flype*/) { movable |= 1U << twist; });
    }
    for (; movable != 0; movable &= movable - 1) {
      const int twist = std::countr_zero(movable);
      spread(twist, regions[twist] == 1);
    }
    close_symmetries();
    standardise();
    found_.shadows.shrink_to_fit();
    return std::move(found_);
  }

 private:
  // Here a tag tells apart the crossings of one twist too.
  static std::int16_t tag_of(int twist, int place) {
    return static_cast<std::int16_t>(place * max_case_crossings + twist);
  }
  static int twist_of(const Visit& visit) { return visit.tag % max_case_crossings; }

  void spread(int twist, bool starts_gathered) {
    std::size_t next = 0;
    for (int place = 0; place < sizes_[twist]; ++place) {
      // Crossings that start in one region are alike, so one need move only if the one before it has.
      if (!starts_gathered) next = 0;
      for (const std::size_t end = arrangements_.size(); next < end; ++next) {
        const GaussCode code = arrangements_[next];
        const auto moved = std::ranges::find(code.visits(), tag_of(twist, place), &Visit::tag) - code.visits().begin();
        moves::for_each_flype(code, GaussFaces(code), static_cast<int>(moved),
                              [&](const moves::Flype& flype) { add(moves::apply_flype(code, flype)); });
      }
    }
  }

  void add(GaussCode code) {
    const ShadowKey key = shadow_key(code);
    const auto [place, fresh] = places_.try_emplace(key.key, found_.shadows.size());
    bool is_known = false;
    for (const Reading& reading : key.readings) {
      ClassShadow seen{.key = key.key, .twists = {}, .backward = reading.backward};
      for_each_crossing(code, reading,
                        [&](int crossing, const Visit& visit) { seen.twists.set(crossing, twist_of(visit)); });
      if (fresh && &reading == key.readings.data()) {
        seen.automorphisms = static_cast<std::uint8_t>(key.readings.size());
        seen.rotations = static_cast<std::uint8_t>(std::ranges::count(key.readings, seen.backward, &Reading::backward));
        found_.shadows.push_back(seen);
        if (count_bigons(code) >= found_.crossings - twists_) gathered_ = std::min(gathered_, key.key);
        continue;
      }
      const ClassShadow& first = found_.shadows[place->second];
      const bool is_new = (first.twists != seen.twists || first.backward != seen.backward) &&
                          later_readings_.emplace(place->second, seen.twists.bits, seen.backward).second;
      if (is_new) note_symmetry(first, seen);
      // The readings of an arrangement are all new or all known, but two of them may be equal.
      is_known = is_known || (!is_new && &reading == key.readings.data());
    }
    if (!is_known) arrangements_.push_back(std::move(code));
  }

  void note_symmetry(const ClassShadow& known, const ClassShadow& seen) {
    ClassSymmetry symmetry{{}, known.backward != seen.backward};
    for (int c = 0; c < found_.crossings; ++c) symmetry.images.set(known.twists[c], seen.twists[c]);
    add_symmetry(symmetry);
  }

  void add_symmetry(const ClassSymmetry& symmetry) {
    if (symmetry == identity_ || std::ranges::count(found_.symmetries, symmetry) > 0) return;
    found_.symmetries.push_back(symmetry);
  }

  void close_symmetries() {
    const std::vector<ClassSymmetry> generators = found_.symmetries;
    for (std::size_t done = 0; done < found_.symmetries.size();) {
      const ClassSymmetry symmetry = found_.symmetries[done++];
      for (const ClassSymmetry& generator : generators) add_symmetry(composed(symmetry, generator, twists_));
    }
  }

  [[nodiscard]] ClassShadow image(ClassShadow shadow, const ClassSymmetry& symmetry) const {
    const Nibbles before = std::exchange(shadow.twists, {});
    for (int c = 0; c < found_.crossings; ++c) shadow.twists.set(c, symmetry.images[before[c]]);
    shadow.backward = shadow.backward != symmetry.reverses;
    return shadow;
  }

  /// Takes the direction and the twists' numbers from the least shadow.
  void standardise() {
    std::ranges::sort(found_.shadows, {}, &ClassShadow::key);
    found_.gathered = static_cast<int>(std::ranges::find(found_.shadows, gathered_, &ClassShadow::key) -  //
                                       found_.shadows.begin());
    const ClassShadow least = found_.shadows.front();
    SmallVector<int, max_case_crossings> order;
    for (int c = 0; c < found_.crossings; ++c) {
      if (std::ranges::count(order, least.twists[c]) == 0) order.push_back(least.twists[c]);
    }
    // With an odd twist last, no case is kept together with its mirror image.
    const auto odd = std::ranges::find_if(order, [&](int twist) { return sizes_[twist] % 2 == 1; });
    if (odd != order.end()) std::iter_swap(odd, order.end() - 1);

    ClassSymmetry to_new{{}, least.backward};
    ClassSymmetry to_old = to_new;
    for (int twist = 0; twist < twists_; ++twist) {
      to_new.images.set(order[twist], twist);
      to_old.images.set(twist, order[twist]);
      found_.cases.add_twist(sizes_[order[twist]]);
    }
    for (ClassSymmetry& symmetry : found_.symmetries) {
      symmetry = composed(composed(to_old, symmetry, twists_), to_new, twists_);
    }
    std::ranges::sort(found_.symmetries);
    for (ClassShadow& shadow : found_.shadows) {
      const ClassShadow renamed = shadow = image(shadow, to_new);
      for (const ClassSymmetry& symmetry : found_.symmetries) {
        const ClassShadow other = image(renamed, symmetry);
        if (std::tie(other.twists, other.backward) < std::tie(shadow.twists, shadow.backward)) shadow = other;
      }
    }
  }

  FlypeClass found_;
  int twists_ = 0;
  std::array<int, max_case_crossings> sizes_{};
  ClassSymmetry identity_;
  absl::flat_hash_map<GaussKey, std::size_t> places_;
  /// The place, the twists and the direction of each reading that is not as in `found_`.
  absl::flat_hash_set<std::tuple<std::size_t, std::uint64_t, bool>> later_readings_;
  SmallVector<GaussCode, 32> arrangements_;
  GaussKey gathered_ = absl::Uint128Max();
};

}  // namespace

TwistSigns ClassSymmetry::operator()(TwistSigns signs) const {
  TwistSigns image = 0;
  for (; signs != 0; signs &= signs - 1) image |= 1U << images[std::countr_zero(signs)];
  return image;
}

GaussCode FlypeClass::code(int place) const {
  const ClassShadow& shadow = shadows[place];
  GaussCode code = shadow_of_key(shadow.key, crossings);
  for (Visit& visit : code.visits()) visit.tag = static_cast<std::int16_t>(shadow.twists[visit.tag]);
  if (shadow.backward) return in_form(code, Form::reverse);
  return code;
}

FlypeClass flype_class(GaussCode shadow) { return ClassFinder(std::move(shadow)).run(); }

FlypeClasses::FlypeClasses(int crossings, const RunOptions& options) : crossings_(crossings) {
  const std::string stage = fmt::format("finding flype classes of {} crossings", crossings);
  ProgressMeter listing(options, stage, 0);
  KnotClasses list;
  list.reach(crossings, [&] { listing.advance(0); });
  std::vector<TwistShadow> starts;
  list.for_each_class(crossings, {},
                      [&](const TwistShadow& start, std::int64_t /*weight*/) { starts.push_back(start); });

  classes_.resize(starts.size());
  ProgressMeter progress(options, stage, static_cast<double>(starts.size()));
  parallel_for_blocks(starts.size(), options, progress, [&](std::size_t owner, int /*thread*/) {
    classes_[owner] = flype_class(KnotShadow::from_mates(written_out(starts[owner]).mates()).code);
  });

  std::size_t shadows = 0;
  for (const FlypeClass& owner : classes_) shadows += owner.shadows.size();
  slots_.resize(shadows + shadows / 2 + 1);
  for (std::uint32_t owner = 0; owner < classes_.size(); ++owner) {
    for (const ClassShadow& shadow : classes_[owner].shadows) {
      auto [slot, mark] = home_of(shadow.key);
      while (slots_[slot].shadow != nullptr) slot = after(slot);
      slots_[slot] = {&shadow, owner, mark};
    }
  }
}

std::pair<std::size_t, std::uint32_t> FlypeClasses::home_of(GaussKey key) const {
  const std::uint64_t hash = absl::HashOf(key);
  return {(hash & 0xffffffff) * slots_.size() >> 32, static_cast<std::uint32_t>(hash >> 32)};
}

void FlypeClasses::prefetch_shadow(GaussKey key) const {
  auto [slot, mark] = home_of(key);
  while (slots_[slot].mark != mark && slots_[slot].shadow != nullptr) slot = after(slot);
  __builtin_prefetch(slots_[slot].shadow);
  __builtin_prefetch(&classes_[slots_[slot].owner].cases);
}

FlypeClasses::Found FlypeClasses::find(GaussKey key) const {
  for (auto [slot, mark] = home_of(key); slots_[slot].shadow != nullptr; slot = after(slot)) {
    const Slot& tried = slots_[slot];
    if (tried.mark != mark) continue;
    // Every caller goes on to the class.
    __builtin_prefetch(&classes_[tried.owner].cases);
    __builtin_prefetch(&classes_[tried.owner].symmetries);
    if (tried.shadow->key == key) return {tried.owner, tried.shadow};
  }
  return {0, nullptr};
}

}  // namespace knotprob::internal::shadows
