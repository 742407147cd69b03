#pragma once

#include <cstdint>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/support/random.hpp"

// What the samplers share: their random numbers, and the symmetries by which rooted diagrams differ from uniform ones.
namespace knotprob::internal::sample {

inline Random random_for(int crossings, std::uint64_t seed, std::uint64_t index) {
  return Random(Random(Random(Random(seed).next() + crossings).next() + index).next());
}

/// Whether moving every visit on by `shift` is a homeomorphism of the sphere, which may reflect it.
inline bool has_symmetry(const GaussCode& code, int shift) {
  const bool reflects = code[shift].leftward() != code[0].leftward();
  for (int position = 0; position < code.length(); ++position) {
    const Visit& image = code[code.ahead(position, shift)];
    if (image.partner != code.ahead(code[position].partner, shift)) return false;
    if ((image.leftward() != code[position].leftward()) != reflects) return false;
  }
  return true;
}

/// The number of the diagram's automorphisms, which divides its number of edges.
inline int symmetry_order(const GaussCode& code) {
  const auto keeps_signs = [&](int shift) {
    for (int position = 0; position < code.length(); ++position) {
      if (code[position].positive != code[code.ahead(position, shift)].positive) return false;
    }
    return true;
  };
  for (int shift = 1; shift <= code.crossings(); ++shift) {
    if (code.length() % shift == 0 && keeps_signs(shift) && has_symmetry(code, shift)) return code.length() / shift;
  }
  return 1;
}

}  // namespace knotprob::internal::sample
