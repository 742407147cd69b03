#include "knotprob/names/placement.hpp"

#include "knotprob/diagram/forms.hpp"
#include "knotprob/moves/working_diagram.hpp"

namespace knotprob::internal::names {

moves::Factor placed(const moves::Factor& factor, const Placement& placement) {
  const auto is_reversed = [&](Dart dart) {
    return (placement.reversed >> factor.colours[moves::passage_at(dart)] & 1) != 0;
  };
  moves::Factor result{
      diagram::in_form(with_reversed_components(factor.diagram, is_reversed), mirror_if(placement.is_mirrored)),
      factor.colours};
  for (moves::Passage passage = 0; passage < std::ssize(factor.colours); ++passage) {
    result.colours[passage ^ static_cast<int>(placement.is_mirrored)] = placement.colours[factor.colours[passage]];
  }
  return result;
}

}  // namespace knotprob::internal::names
