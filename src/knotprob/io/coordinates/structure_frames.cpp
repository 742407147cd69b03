#include "knotprob/io/coordinates/structure_frames.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "knotprob/io/coordinates/backbones.hpp"
#include "knotprob/io/coordinates/frames.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::size_t fewest_residues = 3;

struct NamedBackbone {
  const Backbone* backbone;
  /// The author's, or else the segment's, or else `_`.
  std::string id;
  /// The same, and what tells it from others with that id.
  std::string name;

  [[nodiscard]] bool is_curve() const { return backbone->points.size() >= fewest_residues; }
  [[nodiscard]] std::string segment() const {
    return backbone->points.empty() ? "" : backbone->points.front().atom->segment;
  }
  [[nodiscard]] bool is_called(const std::string& given) const {
    return given == id || given == name || trimmed(given) == backbone->chain || (!given.empty() && given == segment());
  }
};

std::vector<NamedBackbone> named_backbones(std::span<const Backbone> backbones) {
  std::vector<NamedBackbone> all;
  std::map<std::string, std::vector<std::size_t>> curves_of_id;
  for (const Backbone& backbone : backbones) {
    NamedBackbone& named = all.emplace_back(NamedBackbone{&backbone, backbone.chain, ""});
    if (named.id.empty()) named.id = named.segment().empty() ? "_" : named.segment();
    named.name = named.id;
    if (named.is_curve()) curves_of_id[named.id].push_back(all.size() - 1);
  }
  for (const auto& [id, places] : curves_of_id) {
    if (places.size() == 1) continue;
    std::set<std::string> segments{""};
    for (const std::size_t place : places) segments.insert(all[place].segment());
    for (std::size_t part = 0; part < places.size(); ++part) {
      NamedBackbone& named = all[places[part]];
      named.name += '/' + (segments.size() > places.size() ? named.segment() : std::to_string(part + 1));
    }
  }
  return all;
}

/// Such as `A, B and 30 more`, each once.
std::string listed_chains(std::vector<std::string> names) {
  constexpr std::size_t most = 64;
  std::ranges::sort(names, curves::comes_before);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  const std::size_t more = names.size() - std::min(names.size(), most);
  names.resize(names.size() - more);
  return on_one_line(fmt::format("{}{}", fmt::join(names, ", "), more > 0 ? fmt::format(" and {} more", more) : ""));
}

void keep_chosen_chains(std::vector<NamedBackbone>& chains, std::span<const std::string> chosen, std::uint64_t line) {
  for (const std::string& given : chosen) {
    if (std::ranges::any_of(chains, [&](const NamedBackbone& chain) { return chain.is_called(given); })) continue;
    std::vector<std::string> names(chains.size());
    std::ranges::transform(chains, names.begin(), &NamedBackbone::name);
    throw ErrorAtLine(fmt::format("there is no chain {}, only {}", quoted_excerpt(given), listed_chains(names)), line);
  }
  std::erase_if(chains, [&](const NamedBackbone& chain) {
    return !chosen.empty() && std::ranges::none_of(chosen, [&](const auto& given) { return chain.is_called(given); });
  });
}

void add_backbone(const NamedBackbone& chain, const CurveOptions& options, ListedFrame& listed) {
  Frame& frame = listed.frame;
  for (const auto& [atom, missing_before, is_torn] : chain.backbone->points) {
    if (is_torn && !options.as_listed) {
      const double step = std::sqrt(curves::squared_distance(frame.points.back(), atom->point));
      throw ErrorAtLine(
          fmt::format("residue {} of chain {} is {:.1f} angstroms from the one before, though none is said to be "
                      "missing. If the chain is wrapped into a periodic box, give {}; to take the step as a gap, {}",
                      atom->number, on_one_line(chain.name), step, option_name("box"), option_name("as-listed")),
          atom->line);
    }
    frame.points.push_back(atom->point);
    frame.residues.push_back({atom->number, atom->insertion, missing_before});
    listed.lines.push_back(atom->line);
  }
  frame.molecules.resize(frame.points.size(), static_cast<int>(frame.molecule_names.size()));
  frame.molecule_names.push_back(chain.name);
  frame.ends.push_back(Curve::Ends::open);
}

}  // namespace

ListedFrame frame_of_model(const StructureModel& model, const ModelInFile& where, const FrameText& text) {
  const std::vector<Backbone> backbones = backbones_of(model, text.options.box.value_or(Box()));
  if (backbones.empty())
    throw ErrorAtLine("there is no chain of amino acids or nucleotides, with atoms named CA, P or BB", model.line);
  std::vector<NamedBackbone> chains = named_backbones(backbones);
  std::set<std::string> ids_of_curves;
  for (const NamedBackbone& chain : chains) {
    if (chain.is_curve()) ids_of_curves.insert(chain.id);
  }
  keep_chosen_chains(chains, text.options.chains, model.line);

  ListedFrame listed{.frame = {.name = std::to_string(model.number), .may_have_solvent = false},
                     .labels = where.has_others ? ListedFrame::Labels::model : ListedFrame::Labels::structure,
                     .line = model.line,
                     .run = where.path.empty() ? "" : where.path + ", "};
  std::vector<std::string> too_short;
  std::vector<std::string> parts;
  for (const NamedBackbone& chain : chains) {
    if (!chain.is_curve()) {
      too_short.push_back((ids_of_curves.contains(chain.id) ? "a piece of chain " : "chain ") + chain.id);
      continue;
    }
    if (chain.name != chain.id && !chain.backbone->chain.empty()) parts.push_back(chain.name);
    add_backbone(chain, text.options, listed);
  }
  const std::string shortness = fmt::format("too short for a curve, with fewer than {} atoms CA or P: {}",
                                            count_in_words(fewest_residues), listed_chains(too_short));
  if (listed.frame.points.empty()) throw ErrorAtLine(shortness, model.line);
  // Each file tells, but not each of a trajectory's models.
  const auto tell = [&](std::string_view kind, const std::string& message) {
    where.is_first ? text.assumptions.warn(message)
                   : text.assumptions.note(kind, [&] { return "in later models, " + message; });
  };
  if (!too_short.empty()) tell("short chains", "left out as " + shortness);
  if (!parts.empty() && where.is_first)
    text.assumptions.warn("chains that share an id are read as separate ones: " + listed_chains(parts));
  return listed;
}

}  // namespace knotprob::internal::io
