#pragma once

#include <vector>

#include "knotprob/census.hpp"
#include "knotprob/link.hpp"
#include "knotprob/sample.hpp"

// The census of the diagrams of any number of components. See docs/method.md.
namespace knotprob {

using LinkCensusEntry = CensusEntryOf<LinkType>;
using LinkCensus = CensusOf<LinkType>;

/// The most crossings that `link_census` takes, which is where the table of links ends.
int max_link_census_crossings();

/// Knots included. Throws `LimitError` past `max_link_census_crossings()`.
LinkCensus link_census(int crossings, const RunOptions& options = {});

/// The census for each number of crossings from `first` to `last`, at the cost of the last alone.
std::vector<LinkCensus> link_census_range(int first, int last, const RunOptions& options = {});

/// Computes one share of the parts of `link_census(crossings)` into `options.work_directory`, which is required.
void link_census_shard(int crossings, Shard shard, const RunOptions& options);

/// The census of just the diagrams with so many components, of which there may be none.
LinkCensus with_components(const LinkCensus& census, int components);

}  // namespace knotprob
