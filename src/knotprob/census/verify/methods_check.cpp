#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <deque>

#include "knotprob/census/verify/checks.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

/// The far end of each edge of the canonical form, in the order of the near ends. It determines the shadow.
using PackedShadow = std::array<std::uint8_t, std::size_t{2} * max_verify_crossings>;

/// Validates each shadow on the way.
std::vector<PackedShadow> pack_all(const shadows::ShadowBatch& batch) {
  std::vector<PackedShadow> all;
  batch([&](std::span<const Dart> mates) {
    const Shadow shadow = canonical_form(Shadow({mates.begin(), mates.end()}));
    PackedShadow& packed = all.emplace_back();
    std::size_t edge = 0;
    for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
      if (shadow.mate(dart) > dart) packed.at(edge++) = static_cast<std::uint8_t>(shadow.mate(dart));
    }
  });
  return all;
}

}  // namespace

Check check_methods_agree(const Trial& trial) {
  const auto links_by = [&](ShadowMethod method) {
    return trial.witnesses.shadows(trial.crossings, {.components = ShadowFilter::any_components}, method);
  };
  std::deque<PackedShadow> sums;
  ProgressMeter making(trial.options, "making shadows by sums", 0);
  run_each(links_by(ShadowMethod::sums), trial.options, [&](const shadows::ShadowBatch& batch) -> Delivery {
    return [&, packed = pack_all(batch)] {
      sums.insert(sums.end(), packed.begin(), packed.end());
      making.advance(static_cast<double>(packed.size()));
    };
  });
  std::ranges::sort(sums);

  Check check{"sums and expansions give the same link shadows", true, fmt::format("{} shadows", sums.size())};
  if (std::ranges::adjacent_find(sums) != sums.end()) fail(check, "sums give a shadow twice");
  std::vector<bool> met(sums.size());
  ProgressMeter matching(trial.options, "making shadows by expansions", static_cast<double>(sums.size()));
  run_each(links_by(ShadowMethod::expansions), trial.options, [&](const shadows::ShadowBatch& batch) -> Delivery {
    std::vector<std::ptrdiff_t> places;
    for (const PackedShadow& packed : pack_all(batch)) {
      const auto found = std::ranges::lower_bound(sums, packed);
      places.push_back(found != sums.end() && *found == packed ? found - sums.begin() : -1);
    }
    return [&, places = std::move(places)] {
      for (const std::ptrdiff_t place : places) {
        if (place < 0) return fail(check, "expansions give a shadow that sums do not");
        if (met[place]) return fail(check, "expansions give a shadow twice");
        met[place] = true;
      }
      matching.advance(static_cast<double>(places.size()));
    };
  });
  if (std::find(met.begin(), met.end(), false) != met.end()) fail(check, "sums give a shadow that expansions do not");
  return check;
}

}  // namespace knotprob::internal::census
