#include "knotprob/notations/shared/visits.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <cstdlib>

namespace knotprob::internal {

GaussCode pair_visits(std::span<const Label> visits) {
  Labels crossings(visits.begin(), visits.end());
  for (Label& crossing : crossings) {
    if (crossing == 0) throw Error("label 0 has no sign to tell over from under; count the crossings from 1");
    crossing = std::abs(crossing);
  }
  const std::vector<Dart> partners = pair_labels(crossings);
  GaussBuilder builder(static_cast<int>(visits.size()));
  for (int position = 0; position < std::ssize(visits); ++position) {
    const bool over = visits[position] > 0;
    if (visits[position] == visits[partners[position]]) {
      throw Error(fmt::format("both visits to crossing {} pass {}", crossings[position], over ? "over" : "under"));
    }
    builder.add(std::min(position, partners[position]), over, true);
  }
  return builder.take();
}

GaussCode visits_to_write(const Diagram& diagram) {
  GaussCode code = gauss_code(diagram);
  if (code.length() == 0) return code;
  // From crossing 0 on, so that a code that was read is written as it came.
  int start = code[0].partner;
  for (int step = 0; step < code.length() && !(code[start].over && code[start].positive); ++step) {
    start = code.after(start);
  }
  GaussBuilder builder(code.length());
  for (int step = 0; step < code.length(); ++step) builder.keep(code, code.ahead(start, step));
  return builder.take();
}

GaussCode visits_to_write(std::span<const Dart> mates) {
  std::optional<GaussCode> code = positive_gauss_code(mates);
  if (!code) {
    const Shadow link(Trusted{}, {mates.begin(), mates.end()});
    throw Error(fmt::format("a link of {} components, not a knot", components(link).size()));
  }
  for (int position = 0; position < code->length(); ++position) {
    Visit& visit = (*code)[position];
    const bool leftward = visit.leftward();
    visit.over = position % 2 == 0;
    visit.positive = leftward == visit.over;
  }
  return std::move(*code);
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

void append_number(std::string& out, int number) {
  std::array<char, 12> digits{};
  out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

}  // namespace knotprob::internal
