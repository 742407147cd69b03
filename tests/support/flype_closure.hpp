#pragma once

#include <map>
#include <vector>

#include "knotprob/moves/flype.hpp"
#include "knotprob/shadows/knot_shadow.hpp"

namespace knotprob::test {

/// The knot shadows that flypes reach, found one move at a time.
inline std::map<Shadow, internal::shadows::KnotShadow> flype_closure(const Shadow& start) {
  using namespace internal::diagram;
  using namespace internal::moves;
  using namespace internal::shadows;
  std::map<Shadow, KnotShadow> found;
  for (std::vector<GaussCode> stack{KnotShadow::from_mates(start.mates()).code}; !stack.empty();) {
    GaussCode code = std::move(stack.back());
    stack.pop_back();
    number_crossings(code);
    if (!found.try_emplace(canonical_form(to_diagram(code).shadow()), code).second) continue;
    const GaussFaces faces(code);
    for (const int position : twist_regions(code, faces)) {
      for_each_flype(code, faces, position, [&](const Flype& flype) { stack.push_back(apply_flype(code, flype)); });
    }
  }
  return found;
}

}  // namespace knotprob::test
