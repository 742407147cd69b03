#include "cli/common/sample_options.hpp"

#include <fmt/format.h>

#include <limits>
#include <random>

#include "cli/common/output.hpp"
#include "knotprob/sample.hpp"

namespace knotprob::cli {

void SampleOptions::declare(Arguments& arguments, const std::string& crossings_help) {
  constexpr std::uint64_t any = std::numeric_limits<std::uint64_t>::max();
  arguments.positional("N", crossings_help, [this](const std::string& text) {
    crossings = parse_crossings(text, max_link_sample_crossings());
  });
  arguments.option("--samples", "M", "How many to draw, for each N", Presence::required,
                   [this](const std::string& text) { samples = parse_number("--samples", text, 1, any); });
  arguments.option("--seed", "S", "The same seed gives the same output (default: a fresh one)", Presence::optional,
                   [this](const std::string& text) { seed_ = parse_number("--seed", text, 0, any); });
  add_threads(arguments, threads);
}

std::uint64_t SampleOptions::choose_seed() const {
  if (seed_) return *seed_;
  // Every reader of JSON keeps 53 bits whole.
  std::random_device device;
  const std::uint64_t fresh = std::uniform_int_distribution<std::uint64_t>(0, (1ULL << 53) - 1)(device);
  print_diagnostic(fmt::format("to repeat this run, add --seed {}", fresh));
  return fresh;
}

}  // namespace knotprob::cli
