#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::draw {

/// A point or a vector of the plane, with y upwards.
using Vec = std::complex<double>;

inline double dot(Vec a, Vec b) { return a.real() * b.real() + a.imag() * b.imag(); }
inline double cross(Vec a, Vec b) { return a.real() * b.imag() - a.imag() * b.real(); }
/// Several times as fast as `std::abs`.
inline double length(Vec a) { return std::sqrt(dot(a, a)); }
inline Vec unit(Vec a) { return a / length(a); }
inline Vec turned_left(Vec a) { return {-a.imag(), a.real()}; }

struct Box {
  explicit Box(Vec point) : low(point), high(point) {}

  void include(Vec point) {
    low = {std::min(low.real(), point.real()), std::min(low.imag(), point.imag())};
    high = {std::max(high.real(), point.real()), std::max(high.imag(), point.imag())};
  }

  Vec low;
  Vec high;
};

/// The points of an edge, from crossing to crossing.
using Track = std::vector<Vec>;

/// A shadow in the plane. Each edge has its track at the lesser of its darts, and an empty one at the other.
using Tracks = std::vector<Track>;

inline Track track_from(const Shadow& shadow, const Tracks& tracks, Dart dart) {
  const Track& back = tracks[shadow.mate(dart)];
  return back.empty() ? tracks[dart] : Track(back.rbegin(), back.rend());
}

inline double length(const Track& track) {
  double total = 0;
  for (std::size_t i = 1; i < track.size(); ++i) total += length(track[i] - track[i - 1]);
  return total;
}

}  // namespace knotprob::internal::draw
