#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/shadows/cases/case_graph.hpp"
#include "knotprob/support/large_vector.hpp"

namespace knotprob::internal::census {

/// Which nodes are known to be the same knot, and the names that are known: a union-find that keeps track of forms.
/// Any number of threads may use one at the same time.
class NodeNames {
 public:
  /// Throws `LimitError` if there are too many.
  explicit NodeNames(std::size_t nodes = 0);

  [[nodiscard]] std::optional<KnotId> name(shadows::NodeForm knot) {
    const Entry found = last_of(link_to(knot));
    return is_link(found) ? std::nullopt : std::optional(found);
  }

  /// Starts to load what a call about this node will need.
  void prefetch(std::uint32_t node) const { __builtin_prefetch(&entries_[node]); }

  // These take note that the two are the same knot. A knot that has a name keeps it.
  void join(shadows::NodeForm a, shadows::NodeForm b) { join_entries(link_to(a), link_to(b)); }
  void set_name(shadows::NodeForm knot, KnotId id) { join_entries(link_to(knot), id); }

 private:
  /// A `KnotId`, or a *link*: `link_bit` plus four times a node, plus a form. That of a node is never more than the
  /// link to itself, so there are no cycles.
  using Entry = std::uint32_t;
  static constexpr Entry link_bit = 1U << 31;

  static bool is_link(Entry entry) { return entry >= link_bit; }
  static Entry link_to(shadows::NodeForm knot) { return (link_bit + 4 * knot.node) ^ knot.form; }
  std::atomic<Entry>& target(Entry link) { return entries_[(link - link_bit) / 4]; }

  /// Where the links from an entry end: at a name, or at a node that is linked to itself.
  Entry last_of(Entry start) {
    Entry last = start;
    int steps = 0;
    for (; is_link(last); ++steps) {
      const Entry next = target(last).load(std::memory_order_acquire) ^ form_of(last);
      if (next == last) break;
      last = next;
    }
    if (steps > 1) target(start).store(last ^ form_of(start), std::memory_order_release);
    return last;
  }
  void join_entries(Entry a, Entry b);

  LargeVector<std::atomic<Entry>> entries_;
};

}  // namespace knotprob::internal::census
