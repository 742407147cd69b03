#include "knotprob/diagram/pieces.hpp"

#include <algorithm>
#include <numeric>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::inline diagram {

//                       .---->----.
//                       |         |            The two edges run side by side, and the upper one is from another
//     under   ----->--- | ------- | --->---    piece. Each is given by its tail, or is a circle.
//                       |         |
//     over    ----->----'         '---->---
//                    negative  positive
Diagram joined_pieces(std::vector<Dart> mates, std::vector<Sign> signs, int circles) {
  constexpr Dart circle = -1;
  std::vector<Dart> tails;
  const Partition pieces = crossings_by_piece(mates);
  for (int crossing = 0; crossing < std::ssize(signs); ++crossing) {
    if (pieces.part_of[crossing] == std::ssize(tails)) tails.push_back(dart_at(crossing, 2));
  }
  tails.resize(tails.size() + circles, circle);
  const auto splice = [&](Dart tail, Dart entry, Dart exit) {
    join_darts(mates, exit, tail == circle ? entry : mates[tail]);
    if (tail != circle) join_darts(mates, tail, entry);
  };
  for (std::size_t piece = 1; piece < tails.size(); ++piece) {
    const int first = static_cast<int>(signs.size());
    const int second = first + 1;
    signs.insert(signs.end(), {Sign::negative, Sign::positive});
    mates.resize(mates.size() + 8);
    join_darts(mates, dart_at(first, 2), dart_at(second, 0));
    join_darts(mates, dart_at(first, 3), dart_at(second, 3));
    splice(tails[0], dart_at(first, 0), dart_at(second, 2));
    splice(tails[piece], dart_at(first, 1), dart_at(second, 1));
    tails[0] = dart_at(second, 2);
  }
  return {Trusted{}, Shadow(Trusted{}, std::move(mates)), std::move(signs)};
}

Diagram connected_diagram(SplitMap map, Assumptions& assumptions) {
  if (map.pieces + map.circles < 2) return {Trusted{}, Shadow(Trusted{}, std::move(map.mates)), std::move(map.signs)};
  assumptions.added_crossings = 2 * (map.pieces + map.circles - 1);
  return joined_pieces(std::move(map.mates), std::move(map.signs), map.circles);
}

Diagram side_by_side(std::vector<Diagram> links) {
  if (links.size() == 1) return std::move(links.front());
  std::vector<Dart> mates;
  std::vector<Sign> signs;
  int circles = 0;
  for (const Diagram& link : links) {
    append_map(link, mates, signs);
    circles += static_cast<int>(link.crossings() == 0);
  }
  return joined_pieces(std::move(mates), std::move(signs), circles);
}

void append_map(const Diagram& diagram, std::vector<Dart>& mates, std::vector<Sign>& signs) {
  const auto shift = static_cast<Dart>(mates.size());
  for (const Dart mate : diagram.shadow().mates()) mates.push_back(mate + shift);
  signs.insert(signs.end(), diagram.signs().begin(), diagram.signs().end());
}

}  // namespace knotprob::internal::inline diagram

