#include "knotprob/diagram/dt_key.hpp"

#include <string>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/diagram/realisation.hpp"

namespace knotprob::internal {
namespace {

/// The position of the even visit that an entry names, and whether the entry is positive.
std::pair<int, bool> dt_key_entry(DtKey key, int crossings, int entry) {
  const int later = crossings - 1 - entry;
  return {2 * static_cast<int>(key.sizes >> 4 * later & 15) + 1, (key.signs >> later & 1) != 0};
}

}  // namespace

LeastDt least_dt(const GaussCode& code) {
  const int length = code.length();
  const auto ahead = [&](int from, int to) { return to < from ? to - from + length : to - from; };
  int nearest = length;
  for (int position = 0; position < length; ++position) {
    nearest = std::min(nearest, ahead(position, code[position].partner));
  }

  LeastDt least{{~std::uint64_t{0}, 0}};
  const auto read = [&](int start, bool backward) {
    DtKey key;
    for (int i = 0, position = start; i < length; i += 2) {
      const Visit& visit = code[position];
      const int even = backward ? ahead(visit.partner, start) : ahead(start, visit.partner);
      key.sizes = key.sizes << 4 | static_cast<unsigned>(even / 2);
      key.signs = key.signs << 1 | (visit.over == code[start].over ? 1U : 0U);
      position = code.ahead(position, backward ? length - 2 : 2);
    }
    // Turning a diagram over flips `over` alone, so the sign of the first crossing tells the mirror images apart.
    if (key < least.key) least = {key, mirror_if(!code[start].positive) ^ reverse_if(backward)};
  };
  for (int position = 0; position < length; ++position) {
    if (ahead(position, code[position].partner) != nearest) continue;
    read(position, false);
    read(code[position].partner, true);
  }
  return least;
}

GaussCode dt_key_code(DtKey key, int crossings) {
  GaussCode code(crossings);
  for (int entry = 0; entry < crossings; ++entry) {
    const auto [even, over] = dt_key_entry(key, crossings, entry);
    code[2 * entry] = {even, Visit::fresh, over, true};
    code[even] = {2 * entry, Visit::fresh, !over, true};
  }
  realise(code, [](int position) { return std::to_string(position + 1); });
  return code;
}

std::vector<int> dt_key_entries(DtKey key, int crossings) {
  std::vector<int> entries(crossings);
  for (int entry = 0; entry < crossings; ++entry) {
    const auto [even, positive] = dt_key_entry(key, crossings, entry);
    entries[entry] = positive ? even + 1 : -(even + 1);
  }
  return entries;
}

}  // namespace knotprob::internal
