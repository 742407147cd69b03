#include "cli/common/sample_options.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <limits>
#include <random>

#include "cli/common/output.hpp"

namespace knotprob::cli {
namespace {

void add_stop(Arguments& arguments, const std::string& option, const std::string& placeholder, const std::string& help,
              StopRule& rule, std::optional<double>& value) {
  arguments.option(option, placeholder, help, Presence::optional, [option, &rule, &value](const std::string& text) {
    char* end = nullptr;
    value = std::strtod(text.c_str(), &end);
    if (text.empty() || *end != '\0') throw UsageError(fmt::format("{} takes a plain number, not '{}'", option, text));
    try {
      check_stop_rule(rule);
    } catch (const Error& error) {
      throw UsageError(fmt::format("{}: {}", option, error.what()));
    }
  });
}

}  // namespace

void SampleOptions::declare(Arguments& arguments, const std::string& crossings_help, const std::string& samples_help,
                            Presence samples_presence) {
  constexpr std::uint64_t any = std::numeric_limits<std::uint64_t>::max();
  arguments.positional("N", crossings_help, [this](const std::string& text) {
    crossings = parse_crossings(text, max_link_sample_crossings());
  });
  arguments.option("--samples", "M", samples_help, samples_presence,
                   [this](const std::string& text) { samples = parse_number("--samples", text, 1, any); });
  arguments.option("--seed", "S", "The same seed gives the same output (default: a fresh one)", Presence::optional,
                   [this](const std::string& text) { seed = parse_number("--seed", text, 0, any); });
  arguments.choice("--method",
                   fmt::format("Draw knots exactly, through {} crossings, or by a Markov chain, or by the faster",
                               max_sample_crossings()),
                   method,
                   {{"exact", SampleMethod::exact}, {"chain", SampleMethod::chain}, {"auto", SampleMethod::automatic}});
}

std::uint64_t SampleOptions::choose_seed() const {
  if (seed) return *seed;
  // Every reader of JSON keeps 53 bits whole.
  std::random_device device;
  const std::uint64_t fresh = std::uniform_int_distribution<std::uint64_t>(0, (1ULL << 53) - 1)(device);
  print_diagnostic(fmt::format("to repeat this run, add --seed {}", fresh));
  return fresh;
}

void KnotOption::declare(Arguments& arguments) {
  arguments.option("--knot", "NAME", "Only diagrams of this oriented type", Presence::optional,
                   [this](const std::string& text) { name_ = text; });
  convention_.declare(arguments);
}

std::optional<KnotType> KnotOption::knot() const {
  if (!name_) return std::nullopt;
  return parse_knot(*name_, convention_.given());
}

void add_stop_rule(Arguments& arguments, StopRule& rule) {
  add_stop(arguments, "--precision", "R",
           "Stop when each interval is within this fraction of its estimate (default: 0.1, unless --time is given)",
           rule, rule.precision);
  add_stop(arguments, "--time", "SECONDS", "Stop after about this much wall time", rule, rule.seconds);
}

void print_chain_notice() {
  print_diagnostic("the samples come from a Markov chain, and are nearly, not exactly, uniform and independent");
}

}  // namespace knotprob::cli
