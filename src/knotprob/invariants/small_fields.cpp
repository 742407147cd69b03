#include "knotprob/invariants/small_fields.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace knotprob::internal {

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

}  // namespace knotprob::internal
