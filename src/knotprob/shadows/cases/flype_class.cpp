#include "knotprob/shadows/cases/flype_class.hpp"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <mutex>
#include <tuple>

#include "knotprob/moves/flype.hpp"
#include "knotprob/shadows/prime_shadows.hpp"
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

/// Follows all flypes from one shadow.
class ClassFinder {
 public:
  explicit ClassFinder(GaussCode shadow) {
    found_.crossings = shadow.crossings();
    twists_ = tag_twists(shadow);
    for (int twist = 0; twist < twists_; ++twist) identity_.images.set(twist, twist);
    add(shadow);
  }

  FlypeClass run() && {
    for (std::size_t place = 0; place < found_.shadows.size(); ++place) expand(static_cast<int>(place));
    close_symmetries();
    standardise();
    return std::move(found_);
  }

 private:
  void add(const GaussCode& code) {
    const ShadowKey key = shadow_key(code);
    const auto [place, fresh] = places_.try_emplace(key.key, found_.shadows.size());
    for (const Reading& reading : key.readings) {
      ClassShadow seen{.key = key.key, .twists = {}, .backward = reading.backward};
      for_each_crossing(code, reading, [&](int crossing, const Visit& visit) { seen.twists.set(crossing, visit.tag); });
      if (fresh && &reading == key.readings.data()) {
        seen.automorphisms = static_cast<std::uint8_t>(key.readings.size());
        seen.rotations = static_cast<std::uint8_t>(std::ranges::count(key.readings, seen.backward, &Reading::backward));
        found_.shadows.push_back(seen);
      } else {
        note_symmetry(found_.shadows[place->second], seen);
      }
    }
  }

  void note_symmetry(const ClassShadow& known, const ClassShadow& seen) {
    if (known.twists == seen.twists && known.backward == seen.backward) return;
    ClassSymmetry symmetry{{}, known.backward != seen.backward};
    for (int c = 0; c < found_.crossings; ++c) symmetry.images.set(known.twists[c], seen.twists[c]);
    add_symmetry(symmetry);
  }

  void add_symmetry(const ClassSymmetry& symmetry) {
    if (symmetry == identity_ || std::ranges::count(found_.symmetries, symmetry) > 0) return;
    found_.symmetries.push_back(symmetry);
  }

  void expand(int place) {
    const GaussCode code = found_.code(place);
    const GaussFaces faces(code);
    const auto regions = moves::twist_regions(code, faces);
    for (const int position : regions) {
      if ((fixed_twists_ >> code[position].tag & 1) != 0) continue;
      bool moves = false;
      moves::for_each_flype(code, faces, position, [&](const moves::Flype& flype) {
        moves = true;
        add(moves::apply_flype(code, flype));
      });
      if (!moves) fixed_twists_ |= 1U << code[position].tag;
    }
    if (std::ssize(regions) == twists_) gathered_ = std::min(gathered_, found_.shadows[place].key);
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
    std::array<std::uint8_t, max_case_crossings> sizes{};
    SmallVector<int, max_case_crossings> order;
    for (int c = 0; c < found_.crossings; ++c) {
      if (sizes[least.twists[c]]++ == 0) order.push_back(least.twists[c]);
    }
    // With an odd twist last, no case is kept together with its mirror image.
    const auto odd = std::ranges::find_if(order, [&](int twist) { return sizes[twist] % 2 == 1; });
    if (odd != order.end()) std::iter_swap(odd, order.end() - 1);

    ClassSymmetry to_new{{}, least.backward};
    ClassSymmetry to_old = to_new;
    for (int twist = 0; twist < twists_; ++twist) {
      to_new.images.set(order[twist], twist);
      to_old.images.set(twist, order[twist]);
      found_.cases.add_twist(sizes[order[twist]]);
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
  ClassSymmetry identity_;
  absl::flat_hash_map<GaussKey, std::size_t> places_;
  /// Those with no flype on one shadow have none on any.
  unsigned fixed_twists_ = 0;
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
  ProgressMeter progress(options, fmt::format("finding flype classes of {} crossings", crossings), 0);
  const PrimeShadows forest(crossings, [&] { progress.advance(0); });
  Generator<TwistFamily> families = forest.families(crossings);
  std::mutex families_mutex;
  std::mutex classes_mutex;
  struct alignas(thread_alignment) StripeMutex : std::mutex {};
  std::vector<StripeMutex> stripe_mutexes(stripes_.size());

  const auto is_known = [&](GaussKey key) {
    const std::scoped_lock lock(stripe_mutexes[stripe_of(key)]);
    return find(key) != nullptr;
  };
  const auto insert = [&](const ClassShadow& shadow) {
    const std::scoped_lock lock(stripe_mutexes[stripe_of(shadow.key)]);
    return stripes_[stripe_of(shadow.key)].insert(shadow).second;
  };
  const auto add_class = [&](FlypeClass found) {
    std::unique_lock lock(classes_mutex);
    for (ClassShadow& shadow : found.shadows) shadow.owner = static_cast<std::uint32_t>(classes_.size());
    // Another thread may have found the same class meanwhile.
    if (!insert(found.shadows.front())) return;
    found.shadows.shrink_to_fit();
    const std::span<const ClassShadow> shadows = classes_.emplace_back(std::move(found)).shadows;
    lock.unlock();
    std::ranges::for_each(shadows.subspan(1), insert);
  };
  const auto next_family = [&] {
    const std::scoped_lock lock(families_mutex);
    return families.next();
  };

  parallel_while(options, [&] {
    const std::optional<TwistFamily> family = next_family();
    if (!family) return false;
    for_each_twisting(*family, [&](std::span<const Dart> mates, bool /*symmetric*/) {
      std::optional<GaussCode> code = positive_gauss_code(mates);
      if (code && !is_known(shadow_key(*code).key)) add_class(flype_class(std::move(*code)));
    });
    progress.advance(1);
    return true;
  });
}

}  // namespace knotprob::internal::shadows
