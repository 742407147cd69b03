#include "knotprob/sample/polygons/polygon_parts.hpp"

#include <absl/strings/str_split.h>
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace knotprob::internal::sample {
namespace {

constexpr double work_of_a_part = 1 << 21;
constexpr double work_of_a_batch = 1 << 13;
/// So many parts come first that are smaller, each half of the next, so that a short run can stop or be shared out.
constexpr int smaller_parts = 6;
constexpr std::string_view undecided_mark = "undecided";

Outcome read_outcome(const std::string& text) {
  std::vector<std::string> words = absl::StrSplit(text, ':');
  Outcome outcome{parse_knot(words.front())};
  outcome.is_undecided = words.size() > 2 && words.back() == undecided_mark;
  if (outcome.is_undecided) words.pop_back();
  for (const std::string& digits : std::span(words).subspan(1)) {
    int& crossings = outcome.unnamed.emplace_back();
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), crossings);
    if (error != std::errc{} || end != digits.data() + digits.size() || crossings < 1) {
      throw Error("it has a line that no polygon gives");
    }
  }
  if (outcome.unnamed_crossings() > std::numeric_limits<int>::max()) throw Error("it has too many crossings");
  return outcome;
}

}  // namespace

census::CountLines outcome_lines(const Outcomes& outcomes) {
  census::CountLines lines;
  lines.reserve(outcomes.size());
  for (const auto& [outcome, count] : outcomes) {
    std::string text = name(outcome.named);
    for (const int crossings : outcome.unnamed) text += fmt::format(":{}", crossings);
    if (outcome.is_undecided) text += fmt::format(":{}", undecided_mark);
    lines.push_back({1, std::move(text), count});
  }
  return lines;
}

Outcomes read_outcomes(const census::CountLines& lines, std::uint64_t samples) {
  Outcomes outcomes;
  for (const census::CountLine& line : lines) {
    if (line.count == 0 || line.count > samples) throw Error("it has the wrong number of samples");
    samples -= line.count;
    outcomes[read_outcome(line.name)] += line.count;
  }
  if (samples > 0) throw Error("it has too few samples");
  return outcomes;
}

// The parts depend on this, so it must stay.
double polygon_work(int edges, const PolygonModel& model) {
  // A confined polygon's crossings go as the square of this.
  const double crowding = model.radius ? edges / *model.radius : 0;
  return edges + 16 + std::floor(4 * crowding * crowding);
}

std::uint64_t polygons_in_a_batch(int edges, const PolygonModel& model) {
  return static_cast<std::uint64_t>(std::max(1., work_of_a_batch / polygon_work(edges, model)));
}

PolygonParts::PolygonParts(int edges, const PolygonRequest& request)
    : edges_(edges),
      request_(request),
      full_size_(static_cast<std::uint64_t>(std::max(1., work_of_a_part / polygon_work(edges, request.model)))) {}

bool PolygonParts::has(std::int64_t index) const {
  return index >= 0 && index < std::numeric_limits<int>::max() && start(index) < start(index + 1);
}

std::uint64_t PolygonParts::start(std::int64_t index) const {
  std::uint64_t samples = full_size_ * std::max<std::int64_t>(0, index - smaller_parts);
  for (int part = 0; part < std::min<std::int64_t>(index, smaller_parts); ++part) {
    samples += std::max<std::uint64_t>(1, full_size_ >> (smaller_parts - part));
  }
  return request_.samples == 0 ? samples : std::min(samples, request_.samples);
}

census::PartLabel PolygonParts::label(int index) const {
  const std::string text =
      fmt::format("polygons 1 {} {} {} {} {} {}", model_word(request_.model.kind), request_.model.radius.value_or(0),
                  request_.seed, request_.effort, start(index), start(index + std::int64_t{1}));
  return {"polygons", edges_, index, census::checksum_of(text)};
}

Outcomes PolygonParts::contents(int index, const census::PartFile& part) const {
  if (!has(index) || part.label != label(index)) throw Error("it holds another part");
  return read_outcomes(part.lines, start(index + 1) - start(index));
}

}  // namespace knotprob::internal::sample
