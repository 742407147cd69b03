// Names a request's polygons part by part, and saves and reuses the parts. They are added in their order, so the
// precision ends a run at the same sample on any number of threads, with or without a directory.

#include <fmt/format.h>

#include <atomic>
#include <cmath>
#include <set>

#include "knotprob/names/identify/search_budget.hpp"
#include "knotprob/polygon_estimate.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/polygons/polygon_parts.hpp"
#include "knotprob/sample/stopping.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::sample {

/// What the first parts of one size add up to.
class PolygonSums {
 public:
  PolygonSums(int edges, const PolygonRequest& request)
      : edges_(edges), request_(request), summands_(request.selection) {}

  void add(const Outcomes& part) {
    for (const auto& [outcome, count] : part) {
      tally_.samples += count;
      if (request_.summands) summands_.add(outcome, count);
      (outcome.unnamed.empty() ? tally_.named[outcome.named] : tally_.unnamed) += count;
      if (outcome.is_undecided) tally_.undecided[outcome.named] += count;
      if (!outcome.unnamed.empty()) tally_.unnamed_by_crossings[static_cast<int>(outcome.unnamed_crossings())] += count;
    }
    ++parts_;
  }

  [[nodiscard]] int parts() const { return parts_; }

  /// About how many times the samples so far this precision needs.
  [[nodiscard]] double shortfall(double precision) const {
    // No knot of more crossings can be tied with so many sticks (J. A. Calvo, 2001).
    const int most_crossings = static_cast<int>(std::min(1e6, (edges_ - 3.) * (edges_ - 4.) / 2));
    if (request_.summands) return summands_.shortfall(precision, most_crossings, SampleMethod::exact);
    // More samples do not narrow what the undecided ones add to an interval.
    Tally decided = tally_;
    decided.undecided.clear();
    KnotSelection wanted = request_.selection;
    wanted.top = wanted.knots.empty() ? 1 : 0;
    const auto of_row = [&](const Share& share) { return shortfall_of(share.probability, share.high, precision); };
    const std::vector<EstimateEntry> rows = selected(decided, wanted);
    if (wanted.knots.empty() && 2 * tally_.unnamed > tally_.samples) return of_row(tally_.unnamed_share());
    double most = 0;
    for (const EstimateEntry& row : rows) {
      if (row.knot.crossings() <= most_crossings) most = std::max(most, of_row(row.share));
    }
    return most;
  }

  [[nodiscard]] PolygonEstimate estimate() const {
    if (!request_.summands) return {edges_, tally_};
    return {edges_, tally_, summands_.rows(SampleMethod::exact), summands_.unnamed_rows(SampleMethod::exact)};
  }

 private:
  int edges_;
  const PolygonRequest& request_;
  Tally tally_{.correlation_time = 1};
  SummandCounts summands_;
  int parts_ = 0;
};

/// A part's number is its index times the number of sizes, plus the place of its own.
class PolygonRounds {
 public:
  PolygonRounds(PolygonRequest request, RunOptions options)
      : request_(std::move(request)), options_(std::move(options)), stopping_(request_.stop) {
    check_polygon_request(request_);
    sizes_.reserve(request_.last - request_.first + 1);
    for (int edges = request_.first; edges <= request_.last; ++edges) {
      sizes_.push_back({edges, PolygonParts(edges, request_), PolygonSums(edges, request_)});
    }
  }
  PolygonRounds(const PolygonRounds&) = delete;
  PolygonRounds& operator=(const PolygonRounds&) = delete;

  std::vector<std::size_t> missing() {
    require_directory();
    std::vector<std::size_t> numbers;
    for (Size& size : sizes_) {
      while (!size.is_done && size.parts.has(size.sums.parts())) {
        const std::optional<Outcomes> stored = load(size, size.sums.parts());
        if (!stored) break;
        add(size, *stored);
      }
      const std::int64_t end = end_of_round(size);
      for (int index = size.sums.parts(); index < end && size.parts.has(index); ++index) {
        if (!load(size, index)) numbers.push_back(index * sizes_.size() + (size.edges - request_.first));
      }
    }
    if (!numbers.empty()) make_writable_directory(options_.work_directory);
    std::ranges::sort(numbers);
    return numbers;
  }

  bool is_out_of_time() {
    const auto has_samples = [&](const Size& size) { return size.sums.parts() > 0 || load(size, 0); };
    return stopping_.is_late() && std::ranges::all_of(sizes_, has_samples);
  }

  std::string compute(std::size_t number) {
    const Size& size = sizes_[number % sizes_.size()];
    const auto index = static_cast<int>(std::min<std::size_t>(number / sizes_.size(), std::numeric_limits<int>::max()));
    if (!size.parts.has(index)) throw Error(fmt::format("this run has no part {}", number));
    prepare(size);
    ProgressMeter meter(options_, "sampling", 0);
    const Outcomes found = name_polygons(size.parts.start(index), size.parts.start(index + 1), meter, [] {});
    return text_of(size, index, found);
  }

