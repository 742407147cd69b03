#include "cli/common/curve_options.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "cli/common/options.hpp"
#include "knotprob/records.hpp"

namespace knotprob::cli {
namespace {

Box parse_box(const std::string& text) {
  if (text == "none") return {};
  std::vector<double> numbers;
  for (const std::string& part : split_at_commas(text)) {
    char* end = nullptr;
    numbers.push_back(std::strtod(part.c_str(), &end));
    if (part.empty() || *end != '\0')
      throw UsageError(fmt::format("--box takes numbers with commas between, or none, not {}", quoted_excerpt(text)));
  }
  try {
    return Box::of_numbers(numbers);
  } catch (const Error& error) {
    throw UsageError(fmt::format("--box: {}", error.what()));
  }
}

}  // namespace

void CurveArguments::declare(Arguments& arguments) {
  const auto option = [&](const char* name, const char* placeholder, const char* help, Arguments::Reader read) {
    arguments.option(name, placeholder, help, Presence::optional, std::move(read));
  };
  option("--topology", "FILE", "Take bonds and molecules from this LAMMPS data file",
         [this](const std::string& path) { topology_path_ = path; });
  option("--box", "X[,Y,Z]", "The periodic box, where the file gives none; none turns off the file's own",
         [this](const std::string& text) { options_.box = parse_box(text); });
  option("--group", "COLUMNS", "The columns that tell curves apart, or none", [this](const std::string& text) {
    options_.group = text == "none" ? std::vector<std::string>() : split_at_commas(text);
  });
  option("--order", "COLUMN", "The column that orders the points, or none",
         [this](const std::string& text) { options_.order = text == "none" ? "" : text; });
  option("--points", "N", "Start a new curve every N points",
         [this](const std::string& text) { options_.points = parse_number("--points", text, 3, max_curve_points); });
  // For distances it means a chain of crossing changes.
  if (arguments.find("--chain") == nullptr) {
    arguments.option("--chain", "ID", "Only this chain of a structure; may be repeated", Presence::repeatable,
                     [this](const std::string& id) { options_.chains.push_back(id); });
  }
  arguments.flag("--as-listed", "Join the points as they stand, jumps and all", options_.as_listed);
  arguments.flag("--open", "The curves are open chains", open_);
  arguments.flag("--closed", "The curves are rings", closed_);
  std::vector<std::pair<std::string, Closure>> closures;
  for (const Closure closure : {Closure::spread, Closure::minimal, Closure::centre, Closure::direct})
    closures.emplace_back(closure_word(closure), closure);
  arguments.choice("--closure", "How an open chain is closed", options_.closing.closure, closures);
  arguments.option("--closures", "N",
                   fmt::format("The directions of the closure spread (default: {})", default_closures),
                   Presence::optional, [this](const std::string& text) {
                     options_.closing.closures = static_cast<int>(parse_number("--closures", text, 1, max_closures));
                     has_closures_ = true;
                   });
  arguments.flag("--together", "Take a frame's curves as one link", together);
  arguments.flag("--apart", "Take each curve by itself, even if the format says that they are one link", apart);
}

CurveOptions CurveArguments::options(const std::optional<std::string>& encoding) const {
  if (together && apart) throw UsageError("--together and --apart exclude each other");
  if (open_ && closed_) throw UsageError("--open and --closed exclude each other");
  if (has_closures_ && options_.closing.closure != Closure::spread)
    throw UsageError("--closures counts the directions of --closure spread; the others close a chain once");
  CurveOptions options = options_;
  if (open_ || closed_) options.ends = open_ ? Curve::Ends::open : Curve::Ends::closed;
  if (together) options.naming = CurveOptions::Naming::together;
  if (apart) options.naming = CurveOptions::Naming::apart;
  if (topology_path_) options.topology = std::make_shared<const Topology>(read_topology(*topology_path_, encoding));
  return options;
}

}  // namespace knotprob::cli
