#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/moves/working_diagram.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/random.hpp"
#include "knotprob/support/small_vector.hpp"

namespace knotprob::internal::moves {

/// Finds a shortest way through the faces of a map, by searching from both ends. It needs no list of the faces, and a
/// search costs only the darts that it passes.
class RouteFinder {
 public:
  /// Whether at most `limit` edges part the faces on the left of the two darts. It gives up after `most_darts`.
  bool find(std::span<const Dart> mates, Dart from, Dart to, int limit, std::int64_t most_darts);

  /// After a search that succeeded: the edges to cross, each by the dart that has the earlier face on its left.
  [[nodiscard]] std::span<const Dart> route() const { return route_; }
  /// By all searches.
  [[nodiscard]] std::int64_t darts_passed() const { return darts_passed_; }

 private:
  /// A face that is to be entered, by a dart that has it on the left.
  struct Entrance {
    Dart dart;
    /// The entrance of the face that this one was seen from.
    int from;
  };
  /// The search from one end.
  struct Wave {
    /// It has room for the longest search, and most of that is never touched.
    SmallVector<Entrance> entrances;
    /// Those from here on wait for the next step.
    int done = 0;
    int size = 0;
  };

  /// Enters the waiting faces. Returns true if one of them lies beside a face of the other wave.
  bool advance(int side);
  void trace(int side, int entrance, Dart dart);

  std::span<const Dart> mates_;
  /// For each dart of a face that was entered: `base_`, plus twice the number of its entrance, plus its side.
  std::vector<std::uint32_t> marks_;
  std::uint32_t base_ = 1;
  std::array<Wave, 2> waves_;
  std::vector<Dart> route_;
  std::int64_t darts_passed_ = 0;
  std::int64_t darts_left_ = 0;
};

/// Makes moves on a diagram from a work list: a move puts only the strands that it has changed back on the list.
class Untangler {
 public:
  /// The first `unsigned_crossings` crossings stay, and `undo_local_moves` and `shorten` make no move that depends on
  /// which strand is over at them.
  explicit Untangler(const Factor& factor, int unsigned_crossings = 0);

  [[nodiscard]] const WorkingDiagram& diagram() const { return diagram_; }
  /// About one unit for each dart that it has looked at.
  [[nodiscard]] std::int64_t work() const { return work_ + finder_.darts_passed(); }

  /// From now on, tells the `InterruptScope` how many of so many crossings are gone.
  void report_progress(int total) { total_ = total; }

  /// Undoes Reidemeister I and II moves until none is left.
  void undo_local_moves();

  /// Puts every strand on the list.
  void list_all();

  /// Makes Reidemeister and pass moves that remove crossings, until the list is empty or `work()` passes `most_work`.
  /// On a large diagram it may miss those that cross very large faces.
  void shorten(std::int64_t most_work);

  /// Lays each strand along another route that is as short, if it finds one, and lists what that changes. Such moves
  /// often open the way for others.
  void shift_strands(std::int64_t most_work);

  /// From now on, a search on a large diagram may pass 16 times as many darts.
  void search_further() { least_reach_ = 1024; }

  /// Makes so many random pass moves, each near the earlier ones since the last `shorten`, or fewer if `work()` passes
  /// `most_work`. Below `ceiling` crossings, half of them may add two.
  void wander(int steps, int ceiling, std::int64_t most_work, Random& random);

  /// Goes back to an earlier state. The list must be empty.
  void restore(const WorkingDiagram& diagram) { diagram_ = diagram; }

 private:
  [[nodiscard]] bool has_sign(Dart dart) const { return crossing_of(dart) >= unsigned_crossings_; }
  void undo_local_move(int crossing);
  /// Undoes the local moves at the touched darts, and lists their strands.
  void follow_up();
  void list(Passage passage);
  /// The longest strand through this passage, unless it was a loop, which is then removed.
  std::optional<WorkingDiagram::Span> strand_through(Passage passage);
  void remove_loop(Dart from, Dart to);
  /// Moves the strand to a shortest route of at most `limit` crossings, if a bounded search finds a new one.
  void reroute(const WorkingDiagram::Span& span, int limit);
  void lay_found_route();
  [[nodiscard]] Dart random_dart_beside(Dart dart, Random& random) const;
  std::optional<Passage> random_passage(Random& random);
  /// Lays a random strand along a random shortest route, which with `detours` may first cross any edge at hand.
  void stir(bool detours, Random& random);
  void poll_now_and_then();

  WorkingDiagram diagram_;
  int unsigned_crossings_;
  RouteFinder finder_;
  std::vector<Passage> waiting_;
  std::vector<Passage> round_;
  std::vector<std::uint8_t> is_waiting_;
  std::vector<int> loop_;
  std::int64_t work_ = 0;
  std::int64_t next_poll_ = 0;
  /// The darts that a search may always pass, for each crossing of its strand.
  int least_reach_ = 64;
  int total_ = 0;
};

}  // namespace knotprob::internal::moves
