#include "knotprob/names/dictionaries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "knotprob/names/knot_table.hpp"
#include "knotprob/names/table_rows.hpp"
#include "knotprob/support/lasting.hpp"

namespace knotprob::internal::names {
namespace {

constexpr auto common_names = std::to_array<CommonName>({
    {"unknot", "0_1"},
    {"trivial", "0_1"},
    {"trefoil", "3_1"},
    {"righttrefoil", "3_1", true},
    {"righthandtrefoil", "3_1", true},
    {"righthandedtrefoil", "3_1", true},
    {"lefttrefoil", "3_1m", true},
    {"lefthandtrefoil", "3_1m", true},
    {"lefthandedtrefoil", "3_1m", true},
    {"figureeight", "4_1"},
    {"figureofeight", "4_1"},
    {"figure8", "4_1"},
    {"cinquefoil", "5_1"},
    {"pentafoil", "5_1"},
    {"solomonsseal", "5_1"},
    {"threetwist", "5_2"},
    {"stevedore", "6_1"},
    {"stevedores", "6_1"},
    {"millerinstitute", "6_2"},
    {"septafoil", "7_1"},
    {"endless", "7_4"},
    {"carrickmat", "8_18"},
    {"perko", "10_161", true},
    {"conway", "11n_34"},
    {"kinoshitaterasaka", "11n_42"},
    {"granny", "3_1#3_1"},
    {"square", "3_1#3_1m"},
    {"reef", "3_1#3_1m"},
    {"hopf", "L2a1{0}"},
    {"negativehopf", "L2a1{0}"},
    {"positivehopf", "L2a1{1}"},
    {"whitehead", "L5a1{0}"},
    {"borromean", "L6a4{0,0}"},
    {"borromeanrings", "L6a4{0,0}"},
});

}  // namespace

const CommonName* find_common_name(std::string_view text) {
  constexpr std::size_t longest = 40;
  if (text.empty() || text.size() > longest || text[0] < 'A') return nullptr;
  std::string word;
  for (const char c : text) {
    if (std::string_view(" -_'").find(c) == std::string_view::npos) {
      word += c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
    }
  }
  if (word != "unknot" && word.ends_with("knot")) word.resize(word.size() - 4);
  const bool says_link = word.ends_with("link");
  if (says_link) word.resize(word.size() - 4);
  const auto* found = std::ranges::find(common_names, word, &CommonName::word);
  return found != common_names.end() && (!says_link || found->name.starts_with('L')) ? found : nullptr;
}

namespace {

void require_number(const Spelling& spelling, int count) {
  if (spelling.number >= 1 && spelling.number <= count) return;
  constexpr std::array kinds{"", " alternating", " non-alternating"};
  const bool is_snappys = spelling.crossings == 10 && spelling.number == 166;
  throw Error(fmt::format("no such knot: there {} {}{} with {} crossing{}{}", count == 1 ? "is" : "are", count,
                          kinds[static_cast<int>(spelling.family)], spelling.crossings,
                          spelling.crossings == 1 ? "" : "s",
                          is_snappys ? "; for SnapPy's numbers, choose the convention snappy" : ""));
}

int knotinfo_index(const Spelling& spelling) {
  const int crossings = spelling.crossings;
  const int begin =
      spelling.family == Family::nonalternating ? first_nonalternating_index(crossings) : first_index(crossings);
  const int end =
      spelling.family == Family::alternating ? first_nonalternating_index(crossings) : first_index(crossings + 1);
  require_number(spelling, end - begin);
  return begin + spelling.number - 1;
}

/// Another table's names of the small knots.
class Dictionary {
 public:
  /// A plain name of that table is this form of KnotInfo's knot.
  struct Entry {
    int index;
    Form form;
  };

  explicit Dictionary(std::span<const AliasRow> rows) : printed_(first_index(max_unlettered_crossings + 1)) {
    for (int rank = 0; const AliasRow& row : rows) {
      const Spelling alias = only_spelling(row.alias.data());
      const Spelling knotinfo = only_spelling(row.knotinfo_name.data());
      const int index = knotinfo_index(knotinfo);
      entries_.at(alias.crossings)[static_cast<int>(alias.family)].push_back({index, knotinfo.form});
      // SnapPy lists the Perko pair as two knots. The later name is printed.
      if (alias.family == Family::unlettered) printed_.at(index) = {rank++, knotinfo.form, row.alias.data()};
    }
  }

  [[nodiscard]] Entry entry(const Spelling& spelling) const {
    const std::vector<Entry>& entries = entries_[spelling.crossings][static_cast<int>(spelling.family)];
    require_number(spelling, static_cast<int>(entries.size()));
    return entries[spelling.number - 1];
  }

  [[nodiscard]] PrintedName printed(PrimeKnot knot) const {
    PrintedName name = printed_[knot.index()];
    // Which suffixes are equivalent depends on the knot itself, whatever its number.
    name.suffix = PrimeKnot(knot.index(), name.suffix ^ knot.form()).form();
    return name;
  }

 private:
  /// By crossings, family and number.
  std::array<std::array<std::vector<Entry>, 3>, max_unlettered_crossings + 1> entries_;
  std::vector<PrintedName> printed_;
};

const Dictionary& dictionary_of(Convention convention) {
  static constinit Lasting<Dictionary> atlas;
  static constinit Lasting<Dictionary> snappy;
  if (convention == Convention::knotatlas) return atlas.get([] { return Dictionary(atlas_rows()); });
  return snappy.get([] { return Dictionary(snappy_rows()); });
}

}  // namespace

PrintedName printed_name(PrimeKnot knot, Convention convention) {
  if (convention != Convention::knotinfo && knot.crossings() <= max_unlettered_crossings) {
    return dictionary_of(convention).printed(knot);
  }
  // One higher, to leave room for SnapPy's 10_166.
  return {knot.index() + 1, knot.form(), table_name(knot.index())};
}

std::optional<PrimeKnot> look_up(const Spelling& spelling, Convention convention) {
  if (spelling.crossings > max_table_crossings) {
    throw LimitError(fmt::format("the table of knots ends at {} crossings", max_table_crossings));
  }
  if (spelling.crossings == 0 && spelling.family != Family::nonalternating) {
    require_number(spelling, 1);
    return std::nullopt;
  }
  const bool lettered = spelling.family != Family::unlettered;
  const bool small = spelling.crossings <= max_unlettered_crossings;
  if (!small && !lettered) throw Error("no such knot: names from 11 crossings need a or n, as in 11n_34");
  if (!small || (!lettered && convention == Convention::knotinfo)) {
    return PrimeKnot(knotinfo_index(spelling), spelling.form);
  }
  // SnapPy's lettered names are KnotInfo's `dt_name`, with diagrams of its own.
  const auto [index, form] = dictionary_of(lettered ? Convention::snappy : convention).entry(spelling);
  return PrimeKnot(index, lettered && convention != Convention::snappy ? spelling.form : form ^ spelling.form);
}

}  // namespace knotprob::internal::names
