#include "knotprob/moves/reduce.hpp"

#include "knotprob/moves/reidemeister.hpp"
#include "knotprob/moves/shorten.hpp"
#include "knotprob/untangle/untangle.hpp"

namespace knotprob::internal {

std::vector<GaussCode> reduce(GaussCode code) {
  // Each move here copies the code, which is quickest while it is small.
  constexpr int large = 64;
  std::vector<GaussCode> reduced;
  std::vector<GaussCode> waiting;
  while (true) {
    remove_curls_and_bigons(code);
    if (code.crossings() >= large) {
      for (const Factor& factor : untangled({to_diagram(code)})) reduced.push_back(gauss_code(factor.diagram));
    } else if (code.crossings() >= 3) {
      if (!is_prime(code)) {
        for (GaussCode& factor : knotted_factors(code)) waiting.push_back(std::move(factor));
      } else if (shorten_a_strand(code)) {
        continue;
      } else {
        reduced.push_back(std::move(code));
      }
    }
    if (waiting.empty()) return reduced;
    code = std::move(waiting.back());
    waiting.pop_back();
  }
}

}  // namespace knotprob::internal
