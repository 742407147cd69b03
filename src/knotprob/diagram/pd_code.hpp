#pragma once

#include <string>
#include <vector>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::inline diagram {

/// The label of the edge at each dart. Labels count from 1 along each component in turn, from the edge that enters
/// its first under-crossing, if it has one.
std::vector<int> edge_labels(const Diagram& diagram);

/// The PD code, such as `[[1,4,2,5],[3,6,4,1],[5,2,6,3]]`.
std::string pd_text(const Diagram& diagram);

}  // namespace knotprob::internal::inline diagram
