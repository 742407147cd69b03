#include "knotprob/moves/reduce.hpp"

#include <bit>
#include <span>
#include <utility>

#include "knotprob/moves/pass.hpp"
#include "knotprob/moves/untangle.hpp"
#include "knotprob/support/interrupt.hpp"

namespace knotprob::internal::moves {
namespace {

// The visits that are left, as a ring. Each kind starts with those that are left when curls cancel as brackets do. In a
// random diagram that is most of the work, and it needs no branch.

/// For a code whose positions are the bits of a word.
class VisitBits {
 public:
  static constexpr int most_visits = 64;

  explicit VisitBits(const GaussCode& code) {
    for (std::uint64_t own = 1; const Visit& visit : code.visits()) {
      const std::uint64_t partner = std::uint64_t{1} << visit.partner;
      // All ones if the partner is the last that is left.
      const std::uint64_t closes = -static_cast<std::uint64_t>((bits_ ^ partner) < partner);
      bits_ = (bits_ | own) ^ ((own | partner) & closes);
      own <<= 1;
    }
    size_ = std::popcount(bits_);
  }

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] bool has(int p) const { return (bits_ >> p & 1) != 0; }
  [[nodiscard]] int after(int p) const { return (p + 1 + std::countr_zero(std::rotr(bits_, p + 1))) % most_visits; }
  [[nodiscard]] int before(int p) const { return (p + 63 - std::countl_zero(std::rotr(bits_, p))) % most_visits; }
  void remove(int p) {
    bits_ ^= std::uint64_t{1} << p;
    --size_;
  }
  /// In order, and perhaps with some that `visit` has removed, until it returns false.
  template <class Visitor>
  void for_each(Visitor visit) const {
    for (std::uint64_t left = bits_; left != 0 && visit(std::countr_zero(left));) left &= left - 1;
  }

 private:
  std::uint64_t bits_ = 0;
  int size_ = 0;
};

class VisitList {
 public:
  explicit VisitList(const GaussCode& code)
      : stack_(code.length() + 2, default_init), ring_(code.length(), default_init) {
    stack_[0] = -1;
    int top = 0;
    for (int p = 0; p < code.length(); ++p) {
      stack_[top + 1] = p;
      top += 1 - 2 * static_cast<int>(stack_[top] == code[p].partner);
    }
    size_ = top;
    stack_.resize(top + 1);
    for (int before = stack_.back(); const int p : first_kept()) {
      ring_[p].before = before;
      ring_[before].after = p;
      before = p;
    }
  }

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] bool has(int p) const { return ring_[p].after != gone; }
  [[nodiscard]] int after(int p) const { return ring_[p].after; }
  [[nodiscard]] int before(int p) const { return ring_[p].before; }
  void remove(int p) {
    ring_[ring_[p].before].after = ring_[p].after;
    ring_[ring_[p].after].before = ring_[p].before;
    ring_[p].after = gone;
    --size_;
  }
  template <class Visitor>
  void for_each(Visitor visit) const {
    for (const int p : first_kept()) {
      InterruptScope::poll_at(p);
      if (!visit(p)) return;
    }
  }

 private:
  static constexpr int gone = -1;
  struct Neighbours {
    int before;
    int after;
  };

  [[nodiscard]] std::span<const int> first_kept() const { return std::span(stack_.data(), stack_.size()).subspan(1); }

  SmallVector<int, 130> stack_;
  SmallVector<Neighbours, 128> ring_;
  int size_ = 0;
};

// An edge from visit p to visit q goes when
//
//        _                              p       q
//       / \                         ----------------    both over or both under, and their
//       \ /    p and q are              |       |       partners are neighbours too
//    ____X____ partners, or          ---'-------'
//
// In the second case the two edges bound a bigon, or else both crossings are nugatory. Either way they can go.
template <class Ring>
bool remove_curls_and_bigons_by(GaussCode& code) {
  const int length = code.length();
  Ring ring(code);
  // With one crossing or two there is always a curl.
  const auto is_trivial = [&] { return ring.size() <= 4; };
  // Each visit that goes leaves one edge to look at again.
  SmallVector<int> again(length, default_init);
  int waiting = 0;
  const auto remove_crossing = [&](int position) {
    for (const int p : {position, code[position].partner}) {
      again[waiting++] = ring.before(p);
      ring.remove(p);
    }
  };
  const auto look_at = [&](int p) {
    if (!ring.has(p)) return;
    const int q = ring.after(p);
    const int other = code[p].partner;
    if (other == q) return remove_crossing(p);
    const int wanted = code[q].partner | -static_cast<int>(code[p].over != code[q].over);
    const bool follows = ring.after(other) == wanted;
    const bool precedes = ring.before(other) == wanted;
    if (follows | precedes) {
      remove_crossing(p);
      remove_crossing(q);
    }
  };
  ring.for_each([&](int p) {
    if (!is_trivial()) look_at(p);
    while (!is_trivial() && waiting > 0) look_at(again[--waiting]);
    return !is_trivial();
  });
  if (is_trivial()) {
    code.clear();
    return length != 0;
  }
  if (ring.size() == length) return false;

  GaussBuilder builder(length);
  ring.for_each([&](int p) {
    if (ring.has(p)) builder.keep(code, p);
    return true;
  });
  code = builder.take();
  return true;
}

}  // namespace

bool remove_curls_and_bigons(GaussCode& code) {
  return code.length() <= VisitBits::most_visits ? remove_curls_and_bigons_by<VisitBits>(code)
                                                 : remove_curls_and_bigons_by<VisitList>(code);
}

bool shorten_a_strand(GaussCode& code) {
  std::optional<Router> router;
  std::optional<GaussCode> shorter;
  for_each_maximal_strand(code, [&](Strand strand) {
    if (!router) router.emplace(code);
    if (router->lift(strand, strand.length - 1)) shorter = apply_pass(code, strand, router->shortest_route());
    return !shorter;
  });
  if (!shorter) return false;
  code = std::move(*shorter);
  return true;
}

std::vector<GaussCode> reduce(GaussCode code) {
  // Each move here copies the code, which is quickest while it is small.
  constexpr int large = 64;
  std::vector<GaussCode> reduced;
  std::vector<GaussCode> waiting;
  while (true) {
    remove_curls_and_bigons(code);
    if (code.crossings() >= large) {
      for (const Factor& factor : untangled({to_diagram(code)})) reduced.push_back(gauss_code(factor.diagram));
    } else if (code.crossings() >= 3) {
      if (!is_prime(code)) {
        for (GaussCode& factor : knotted_factors(code)) waiting.push_back(std::move(factor));
      } else if (shorten_a_strand(code)) {
        continue;
      } else {
        reduced.push_back(std::move(code));
      }
    }
    if (waiting.empty()) return reduced;
    code = std::move(waiting.back());
    waiting.pop_back();
  }
}

}  // namespace knotprob::internal::moves
