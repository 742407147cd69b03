#include "knotprob/invariants/sweep_plan.hpp"

#include <algorithm>
#include <limits>

#include "knotprob/diagram/walks.hpp"
#include "knotprob/support/random.hpp"

namespace knotprob::internal::invariants {
namespace {

class SweepPlanner {
 public:
  explicit SweepPlanner(const Diagram& diagram) : diagram_(diagram), mates_(diagram.shadow().mates()) {
    Partition faces = darts_by_face(mates_);
    face_of_ = std::move(faces.part_of);
    face_sizes_.resize(faces.parts);
    for (const int face : face_of_) ++face_sizes_[face];
  }

  /// Tries one more order, and keeps it if it is the best so far.
  void attempt() {
    steps_.clear();
    ends_.clear();
    touched_.assign(diagram_.crossings(), 0);
    corners_left_ = face_sizes_;
    effort_ += 1 + diagram_.crossings() / 16;
    std::int64_t cost = 0;
    swallow(0, 0, dart_at(random_.below(diagram_.crossings()), 0));
    while (!ends_.empty()) {
      if (std::ssize(ends_) > max_sweep_width) return;
      // The number of basis tangles grows about eightfold with two more ends.
      cost += std::int64_t{1} << std::min<std::size_t>(3 * ends_.size() / 2, 33);
      if (cost >= best_cost_) return;
      effort_ += std::ssize(ends_);
      const int first = choose_run();
      const int glued = touched_[crossing_of(ends_[first])];
      swallow(first, glued, ends_[(first + glued - 1) % ends_.size()]);
    }
    best_cost_ = cost;
    best_.swap(steps_);
  }

  /// Whether the search has cost much less than the sweep will, whose polynomials grow with the square of the size.
  [[nodiscard]] bool worth_another(Skein skein) const {
    const double thrift = skein == Skein::kauffman ? 8e3 : skein == Skein::homfly ? 1e5 : 1e6;
    const double size = diagram_.crossings();
    return effort_ < 10'000'000 &&
           static_cast<double>(effort_) * thrift < static_cast<double>(best_cost_) * size * size;
  }
  [[nodiscard]] std::int64_t effort() const { return effort_; }
  [[nodiscard]] const std::vector<SweepStep>& best() const { return best_; }

 private:
  /// Whether the ends from `first` on are all the edges from the disc to one crossing, with nothing between them.
  /// A prime diagram has no cut vertex, so there always is such a run.
  [[nodiscard]] bool starts_run(std::size_t first) const {
    const int crossing = crossing_of(ends_[first]);
    for (int i = 1; i < touched_[crossing]; ++i) {
      if (ends_[(first + i) % ends_.size()] != dart_at(crossing, ends_[first] - i)) return false;
    }
    return true;
  }

  /// Prefers the longest run, and then, with some noise, a face that is nearly swallowed.
  int choose_run() {
    int chosen = 0;
    std::pair best(0, 0);
    for (int first = 0; first < std::ssize(ends_); ++first) {
      const Dart dart = ends_[first];
      const int glued = touched_[crossing_of(dart)];
      if (glued < best.first || !starts_run(first)) continue;
      const int left = std::min(corners_left_[face_of_[dart]], corners_left_[face_of_[mates_[dart]]]);
      const std::pair score(glued, random_.below(32) - 16 * left);
      if (score > best) {
        best = score;
        chosen = first;
      }
    }
    return chosen;
  }

  void swallow(int first, int glued, Dart last) {
    const int width = static_cast<int>(ends_.size());
    const int crossing = crossing_of(last);
    steps_.push_back({width, first, glued, slot_of(last), diagram_.sign(crossing)});
    const int wrapped = std::max(0, first + glued - width);
    ends_.erase(ends_.begin() + first, ends_.begin() + first + glued - wrapped);
    for (int i = 0; i < 4; ++i) {
      const Dart dart = dart_at(crossing, last + i);
      --corners_left_[face_of_[dart]];
      if (i < glued) continue;
      ends_.insert(ends_.begin() + first + i - glued, mates_[dart]);
      ++touched_[crossing_of(mates_[dart])];
    }
    ends_.erase(ends_.begin(), ends_.begin() + wrapped);
  }

  const Diagram& diagram_;
  std::span<const Dart> mates_;
  std::vector<int> face_of_;
  std::vector<int> face_sizes_;
  Random random_{1};

  std::vector<Dart> ends_;    // each by the dart outside the disc
  std::vector<int> touched_;  // how many ends lead to each crossing
  std::vector<int> corners_left_;
  std::vector<SweepStep> steps_;

  std::vector<SweepStep> best_;
  std::int64_t best_cost_ = std::numeric_limits<std::int64_t>::max();
  std::int64_t effort_ = 0;
};

}  // namespace

std::vector<SweepStep> plan_sweep(Skein skein, const Diagram& diagram, Budget& budget) {
  SweepPlanner planner(diagram);
  while (planner.worth_another(skein)) planner.attempt();
  budget.spend(8 * planner.effort());
  if (planner.best().empty()) budget.refuse(max_sweep_width, "edges across the sweep");
  return planner.best();
}

}  // namespace knotprob::internal::invariants
