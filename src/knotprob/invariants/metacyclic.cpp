#include "knotprob/invariants/metacyclic.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

namespace knotprob::internal::invariants {

// By Shoup's multiplication.
void add_row_multiple(std::span<ShortResidue> sum, std::span<const ShortResidue> row, std::uint32_t factor) {
  const auto reduced = [](int twice_too_large) {
    const auto less = static_cast<std::int16_t>(twice_too_large - short_modulus);
    return static_cast<ShortResidue>(less + (less >> 15 & short_modulus));
  };
  const auto ratio = static_cast<ShortResidue>((factor << 16) / short_modulus);
  for (std::size_t first = 0; first < sum.size(); first += residue_lanes) {
    std::array<ShortResidue, residue_lanes> lanes{};
    std::array<ShortResidue, residue_lanes> terms{};
    std::memcpy(lanes.data(), &sum[first], sizeof lanes);
    std::memcpy(terms.data(), &row[first], sizeof terms);
#pragma GCC unroll 1
    for (std::size_t i = 0; i < residue_lanes; ++i) {
      const auto quotient = static_cast<ShortResidue>(std::uint32_t{terms[i]} * ratio >> 16);
      lanes[i] = reduced(lanes[i] + reduced(static_cast<ShortResidue>(terms[i] * factor - quotient * short_modulus)));
    }
    std::memcpy(&sum[first], lanes.data(), sizeof lanes);
  }
}

std::uint32_t residue_determinant(std::span<ShortResidue> matrix, std::size_t size, std::size_t width) {
  std::uint32_t determinant = 1;
  for (std::size_t column = 0; column < size; ++column) {
    const std::size_t first = column - column % residue_lanes;
    const auto row = [&](std::size_t index) { return matrix.subspan(index * width + first, width - first); };
    const auto entry = [&](std::size_t index) { return matrix[index * width + column]; };
    std::size_t pivot = column;
    while (pivot < size && entry(pivot) == 0) ++pivot;
    if (pivot == size) return 0;
    if (pivot != column) std::ranges::swap_ranges(row(pivot), row(column));
    determinant = determinant * entry(column) % short_modulus;
    const std::uint32_t minus_inverse = short_modulus - residue_power(entry(column), short_modulus - 2);
    for (std::size_t below = pivot + 1; below < size; ++below) {
      if (entry(below) != 0) add_row_multiple(row(below), row(column), entry(below) * minus_inverse % short_modulus);
    }
  }
  return determinant;
}

int small_inverse(int a, int p) {
  int inverse = 1;
  for (int rest = a; rest != 1; rest = p % rest) inverse = inverse * (p - p / rest) % p;
  return inverse;
}

std::optional<SmallRow> only_solution(std::vector<SmallRow> rows, int p) {
  const int size = static_cast<int>(rows.size());
  int rank = 0;
  int free = -1;
  for (int column = 0; column < size; ++column) {
    const auto pivot = std::find_if(rows.begin() + rank, rows.end(), [&](const SmallRow& r) { return r[column] != 0; });
    if (pivot == rows.end()) {
      free = column;
      continue;
    }
    std::iter_swap(pivot, rows.begin() + rank);
    const int inverse = small_inverse(rows[rank][column], p);
    for (int& entry : rows[rank]) entry = entry * inverse % p;
    for (int other = 0; other < size; ++other) {
      const int factor = other == rank ? 0 : p - rows[other][column];
      for (int i = 0; i < size; ++i) rows[other][i] = (rows[other][i] + factor * rows[rank][i]) % p;
    }
    ++rank;
  }
  if (rank + 1 != size) return std::nullopt;
  SmallRow solution(size, p - 1);
  for (int row = 0; row < rank; ++row) solution[row < free ? row : row + 1] = rows[row][free];
  return solution;
}

namespace {

// The polynomial is evaluated modulo a prime, at a root of unity, so that a power removes its unit.
constexpr std::uint32_t order_of_t = 19;
constexpr std::uint32_t t_value = residue_power(2, (short_modulus - 1) / order_of_t);
constexpr std::uint32_t t_inverse = residue_power(t_value, order_of_t - 1);
static_assert(t_value != 1 && t_value * t_inverse % short_modulus == 1);

}  // namespace

MetacyclicTorsion::MetacyclicTorsion(const GaussCode& code) : arcs_(code.crossings()) {
  SmallVector<int> arc_after(code.length(), default_init);
  for (int position = 0, arc = 0; position < code.length(); ++position) {
    arc += code[position].over ? 0 : 1;
    arc_after[position] = arc % arcs_;
  }
  for (int position = 0; position < code.length(); ++position) {
    const Visit& visit = code[position];
    if (visit.over) continue;
    checks_.push_back(
        {arc_after[code.before(position)], arc_after[position], arc_after[visit.partner], !visit.positive});
  }

  // The cost is cubic in the number of seeds, so each is chosen to reach as many arcs as it can.
  const auto extends = [](const Relation& r, unsigned known) {
    return (known >> r.over & (known >> r.from ^ known >> r.to) & 1) != 0;
  };
  const auto reach = [&](unsigned known) {
    for (unsigned before = 0; std::exchange(before, known) != known;) {
      for (const Relation& r : checks_) known |= extends(r, known) ? 1U << r.from | 1U << r.to : 0;
    }
    return std::popcount(known);
  };
  unsigned known = 0;
  while (std::popcount(known) < arcs_) {
    std::pair<int, unsigned> best{0, 0};
    for (int arc = 0; arc < arcs_; ++arc) {
      // One arc alone reaches no other.
      const unsigned seeds = known != 0 ? 1U << arc & ~known : 1U << checks_[arc].from | 1U << checks_[arc].over;
      if (seeds != 0) best = std::max(best, {reach(known | seeds), seeds});
    }
    known |= best.second;
    for (unsigned left = best.second; left != 0; left &= left - 1) seeds_.push_back(std::countr_zero(left));
    const auto next_step = [&] {
      return std::ranges::find_if(checks_, [&](const Relation& r) { return extends(r, known); });
    };
    for (auto step = next_step(); step != checks_.end(); step = next_step()) {
      steps_.push_back((known >> step->from & 1) != 0 ? *step
                                                      : Relation{step->to, step->from, step->over, !step->inverse});
      known |= 1U << steps_.back().to;
      checks_.erase(step);
    }
  }
  checks_.pop_back();
}

std::optional<std::vector<int>> MetacyclicTorsion::colouring(int p, int a) const {
  // Each fixed point is linear in those of the seeds, and the first seed's may be taken as 0.
  const std::size_t unknowns = checks_.size();
  const int inverse = small_inverse(a, p);
  std::vector<SmallRow> points(arcs_, SmallRow(unknowns, 0));
  for (std::size_t i = 0; i < unknowns; ++i) points[seeds_[i + 1]][i] = 1;
  const auto misfit = [&](const Relation& r) {
    const int stretch = r.inverse ? inverse : a;
    SmallRow row(unknowns);
    for (std::size_t i = 0; i < unknowns; ++i) {
      row[i] = (stretch * points[r.from][i] + (p + 1 - stretch) * points[r.over][i] + p - points[r.to][i]) % p;
    }
    return row;
  };
  for (const Relation& step : steps_) points[step.to] = misfit(step);
  std::vector<SmallRow> equations(unknowns);
  std::ranges::transform(checks_, equations.begin(), misfit);

  const std::optional<SmallRow> solution = only_solution(std::move(equations), p);
  if (!solution) return std::nullopt;
  std::vector<int> colours(arcs_);
  for (int arc = 0; arc < arcs_; ++arc) {
    for (std::size_t i = 0; i < unknowns; ++i) colours[arc] = (colours[arc] + points[arc][i] * (*solution)[i]) % p;
  }
  return colours;
}

// Wada's determinant, of Fox's derivatives of the relations. Each step eliminates an arc with a unit for its pivot.
std::optional<std::uint32_t> MetacyclicTorsion::operator()(int p, int a) const {
  const std::optional<std::vector<int>> colours = colouring(p, a);
  if (!colours) return std::nullopt;
  const auto moved = [&](int arc, int point) { return (a * (point + p - (*colours)[arc]) + (*colours)[arc]) % p; };

  // A block of p rows for each arc, and then for each check.
  const std::size_t size = checks_.size() * p;
  const std::size_t width = (size + residue_lanes - 1) / residue_lanes * residue_lanes;
  std::vector<ShortResidue> rows((arcs_ * p + size) * width);
  const auto row = [&](int block, int point) { return std::span(rows).subspan((block * p + point) * width, width); };
  for (std::size_t i = 0; i < size; ++i) row(seeds_[i / p + 1], static_cast<int>(i % p))[i] = 1;
  const int inverse = small_inverse(a, p);
  const auto moved_back = [&](int arc, int point) {
    return (inverse * (point + p - (*colours)[arc]) + (*colours)[arc]) % p;
  };
  const auto derive = [&](const Relation& r, int block) {
    for (int point = 0; point < p; ++point) {
      if (r.inverse) {
        add_row_multiple(row(block, moved_back(r.over, point)), row(r.from, point), t_inverse);
        add_row_multiple(row(block, moved_back(r.over, point)), row(r.over, point), short_modulus - t_inverse);
        add_row_multiple(row(block, moved_back(r.over, moved(r.from, point))), row(r.over, point), 1);
      } else {
        add_row_multiple(row(block, point), row(r.over, point), 1);
        add_row_multiple(row(block, moved(r.over, point)), row(r.from, point), t_value);
        add_row_multiple(row(block, moved(r.to, point)), row(r.over, point), short_modulus - t_value);
      }
    }
  };
  for (const Relation& step : steps_) derive(step, step.to);
  for (int block = arcs_; const Relation& check : checks_) {
    derive(check, block);
    for (int point = 0; point < p; ++point)
      add_row_multiple(row(block, point), row(check.to, point), short_modulus - 1);
    ++block;
  }
  return residue_power(residue_determinant(std::span(rows).last(size * width), size, width), 2 * order_of_t);
}

}  // namespace knotprob::internal::invariants
