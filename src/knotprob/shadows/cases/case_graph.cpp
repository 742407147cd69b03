#include "knotprob/shadows/cases/case_graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "knotprob/diagram/forms.hpp"
#include "knotprob/moves/reduce.hpp"
#include "knotprob/shadows/cases/face_graph.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::shadows {
namespace {

/// A `Shortening` before its route is known.
struct LongStrand {
  SignCondition on_top;
  std::uint16_t shadow = 0;
  std::uint8_t first = 0;
  std::uint8_t length = 0;
};

/// From each visit, the least strand that has a shorter route and that some coherent case puts on top.
void add_long_strands(const GaussCode& code, FaceGraph& faces, int shadow, std::vector<LongStrand>& found) {
  for (int first = 0; first < code.length(); ++first) {
    unsigned positive = 0;
    unsigned negative = 0;
    for (int length = 1, last = first;; ++length, last = code.after(last)) {
      const unsigned bit = 1U << code[last].tag;
      positive |= code[last].leftward() ? bit : 0;
      negative |= code[last].leftward() ? 0 : bit;
      if ((positive & negative) != 0) break;
      if (length == 1 || !faces.joins(code.before(first), last, length - 1)) continue;
      found.push_back({{static_cast<std::uint16_t>(positive | negative), static_cast<std::uint16_t>(positive)},
                       static_cast<std::uint16_t>(shadow),
                       static_cast<std::uint8_t>(first),
                       static_cast<std::uint8_t>(length)});
      break;
    }
  }
}

}  // namespace

GaussCode Shortening::apply(const FlypeClass& owner, TwistSigns signs) const {
  return moves::apply_pass(with_sign_bits(owner.code(shadow), signs), {first, length},
                           {route.begin(), route.begin() + steps});
}

