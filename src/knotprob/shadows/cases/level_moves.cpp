#include "knotprob/shadows/cases/level_moves.hpp"

#include <algorithm>
#include <bit>

#include "knotprob/shadows/cases/face_graph.hpp"

namespace knotprob::internal::shadows {

LevelMove::LevelMove(const CaseGraph& graph, const GaussCode& code, moves::Strand strand, const moves::Route& route,
                     TwistSigns example) {
  const GaussCode moved = moves::apply_pass(with_sign_bits(code, example), strand, route);
  const ShadowKey key = shadow_key(moved);
  const FlypeClasses::Found known = graph.classes().find(key.key);
  if (known.shadow == nullptr) return;
  graph.prefetch(known.owner);
  is_prime_ = true;
  owner_ = known.owner;
  form_ = reverse_if(key.readings.front().backward != known.shadow->backward);
  for_each_crossing(moved, key.readings.front(), [&](int crossing, const Visit& visit) {
    std::uint16_t& twists = visit.tag == Visit::fresh ? fresh_[visit.positive ? 1 : 0] : images_[visit.tag];
    twists |= 1U << known.shadow->twists[crossing];
  });
}

std::optional<TwistSigns> LevelMove::image(TwistSigns signs) const {
  // From a table, since the compiler can then take all twists at once.
  static constexpr std::array<std::uint16_t, max_case_crossings> bits{1,   2,   4,    8,    16,   32,   64,    128,
                                                                      256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
  std::uint16_t negative = 0;
  std::uint16_t positive = 0;
  for (int twist = 0; twist < max_case_crossings; ++twist) {
    const std::uint16_t is_positive = (static_cast<std::uint16_t>(signs) & bits[twist]) != 0 ? 0xffff : 0;
    negative |= images_[twist] & ~is_positive;
    positive |= images_[twist] & is_positive;
  }
  if (!is_prime_ || ((negative | fresh_[0]) & (positive | fresh_[1])) != 0) return std::nullopt;
  return positive | fresh_[1];
}

void LevelMoves::for_each(std::size_t owner, Limits limits, Filter is_wanted, Visitor visit) {
  list_cases(owner, is_wanted);
  const FlypeClass& of = graph_.classes()[owner];
  for (int shadow = 0; shadow < std::min<std::ptrdiff_t>(limits.shadows, std::ssize(of.shadows)); ++shadow) {
    if (std::ranges::all_of(wanted_, [](std::uint64_t word) { return word == 0; })) return;
    visit_shadow(of.code(shadow), limits.length, is_wanted, visit);
  }
}

void LevelMoves::list_cases(std::size_t owner, Filter is_wanted) {
  const FlypeClass& of = graph_.classes()[owner];
  cases_.clear();
  for (std::uint32_t node = graph_.first_node(owner); node < graph_.first_node(owner + 1); ++node) {
    if (!is_wanted(node)) continue;
    for_each_image(of, graph_.signs(node), [&](TwistSigns signs, Form form) {
      cases_.push_back({{node, form}, signs});
    });
  }
  const std::size_t words = (cases_.size() + 63) / 64;
  wanted_.assign(words, ~std::uint64_t{0});
  if (words > 0) wanted_.back() >>= 64 * words - cases_.size();
  for (int twist = 0; twist < of.cases.twists(); ++twist) {
    positive_[twist].resize(words);
    for (std::size_t word = 0; word < words; ++word) {
      std::uint64_t bits = 0;
      for (std::size_t i = std::min(cases_.size(), 64 * word + 64); i-- > 64 * word;) {
        bits = bits << 1 | (cases_[i].signs >> twist & 1);
      }
      positive_[twist][word] = bits;
    }
  }
}

void LevelMoves::visit_shadow(const GaussCode& code, int longest, Filter is_wanted, Visitor visit) {
  const FaceGraph faces(code);
  for (int first = 0; first < code.length(); ++first) {
    on_top_ = wanted_;
    keep_over(code[first]);
    // No part of such a strand has a shorter route, since the cases are nodes.
    for (moves::Strand strand{first, 2};
         strand.length <= longest && keep_over(code[code.ahead(first, strand.length - 1)]); ++strand.length) {
      faces.for_each_level_detour(strand, [&](const moves::Route& route) {
        list_served(is_wanted);
        if (!served_.empty()) visit({graph_, code, strand, route, served_.front().signs}, served_);
      });
    }
  }
}

bool LevelMoves::keep_over(const Visit& visit) {
  const std::uint64_t flip = static_cast<std::uint64_t>(visit.leftward()) - 1;
  std::uint64_t any = 0;
  for (std::size_t word = 0; word < on_top_.size(); ++word) any |= on_top_[word] &= positive_[visit.tag][word] ^ flip;
  return any != 0;
}

void LevelMoves::list_served(Filter is_wanted) {
  served_.clear();
  for (std::size_t word = 0; word < on_top_.size(); ++word) {
    for (std::uint64_t left = on_top_[word] & wanted_[word]; left != 0; left &= left - 1) {
      const Case& each = cases_[64 * word + std::countr_zero(left)];
      if (is_wanted(each.node)) {
        served_.push_back(each);
      } else {
        wanted_[word] ^= left & -left;
      }
    }
  }
}

}  // namespace knotprob::internal::shadows
