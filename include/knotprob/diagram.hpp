#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <variant>
#include <vector>

#include "knotprob/error.hpp"

namespace knotprob {

/// One end of an edge. Crossing c has the darts 4c to 4c + 3, counterclockwise; the remainder is the dart's slot.
using Dart = std::int32_t;

enum class Sign : std::int8_t { negative = -1, positive = 1 };

/// The four forms of an oriented knot. They compose as the exclusive or of their values.
enum class Form : std::uint8_t { plain = 0, mirror = 1, reverse = 2, mirror_reverse = 3 };

constexpr Form operator^(Form a, Form b) { return static_cast<Form>(static_cast<int>(a) ^ static_cast<int>(b)); }

namespace internal {
/// Selects the constructors that skip validation. Not part of the public interface.
struct Trusted {};
}  // namespace internal

/// A connected 4-regular map on the sphere, with any number of components. `==` compares labels; see `isomorphic`.
class Shadow {
 public:
  /// The circle with no crossings.
  Shadow() = default;
  /// `mates[d]` is the other end of the edge at dart d. Throws `Error` unless the map is connected and planar.
  explicit Shadow(std::vector<Dart> mates);
  Shadow(internal::Trusted /*unused*/, std::vector<Dart> mates) : mates_(std::move(mates)) {}

  [[nodiscard]] int crossings() const { return static_cast<int>(mates_.size() / 4); }
  [[nodiscard]] Dart mate(Dart dart) const { return mates_[dart]; }
  [[nodiscard]] std::span<const Dart> mates() const { return mates_; }

  friend auto operator<=>(const Shadow&, const Shadow&) = default;

 private:
  std::vector<Dart> mates_;
};

/// A shadow with a direction on each component and a sign at each crossing. The under-strand enters at slot 0, as in
/// a PD code. The over-strand enters at slot 3 of a positive crossing, and at slot 1 of a negative one.
class Diagram {
 public:
  /// The unknot with no crossings.
  Diagram() = default;
  /// Throws `Error` unless there is one sign a crossing, and every edge leaves one crossing and enters another.
  Diagram(Shadow shadow, std::vector<Sign> signs);
  Diagram(internal::Trusted /*unused*/, Shadow shadow, std::vector<Sign> signs)
      : shadow_(std::move(shadow)), signs_(std::move(signs)) {}

  [[nodiscard]] int crossings() const { return shadow_.crossings(); }
  [[nodiscard]] const Shadow& shadow() const { return shadow_; }
  [[nodiscard]] Sign sign(int crossing) const { return signs_[crossing]; }
  [[nodiscard]] std::span<const Sign> signs() const { return signs_; }
  /// Whether a strand enters its crossing at this dart.
  [[nodiscard]] bool incoming(Dart dart) const {
    return dart % 4 == 0 || dart % 4 == (sign(dart / 4) == Sign::positive ? 3 : 1);
  }

  friend auto operator<=>(const Diagram&, const Diagram&) = default;

 private:
  Shadow shadow_;
  std::vector<Sign> signs_;
};

using ShadowOrDiagram = std::variant<Shadow, Diagram>;

inline const Shadow& shadow_of(const ShadowOrDiagram& value) {
  const auto* diagram = std::get_if<Diagram>(&value);
  return diagram != nullptr ? diagram->shadow() : std::get<Shadow>(value);
}

/// Throws `Error` for a shadow.
inline const Diagram& diagram_of(const ShadowOrDiagram& value) {
  if (const auto* diagram = std::get_if<Diagram>(&value)) return *diagram;
  throw Error("a shadow, not a diagram: its crossings have no signs");
}

/// A diagram of the link of a planar map that may have several pieces, beside so many circles with no crossing. Each
/// but the first is laid over the first with two more crossings. Throws `Error` as the constructors do.
Diagram diagram_of_pieces(std::vector<Dart> mates, std::vector<Sign> signs, int circles);

/// The genus of the closed surface that a connected 4-regular map lies on: 0 for a shadow. Throws `Error` if `mates`
/// does not pair the darts of a connected map.
int genus(std::span<const Dart> mates);

/// Each face, as the darts by which one leaves each crossing on a walk round it with the face on the left.
/// The circle has two faces, both empty.
std::vector<std::vector<Dart>> faces(const Shadow& shadow);

/// Each component, as the darts by which it leaves its crossings, in order. The circle has one, which is empty.
std::vector<std::vector<Dart>> components(const Shadow& shadow);
/// As above, each in its own direction.
std::vector<std::vector<Dart>> components(const Diagram& diagram);

/// The diagram that runs along each component as `components(shadow)` does, with these signs. Crossings keep their
/// numbers.
Diagram with_signs(const Shadow& shadow, std::span<const Sign> signs);

/// Every crossing switched.
Diagram mirror(const Diagram& diagram);
/// One crossing switched. Crossings keep their numbers. Throws `Error` if there is no such crossing.
Diagram switch_crossing(const Diagram& diagram, int crossing);
/// Every component run the other way.
Diagram reverse(const Diagram& diagram);
/// Only those with these places in `components(diagram)`. Throws `Error` if there is no such place.
Diagram reverse(const Diagram& diagram, std::span<const int> places);
/// The diagram seen from behind: the sphere is reflected and the signs stay. It is isomorphic to the original.
Diagram turn_over(const Diagram& diagram);

/// A homeomorphism of the sphere that takes one shadow or diagram to another.
struct Isomorphism {
  /// The image of each dart.
  std::vector<Dart> image;
  bool reflects = false;

  friend auto operator<=>(const Isomorphism&, const Isomorphism&) = default;
};

/// All isomorphisms, reflections included. Those of diagrams keep directions and signs. Two circles have one.
std::vector<Isomorphism> isomorphisms(const Shadow& from, const Shadow& to);
std::vector<Isomorphism> isomorphisms(const Diagram& from, const Diagram& to);

/// The isomorphisms to itself, with the identity first.
std::vector<Isomorphism> automorphisms(const Shadow& shadow);
std::vector<Isomorphism> automorphisms(const Diagram& diagram);

/// A relabelling that is equal for two arguments exactly when they are isomorphic.
Shadow canonical_form(const Shadow& shadow);
Diagram canonical_form(const Diagram& diagram);

bool isomorphic(const Shadow& a, const Shadow& b);
bool isomorphic(const Diagram& a, const Diagram& b);

/// Cuts the edges at the two darts and joins `dart_a` to the mate of `dart_b`, and `dart_b` to the mate of `dart_a`.
/// The crossings of `b` follow those of `a`. The dart of a circle is ignored.
Shadow connect_sum(const Shadow& a, Dart dart_a, const Shadow& b, Dart dart_b);
/// Cuts the edges at the two darts and joins the ends in the one way that keeps the directions.
Diagram connect_sum(const Diagram& a, Dart dart_a, const Diagram& b, Dart dart_b);

/// What is left after cutting along every circle that meets two edges. A nugatory crossing is a factor of one
/// crossing. The circle has no factors.
std::vector<Shadow> prime_factors(const Shadow& shadow);
std::vector<Diagram> prime_factors(const Diagram& diagram);

/// Whether it has exactly one prime factor.
bool is_prime(const Shadow& shadow);

}  // namespace knotprob