std::vector<Shortening> find_shortenings(const FlypeClass& owner, CaseSet& left) {
  // Each graph refers to its code, so neither may move.
  std::vector<GaussCode> codes;
  std::vector<FaceGraph> graphs;
  std::vector<LongStrand> all;
  codes.reserve(owner.shadows.size());
  graphs.reserve(owner.shadows.size());
  all.reserve(owner.shadows.size() * 2 * owner.crossings);
  for (int shadow = 0; shadow < std::ssize(owner.shadows); ++shadow) {
    const GaussCode& code = codes.emplace_back(owner.code(shadow));
    add_long_strands(code, graphs.emplace_back(code), shadow, all);
  }

  // Those that serve the most cases go first, so that few are needed, and none with a part that has a shorter route.
  std::array<int, max_case_crossings + 2> starts{};
  for (const LongStrand& each : all) ++starts[each.length + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<LongStrand> in_order(all.size());
  for (const LongStrand& each : all) in_order[starts[each.length]++] = each;

  left.fill(owner.cases.twists());
  all.clear();
  for (const LongStrand& each : in_order) {
    if (!left.remove(each.on_top)) continue;
    left.remove(each.on_top.mirror());
    all.push_back(each);
  }

  std::vector<Shortening> found;
  found.reserve(all.size());
  for (const auto [on_top, shadow, first, length] : all) {
    const moves::Route route = graphs[shadow].shortcut({first, length});
    found.push_back({on_top, shadow, first, length, static_cast<std::uint8_t>(route.size())});
    std::ranges::transform(route, found.back().route.begin(),
                           [](Side side) { return static_cast<std::uint8_t>(side); });
  }
  return found;
}

namespace {

std::vector<std::uint16_t> node_signs(const FlypeClass& owner, const CaseSet& unshortened) {
  std::vector<std::uint16_t> found;
  unshortened.for_each([&](TwistSigns signs) {
    bool is_node = true;
    for_each_image(owner, signs, [&](TwistSigns image, Form /*form*/) {
      is_node = is_node && image >= signs && unshortened.contains(image);
    });
    if (is_node) found.push_back(static_cast<std::uint16_t>(signs));
  });
  return found;
}

/// A case with both signs in a twist, less the bigons that this gives on the gathered shadow.
GaussCode without_bigons(const FlypeClass& owner, std::array<int, max_case_crossings> positives) {
  GaussCode code = owner.code(owner.gathered);
  for (int position = 0; position < code.length(); position += 2) {
    if (positives[code[position].tag]-- > 0) continue;
    for (const int p : {position, code[position].partner})
      code[p] = {code[p].partner, code[p].tag, !code[p].over, false};
  }
  moves::remove_curls_and_bigons(code);
  return code;
}

}  // namespace

CaseGraph::CaseGraph(const FlypeClasses& classes, const RunOptions& options)
    : classes_(classes), shortenings_(classes.size()) {
  ProgressMeter progress(options, fmt::format("finding shorter routes at {} crossings", classes.crossings()),
                         static_cast<double>(classes.size()));
  std::vector<std::vector<std::uint16_t>> signs(classes.size());
  parallel_for_blocks(classes.size(), options, progress, [&](std::size_t owner, int /*thread*/) {
    CaseSet left;
    shortenings_[owner] = find_shortenings(classes[owner], left);
    signs[owner] = node_signs(classes[owner], left);
  });
  first_nodes_.reserve(signs.size() + 1);
  first_nodes_.push_back(0);
  for (const auto& own : signs) first_nodes_.push_back(first_nodes_.back() + static_cast<std::uint32_t>(own.size()));
  signs_.reserve(first_nodes_.back());
  for (const auto& own : signs) signs_.insert(signs_.end(), own.begin(), own.end());
}

std::size_t CaseGraph::owner_of(std::uint32_t node) const {
  return std::ranges::upper_bound(first_nodes_, node) - first_nodes_.begin() - 1;
}

CaseGraph::Outcome CaseGraph::place(const GaussCode& code) const {
  const ShadowKey key = shadow_key(code);
  const FlypeClasses::Found known = classes_.find(key.key);
  const ClassShadow* shadow = known.shadow;
  if (shadow == nullptr) return code;
  std::array<TwistSigns, 2> by_sign{};
  std::array<int, max_case_crossings> positives{};
  for_each_crossing(code, key.readings.front(), [&](int crossing, const Visit& visit) {
    by_sign[visit.positive ? 1 : 0] |= 1U << shadow->twists[crossing];
    positives[shadow->twists[crossing]] += visit.positive ? 1 : 0;
  });
  Outcome outcome = (by_sign[0] & by_sign[1]) == 0 ? place(known.owner, by_sign[1])
                                                   : without_bigons(classes_[known.owner], positives);
  if (key.readings.front().backward == shadow->backward) return outcome;
  if (auto* found = std::get_if<Place>(&outcome)) {
    found->form = found->form ^ Form::reverse;
    return outcome;
  }
  return in_form(std::get<GaussCode>(outcome), Form::reverse);
}

CaseGraph::Outcome CaseGraph::place(std::size_t owner, TwistSigns signs) const {
  if (const std::optional<Place> found = find(owner, signs)) return *found;
  const Shortened image = shortened(owner, signs);
  return in_form(image.move->apply(classes_[owner], image.signs), image.form);
}

std::optional<CaseGraph::Place> CaseGraph::find(std::size_t owner, TwistSigns signs) const {
  Place found;
  TwistSigns least = signs;
  for_each_image(classes_[owner], signs, [&](TwistSigns image, Form form) {
    if (image < least) found = {{0, form}, 1};
    least = std::min(least, image);
    if (image == least) found.symmetries |= form_bit(form ^ found.form);
  });
  // A binary search with no branch, which could not be predicted. Every class has a node, its alternating case.
  found.node = first_nodes_[owner];
  for (std::uint32_t count = first_nodes_[owner + 1] - found.node; count > 1; count -= count / 2) {
    found.node += count / 2 & -static_cast<std::uint32_t>(signs_[found.node + count / 2] <= least);
  }
  if (signs_[found.node] != least) return std::nullopt;
  return found;
}

void CaseGraph::prefetch(std::size_t owner) const {
  constexpr int in_a_line = 32;
  for (std::uint32_t node = first_nodes_[owner]; node < first_nodes_[owner + 1]; node += in_a_line) {
    __builtin_prefetch(&signs_[node]);
  }
  __builtin_prefetch(&shortenings_[owner]);
}

CaseGraph::Place CaseGraph::place(std::uint32_t node) const {
  return std::get<Place>(place(owner_of(node), signs_[node]));
}

CaseGraph::Shortened CaseGraph::shortened(std::size_t owner, TwistSigns signs) const {
  Shortened found;
  for_each_image(classes_[owner], signs, [&](TwistSigns image, Form form) {
    if (found.move != nullptr) return;
    const auto& all = shortenings_[owner];
    const auto move = std::ranges::find_if(all, [&](const Shortening& each) { return each.on_top.holds(image); });
    if (move != all.end()) found = {&*move, image, form};
  });
  if (found.move == nullptr) throw Error("a case is neither a node nor shortened");
  return found;
}

int CaseGraph::diagrams(std::uint32_t node) const {
  const FlypeClass& owner = classes_[owner_of(node)];
  return static_cast<int>(owner.shadows.size() * (1 + owner.symmetries.size()));
}

GaussCode CaseGraph::diagram(NodeForm of, int number) const {
  const FlypeClass& owner = classes_[owner_of(of.node)];
  const auto [image, shadow] = std::div(number, static_cast<int>(owner.shadows.size()));
  TwistSigns signs = signs_[of.node];
  if (image > 0) {
    signs = owner.symmetries[image - 1](signs);
    of.form = of.form ^ reverse_if(owner.symmetries[image - 1].reverses);
  }
  return in_form(with_sign_bits(owner.code(shadow), signs), of.form);
}

bool CaseGraph::precedes(std::uint32_t a, std::uint32_t b) const {
  const auto rank = [&](std::uint32_t node) {
    return std::pair(classes_[owner_of(node)].shadows.front().key, signs_[node]);
  };
  return rank(a) < rank(b);
}

}  // namespace knotprob::internal::shadows
