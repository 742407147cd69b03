#include <gtest/gtest.h>

#include <optional>
#include <vector>

#include "knotprob/census/primes/kept_names.hpp"
#include "knotprob/census/primes/node_names.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::census {
namespace {

TEST(NodeNames, PassANameAlongJoinsInTheRightForm) {
  constexpr KnotId id = 400;
  NodeNames nodes(5);
  nodes.join({0, Form::mirror}, {3});
  nodes.join({2}, {1, Form::reverse});
  nodes.join({3}, {2});
  EXPECT_EQ(nodes.name({0}), std::nullopt);
  nodes.set_name({1, Form::mirror}, id);
  EXPECT_EQ(nodes.name({1}), id ^ Form::mirror);
  EXPECT_EQ(nodes.name({2}), id ^ Form::mirror_reverse);
  EXPECT_EQ(nodes.name({3, Form::reverse}), id ^ Form::mirror);
  EXPECT_EQ(nodes.name({0}), id ^ Form::reverse);
  EXPECT_EQ(nodes.name({4}), std::nullopt);
}

TEST(NodeNames, LoseNoJoinAmongThreads) {
  constexpr std::uint32_t count = 20'000;
  const auto knot_at = [](std::size_t place) {
    return shadows::NodeForm{static_cast<std::uint32_t>(place * 7919 % count), static_cast<Form>(place % 4)};
  };
  NodeNames nodes(count);
  parallel_for(count - 1, {},
               [&](std::size_t place, int /*thread*/) { nodes.join(knot_at(place), knot_at(place + 1)); });
  nodes.set_name(knot_at(count / 2), 9);
  for (std::size_t place = 0; place < count; ++place) ASSERT_EQ(nodes.name(knot_at(place)), 9U) << place;
}

TEST(KeptNames, GiveBackIdsThatRepeatWithinAndAmongClasses) {
  const shadows::FlypeClasses classes(7, {});
  const KnotId last = 4 * orbit_of(KnotIds::id_of(PrimeKnot(names::table_size() - 1))) + 3;
  const auto id_at = [&](std::size_t owner, std::size_t number) {
    return last - static_cast<KnotId>(owner + 7 * (number % 5));
  };
  KeptNames kept(classes);
  KeptNames::Writer writer(kept);
  for (std::size_t owner = classes.size(); owner-- > 0;) {
    std::vector<KnotId> ids(classes[owner].cases.kept());
    for (std::size_t number = 0; number < ids.size(); ++number) ids[number] = id_at(owner, number);
    writer.set(owner, ids);
  }
  for (std::size_t owner = 0; owner < classes.size(); ++owner) {
    for (int number = 0; number < classes[owner].cases.kept(); ++number) {
      ASSERT_EQ(kept[owner][number], id_at(owner, number));
    }
  }
}

}  // namespace
}  // namespace knotprob::internal::census
