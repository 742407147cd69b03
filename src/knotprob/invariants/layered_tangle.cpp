#include "knotprob/invariants/layered_tangle.hpp"

#include <algorithm>
#include <cstdlib>

// Everything follows from one move. Two chords in neighbouring layers cross at most once. To exchange the layers is to
// switch that crossing, and either smoothing of it leaves two chords that do not cross, in the same two layers. So the
// skein relation stays among layered tangles, and its other terms have fewer crossings.
namespace knotprob::internal::invariants {
namespace {

Chord chord_between(int from, int to) { return {static_cast<std::uint8_t>(from), static_cast<std::uint8_t>(to)}; }

Weight times(Weight weight, int coefficient, int power, int z_power) {
  return {weight.coefficient * coefficient, static_cast<std::int16_t>(weight.power + power),
          static_cast<std::int16_t>(weight.z_power + z_power)};
}

/// The sign of the crossing of two chords, or 0 if they have none.
int crossing_sign(Chord over, Chord under) {
  const auto on_right = [&](std::uint8_t end) {
    return static_cast<std::uint8_t>(end - under.from) < static_cast<std::uint8_t>(under.to - under.from) ? 1 : 0;
  };
  return on_right(over.to) - on_right(over.from);
}

int layer_of(const LayeredTangle& tangle, int end) {
  int layer = 0;
  while (tangle.chords[layer].from != end && tangle.chords[layer].to != end) ++layer;
  return layer;
}

void erase_layer(LayeredTangle& tangle, int layer) {
  --tangle.size;
  for (; layer < tangle.size; ++layer) tangle.chords[layer] = tangle.chords[layer + 1];
  tangle.chords[tangle.size] = {};
}

template <typename Rename>
void rename_ends(LayeredTangle& tangle, Rename rename) {
  for (Chord& chord : std::span(tangle.chords).first(tangle.size)) {
    chord = chord_between(rename(chord.from), rename(chord.to));
  }
}

enum class Smoothing : std::uint8_t { along, against };

/// Smooths the crossing of this layer and the next, along or against their directions.
LayeredTangle smoothed(LayeredTangle tangle, int layer, Smoothing smoothing) {
  Chord& over = tangle.chords[layer];
  Chord& under = tangle.chords[layer + 1];
  std::swap(over.to, smoothing == Smoothing::along ? under.to : under.from);
  return tangle;
}

/// The disc is turned so that the glued ends come last, and the crossing's four ends follow them. Caps then join the
/// two from the middle outwards:
///
///     0 ... width-2  width-1  width  width+1 ... width+3
///              |        '-------'       |
///              '------------------------'
class Attachment {
 public:
  Attachment(Skein skein, const SweepStep& step, Budget& budget, std::vector<WeightedTangle>& sum)
      : skein_(skein), step_(step), caps_(step.glued - (step.width_after() == 0 ? 1 : 0)), budget_(budget), sum_(sum) {}

  void expand(LayeredTangle tangle) {
    const int width = step_.width;
    const int past_run = step_.first + step_.glued - (step_.first + step_.glued > width ? width : 0);
    rename_ends(tangle, [&](int end) { return end - past_run + (end < past_run ? width : 0); });

    // The crossing goes where its first cap joins neighbouring layers.
    const int layer = width == 0 ? 0 : layer_of(tangle, width - 1) + step_.slot % 2;
    for (int i = tangle.size - 1; i >= layer; --i) tangle.chords[i + 2] = tangle.chords[i];
    tangle.size += 2;
    const auto end_at = [&](int slot) { return width + ((slot - step_.slot) & 3); };
    const int sign = static_cast<int>(step_.sign);
    tangle.chords[layer] = chord_between(end_at(2 + sign), end_at(2 - sign));
    tangle.chords[layer + 1] = chord_between(end_at(0), end_at(2));

    constexpr Weight one{1, 0, 0};
    if (skein_ == Skein::jones) {
      resolve(smoothed(tangle, layer, Smoothing::along), 0, times(one, -1, sign, 0));
      resolve(smoothed(tangle, layer, Smoothing::against), 0, times(one, -1, 2 * sign, 0));
    } else {
      resolve(tangle, 0, times(one, 1, -curl_power(sign), 0));
    }
  }

 private:
  /// A positive curl is worth 1/v or a.
  [[nodiscard]] int curl_power(int sign) const { return skein_ == Skein::homfly ? -sign : sign; }

