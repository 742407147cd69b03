// No notation changes the type of a knot or link: a code reads back as the same type, or is refused.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include <random>

#include "io/reading.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/sample.hpp"
#include "support/link_diagrams.hpp"
#include "support/links.hpp"

namespace knotprob::test {
namespace {

/// Chiral, amphichiral and non-invertible ones, in any of their forms, or a small random diagram.
Diagram random_factor(bool may_be_link, std::mt19937_64& rng) {
  constexpr std::array names{"3_1", "3_1", "4_1", "5_2", "8_17", "9_32", "12a_427", "L2a1", "L4a1", "L5a1", "L6n1"};
  const int size = 1 + static_cast<int>(rng() % 8);
  if (rng() % 3 == 0) return may_be_link ? random_link(size, rng) : random_diagram(size, rng());
  const Diagram diagram = parse_diagram(names[rng() % (may_be_link ? names.size() : 7)]);
  return reoriented(rng() % 2 == 0 ? diagram : mirror(diagram), rng() % 8);
}

Diagram random_sum(bool may_be_link, std::mt19937_64& rng) {
  Diagram sum = random_factor(may_be_link, rng);
  while (rng() % 2 == 0 && sum.crossings() < 20) {
    const Diagram other = random_factor(may_be_link, rng);
    sum = connect_sum(sum, static_cast<Dart>(rng() % sum.shadow().mates().size()), other,
                      static_cast<Dart>(rng() % other.shadow().mates().size()));
  }
  return relabelled(sum, rng);
}

/// A diagram whose pieces do not touch, written here as other programs write it.
class SplitCode {
 public:
  SplitCode(const std::vector<Diagram>& pieces, std::mt19937_64& rng) {
    for (const Diagram& piece : pieces) add(piece);
    std::ranges::shuffle(strands_, rng);
    std::ranges::shuffle(rows_, rng);
  }

  [[nodiscard]] std::string pd(std::string_view whole, std::string_view row) const {
    std::vector<std::string> parts;
    parts.reserve(rows_.size() + circles_);
    for (const Row& each : rows_) parts.push_back(fmt::format(fmt::runtime(row), fmt::join(each.edges, ", ")));
    for (int circle = 1; circle <= circles_; ++circle) parts.push_back(fmt::format("Loop[{}]", edges_ + circle));
    return fmt::format(fmt::runtime(whole), fmt::join(parts, ", "));
  }

  [[nodiscard]] std::string table(bool has_colours) const {
    std::string text = "k\n";
    for (const Row& row : rows_) {
      text += fmt::format("{} {}", fmt::join(row.edges, " "), signs_[row.crossing]);
      text += has_colours ? fmt::format(" {} {}\n", row.colours[0], row.colours[1]) : "\n";
    }
    for (int circle = 1; circle <= circles_; ++circle) {
      text += has_colours ? fmt::format("u {}\n", edges_ + circle) : "s\n";
    }
    return text;
  }

  [[nodiscard]] std::string gauss(std::string_view list) const {
    std::vector<std::string> lists;
    lists.reserve(strands_.size());
    for (const std::vector<int>& visits : strands_)
      lists.push_back(fmt::format(fmt::runtime(list), fmt::join(visits, ", ")));
    return fmt::format(fmt::runtime(list), fmt::join(lists, ", "));
  }

  [[nodiscard]] std::string sage() const { return fmt::format("[{}, [{}]]", gauss("[{}]"), fmt::join(signs_, ", ")); }

  [[nodiscard]] std::string pyknotid() const {
    std::string text;
    for (const std::vector<int>& visits : strands_) {
      for (const int visit : visits) {
        text +=
            fmt::format("{}{}{},", std::abs(visit), visit > 0 ? '+' : '-', signs_[std::abs(visit) - 1] > 0 ? 'c' : 'a');
      }
      text.back() = ' ';
    }
    return text;
  }

  [[nodiscard]] bool has_circles() const { return circles_ > 0; }

 private:
  struct Row {
    int crossing;
    std::array<int, 4> edges{};
    std::array<int, 2> colours{};
  };

  void add(const Diagram& piece) {
    const int first = static_cast<int>(rows_.size());
    if (piece.crossings() == 0) {
      ++circles_;
      strands_.emplace_back();
      return;
    }
    for (const Sign sign : piece.signs()) {
      rows_.push_back({static_cast<int>(rows_.size())});
      signs_.push_back(static_cast<int>(sign));
    }
    for (const std::vector<Dart>& component : components(piece)) {
      std::vector<int>& visits = strands_.emplace_back();
      for (const Dart dart : component) {
        const Dart mate = piece.shadow().mate(dart);
        rows_[first + dart / 4].edges[dart % 4] = rows_[first + mate / 4].edges[mate % 4] = ++edges_;
        rows_[first + dart / 4].colours[dart % 2] = static_cast<int>(strands_.size());
        visits.push_back((first + dart / 4 + 1) * (dart % 2 == 0 ? -1 : 1));
      }
    }
  }

