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

/// From each visit, the least strand that has a shorter route and that some coherent case puts on top.
void add_shortenings(const GaussCode& code, int shadow, std::vector<Shortening>& found) {
  FaceGraph faces(code);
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
  const GaussCode code = with_sign_bits(owner.code(shadow), signs);
  return moves::apply_pass(code, {first, length}, FaceGraph(code).shortcut({first, length}));
}

std::vector<Shortening> find_shortenings(const FlypeClass& owner, CaseSet& left) {
  std::vector<Shortening> all;
  all.reserve(owner.shadows.size() * 2 * owner.crossings);
  for (int shadow = 0; shadow < std::ssize(owner.shadows); ++shadow) add_shortenings(owner.code(shadow), shadow, all);

  // Those that serve the most cases go first, so that few are needed, and none with a part that has a shorter route.
  std::array<int, max_case_crossings + 2> starts{};
  for (const Shortening& each : all) ++starts[each.length + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Shortening> in_order(all.size());
  for (const Shortening& each : all) in_order[starts[each.length]++] = each;

  left.fill(owner.cases.twists());
  all.clear();
  for (const Shortening& each : in_order) {
    if (!left.remove(each.on_top)) continue;
    left.remove(each.on_top.mirror());
    all.push_back(each);
  }
  all.shrink_to_fit();
  return all;
}

namespace {

/// Calls `found(signs, form)` for a case and each of its images, which that form takes to the same knot.
template <typename Found>
void for_each_image(const FlypeClass& owner, TwistSigns signs, Found found) {
  const auto with_mirror = [&](TwistSigns image, Form form) {
    found(image, form);
    found(image ^ owner.cases.all_positive(), form ^ Form::mirror);
  };
  with_mirror(signs, Form::plain);
  for (const ClassSymmetry& symmetry : owner.symmetries) with_mirror(symmetry(signs), reverse_if(symmetry.reverses));
}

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
  for (std::uint32_t owner = 0; owner < classes.size(); ++owner) {
    first_nodes_.push_back(static_cast<std::uint32_t>(nodes_.size()));
    for (const TwistSigns each : signs[owner]) nodes_.push_back({owner, each});
  }
  first_nodes_.push_back(static_cast<std::uint32_t>(nodes_.size()));
}

CaseGraph::Outcome CaseGraph::place(const GaussCode& code) const {
  const ShadowKey key = shadow_key(code);
  const ClassShadow* shadow = classes_.find(key.key);
  if (shadow == nullptr) return code;
  std::array<TwistSigns, 2> by_sign{};
  std::array<int, max_case_crossings> positives{};
  for_each_crossing(code, key.readings.front(), [&](int crossing, const Visit& visit) {
    by_sign[visit.positive ? 1 : 0] |= 1U << shadow->twists[crossing];
    positives[shadow->twists[crossing]] += visit.positive ? 1 : 0;
  });
  Outcome outcome = (by_sign[0] & by_sign[1]) == 0 ? place(shadow->owner, by_sign[1])
                                                   : without_bigons(classes_[shadow->owner], positives);
  if (key.readings.front().backward == shadow->backward) return outcome;
  if (auto* found = std::get_if<Place>(&outcome)) {
    found->form = found->form ^ Form::reverse;
    return outcome;
  }
  return in_form(std::get<GaussCode>(outcome), Form::reverse);
}

CaseGraph::Outcome CaseGraph::place(std::size_t owner, TwistSigns signs) const {
  Place found;
  TwistSigns least = signs;
  for_each_image(classes_[owner], signs, [&](TwistSigns image, Form form) {
    if (image < least) found = {{0, form}, 1};
    least = std::min(least, image);
    if (image == least) found.symmetries |= form_bit(form ^ found.form);
  });
  const auto end = nodes_.begin() + first_nodes_[owner + 1];
  const auto node = std::ranges::lower_bound(nodes_.begin() + first_nodes_[owner], end, least, {}, &Node::signs);
  if (node == end || node->signs != least) return shortened(owner, signs);
  found.node = static_cast<std::uint32_t>(node - nodes_.begin());
  return found;
}

CaseGraph::Place CaseGraph::place(std::uint32_t node) const {
  return std::get<Place>(place(nodes_[node].owner, nodes_[node].signs));
}

GaussCode CaseGraph::shortened(std::size_t owner, TwistSigns signs) const {
  std::optional<GaussCode> shorter;
  for_each_image(classes_[owner], signs, [&](TwistSigns image, Form form) {
    if (shorter) return;
    const auto& all = shortenings_[owner];
    const auto found = std::ranges::find_if(all, [&](const Shortening& each) { return each.on_top.holds(image); });
    if (found != all.end()) shorter = in_form(found->apply(classes_[owner], image), form);
  });
  if (!shorter) throw Error("a case is neither a node nor shortened");
  return std::move(*shorter);
}

int CaseGraph::diagrams(std::uint32_t node) const {
  const FlypeClass& owner = classes_[nodes_[node].owner];
  return static_cast<int>(owner.shadows.size() * (1 + owner.symmetries.size()));
}

GaussCode CaseGraph::diagram(NodeForm of, int number) const {
  const FlypeClass& owner = classes_[nodes_[of.node].owner];
  const auto [image, shadow] = std::div(number, static_cast<int>(owner.shadows.size()));
  TwistSigns signs = nodes_[of.node].signs;
  if (image > 0) {
    signs = owner.symmetries[image - 1](signs);
    of.form = of.form ^ reverse_if(owner.symmetries[image - 1].reverses);
  }
  return in_form(with_sign_bits(owner.code(shadow), signs), of.form);
}

bool CaseGraph::precedes(std::uint32_t a, std::uint32_t b) const {
  const auto rank = [&](const Node& node) { return std::pair(classes_[node.owner].shadows.front().key, node.signs); };
  return rank(nodes_[a]) < rank(nodes_[b]);
}

}  // namespace knotprob::internal::shadows
