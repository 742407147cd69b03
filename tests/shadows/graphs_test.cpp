#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "knotprob/shadows/expansions/expansions.hpp"
#include "knotprob/shadows/expansions/plane_graph.hpp"
#include "support/diagrams.hpp"

namespace knotprob::internal {
namespace {

/// The graph's darts numbered as a search from each one meets them, with each sense of turning.
std::multiset<std::vector<int>> rooted_codes(const shadows::PlaneGraph& graph) {
  std::multiset<std::vector<int>> codes;
  for (Dart root = 0; root < 4 * graph.vertices; ++root) {
    if (root % 4 >= graph.degree[root / 4]) continue;
    for (const int step : {1, 11}) {  // 11 is -1 modulo every degree
      std::vector<Dart> order{root};
      std::array<int, 64> number{};
      number[root] = 1;
      std::vector<int> code;
      for (std::size_t i = 0; i < order.size(); ++i) {
        const Dart dart = order[i];
        for (const Dart next : {Dart{graph.mate[dart]}, dart / 4 * 4 + (dart % 4 + step) % graph.degree[dart / 4]}) {
          if (number[next] == 0) {
            order.push_back(next);
            number[next] = static_cast<int>(order.size());
          }
          code.push_back(number[next]);
        }
      }
      codes.insert(code);
    }
  }
  return codes;
}

std::vector<int> least_code(const shadows::PlaneGraph& graph) {
  return graph.vertices == 1 ? std::vector<int>{} : *rooted_codes(graph).begin();
}

std::vector<Shadow> expansions_of(const shadows::SymmetricGraph& graph) {
  std::vector<Shadow> shadows;
  shadows::for_each_expansion(
      graph.graph, graph.symmetries, {.components = ShadowFilter::any_components},
      [&](std::span<const Dart> mates) { shadows.emplace_back(std::vector(mates.begin(), mates.end())); });
  return shadows;
}

// From `plantri -pc1m1`, keeping the graphs of degree at most 4.
TEST(PlaneGraphs, AreAsManyAsPlantriFinds) {
  std::vector<int> counts;
  for (int vertices = 1; vertices <= 8; ++vertices) {
    int& count = counts.emplace_back();
    for (auto graphs = shadows::plane_graphs(vertices); graphs.next();) ++count;
  }
  EXPECT_THAT(counts, testing::ElementsAre(1, 1, 2, 6, 25, 131, 825, 5898));
}

TEST(PlaneGraphs, AreDistinctAndComeWithAllTheirSymmetries) {
  for (int vertices = 2; vertices <= 6; ++vertices) {
    std::set<std::vector<int>> seen;
    for (auto graphs = shadows::plane_graphs(vertices); const auto graph = graphs.next();) {
      const auto codes = rooted_codes(graph->graph);
      EXPECT_TRUE(seen.insert(*codes.begin()).second);
      EXPECT_EQ(graph->symmetries.size() + 1, codes.count(*codes.begin()));
    }
  }
}

TEST(Reduction, TakesEveryExpansionBackToItsGraph) {
  int shadows = 0;
  for (auto graphs = shadows::plane_graphs(7); const auto graph = graphs.next();) {
    for (const Shadow& shadow : expansions_of(*graph)) {
      const shadows::PlaneGraph reduced = shadows::simple_graph_of(shadow);
      ASSERT_EQ(reduced.degree, graph->graph.degree);
      ASSERT_EQ(reduced.mate, graph->graph.mate);
      ++shadows;
    }
  }
  EXPECT_EQ(shadows, 4586);
}

TEST(Reduction, TakesEveryShadowToAGraphWhoseExpansionsHoldIt) {
  std::mt19937_64 rng(1);
  for (int crossings = 1; crossings <= 6; ++crossings) {
    std::map<std::vector<int>, std::set<Shadow>> expansions;
    for (auto graphs = shadows::plane_graphs(crossings); const auto graph = graphs.next();) {
      auto& forms = expansions[least_code(graph->graph)];
      for (const Shadow& shadow : expansions_of(*graph)) forms.insert(canonical_form(shadow));
    }
    for (const Shadow& shadow : test::all_shadows(crossings)) {
      EXPECT_TRUE(expansions[least_code(shadows::simple_graph_of(test::relabelled(shadow, rng)))].contains(shadow));
    }
  }
}

TEST(Reduction, RefusesAShadowPastItsLimit) {
  Shadow shadow({1, 0, 3, 2});
  while (shadow.crossings() < shadows::PlaneGraph::max_vertices) shadow = test::pinched(shadow, 0, 0);
  // All the curls are on one loop, which becomes a cycle.
  EXPECT_THAT(shadows::simple_graph_of(shadow).degree, testing::Each(2));
  EXPECT_THROW(shadows::simple_graph_of(test::pinched(shadow, 0, 0)), LimitError);
}

}  // namespace
}  // namespace knotprob::internal