  void store(std::string_view text) {
    require_directory();
    census::PartFile part;
    try {
      part = census::parse_part(text);
      const int edges = part.label.crossings;
      if (edges < request_.first || edges > request_.last) throw Error("it belongs to another run");
      static_cast<void>(sizes_[edges - request_.first].parts.contents(part.label.index, part));
    } catch (const Error& error) {
      throw Error(fmt::format("cannot store a part: {}", error.what()));
    }
    write_atomically(path_of(part.label), text);
  }

  void run_shard(Shard shard) {
    check_shard(shard);
    require_directory();
    if (request_.samples == 0)
      throw Error("a shard needs a number of samples, since it cannot see the others' results");
    ProgressMeter meter(options_, "sampling", all_samples() / shard.count);
    const auto count = static_cast<std::int64_t>(shard.count);
    for (const Size& size : sizes_) {
      // Each size starts with another shard, or the first would have all the short lists.
      const std::int64_t first = (shard.index + size.edges) % count;
      gather(size, first, count, meter, [](const Outcomes& /*part*/) { return true; });
    }
  }

  std::vector<PolygonEstimate> result() {
    ProgressMeter meter(options_, "sampling", all_samples());
    std::vector<PolygonEstimate> estimates;
    estimates.reserve(sizes_.size());
    for (Size& size : sizes_) {
      const double start = stopping_.elapsed();
      const auto take = [&](const Outcomes& part) {
        add(size, part);
        // The first parts say little of the cost.
        const double spent = stopping_.elapsed() - start;
        if (request_.samples == 0 && !stopping_.seconds() && spent > 2) {
          notice_.tell((size.shortfall - 1) * spent * thread_count(options_), options_);
        }
        return !size.is_done;
      };
      if (!size.is_done) gather(size, size.sums.parts(), 1, meter, take);
      estimates.push_back(size.sums.estimate());
    }
    return estimates;
  }

 private:
  struct Size {
    int edges;
    PolygonParts parts;
    PolygonSums sums;
    /// How many times the work so far is needed in all. A run that only the time ends doubles it.
    double shortfall = 2;
    bool is_done = false;
  };
  /// Ends the work on a size, and drops the part that is not finished.
  struct Enough : std::exception {};

  [[nodiscard]] double all_samples() const {
    return static_cast<double>(request_.samples) * static_cast<double>(sizes_.size());
  }

  void require_directory() const {
    if (options_.work_directory.empty()) throw Error("a run that is shared out needs a work directory");
  }
  [[nodiscard]] std::string path_of(const census::PartLabel& label) const {
    return path_in(options_.work_directory, label.file_name());
  }
  static std::string text_of(const Size& size, int index, const Outcomes& part) {
    return census::format_part({size.parts.label(index), outcome_lines(part)});
  }

  std::optional<Outcomes> load(const Size& size, int index) {
    if (options_.work_directory.empty()) return std::nullopt;
    const auto parse = [&](std::string_view text) { return size.parts.contents(index, census::parse_part(text)); };
    std::string damage;
    std::optional<Outcomes> found = load_stored(path_of(size.parts.label(index)), parse, damage);
    if (!damage.empty() && damages_.insert(damage).second && options_.on_warning) {
      options_.on_warning(damage + "; it will be computed again");
    }
    return found;
  }

  void add(Size& size, const Outcomes& part) const {
    size.sums.add(part);
    const std::optional<double> precision = stopping_.precision();
    if (request_.samples > 0 || !precision) return;
    size.shortfall = size.sums.shortfall(*precision);
    size.is_done = size.shortfall <= 1;
  }

  /// The index past the parts that workers should be given now.
  [[nodiscard]] std::int64_t end_of_round(const Size& size) const {
    constexpr double fewest = 8;
    constexpr double most = 1 << 14;
    if (size.is_done) return 0;
    if (stopping_.is_late()) return 1;
    const double more = request_.samples > 0 ? most : size.sums.parts() * std::clamp(size.shortfall - 1, 0.2, 5.);
    return size.sums.parts() + static_cast<std::int64_t>(std::clamp(more, fewest, most));
  }

  /// Whether this size has had its share of the time.
  [[nodiscard]] bool is_late(const Size& size) const {
    const std::optional<double> seconds = stopping_.seconds();
    const double share = (size.edges - request_.first + 1.) / static_cast<double>(sizes_.size());
    return seconds && stopping_.elapsed() >= *seconds * share;
  }

  void prepare(const Size& size) {
    if (sampler_.edges() != size.edges) sampler_ = PolygonSampler(size.edges, request_.model);
  }

