#include "knotprob/draw/chains.hpp"

#include <algorithm>

#include "knotprob/draw/formats.hpp"
#include "knotprob/names/identify/identify.hpp"

namespace knotprob {

internal::draw::Page internal::draw::chains_page(std::span<const ChainPictures> chains, DrawOptions options,
                                                 const RunOptions& run) {
  constexpr std::size_t longest_row = 8;
  std::vector<Picture> drawn;
  std::size_t longest = 1;
  for (const ChainPictures& chain : chains) {
    drawn.insert(drawn.end(), chain.pictures.begin(), chain.pictures.end());
    longest = std::max(longest, chain.pictures.size());
  }
  if (options.columns == 0) options.columns = static_cast<int>(std::min(longest, longest_row));
  std::vector<Figure> figures = grid_figures(drawn, options, run);

  std::vector<Figure> cells;
  std::vector<Picture> captions;
  for (auto figure = figures.begin(); const ChainPictures& chain : chains) {
    cells.resize((cells.size() + options.columns - 1) / options.columns * options.columns);
    captions.resize(cells.size());
    for (std::size_t step = 0; step < chain.pictures.size(); ++step) {
      Figure& cell = cells.emplace_back(std::move(*figure++));
      if (step < chain.marks.size()) cell.mark = cell.crossings.at(chain.marks[step]);
      captions.push_back(chain.pictures[step]);
    }
  }
  return page_of(cells, captions, options);
}

internal::draw::Page internal::draw::chains_page(std::span<const Distance> results, Convention convention,
                                                 const DrawOptions& options, const RunOptions& run) {
  std::vector<ChainPictures> chains;
  for (const Distance& result : results) {
    if (std::ssize(result.chain) != result.high) throw Error("a result has no chain to draw");
    ChainPictures& chain = chains.emplace_back();
    for (const ChainStep& step : result.chain) {
      chain.pictures.push_back({step.diagram, name(step.before, convention)});
      chain.marks.push_back(step.crossing);
    }
    chain.pictures.push_back({names::smallest_diagram(result.to), name(result.to, convention)});
  }
  return chains_page(chains, options, run);
}

std::string chains_to_svg(std::span<const Distance> results, Convention convention, const DrawOptions& options,
                          const RunOptions& run) {
  return internal::draw::svg_of(internal::draw::chains_page(results, convention, options, run));
}

std::string chains_to_tikz(std::span<const Distance> results, Convention convention, const DrawOptions& options,
                           const RunOptions& run) {
  return internal::draw::tikz_of(internal::draw::chains_page(results, convention, options, run));
}

}  // namespace knotprob
