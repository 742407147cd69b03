#include "knotprob/cases/shortenings.hpp"

#include <algorithm>
#include <numeric>

#include "knotprob/cases/face_graph.hpp"

namespace knotprob::internal {
namespace {

/// From each visit, the least strand that has a shorter route and that some coherent case puts on top.
void add_shortenings(const GaussCode& code, int shadow, std::vector<Shortening>& found) {
  FaceGraph faces(code);
  for (int first = 0; first < code.length(); ++first) {
    unsigned positive = 0;
    unsigned negative = 0;
    for (int length = 1, last = first;; ++length, last = code.after(last)) {
      const unsigned bit = 1U << code[last].tag;
      positive |= code[last].leftward() ? bit : 0;
      negative |= code[last].leftward() ? 0 : bit;
      if ((positive & negative) != 0) break;
      if (length == 1 || !faces.joins(code.before(first), last, length - 1)) continue;
      found.push_back({{static_cast<std::uint16_t>(positive | negative), static_cast<std::uint16_t>(positive)},
                       static_cast<std::uint16_t>(shadow),
                       static_cast<std::uint8_t>(first),
                       static_cast<std::uint8_t>(length)});
      break;
    }
  }
}

}  // namespace

GaussCode Shortening::apply(const FlypeClass& owner, TwistSigns signs) const {
  const GaussCode code = with_sign_bits(owner.code(shadow), signs);
  return apply_pass(code, {first, length}, FaceGraph(code).shortcut({first, length}));
}

std::vector<Shortening> find_shortenings(const FlypeClass& owner, CaseSet& left) {
  std::vector<Shortening> all;
  all.reserve(owner.shadows.size() * 2 * owner.crossings);
  for (int shadow = 0; shadow < std::ssize(owner.shadows); ++shadow) add_shortenings(owner.code(shadow), shadow, all);

  // Those that serve the most cases go first, so that few are needed, and none with a part that has a shorter route.
  std::array<int, max_case_crossings + 2> starts{};
  for (const Shortening& each : all) ++starts[each.length + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Shortening> in_order(all.size());
  for (const Shortening& each : all) in_order[starts[each.length]++] = each;

  left.fill(owner.cases.twists());
  all.clear();
  for (const Shortening& each : in_order) {
    if (!left.remove(each.on_top)) continue;
    left.remove(each.on_top.mirror());
    all.push_back(each);
  }
  all.shrink_to_fit();
  return all;
}

}  // namespace knotprob::internal
