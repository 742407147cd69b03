#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::inline diagram {

/// One of the two times that a knot passes through a crossing.
struct Visit {
  /// The position of the other visit.
  std::int32_t partner;
  /// Follows the crossing through moves, for callers that ask where it went. A crossing that a move makes has `fresh`.
  std::int16_t tag;
  bool over;
  bool positive;

  static constexpr std::int16_t fresh = -1;

  /// Whether the other strand crosses from this one's right to its left. It depends on the shadow alone.
  [[nodiscard]] bool leftward() const { return over == positive; }
};

/// A knot diagram as its visits in order, which is the form that moves work on. Edge p runs from visit p to the next.
class GaussCode {
 public:
  GaussCode() = default;
  /// The caller must set every visit.
  explicit GaussCode(int crossings) : visits_(2 * static_cast<std::size_t>(crossings), default_init) {}

  [[nodiscard]] int length() const { return static_cast<int>(visits_.size()); }
  [[nodiscard]] int crossings() const { return length() / 2; }
  [[nodiscard]] int after(int position) const { return position + 1 == length() ? 0 : position + 1; }
  [[nodiscard]] int before(int position) const { return (position == 0 ? length() : position) - 1; }
  /// The position `steps` further on, for at most one turn.
  [[nodiscard]] int ahead(int position, int steps) const {
    return position + steps < length() ? position + steps : position + steps - length();
  }
  [[nodiscard]] const Visit& operator[](int position) const { return visits_[position]; }
  [[nodiscard]] Visit& operator[](int position) { return visits_[position]; }
  [[nodiscard]] std::span<const Visit> visits() const { return {visits_.data(), visits_.size()}; }
  [[nodiscard]] std::span<Visit> visits() { return {visits_.data(), visits_.size()}; }
  void clear() { visits_.clear(); }

 private:
  friend class GaussBuilder;
  SmallVector<Visit> visits_;
};

/// Writes a code visit by visit, and pairs the two visits that have the same crossing id.
class GaussBuilder {
 public:
  explicit GaussBuilder(int id_limit) : first_(id_limit, -1) {}

  void add(int id, Visit visit) {
    const int position = code_.length();
    // Without a branch, which could not be predicted. A first visit is its own partner until the second comes.
    const auto first = static_cast<std::int32_t>(std::min<std::uint32_t>(first_[id], position));
    first_[id] = first;
    visit.partner = first;
    code_.visits_.push_back(visit);
    code_[first].partner = position;
  }
  void add(int id, bool over, bool positive) { add(id, {0, Visit::fresh, over, positive}); }
  /// Copies a visit of another code, whose positions are the ids.
  void keep(const GaussCode& from, int position) { add(id_of(from, position), from[position]); }
  static int id_of(const GaussCode& from, int position) { return std::min(position, from[position].partner); }

  /// The code so far. The builder then starts another, in which no earlier id may be used.
  GaussCode take() {
    GaussCode code = std::move(code_);
    code_.visits_.clear();
    return code;
  }

 private:
  SmallVector<std::int32_t> first_;
  GaussCode code_;
};

/// Throws `Error` if the diagram is a link.
GaussCode gauss_code(const Diagram& diagram);
std::optional<GaussCode> gauss_code_if_knot(const Diagram& diagram);

/// The diagram with all crossings positive on this shadow, or nothing if it has several components. It starts by
/// entering at `start`, and tags are the numbers of the crossings.
std::optional<GaussCode> positive_gauss_code(std::span<const Dart> mates, Dart start = 0);

/// Crossings are numbered in the order of their first visits.
Diagram to_diagram(const GaussCode& code);

/// The crossing at each position, numbered from 1 in the order of first visits.
SmallVector<int> crossing_numbers(const GaussCode& code);

/// Tags the crossings 0, 1, 2 and so on in the order of their first visits.
void number_crossings(GaussCode& code);

/// The same shadow and direction, with the crossing tagged c positive where bit c of `signs` is set.
GaussCode with_sign_bits(GaussCode code, std::uint32_t signs);

/// The mirror image, the reverse, or both.
GaussCode in_form(const GaussCode& code, Form form);

/// The prime factors that have at least three crossings; the others are unknots. Linear time.
std::vector<GaussCode> knotted_factors(const GaussCode& code);

int count_prime_factors(const GaussCode& code, int least_crossings = 1);

/// Whether the code has exactly one prime factor.
bool is_prime(const GaussCode& code);

/// One side of an edge of a Gauss code: 2e is the left of edge e, and 2e + 1 its right.
using Side = std::int32_t;

constexpr Side left_of(int edge) { return 2 * edge; }
constexpr Side right_of(int edge) { return 2 * edge + 1; }
constexpr Side other_side(Side side) { return side ^ 1; }
constexpr int edge_of(Side side) { return side >> 1; }
constexpr bool is_left(Side side) { return (side & 1) == 0; }

/// The side that follows on a walk round a face, with the face on the left.
inline Side next_side(const GaussCode& code, Side side) {
  const Visit& corner = code[is_left(side) ? code.after(edge_of(side)) : edge_of(side)];
  return corner.leftward() == is_left(side) ? left_of(corner.partner) : right_of(code.before(corner.partner));
}

/// Calls `found(side, next_side(code, side))` for every side, without a branch that could not be predicted.
template <typename Found>
void list_next_sides(const GaussCode& code, Found found) {
  const int length = code.length();
  for (int entering = length - 1, position = 0; const Visit& corner : code.visits()) {
    const Side leaving = left_of(corner.partner);
    const Side arriving = right_of(corner.partner - 1 + ((corner.partner - 1) >> 31 & length));
    const Side swap = (leaving ^ arriving) & -static_cast<int>(corner.leftward());
    found(left_of(entering), arriving ^ swap);
    found(right_of(position), leaving ^ swap);
    entering = position++;
  }
}

/// The faces of a code that has a crossing.
class GaussFaces {
 public:
  explicit GaussFaces(const GaussCode& code)
      : face_(2 * static_cast<std::size_t>(code.length()), default_init), sides_(face_.size(), default_init) {
    // Until a side is reached, its place holds the complement of the next one.
    int* const face = face_.data();
    list_next_sides(code, [&](Side side, Side next) { face[side] = ~next; });
    int filled = 0;
    for (Side first = 0; filled < 2 * code.length(); ++first) {
      if (face[first] >= 0) continue;
      const int number = static_cast<int>(starts_.size());
      starts_.push_back(filled);
      Side side = first;
      do {
        sides_[filled++] = side;
        side = ~std::exchange(face[side], number);
      } while (side != first);
    }
    starts_.push_back(filled);
  }

  [[nodiscard]] int count() const { return static_cast<int>(starts_.size()) - 1; }
  [[nodiscard]] int at(Side side) const { return face_[side]; }
  [[nodiscard]] std::span<const Side> sides(int face) const {
    return {sides_.data() + starts_[face], sides_.data() + starts_[face + 1]};
  }

 private:
  SmallVector<int, 128> face_;
  SmallVector<Side, 128> sides_;
  SmallVector<int> starts_;
};

}  // namespace knotprob::internal::inline diagram
