#include "knotprob/cases/flype_classes.hpp"

#include <fmt/format.h>

#include <mutex>

#include "knotprob/enumerate/prime_shadows.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal {

FlypeClasses::FlypeClasses(int crossings, const RunOptions& options) : crossings_(crossings) {
  ProgressMeter progress(options, fmt::format("finding flype classes of {} crossings", crossings), 0);
  const PrimeShadows forest(crossings, [&] { progress.advance(0); });
  Generator<TwistFamily> families = forest.families(crossings);
  std::mutex families_mutex;
  std::mutex classes_mutex;
  struct alignas(thread_alignment) StripeMutex : std::mutex {};
  std::vector<StripeMutex> stripe_mutexes(stripes_.size());

  const auto is_known = [&](GaussKey key) {
    const std::scoped_lock lock(stripe_mutexes[stripe_of(key)]);
    return find(key) != nullptr;
  };
  const auto insert = [&](const ClassShadow& shadow) {
    const std::scoped_lock lock(stripe_mutexes[stripe_of(shadow.key)]);
    return stripes_[stripe_of(shadow.key)].insert(shadow).second;
  };
  const auto add_class = [&](FlypeClass found) {
    std::unique_lock lock(classes_mutex);
    for (ClassShadow& shadow : found.shadows) shadow.owner = static_cast<std::uint32_t>(classes_.size());
    // Another thread may have found the same class meanwhile.
    if (!insert(found.shadows.front())) return;
    found.shadows.shrink_to_fit();
    const std::span<const ClassShadow> shadows = classes_.emplace_back(std::move(found)).shadows;
    lock.unlock();
    std::ranges::for_each(shadows.subspan(1), insert);
  };
  const auto next_family = [&] {
    const std::scoped_lock lock(families_mutex);
    return families.next();
  };

  parallel_while(options, [&] {
    const std::optional<TwistFamily> family = next_family();
    if (!family) return false;
    for_each_twisting(*family, [&](std::span<const Dart> mates, bool /*symmetric*/) {
      std::optional<GaussCode> code = positive_gauss_code(mates);
      if (code && !is_known(shadow_key(*code).key)) add_class(flype_class(std::move(*code)));
    });
    progress.advance(1);
    return true;
  });
}

}  // namespace knotprob::internal
