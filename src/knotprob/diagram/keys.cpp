#include "knotprob/diagram/keys.hpp"

#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <bit>
#include <span>
#include <string>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/diagram/realisation.hpp"

namespace knotprob::internal::inline diagram {
namespace {

/// Compares two readings, each with its flags taken relative to its first.
int compare_runs(const std::uint32_t* a, const std::uint32_t* b, int length) {
  int order = 0;
  for (int i = 1; order == 0 && i < length; ++i) {
    order = static_cast<int>(a[i] ^ (a[0] & 3)) - static_cast<int>(b[i] ^ (b[0] & 3));
  }
  return order;
}

/// The same eight symbols at a time. Seven more must be readable.
int compare_runs(const std::uint8_t* a, const std::uint8_t* b, int length) {
  const auto word = [length](const std::uint8_t* run, int first) {
    const std::uint64_t symbols = boost::endian::load_big_u64(run + first) ^ (run[0] & 3U) * 0x0101010101010101;
    return symbols >> 8 * std::max(0, first + 8 - length);
  };
  for (int first = 0; first < length; first += 8) {
    if (word(a, first) != word(b, first)) return word(a, first) < word(b, first) ? -1 : 1;
  }
  return 0;
}

/// First visits fix the rest, and in a planar code every distance is odd: six bits a crossing are enough.
template <typename Symbol>
GaussKey key_of_run(const Symbol* run, int length) {
  SmallVector<std::uint32_t, 33> digits(length / 2 + 1, default_init);
  int count = 0;
  for (int i = 0; i < length; ++i) {
    const int distance = static_cast<int>(run[i] >> 2);
    digits[count] = (distance >> 1) << 2 | ((run[i] ^ run[0]) & 3);
    count += i + distance < length ? 1 : 0;
  }
  GaussKey key = 1;
  if (count <= max_exact_key_crossings) {
    for (int i = 0; i < count; ++i) key = key << 6 | digits[i];
  } else {
    for (int i = 0; i < count; ++i) key = key * 0x9e3779b97f4a7c15 + digits[i];
  }
  return key;
}

/// The least reading of a code. A visit reads as the distance ahead to its partner, then two bits of `flags_of`,
/// taken relative to those of the first visit: the symmetries that we divide by flip a flag at all visits at once.
template <typename Symbol, typename FlagsOf>
ShadowKey least_reading_in(const GaussCode& code, FlagsOf flags_of) {
  const int length = code.length();
  // Two turns forward, then two turns backward, so that each reading is a contiguous run.
  SmallVector<Symbol, 264> buffer(4 * static_cast<std::size_t>(length) + 8, default_init);
  Symbol* const symbols = buffer.data();
  std::fill_n(symbols + 4 * length, 8, 0);
  const Visit* const visits = code.visits().data();
  auto nearest = static_cast<std::uint32_t>(length);
  for (int position = 0; position < length; ++position) {
    const int gap = visits[position].partner - position;
    const auto distance = static_cast<std::uint32_t>(gap + (gap >> 31 & length));
    const std::uint32_t flags = flags_of(visits[position]);
    symbols[position] = symbols[position + length] = static_cast<Symbol>(distance << 2 | flags);
    symbols[3 * length - 1 - position] = symbols[4 * length - 1 - position] =
        static_cast<Symbol>((length - distance) << 2 | flags);
    nearest = std::min(nearest, distance);
  }
  SmallVector<int, 65> starts(length + 1, default_init);
  int count = 0;
  for (int position = 0; position < length; ++position) {
    starts[count] = position;
    count += static_cast<std::uint32_t>(symbols[position]) >> 2 == nearest ? 1 : 0;
  }

  ShadowKey least;
  const Symbol* best = symbols;
  for (const int position : std::span(starts.data(), count)) {
    for (const Reading reading : {Reading{position, false}, Reading{visits[position].partner, true}}) {
      const Symbol* run = &symbols[reading.backward ? 3 * length - 1 - reading.start : reading.start];
      const int order = least.readings.empty() ? -1 : compare_runs(run, best, length);
      if (order > 0) continue;
      if (order < 0) {
        best = run;
        least.readings.clear();
      }
      least.readings.push_back(reading);
    }
  }
  least.key = key_of_run(best, length);
  return least;
}

template <typename FlagsOf>
ShadowKey least_reading(const GaussCode& code, FlagsOf flags_of) {
  constexpr int longest_in_bytes = 64;
  return code.length() <= longest_in_bytes ? least_reading_in<std::uint8_t>(code, flags_of)
                                           : least_reading_in<std::uint32_t>(code, flags_of);
}

}  // namespace

ShadowKey shadow_key(const GaussCode& code) {
  return least_reading(code, [](const Visit& visit) { return visit.leftward() ? 1U : 0U; });
}

DiagramKey diagram_key(const GaussCode& code) {
  const ShadowKey least =
      least_reading(code, [](const Visit& visit) { return (visit.over ? 2U : 0U) | (visit.positive ? 1U : 0U); });
  // Turning over flips `over` alone, so it takes a mirror to make the first crossing negative.
  const auto form_of = [&](Reading reading) {
    return mirror_if(code[reading.start].positive) ^ reverse_if(reading.backward);
  };
  DiagramKey result{least.key, form_of(least.readings.front()), 0};
  for (const Reading reading : least.readings) {
    result.symmetries |= form_bit(form_of(reading) ^ result.form);
  }
  return result;
}

GaussCode shadow_of_key(GaussKey key, int crossings) {
  GaussCode code(crossings);
  std::uint64_t filled = 0;
  for (int crossing = 0; crossing < crossings; ++crossing) {
    const auto digit = static_cast<int>(absl::Uint128Low64(key >> 6 * (crossings - 1 - crossing)) & 63);
    const int position = std::countr_one(filled);
    const int partner = position + 2 * (digit >> 2) + 1;
    const auto tag = static_cast<std::int16_t>(crossing);
    code[position] = {partner, tag, (digit & 1) != 0, true};
    code[partner] = {position, tag, (digit & 1) == 0, true};
    filled |= std::uint64_t{1} << position | std::uint64_t{1} << partner;
  }
  return code;
}

GaussCode reread(const GaussCode& code, Reading reading) {
  GaussBuilder builder(code.length());
  for (int i = 0, position = reading.start; i < code.length(); ++i) {
    builder.keep(code, position);
    position = reading.backward ? code.before(position) : code.after(position);
  }
  return builder.take();
}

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

std::vector<VisitKey> least_visits(const GaussCode& code) {
  std::vector<VisitKey> best;
  std::vector<VisitKey> keys(code.length());
  for (int choice = 0; choice < 2 * code.length(); ++choice) {
    const int start = choice / 2;
    bool is_less = best.empty();
    VisitKey crossings = 0;
    for (int step = 0; step < code.length(); ++step) {
      const Visit& visit = code[code.ahead(start, step)];
      const int other = visit.partner - start + (visit.partner < start ? code.length() : 0);
      keys[step] = 4 * (other > step ? crossings++ : keys[other] / 4) + (visit.over == (choice % 2 == 0) ? 0 : 2) +
                   (visit.positive ? 0 : 1);
      if (!is_less && keys[step] > best[step]) break;
      is_less = is_less || keys[step] < best[step];
    }
    if (is_less) best = keys;
  }
  return best;
}

}  // namespace knotprob::internal::inline diagram
