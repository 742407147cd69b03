#include "cli/common/sample_options.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <limits>
#include <random>

#include "cli/common/output.hpp"

namespace knotprob::cli {
namespace {

double parse_decimal(const std::string& option, const std::string& text) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0') throw UsageError(fmt::format("{} takes a plain number, not '{}'", option, text));
  return value;
}

void add_stop(Arguments& arguments, const std::string& option, const std::string& placeholder, const std::string& help,
              StopRule& rule, std::optional<double>& value) {
  arguments.option(option, placeholder, help, Presence::optional, [option, &rule, &value](const std::string& text) {
    value = parse_decimal(option, text);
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

void PolygonOptions::declare(Arguments& arguments) {
  std::vector<std::pair<std::string, std::optional<PolygonKind>>> kinds;
  kinds.reserve(3);
  for (const PolygonKind kind : {PolygonKind::equilateral, PolygonKind::gaussian, PolygonKind::confined}) {
    kinds.emplace_back(model_word(kind), kind);
  }
  arguments.choice("--model",
                   fmt::format("Closed polygons of N edges in place of diagrams: at most {}, or {} if confined",
                               max_polygon_edges(PolygonKind::equilateral), max_polygon_edges(PolygonKind::confined)),
                   kind_, kinds);
  arguments.option("--radius", "R", "How many edges' lengths a confined polygon may reach from its first point",
                   Presence::optional, [this](const std::string& text) { radius_ = parse_decimal("--radius", text); });
}

std::optional<PolygonModel> PolygonOptions::model(const SampleOptions& sampling, const LinkOptions& links) const {
  if (!kind_ && radius_) throw UsageError("--radius needs --model confined");
  if (!kind_) return std::nullopt;
  if (links.components() != 1 || links.has_links()) {
    throw UsageError("--links does not go with --model, since a polygon has one component");
  }
  if (sampling.method == SampleMethod::chain) {
    throw UsageError("--method chain does not go with --model, since polygons are always drawn exactly");
  }
  const PolygonModel model{*kind_, radius_};
  try {
    check_polygon_model(3, model);
  } catch (const Error& error) {
    throw UsageError(error.what());
  }
  return model;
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
