// Random polygons as frames of extended XYZ.

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>

#include "knotprob/random_polygon.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {

void write_polygons(const PolygonSampler& sampler, std::uint64_t samples, std::uint64_t seed,
                    const std::function<void(std::string_view)>& take, const RunOptions& options) {
  constexpr int points_in_a_batch = 1 << 13;
  const std::uint64_t batch = std::max(1, points_in_a_batch / sampler.edges());
  const PolygonModel& model = sampler.model();
  const std::string head = fmt::format("{}\nclosed=T model={}{} seed={}", sampler.edges(), model_word(model.kind),
                                       model.radius ? fmt::format(" radius={}", *model.radius) : "", seed);
  internal::ProgressMeter meter(options, "sampling", static_cast<double>(samples));
  std::uint64_t next = 0;
  internal::run_in_order(options, [&]() -> internal::Step {
    if (next == samples) return {};
    const std::uint64_t first = std::exchange(next, next + std::min(batch, samples - next));
    return [&, first, end = next]() -> internal::Delivery {
      const ProgressScope scope([&](const Progress& /*stage*/) { meter.advance(0); });
      fmt::memory_buffer text;
      for (std::uint64_t index = first; index < end; ++index) {
        fmt::format_to(fmt::appender(text), "{} index={}\n", head, index);
        for (const SpacePoint& point : sampler(seed, index)) {
          fmt::format_to(fmt::appender(text), FMT_COMPILE("C {} {} {}\n"), point[0], point[1], point[2]);
        }
      }
      meter.advance(static_cast<double>(end - first));
      return [&take, frames = fmt::to_string(text)] { take(frames); };
    };
  });
}

}  // namespace knotprob