namespace knotprob {
namespace {

/// The disconnected map whose pieces are the prime factors. A circle meets just two edges when they part the same two
/// faces. All edges between two faces string pieces into a ring, and each piece is closed up by itself:
///
///              left                        .---.   .---.
///     -->--[ A ]-->--[ B ]-->--    =>      '[ A ]  '[ B ]
///              right
///
/// Rings do not cross, and cutting only splits faces, so one pass finds every cut.
std::vector<Dart> cut_rings(std::span<const Dart> mates) {
  const auto [face_of, face_count] = internal::darts_by_face(mates);
  struct Ring {
    int left = -1;
    Dart first = 0;
    Dart last = 0;
  };
  std::vector<Ring> ring_with(face_count);
  std::vector<Dart> cut(mates.begin(), mates.end());
  int left = 0;
  for (Dart start = 0; start < std::ssize(mates); ++start) {
    internal::InterruptScope::poll_at(start);
    if (face_of[start] != left) continue;
    Dart dart = start;
    do {
      if (const int right = face_of[mates[dart]]; right > left) {
        Ring& ring = ring_with[right];
        if (ring.left == left) {
          internal::join_darts(cut, mates[ring.last], dart);
          internal::join_darts(cut, mates[dart], ring.first);
          ring.last = dart;
        } else {
          ring = {left, dart, dart};
        }
      }
      dart = internal::next_on_face(mates, dart);
    } while (dart != start);
    ++left;
  }
  return cut;
}

}  // namespace

void internal::for_each_prime_factor(std::span<const Dart> mates,
                                     absl::FunctionRef<void(Shadow, std::span<const int>)> found) {
  const std::vector<Dart> cut = cut_rings(mates);
  const Partition pieces = crossings_by_piece(cut);
  // The crossings in the order of their pieces, and the number of each within its own.
  std::vector<int> starts(pieces.parts + 1);
  std::vector<int> number(pieces.part_of.size());
  for (int crossing = 0; const int piece : pieces.part_of) number[crossing++] = starts[piece + 1]++;
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<int> sorted(number.size());
  for (int crossing = 0; const int piece : pieces.part_of) {
    sorted[starts[piece] + number[crossing]] = crossing;
    ++crossing;
  }
  for (int piece = 0; piece < pieces.parts; ++piece) {
    const auto members = std::span(sorted).subspan(starts[piece], starts[piece + 1] - starts[piece]);
    std::vector<Dart> piece_mates(4 * members.size());
    for (Dart dart = 0; dart < std::ssize(piece_mates); ++dart) {
      InterruptScope::poll_at(dart);
      const Dart mate = cut[dart_at(members[crossing_of(dart)], dart)];
      piece_mates[dart] = dart_at(number[crossing_of(mate)], mate);
    }
    found(Shadow(Trusted{}, std::move(piece_mates)), members);
  }
}

Diagram internal::factor_with_signs(std::span<const Sign> whole, Shadow factor, std::span<const int> crossings) {
  std::vector<Sign> signs(crossings.size());
  std::ranges::transform(crossings, signs.begin(), [&](int crossing) { return whole[crossing]; });
  return {Trusted{}, std::move(factor), std::move(signs)};
}

std::vector<Shadow> prime_factors(const Shadow& shadow) {
  std::vector<Shadow> result;
  internal::for_each_prime_factor(
      shadow.mates(), [&](Shadow factor, std::span<const int> /*members*/) { result.push_back(std::move(factor)); });
  return result;
}

std::vector<Diagram> prime_factors(const Diagram& diagram) {
  std::vector<Diagram> result;
  internal::for_each_prime_factor(diagram.shadow().mates(), [&](Shadow factor, std::span<const int> members) {
    result.push_back(internal::factor_with_signs(diagram.signs(), std::move(factor), members));
  });
  return result;
}

bool is_prime(const Shadow& shadow) {
  return shadow.crossings() > 0 && std::ranges::equal(cut_rings(shadow.mates()), shadow.mates());
}

}  // namespace knotprob

knotprob::Diagram knotprob::diagram_of_pieces(std::vector<Dart> mates, std::vector<Sign> signs, int circles) {
  for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
    const Dart mate = mates[dart];
    if (mate < 0 || mate >= std::ssize(mates) || mate == dart || mates[mate] != dart) {
      throw Error("the mates do not pair the darts");
    }
  }
  if (mates.size() != 4 * signs.size() || circles < 0) throw Error("each crossing needs four darts and a sign");
  const Diagram joined = internal::joined_pieces(std::move(mates), std::move(signs), circles);
  const std::span<const Dart> all = joined.shadow().mates();
  return {Shadow({all.begin(), all.end()}), {joined.signs().begin(), joined.signs().end()}};
}
