#include "knotprob/census/parts/parts.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "knotprob/census/parts/checksum.hpp"
#include "knotprob/diagram/walks.hpp"

// Stored parts are found again only if the cut stays the same, so it uses whole numbers alone, and tests pin it.

namespace knotprob::internal::census {
namespace {

/// Roots that are within this many crossings of a part's size belong to part 0.
constexpr int late_root_room = 1;

int member_crossings(const shadows::TwistFamily& family) { return family.parent.crossings() + family.extra; }

/// The branches that between them hold the descendants of this size of `family.parent`, or the parent itself.
void for_each_branch(shadows::TwistFamily family, int crossings,
                     absl::FunctionRef<void(const shadows::TwistFamily&)> visit) {
  const int room = crossings - family.parent.crossings();
  for (family.extra = std::min(1, room); family.extra <= room; ++family.extra) {
    if (shadows::can_fill(family.extra, room)) visit(family);
  }
}

/// The branches one level further down.
void split_branch(const shadows::TwistFamily& branch, int crossings,
                  absl::FunctionRef<void(const shadows::TwistFamily&)> visit) {
  shadows::for_each_member(branch,
                           [&](shadows::TwistFamily member) { for_each_branch(std::move(member), crossings, visit); });
}

/// Guesses how many link shadows of one size a branch holds, in units of 1 / `one`.
class SizeGuess {
 public:
  static constexpr std::int64_t one = 256;

  explicit SizeGuess(int crossings) : crossings_(crossings) {}

  std::int64_t operator()(const shadows::TwistFamily& branch) {
    const std::span<const Dart> mates = branch.parent.mates();
    int corners = 0;
    for (Dart dart = 0; dart < std::ssize(mates); ++dart) {
      corners += next_on_face(mates, next_on_face(mates, dart)) == dart ? 1 : 0;
    }
    return below(branch.parent.crossings(), corners / 2, branch.extra) / (std::ssize(branch.symmetries) + 1);
  }

 private:
  /// The ways to share the extra crossings among k of the parent's, each twisted along either axis, times the chance
  /// that every bigon is widened.
  static std::int64_t members(int parent, int bigons, int extra) {
    if (extra == 0) return one;
    std::int64_t sum = 0;
    std::int64_t choices = 1;
    std::int64_t shares = 1;
    for (int k = 1; k <= std::min(parent, extra); ++k) {
      choices = choices * 2 * (parent - k + 1) / k;
      std::int64_t ways = 2 * k < bigons ? 0 : one * choices * shares;
      for (int bigon = 0; bigon < bigons; ++bigon) ways = ways * k / parent;
      sum += ways;
      shares = shares * (extra - k) / k;
    }
    return sum;
  }

  std::int64_t below(int parent, int bigons, int extra) {
    const auto [place, fresh] = known_.try_emplace({parent, bigons, extra});
    if (!fresh) return place->second;
    const int room = crossings_ - parent - extra;
    std::int64_t each = room == 0 ? one : 0;
    for (int more = 1; more <= room; ++more)
      each += shadows::can_fill(more, room) ? below(parent + extra, extra, more) : 0;
    return place->second = members(parent, bigons, extra) * each / one;
  }

  int crossings_;
  std::map<std::tuple<int, int, int>, std::int64_t> known_;
};

/// Cuts the shadows of one size. It walks only the top of the forest, down to branches that are smaller than a part.
class Cutter {
 public:
  Cutter(int crossings, std::int64_t part_size, std::vector<Part>& parts)
      : crossings_(crossings), full_(part_size * SizeGuess::one), guess_(crossings), parts_(parts) {}

  void cut(std::span<const shadows::TwistFamily> roots, absl::FunctionRef<void()> heartbeat) {
    start_part();
    for (const shadows::TwistFamily& root : roots) {
      if (!shadows::reaches(root, crossings_) || crossings_ - root.parent.crossings() <= late_root_room) continue;
      for_each_branch(root, crossings_, [&](const shadows::TwistFamily& branch) {
        heartbeat();
        add(branch);
      });
    }
    constexpr int shadows_per_root_search = 64;
    parts_.front().size += total_ / SizeGuess::one / shadows_per_root_search;
  }

 private:
  void start_part() { parts_.push_back({crossings_, next_index_++, {}, 1}); }