  /// Goes on from a stage: each cap is one, then comes the renumbering of the ends, and then the sorting of layers.
  void resolve(LayeredTangle tangle, int stage, Weight weight) {
    budget_.spend(40);
    for (; stage < caps_; ++stage) {
      const int inner = step_.width - 1 - stage;
      const int outer = step_.width + stage;
      const int fixed = layer_of(tangle, inner);
      int moving = layer_of(tangle, outer);
      if (moving == fixed) {
        erase_layer(tangle, fixed);
        for (const Term& term : circle_value(skein_)) {
          resolve(tangle, stage + 1, times(weight, static_cast<int>(term.coefficient), term.power, term.z_power));
        }
        return;
      }
      while (moving < fixed - 1) exchange(tangle, moving++, stage, weight);
      while (moving > fixed + 1) exchange(tangle, --moving, stage, weight);

      const Chord old = tangle.chords[fixed];
      const Chord added = tangle.chords[moving];
      const Chord in = chord_between(old.from + old.to - inner, inner);
      const Chord out = chord_between(outer, added.from + added.to - outer);
      weight = times(weight, 1, curl_power(fixed < moving ? crossing_sign(in, out) : crossing_sign(out, in)), 0);
      tangle.chords[fixed] = old.to == inner ? Chord{in.from, out.to} : Chord{out.to, in.from};
      erase_layer(tangle, moving);
    }
    if (stage == caps_) renumber(tangle);
    if (skein_ != Skein::homfly) {
      for (Chord& chord : tangle.chords) {
        if (chord.from > chord.to) std::swap(chord.from, chord.to);
      }
    }
    for (int next = 1; next < tangle.size; ++next) {
      for (int layer = next - 1; layer >= 0 && tangle.chords[layer].from > tangle.chords[layer + 1].from; --layer) {
        exchange(tangle, layer, caps_ + 1, weight);
      }
    }
    record(tangle, weight);
  }

  /// Exchanges this layer and the next, and resolves the smoothings that the skein relation asks for.
  void exchange(LayeredTangle& tangle, int layer, int stage, Weight& weight) {
    if (const int sign = crossing_sign(tangle.chords[layer], tangle.chords[layer + 1]); sign != 0) {
      if (skein_ == Skein::homfly) {
        resolve(smoothed(tangle, layer, Smoothing::along), stage, times(weight, sign, 0, 1));
      } else {
        resolve(smoothed(tangle, layer, Smoothing::along), stage, times(weight, 1, 0, 1));
        resolve(smoothed(tangle, layer, Smoothing::against), stage, times(weight, 1, 0, 1));
        weight = times(weight, -1, 0, 0);
      }
    }
    std::swap(tangle.chords[layer], tangle.chords[layer + 1]);
  }

  /// Closes the gap that the caps left, and turns the disc back.
  void renumber(LayeredTangle& tangle) const {
    if (step_.width_after() == 0) tangle = {};
    const int turned = std::max(0, step_.width - step_.first - step_.glued);
    rename_ends(tangle, [&](int end) {
      if (end >= step_.width) end -= 2 * step_.glued;
      return end - turned + (end < turned ? step_.width_after() : 0);
    });
  }

  void record(const LayeredTangle& tangle, Weight weight) {
    budget_.spend(std::ssize(sum_));
    for (WeightedTangle& known : sum_) {
      if (known.weight.power == weight.power && known.weight.z_power == weight.z_power && known.tangle == tangle) {
        known.weight.coefficient += weight.coefficient;  // by 1 or -1, so the budget ends long before an overflow
        return;
      }
    }
    sum_.push_back({tangle, weight});
  }

  Skein skein_;
  const SweepStep& step_;
  int caps_;
  Budget& budget_;
  std::vector<WeightedTangle>& sum_;
};

}  // namespace

std::span<const Term> circle_value(Skein skein) {
  static constexpr std::array<Term, 2> of_jones{{{-1, -1, 0}, {-1, 1, 0}}};
  static constexpr std::array<Term, 2> of_homfly{{{1, -1, -1}, {-1, 1, -1}}};
  static constexpr std::array<Term, 3> of_kauffman{{{1, -1, -1}, {1, 1, -1}, {-1, 0, 0}}};
  if (skein == Skein::kauffman) return of_kauffman;
  return skein == Skein::homfly ? of_homfly : of_jones;
}

void attach_crossing(Skein skein, const LayeredTangle& tangle, const SweepStep& step, Budget& budget,
                     std::vector<WeightedTangle>& sum) {
  sum.clear();
  Attachment(skein, step, budget, sum).expand(tangle);
}

}  // namespace knotprob::internal::invariants
