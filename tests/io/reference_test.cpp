#include "support/reference.hpp"
#include "knotprob/shadows.hpp"

#include <gtest/gtest.h>

#include "knotprob/records.hpp"
#include "knotprob/writer.hpp"
#include "support/diagrams.hpp"

namespace knotprob::test {
namespace {

/// What `append` makes of the shadow of each entry of a published file.
template <class Append>
std::string answers_for(const std::string& name, Append append) {
  std::string text;
  for_each_record(Source::file(reference_path("pdstor/" + name)),
                  [&](const Record& record) { append(std::get<Shadow>(record.value()), text); });
  return text;
}

TEST(PublishedPdstor, HoldsExactlyTheLinkShadows) {
  SKIP_WITHOUT_REFERENCE();
  for (int crossings = 3; crossings <= 6; ++crossings) {
    std::vector<Shadow> shadows;
    answers_for(std::to_string(crossings) + ".pdstor",
                [&](const Shadow& shadow, std::string& /*out*/) { shadows.push_back(canonical_form(shadow)); });
    std::ranges::sort(shadows);
    EXPECT_TRUE(shadows == all_shadows(crossings)) << crossings;
  }
}

TEST(PublishedPdstor, SetsAreThoseOfBothGenerators) {
  SKIP_WITHOUT_REFERENCE();
  const auto append_canonical = [](const Shadow& shadow, std::string& out) {
    out += to_text(shadow, Notation::canonical) + '\n';
  };
  const auto sorted_lines = [](const std::string& text) {
    std::istringstream lines(text);
    return std::multiset(std::istream_iterator<std::string>(lines), {});
  };
  for (int crossings = 3; crossings <= 8; ++crossings) {
    const ShadowFilter filter{.components = ShadowFilter::any_components, .prime = crossings >= 7};
    const std::string name = std::to_string(crossings) + (filter.prime ? "prime.pdstor" : ".pdstor");
    for (const ShadowMethod method : {ShadowMethod::sums, ShadowMethod::expansions}) {
      std::string ours;
      for_each_shadow(
          crossings, [&](const Shadow& shadow) { append_canonical(shadow, ours); }, filter, method);
      EXPECT_EQ(sorted_lines(ours), sorted_lines(answers_for(name, append_canonical))) << name;
    }
  }
}

}  // namespace
}  // namespace knotprob::test
