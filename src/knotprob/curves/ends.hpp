#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "knotprob/frame.hpp"

// Whether a curve is a ring or an open chain, where its file does not say. The rules are in docs/chains.md.
namespace knotprob::internal::curves {

struct EndsReading {
  Curve::Ends ends = Curve::Ends::closed;
  /// The other reading is plausible too.
  bool is_in_doubt = false;
};

/// What is known of a curve besides its points.
struct EndsContext {
  /// What its molecule's frames show, and what all the curves around it do.
  std::optional<Curve::Ends> of_series{};
  std::optional<Curve::Ends> of_all{};
  /// Such a curve is meant as a ring, and no knot of its own could settle a doubt.
  bool is_in_link = false;
};

EndsReading read_ends(std::span<const SpacePoint> points, const EndsContext& context);

}  // namespace knotprob::internal::curves
