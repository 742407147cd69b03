#include "knotprob/diagram/gauss_code.hpp"

#include <fmt/format.h>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::inline diagram {
namespace {

/// Calls `found` with the positions of each prime factor, until it returns false. The factors are the connected
/// components of the graph that joins two crossings when their visits interlace.
template <typename Found>
void for_each_interlaced_set(const GaussCode& code, Found found) {
  struct Open {
    int first;   // position of its first visit
    int last;    // position of its last visit, as far as is known
    int bottom;  // where its visits start on the stack
  };
  SmallVector<Open> open;
  SmallVector<int> stack;
  for (int position = 0; position < code.length(); ++position) {
    const int partner = code[position].partner;
    stack.push_back(position);
    if (partner > position) {
      open.push_back({position, partner, static_cast<int>(stack.size()) - 1});
      continue;
    }
    Open top = open.back();
    while (top.first > partner) {
      open.pop_back();
      open.back().last = std::max(open.back().last, top.last);
      top = open.back();
    }
    if (top.last != position) continue;
    if (!found(std::span<const int>(stack.data(), stack.size()).subspan(top.bottom))) return;
    stack.resize(top.bottom);
    open.pop_back();
  }
}

}  // namespace

GaussCode gauss_code(const Diagram& diagram) {
  std::optional<GaussCode> code = gauss_code_if_knot(diagram);
  if (!code) throw Error(fmt::format("a link of {} components, not a knot", components(diagram).size()));
  return std::move(*code);
}

std::optional<GaussCode> gauss_code_if_knot(const Diagram& diagram) {
  std::optional<GaussCode> code(diagram.crossings());
  if (diagram.crossings() == 0) return code;
  const std::span<Visit> visits = code->visits();
  // Until the walk ends, a visit's partner is its place in `positions`: twice its crossing, and one more if it is over.
  SmallVector<int> positions(visits.size(), default_init);
  const std::span<const Dart> mates = diagram.shadow().mates();
  int length = 0;
  Dart entry = 0;
  do {
    InterruptScope::poll_at(length);
    const int over = entry & 1;
    positions[2 * crossing_of(entry) + over] = length;
    visits[length++].partner = 2 * crossing_of(entry) + over;
    entry = mates[static_cast<unsigned>(across(entry))];
  } while (entry != 0);
  if (length != code->length()) {
    code.reset();
    return code;
  }
  const std::span<const Sign> signs = diagram.signs();
  for (Visit& visit : visits) {
    const int place = visit.partner;
    visit = {positions[place ^ 1], Visit::fresh, (place & 1) != 0, signs[place >> 1] == Sign::positive};
  }
  return code;
}

std::optional<GaussCode> positive_gauss_code(std::span<const Dart> mates, Dart start) {
  const int crossings = static_cast<int>(mates.size() / 4);
  if (crossings == 0) return GaussCode();
  SmallVector<Dart> entries;
  Dart entry = start;
  do {
    entries.push_back(entry);
    entry = mates[across(entry)];
  } while (entry != start);
  if (static_cast<int>(entries.size()) != 2 * crossings) return std::nullopt;

  GaussBuilder builder(crossings);
  for (const Dart dart : entries) {
    builder.add(crossing_of(dart), {0, static_cast<std::int16_t>(crossing_of(dart)), false, true});
  }
  GaussCode code = builder.take();
  for (int position = 0; position < code.length(); ++position) {
    code[position].over = entries[code[position].partner] == next_ccw(entries[position]);
  }
  return code;
}

Diagram to_diagram(const GaussCode& code) {
  std::vector<Sign> signs;
  signs.reserve(code.crossings());
  SmallVector<Dart> entries(code.length());
  for (int position = 0; position < code.length(); ++position) {
    const Visit& visit = code[position];
    int crossing = static_cast<int>(signs.size());
    if (visit.partner > position) {
      signs.push_back(visit.positive ? Sign::positive : Sign::negative);
    } else {
      crossing = crossing_of(entries[visit.partner]);
    }
    entries[position] = dart_at(crossing, visit.over ? over_slot(visit.positive ? Sign::positive : Sign::negative) : 0);
    InterruptScope::poll_at(position);
  }
  std::vector<Dart> mates(2 * entries.size());
  for (int position = 0; position < code.length(); ++position) {
    InterruptScope::poll_at(position);
    join_darts(mates, across(entries[position]), entries[code.after(position)]);
  }
  return {Trusted{}, Shadow(Trusted{}, std::move(mates)), std::move(signs)};
}

SmallVector<int> crossing_numbers(const GaussCode& code) {
  SmallVector<int> numbers(code.length(), default_init);
  int count = 0;
  for (int position = 0; position < code.length(); ++position) {
    const int partner = code[position].partner;
    numbers[position] = partner > position ? ++count : numbers[partner];
  }
  return numbers;
}

void number_crossings(GaussCode& code) {
  std::int16_t next = 0;
  for (int position = 0; position < code.length(); ++position) {
    Visit& visit = code[position];
    visit.tag = visit.partner > position ? next++ : code[visit.partner].tag;
  }
}

GaussCode with_sign_bits(GaussCode code, std::uint32_t signs) {
  for (Visit& visit : code.visits()) {
    const bool leftward = visit.leftward();
    visit.positive = (signs >> visit.tag & 1) != 0;
    visit.over = leftward == visit.positive;
  }
  return code;
}

GaussCode in_form(const GaussCode& code, Form form) {
  const bool mirrored = form == Form::mirror || form == Form::mirror_reverse;
  const bool reversed = form == Form::reverse || form == Form::mirror_reverse;
  const auto moved = [&](int position) { return reversed ? code.length() - 1 - position : position; };
  GaussCode result(code.crossings());
  for (int position = 0; position < code.length(); ++position) {
    const Visit& visit = code[position];
    result[moved(position)] = {moved(visit.partner), visit.tag, visit.over != mirrored, visit.positive != mirrored};
  }
  return result;
}

std::vector<GaussCode> knotted_factors(const GaussCode& code) {
  std::vector<GaussCode> factors;
  GaussBuilder builder(code.length());
  for_each_interlaced_set(code, [&](std::span<const int> positions) {
    if (positions.size() >= 6) {
      for (const int position : positions) builder.keep(code, position);
      factors.push_back(builder.take());
    }
    return true;
  });
  return factors;
}

int count_prime_factors(const GaussCode& code, int least_crossings) {
  int count = 0;
  for_each_interlaced_set(code, [&](std::span<const int> positions) {
    count += static_cast<int>(std::ssize(positions) >= 2 * least_crossings);
    return true;
  });
  return count;
}

bool is_prime(const GaussCode& code) {
  bool prime = false;
  for_each_interlaced_set(code, [&](std::span<const int> positions) {
    prime = static_cast<int>(positions.size()) == code.length();
    return false;
  });
  return prime;
}

}  // namespace knotprob::internal::inline diagram
