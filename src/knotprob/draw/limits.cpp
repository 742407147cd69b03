#include "knotprob/draw/limits.hpp"

#include <fmt/format.h>

#include "knotprob/draw.hpp"

namespace knotprob {

int max_draw_crossings() { return 10'000; }
int max_grid_pictures() { return 1'000; }
int max_grid_crossings() { return 20'000; }

namespace internal::draw {

void check_drawable(const Shadow& shadow) {
  if (shadow.crossings() <= max_draw_crossings()) return;
  throw LimitError(
      fmt::format("a picture has at most {} crossings, and this has {}", max_draw_crossings(), shadow.crossings()));
}

void GridSize::add(const Shadow& shadow) {
  check_drawable(shadow);
  if (++pictures_ > max_grid_pictures()) {
    throw LimitError(fmt::format("a grid has at most {} pictures", max_grid_pictures()));
  }
  crossings_ += shadow.crossings();
  if (crossings_ > max_grid_crossings()) {
    throw LimitError(fmt::format("a grid has at most {} crossings in all", max_grid_crossings()));
  }
}

}  // namespace internal::draw
}  // namespace knotprob
