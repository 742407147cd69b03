#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "knotprob/curves/embedding.hpp"
#include "knotprob/polygon.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob {

void require_curve_size(std::size_t points) {
  if (points > max_curve_points) {
    throw LimitError(fmt::format("the curve has more points than the limit of {}", max_curve_points));
  }
}

Curve::Curve(std::vector<SpacePoint> points, Ends ends, std::vector<std::int64_t> ids)
    : points_(std::move(points)), ids_(std::move(ids)), ends_(ends) {
  require_curve_size(points_.size());
  if (points_.size() < (is_closed() ? 3 : 2)) {
    throw Error(fmt::format("the curve has {} point{}, and {}", internal::count_in_words(points_.size()),
                            points_.size() == 1 ? "" : "s",
                            is_closed() ? "a polygon needs three" : "an open chain needs two"));
  }
  if (!ids_.empty() && ids_.size() != points_.size()) {
    throw Error(
        fmt::format("the curve has {} points, but {}", points_.size(), internal::counted_noun(ids_.size(), "id")));
  }
  for (const SpacePoint& point : points_) {
    if (std::ranges::all_of(point, [](double value) { return std::isfinite(value); })) continue;
    throw Error(fmt::format("point {} has a coordinate that is not finite: ({:.9g}, {:.9g}, {:.9g})",
                            id(&point - points_.data()), point[0], point[1], point[2]));
  }
}

Curve Curve::of_residues(std::vector<SpacePoint> points, std::vector<Residue> residues, Ends ends) {
  if (residues.size() != points.size()) throw Error("the curve needs a residue for each point");
  std::vector<std::int64_t> ids;
  for (const Residue& residue : residues) {
    if (residue.missing_before < 0 || (ids.empty() && residue.missing_before > 0))
      throw Error(fmt::format("{} residues cannot be missing before {}", residue.missing_before, residue.number));
    ids.push_back(residue.number);
  }
  Curve curve(std::move(points), ends, std::move(ids));
  curve.residues_ = std::move(residues);
  return curve;
}

std::string Curve::position(std::size_t index) const {
  std::string text = std::to_string(id(index));
  if (!residues_.empty() && residues_[index].insertion != 0) text += residues_[index].insertion;
  return text;
}

int Curve::gaps() const {
  return static_cast<int>(std::ranges::count_if(residues_, [](const Residue& one) { return one.missing_before > 0; }));
}

Curve Curve::with_ends(Ends ends) const {
  Curve curve(points_, ends, ids_);
  curve.residues_ = residues_;
  return curve;
}

std::string closure_word(Closure closure) {
  return std::array{"spread", "minimal", "centre", "direct"}.at(static_cast<std::size_t>(closure));
}

}  // namespace knotprob