  /// Threads may call this at the same time. `check` is called often, and may throw.
  Outcomes name_polygons(std::uint64_t first, std::uint64_t end, ProgressMeter& meter,
                         absl::FunctionRef<void()> check) const {
    const ProgressScope scope([&](const Progress& /*stage*/) {
      meter.advance(0);
      check();
    });
    check();
    Outcomes found;
    for (std::uint64_t index = first; index < end; ++index) {
      ++found[Outcome::of(identify(project(sampler_(request_.seed, index)), request_.effort))];
    }
    meter.advance(static_cast<double>(end - first));
    return found;
  }

  /// Passes on every `stride`-th part from this index, in order, while `take` returns true. Once the time is up it
  /// computes only the very first part, which an interval needs.
  void gather(const Size& size, std::int64_t index, std::int64_t stride, ProgressMeter& meter,
              absl::FunctionRef<bool(const Outcomes&)> take) {
    const bool saves = !options_.work_directory.empty();
    const std::uint64_t batch = polygons_in_a_batch(size.edges, request_.model);
    std::atomic<bool> has_enough = false;
    const auto pass_on = [&](const Outcomes& part) {
      has_enough = !take(part);
      if (has_enough) throw Enough();
    };
    // The threads share each part, whose samples from `next` to before `end` are still to be given out.
    int current = 0;
    std::uint64_t next = 0;
    std::uint64_t end = 0;
    bool is_prepared = false;
    Outcomes unfinished;
    const auto deliver = [&](int part, bool is_last, const Outcomes& found) {
      for (const auto& [outcome, count] : found) unfinished[outcome] += count;
      if (!is_last) return;
      if (saves) write_atomically(path_of(size.parts.label(part)), text_of(size, part, unfinished));
      pass_on(std::exchange(unfinished, {}));
    };
    const auto next_step = [&]() -> Step {
      if (next == end) {
        if (!size.parts.has(index)) return {};
        current = static_cast<int>(std::exchange(index, index + stride));
        next = size.parts.start(current);
        end = size.parts.start(current + 1);
        if (std::optional<Outcomes> stored = load(size, current)) {
          meter.advance(static_cast<double>(end - std::exchange(next, end)));
          return [&, part = *std::move(stored)]() -> Delivery { return [&, part] { pass_on(part); }; };
        }
        if (current > 0 && is_late(size)) throw Enough();
        if (!std::exchange(is_prepared, true)) {
          if (saves) make_writable_directory(options_.work_directory);
          prepare(size);
        }
      }
      const std::uint64_t first = std::exchange(next, std::min(end, next + batch));
      return [&, first, stop = next, part = current, is_last = next == end]() -> Delivery {
        const auto check = [&] {
          if (has_enough || (part > 0 && is_late(size))) throw Enough();
        };
        return [&, part, is_last, found = name_polygons(first, stop, meter, check)] { deliver(part, is_last, found); };
      };
    };
    try {
      run_in_order(options_, next_step);
    } catch (const Enough&) {  // NOLINT(bugprone-empty-catch): all that is wanted has been passed on
    }
  }

  PolygonRequest request_;
  RunOptions options_;
  Stopping stopping_;
  std::vector<Size> sizes_;
  PolygonSampler sampler_{request_.first, request_.model};
  std::set<std::string> damages_;
  CostNotice notice_;
};

}  // namespace internal::sample

void check_polygon_request(const PolygonRequest& request) {
  using namespace internal::sample;
  constexpr double least_seconds_an_edge = 2e-7;
  check_polygon_model(request.first, request.model);
  check_polygon_model(request.last, request.model);
  internal::check_crossing_range(request.first, request.last);
  check_stop_rule(request.stop);
  if (request.samples > 0 && (request.stop.precision || request.stop.seconds)) {
    throw Error("a number of samples does not go with a precision or a time, which choose it themselves");
  }
  internal::names::require_valid_effort(request.effort);
  if (request.summands) require_prime(request.selection);
  double work = 0;
  for (int edges = request.first; edges <= request.last; ++edges) work += polygon_work(edges, request.model);
  check_year(std::log10(work * least_seconds_an_edge * std::max(1., static_cast<double>(request.samples))),
             "so many polygons");
}

std::vector<PolygonEstimate> polygon_estimates(const PolygonRequest& request, const RunOptions& options) {
  return internal::sample::PolygonRounds(request, options).result();
}

void polygon_shard(const PolygonRequest& request, Shard shard, const RunOptions& options) {
  internal::sample::PolygonRounds(request, options).run_shard(shard);
}

PolygonRun::PolygonRun(const PolygonRequest& request, const RunOptions& options)
    : rounds_(std::make_shared<internal::sample::PolygonRounds>(request, options)) {}

std::vector<std::size_t> PolygonRun::missing() { return rounds_->missing(); }
bool PolygonRun::is_out_of_time() { return rounds_->is_out_of_time(); }
std::string PolygonRun::compute(std::size_t number) { return rounds_->compute(number); }
void PolygonRun::store(std::string_view text) { rounds_->store(text); }
std::vector<PolygonEstimate> PolygonRun::result() { return rounds_->result(); }

}  // namespace knotprob
