#pragma once

#include <gtest/gtest.h>

#include "knotprob/distance.hpp"
#include "knotprob/invariants.hpp"
#include "knotprob/names/identify/identify.hpp"

namespace knotprob::test {

inline const ChangeGraph& graph_of_nine() {
  static const ChangeGraph graph(9);
  return graph;
}

/// By its name where it has one, and otherwise by invariants.
inline void expect_diagram_of(const Diagram& diagram, const Identification& knot) {
  if (knot.unnamed.empty()) {
    EXPECT_EQ(name(identify(diagram)), name(knot));
  } else {
    EXPECT_EQ(alexander(diagram), alexander(smallest_diagram(knot)));
    EXPECT_EQ(signature(diagram), signature(smallest_diagram(knot)));
  }
}

inline void expect_chain_proves_it(const Distance& result) {
  ASSERT_EQ(std::ssize(result.chain), result.high);
  const Identification* knot = &result.from;
  for (const ChainStep& step : result.chain) {
    EXPECT_EQ(name(step.before), name(*knot));
    expect_diagram_of(step.diagram, *knot);
    knot = &step.after;
    expect_diagram_of(switch_crossing(step.diagram, step.crossing), *knot);
  }
  expect_diagram_of(smallest_diagram(*knot), result.to);
}

}  // namespace knotprob::test
