#include "knotprob/draw/chains.hpp"

#include <algorithm>

#include "knotprob/distance.hpp"
#include "knotprob/draw/svg.hpp"
#include "knotprob/identify/identify_code.hpp"

namespace knotprob {

std::string internal::chain_grid_svg(std::span<const ChainPictures> chains, DrawOptions options,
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
  return svg_grid(cells, captions, options);
}

std::string chains_to_svg(std::span<const Distance> results, Convention convention, const DrawOptions& options,
                          const RunOptions& run) {
  std::vector<internal::ChainPictures> chains;
  for (const Distance& result : results) {
    if (std::ssize(result.chain) != result.high) throw Error("a result has no chain to draw");
    internal::ChainPictures& chain = chains.emplace_back();
    for (const ChainStep& step : result.chain) {
      chain.pictures.push_back({step.diagram, name(step.before, convention)});
      chain.marks.push_back(step.crossing);
    }
    chain.pictures.push_back({internal::smallest_diagram(result.to), name(result.to, convention)});
  }
  return internal::chain_grid_svg(chains, options, run);
}

}  // namespace knotprob
