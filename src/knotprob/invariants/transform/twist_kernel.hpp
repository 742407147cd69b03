// The arithmetic of the transform. It has no guard, since transform.cpp includes it once for each instruction set.

#include <hwy/highway.h>

#include <cstddef>
#include <cstdint>

#include "knotprob/invariants/transform/lane_cases.hpp"

HWY_BEFORE_NAMESPACE();
namespace knotprob::internal::invariants::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr int max_lanes = 32;
using Lane = std::uint16_t;
using Tag = hn::CappedTag<Lane, max_lanes>;
using Vector = hn::Vec<Tag>;

// A polynomial in u = A^4, modulo u^period - 1, is `period` vectors in a row, each with one coefficient of every lane's
// bracket. The first comes again after the last, so that dividing by u is a step of the pointer.

HWY_INLINE std::ptrdiff_t lanes() { return static_cast<std::ptrdiff_t>(hn::Lanes(Tag())); }
HWY_INLINE Vector at(const Lane* polynomial, std::ptrdiff_t k) { return hn::Load(Tag(), polynomial + k * lanes()); }
HWY_INLINE void put(Lane* polynomial, std::ptrdiff_t k, Vector value) {
  hn::Store(value, Tag(), polynomial + k * lanes());
}
HWY_INLINE Vector all(int value) { return hn::Set(Tag(), static_cast<Lane>(value)); }

enum class Outcome : std::uint8_t { store, count };

/// The cases of a twist whose children are a and b, each times 1 + u if it closes a loop. With S_n the first n terms of
/// (1 - u + u^2 - ...) b, a twist with n more crossings unswitched than switched gives a - u S_n, and one with n fewer
/// gives u^(n-1) a + (-1)^n S_n. It stores them `apart` from one another, or returns how many switchings have one term.
template <int Size, bool LoopA, bool LoopB, Outcome What>
HWY_INLINE Vector twist(const Lane* HWY_RESTRICT a, const Lane* HWY_RESTRICT b, std::ptrdiff_t period,
                        Lane* HWY_RESTRICT out, std::ptrdiff_t apart) {
  // Some processors' vectors cannot go in arrays. `a2` is a coefficient of u^2 a, `us2` one of u S_2, and `gaps`
  // count the zero coefficients of each case. What a size does not use is dropped by the compiler.
  const Vector zero = hn::Zero(Tag());
  // NOLINTBEGIN(readability-isolate-declaration)
  Vector raw_a = zero, raw_b = zero, a1 = zero, a2 = zero, a3 = zero;
  Vector us1 = zero, us2 = zero, us3 = zero, us4 = zero;
  Vector gaps0 = zero, gaps1 = zero, gaps2 = zero, gaps3 = zero, gaps4 = zero;
  // NOLINTEND(readability-isolate-declaration)
  const auto step = [&](std::ptrdiff_t k, bool emits) HWY_ATTR __attribute__((always_inline)) {
    const auto emit = [&](int switched, Vector& gaps, Vector plus, Vector minus) HWY_ATTR
        __attribute__((always_inline)) {
      if (!emits) return;
      if constexpr (What == Outcome::store) put(out + switched * apart, k, hn::Sub(plus, minus));
      if constexpr (What == Outcome::count) gaps = hn::Sub(gaps, hn::VecFromMask(Tag(), hn::Eq(plus, minus)));
    };
    const Vector next_a = at(a, k);
    const Vector next_b = at(b, k);
    const Vector a0 = LoopA ? hn::Add(next_a, raw_a) : next_a;
    const Vector s1 = LoopB ? hn::Add(next_b, raw_b) : next_b;
    const Vector s2 = hn::Sub(s1, us1);
    const Vector s3 = hn::Sub(s1, us2);
    const Vector s4 = hn::Sub(s1, us3);
    if constexpr (Size % 2 == 1) {
      emit(Size / 2, gaps0, a0, us1);
      emit(Size / 2 + 1, gaps1, a0, s1);
    } else {
      emit(Size / 2 - 1, gaps0, a0, us2);
      emit(Size / 2, gaps4, a0, zero);
      emit(Size / 2 + 1, gaps1, hn::Add(a1, s2), zero);
    }
    if constexpr (Size > 2) {
      emit(0, gaps2, a0, Size == 3 ? us3 : us4);
      emit(Size, gaps3, Size == 3 ? a2 : hn::Add(a3, s4), Size == 3 ? s3 : zero);
    }
    raw_a = next_a, raw_b = next_b, a3 = a2, a2 = a1, a1 = a0;
    us1 = s1, us2 = s2, us3 = s3, us4 = s4;
  };
#pragma GCC unroll 5
  for (int before = Size + 1; before > 0; --before) step(period - before, false);
  // Unrolled by hand, the delays need no copies between registers.
  std::ptrdiff_t k = 0;
  for (; k + 4 <= period; k += 4) step(k, true), step(k + 1, true), step(k + 2, true), step(k + 3, true);
  if ((period & 2) != 0) step(k, true), step(k + 1, true);
  if ((period & 1) != 0) step(period - 1, true);

  if constexpr (What == Outcome::store) {
    for (int switched = 0; switched <= Size; ++switched) {
      put(out + switched * apart, period, at(out + switched * apart, 0));
    }
    return zero;
  }
  const auto trivial = [&](Vector gaps, int switched) HWY_ATTR {
    return hn::IfThenElseZero(hn::Eq(gaps, all(static_cast<int>(period) - 1)), all(switchings(Size, switched)));
  };
  Vector sum = hn::Add(trivial(gaps0, (Size - 1) / 2), trivial(gaps1, (Size - 1) / 2));
  if constexpr (Size % 2 == 0) sum = hn::Add(sum, trivial(gaps4, Size / 2));
  if constexpr (Size > 2) sum = hn::Add(sum, hn::Add(trivial(gaps2, 0), trivial(gaps3, 0)));
  return sum;
}

}  // namespace knotprob::internal::invariants::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
