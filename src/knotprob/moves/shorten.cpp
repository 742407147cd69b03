#include "knotprob/moves/shorten.hpp"

#include "knotprob/moves/pass.hpp"

namespace knotprob::internal {

bool shorten_a_strand(GaussCode& code) {
  std::optional<Router> router;
  std::optional<GaussCode> shorter;
  for_each_maximal_strand(code, [&](Strand strand) {
    if (!router) router.emplace(code);
    if (router->lift(strand, strand.length - 1)) shorter = apply_pass(code, strand, router->shortest_route());
    return !shorter;
  });
  if (!shorter) return false;
  code = std::move(*shorter);
  return true;
}

}  // namespace knotprob::internal