  std::vector<Row> rows_;
  std::vector<int> signs_;
  std::vector<std::vector<int>> strands_;
  int edges_ = 0;
  int circles_ = 0;
};

/// The names of a link's types, with a blank after each as `links_in` gives them.
struct Expected {
  explicit Expected(const LinkType& link) : same(name(link) + ' '), mirrored(name(mirror(link)) + ' ') {}

  std::string same;
  std::string mirrored;
};

/// Whether it was written.
bool expect_round_trip(const Diagram& diagram, const internal::io::Codec& codec, const Expected& expected) {
  std::string text;
  try {
    text = to_text(diagram, codec.notation);
  } catch (const Error& error) {
    EXPECT_THAT(error.what(), testing::ContainsRegex("[;,] .*pd|dt has no limit")) << codec.word;
    return false;
  }
  EXPECT_THAT(links_in(text), testing::AnyOf(expected.same, codec.fixes_handedness ? expected.same : expected.mirrored))
      << text << '\n'
      << causes_in(text);
  return true;
}

TEST(LinkTypes, WhatIsWrittenReadsBackOrIsRefusedWithANotationThatHoldsIt) {
  std::mt19937_64 rng(1);
  std::map<Notation, int> written;
  constexpr int trials = 300;
  for (int trial = 0; trial < trials; ++trial) {
    Diagram diagram = random_sum(trial % 3 > 0, rng);
    if (trial % 3 == 2) diagram = parse_diagram(SplitCode({diagram, random_sum(true, rng)}, rng).sage());
    const Expected expected(identify_link(diagram).type());
    for (const internal::io::Codec* codec : internal::io::codecs()) {
      if (codec->append_diagram == nullptr && codec->append_shadow == nullptr) continue;
      written[codec->notation] += static_cast<int>(expect_round_trip(diagram, *codec, expected));
    }
  }
  for (const Notation notation : {Notation::pd, Notation::table, Notation::pdstor, Notation::canonical}) {
    EXPECT_EQ(written[notation], trials);
  }
  EXPECT_GT(written[Notation::dt_flips], trials / 3);
  for (const Notation notation : {Notation::dt, Notation::gauss}) {
    EXPECT_GT(written[notation], trials / 6);
    EXPECT_LT(written[notation], written[Notation::dt_flips]);
  }
}

TEST(LinkTypes, ASplitDiagramIsItsPiecesInEveryNotationThatHoldsOne) {
  std::mt19937_64 rng(2);
  int refused = 0;
  constexpr int trials = 300;
  for (int trial = 0; trial < trials; ++trial) {
    std::vector<Diagram> pieces{random_sum(true, rng)};
    for (int more = trial % 3; more > 0; --more)
      pieces.push_back(rng() % 3 == 0 ? Diagram() : random_factor(true, rng));
    std::vector<std::string> names(pieces.size());
    std::ranges::transform(pieces, names.begin(), [](const Diagram& piece) { return name(identify_link(piece)); });
    const std::string union_name = fmt::to_string(fmt::join(names, "+"));
    const Expected expected(parse_link(union_name));

    const SplitCode code(pieces, rng);
    std::vector texts{union_name, code.pd("PD[{}]", "X[{}]"), code.table(false), code.table(true), code.sage()};
    if (!code.has_circles()) texts.insert(texts.end(), {code.pd("[{}]", "({})"), code.pyknotid()});
    for (const std::string& text : texts) EXPECT_EQ(links_in(text), expected.same) << text << '\n' << causes_in(text);

    std::string plain = code.gauss("{{{}}}");
    if (const std::string cause = causes_in(plain);
        cause.find("circles or the codes of unknots") != std::string::npos ||
        cause.find("as a signed PD code") != std::string::npos) {
      plain = "GaussCode[" + plain.substr(1, plain.size() - 2) + ']';
    }
    if (causes_in(plain).find("handedness open") != std::string::npos) {
      ++refused;
    } else {
      EXPECT_THAT(links_in(plain), testing::AnyOf(expected.same, expected.mirrored)) << plain << '\n'
                                                                                     << causes_in(plain);
    }
  }
  EXPECT_GT(refused, trials / 10);
  EXPECT_LT(refused, trials * 9 / 10);
}

}  // namespace
}  // namespace knotprob::test