  void add(const shadows::TwistFamily& branch) {
    const std::int64_t size = guess_(branch);
    if (size > full_ && member_crossings(branch) < crossings_) {
      return split_branch(branch, crossings_, [&](const shadows::TwistFamily& lower) { add(lower); });
    }
    if (filled_ + size / 2 >= full_) {
      start_part();
      filled_ = 0;
    }
    filled_ += size;
    total_ += size;
    parts_.back().branches.push_back(branch);
    parts_.back().size = 1 + filled_ / SizeGuess::one;
  }

  int crossings_;
  std::int64_t full_;
  SizeGuess guess_;
  std::vector<Part>& parts_;
  int next_index_ = 0;
  /// Part 0 takes no branch.
  std::int64_t filled_ = full_;
  std::int64_t total_ = 0;
};

/// Walks branches down to their families, and hands those on in batches.
class Batcher {
 public:
  Batcher(int crossings, BatchVisitor visit)
      : crossings_(crossings),
        full_(SizeGuess::one * batch_assignments >> crossings),
        guess_(crossings),
        visit_(visit) {}

  void add(const shadows::TwistFamily& branch) {
    const auto add_lower = [&](const shadows::TwistFamily& lower) { add(lower); };
    if (member_crossings(branch) < crossings_) return split_branch(branch, crossings_, add_lower);
    const std::int64_t size = branch.extra == 0 ? SizeGuess::one : guess_(branch);
    if (size > full_) return split_branch(branch, crossings_, add_lower);
    batch_.push_back(branch);
    filled_ += size;
    if (filled_ >= full_ || batch_.size() == batch_families) flush();
  }

  void flush() {
    visit_(batch_, static_cast<double>(filled_) / SizeGuess::one);
    batch_.clear();
    filled_ = 0;
  }

 private:
  static constexpr std::int64_t batch_assignments = std::int64_t{1} << 29;
  static constexpr std::size_t batch_families = 256;

  int crossings_;
  std::int64_t full_;
  SizeGuess guess_;
  BatchVisitor visit_;
  std::vector<shadows::TwistFamily> batch_;
  std::int64_t filled_ = 0;
};

}  // namespace

std::uint64_t Part::fingerprint() const {
  static_assert(4 * shadows::max_twisted_crossings <= 256, "a dart must fit in a byte");
  Checksum sum;
  sum.process_byte(crossings);
  sum.process_byte(index == 0 ? late_root_room : 0);
  for (const shadows::TwistFamily& branch : branches) {
    sum.process_byte(branch.parent.crossings());
    sum.process_byte(branch.extra);
    for (const Dart mate : branch.parent.mates()) sum.process_byte(mate);
  }
  return sum.checksum();
}

std::vector<PlannedPart> planned_parts(std::span<const Part> parts, const std::string& command, double cost) {
  double total = 0;
  for (const Part& part : parts) total += static_cast<double>(part.size);
  std::vector<PlannedPart> planned;
  planned.reserve(parts.size());
  for (const Part& part : parts) {
    planned.push_back({{command, part.crossings, part.index, part.fingerprint()},
                       std::ceil(cost * static_cast<double>(part.size) / total)});
  }
  return planned;
}

std::vector<Part> cut_into_parts(int crossings, std::int64_t part_size, absl::FunctionRef<void()> heartbeat) {
  const shadows::PrimeShadows forest(crossings - late_root_room - 1, heartbeat);
  std::vector<Part> parts;
  Cutter(crossings, part_size, parts).cut(forest.roots(), heartbeat);
  return parts;
}

void for_each_batch(const Part& part, BatchVisitor visit) {
  Batcher batcher(part.crossings, visit);
  if (part.index == 0) {
    const shadows::PrimeShadows forest(part.crossings, [&] { visit({}, 0); });
    for (const shadows::TwistFamily& root : forest.roots()) {
      if (!shadows::reaches(root, part.crossings) || part.crossings - root.parent.crossings() > late_root_room)
        continue;
      for_each_branch(root, part.crossings, [&](const shadows::TwistFamily& branch) { batcher.add(branch); });
    }
  }
  for (const shadows::TwistFamily& branch : part.branches) batcher.add(branch);
  batcher.flush();
}

}  // namespace knotprob::internal::census
