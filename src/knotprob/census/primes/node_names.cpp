#include "knotprob/census/primes/node_names.hpp"
#include <utility>

namespace knotprob::internal::census {

NodeNames::NodeNames(std::size_t nodes) {
  if (nodes > link_bit / 4) throw LimitError("more cases than the census can number");
  entries_ = LargeVector<std::atomic<Entry>>(nodes);
  for (std::uint32_t node = 0; node < nodes; ++node) entries_[node].store(link_to({node}), std::memory_order_relaxed);
}

void NodeNames::join_entries(Entry a, Entry b) {
  while (true) {
    a = last_of(a);
    b = last_of(b);
    if (a < b) std::swap(a, b);
    if (!is_link(a) || a / 4 == b / 4) return;
    // This fails if another thread has just linked that node.
    Entry itself = a ^ form_of(a);
    if (target(a).compare_exchange_strong(itself, b ^ form_of(a), std::memory_order_acq_rel)) return;
  }
}

}  // namespace knotprob::internal::census
