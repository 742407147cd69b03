// Usage: knotprob_link_table OUTPUT LINKINFO
// Writes data/prime-links.txt from what scripts/export_knotinfo.py gives of LinkInfo. The symmetries are found by
// moves.

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/names/link_search.hpp"
#include "knotprob/names/link_table.hpp"
#include "knotprob/notation.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/support/parallel.hpp"
#include "tool.hpp"

namespace knotprob::internal {
namespace {

/// Far more than any symmetry has needed. python/tests/test_link_table.py shows that none is missed.
constexpr int walks_for_symmetries = 4'000;

struct NamedCode {
  std::string name;
  std::string pd;
};

/// The one prime link of 11 crossings that LinkInfo lacks. The census stops at its diagrams unless the table has it.
const NamedCode unlisted_link{"L11x1",
                              "[[1,15,2,18],[15,3,16,2],[17,8,18,9],[7,1,8,14],[19,3,20,4],[9,16,10,17],"
                              "[13,7,14,6],[12,20,13,21],[4,12,5,11],[10,19,11,22],[21,6,22,5]]"};

/// The links of the orientation 0, which stands first.
std::vector<NamedCode> read_linkinfo(const std::string& path, std::string& credit) {
  const std::optional<std::string> text = read_file_if_present(path);
  if (!text) throw Error(fmt::format("there is no file '{}'", path));
  std::istringstream lines(*text);
  std::getline(lines, credit);
  std::vector<NamedCode> links;
  for (std::string name, pd, rest; lines >> name >> pd && std::getline(lines, rest);) {
    name.resize(name.find('{'));
    if (links.empty() || links.back().name != name) links.push_back({name, pd});
  }
  return links;
}

/// A link with all that its search has found.
struct SearchedLink {
  std::string name;
  std::string letters;
  std::string ends;
  std::optional<names::LinkSearch> search;
};

SearchedLink searched(const NamedCode& code) {
  const Diagram diagram = parse_diagram(code.pd, {.notation = Notation::pd});
  const auto labels = nlohmann::json::parse(code.pd).get<std::vector<std::array<int, 4>>>();
  SearchedLink link{code.name, "", "", std::nullopt};
  for (int crossing = 0; crossing < diagram.crossings(); ++crossing) {
    for (const int slot : {0, over_slot(diagram.sign(crossing))}) {
      const int edge = labels[crossing][slot];
      link.letters += static_cast<char>((slot == 1 ? 'A' : 'a') + edge - 1);
      if (labels[crossing][across(slot)] < edge) link.ends += static_cast<char>('a' + edge - 1);
    }
  }
  std::ranges::sort(link.ends);
  const moves::Factor factor = names::lettered_factor(link.letters, link.ends);
  if (factor.diagram != diagram) throw Error(fmt::format("the edges of {} are not numbered along it", link.name));
  names::LinkSearch& search = link.search.emplace(factor);
  // Flypes join all minimal diagrams of an alternating link (Menasco and Thistlethwaite), and come before any walk.
  const int walks = moves::is_alternating(diagram) ? 1 : walks_for_symmetries;
  while (search.walks() < walks && !search.simpler()) search.step();
  if (search.simpler()) throw Error(fmt::format("the diagram of {} is not minimal", link.name));
  return link;
}

/// The last two fields of the last link's line. If its search has met an earlier link, its spellings are that one's.
std::string equal_spellings(std::span<const SearchedLink> links) {
  for (const SearchedLink& first : links) {
    const names::LinkSearch::Member& start = first.search.value().members().front();
    const std::deque<names::LinkSearch::Member>& members = links.back().search.value().members();
    const auto met = std::ranges::find(members, start.key, &names::LinkSearch::Member::key);
    if (met == members.end()) continue;
    const int components = start.placement.components;
    const std::string of_first = names::first_spellings(first.search.value().symmetries(), components);
    const names::Placement on_last = start.placement.inverse().within(met->placement);
    std::string digits = of_first;
    for (int spelling = 0; spelling < std::ssize(digits); ++spelling) {
      digits[spelling] = of_first[names::spelling_of(on_last.within(names::placement_of(spelling, components)))];
    }
    return fmt::format("{} {}", first.name, digits);
  }
  throw Error("a search has lost its start");
}

void write_link_table(std::span<char*> paths) {
  if (paths.size() != 2) throw Error("give the output and LinkInfo's links");
  std::string credit;
  std::vector<NamedCode> codes = read_linkinfo(paths[1], credit);
  codes.push_back(unlisted_link);
  std::vector<SearchedLink> links(codes.size());
  parallel_for(links.size(), {}, [&](std::size_t index, int) { links[index] = searched(codes[index]); });
  std::string text = fmt::format("# Format 1. {} The last link is not in it.\n", credit);
  for (std::size_t count = 0; const SearchedLink& link : links) {
    text += fmt::format("{} {} {} {}\n", link.name, link.letters, link.ends,
                        equal_spellings(std::span(links).first(++count)));
  }
  write_atomically(paths[0], text);
}

}  // namespace
}  // namespace knotprob::internal

int main(int count, char** arguments) {
  return run_tool("knotprob_link_table", [&] {
    knotprob::internal::write_link_table({arguments + 1, arguments + count});
  });
}
