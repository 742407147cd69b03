// Decides how many growths a request needs, and computes, saves and reuses them. They come in rounds, each of which is
// sized by the intervals of the last. So the precision ends a run at the same growth on any number of threads.

#include <fmt/format.h>

#include <cmath>
#include <mutex>

#include "knotprob/census.hpp"
#include "knotprob/growth.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/markov/growth_parts.hpp"
#include "knotprob/sample/markov/growth_results.hpp"
#include "knotprob/sample/stopping.hpp"
#include "knotprob/support/checked.hpp"
#include "knotprob/support/files.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"
#include "knotprob/unknots.hpp"

namespace knotprob {
namespace internal::sample {

/// A part's number is its index times the number of ensembles, plus the place of its own.
class GrowthRounds {
 public:
  GrowthRounds(const GrowthRequest& request, RunOptions options, Shard shard = {})
      : request_(request), options_(std::move(options)), shard_(shard), stopping_(request.stop) {
    check_growth_request(request);
    for (const EnsembleKey& key : ensembles_of(request)) {
      const GrowthParts parts(key, request.exact, request.last, request.seed);
      ensembles_.push_back({parts, GrowthSums(parts.sizes())});
    }
    is_done_ = ensembles_.empty();
  }

  std::vector<std::size_t> missing() {
    require_directory();
    for (; !is_done_; run_round()) {
      std::vector<std::size_t> numbers = wanted();
      std::erase_if(numbers, [&](std::size_t number) { return load(number).has_value(); });
      if (numbers.empty()) continue;
      if (is_out_of_time()) break;
      prepare(numbers);
      return numbers;
    }
    return {};
  }

  bool is_out_of_time() {
    if (!stopping_.is_late()) return false;
    const std::set<std::string> names = file_names();
    for (std::size_t place = 0; place < ensembles_.size(); ++place) {
      if (!has_fewest(place, names)) return false;
    }
    return true;
  }

  std::string compute(std::size_t number) {
    if (ensembles_.empty() || number / ensembles_.size() > std::numeric_limits<int>::max()) {
      throw Error(fmt::format("this run has no part {}", number));
    }
    return census::format_part(ensemble(number).parts.compute(index(number)));
  }

  void store(std::string_view text) {
    require_directory();
    census::PartFile part;
    std::size_t place = 0;
    try {
      part = census::parse_part(text);
      const auto owner = std::ranges::find_if(
          ensembles_, [&](const Growths& each) { return each.parts.label(part.label.index) == part.label; });
      if (owner == ensembles_.end()) throw Error("it belongs to another run");
      place = owner - ensembles_.begin();
      static_cast<void>(owner->parts.contents(part));
    } catch (const Error& error) {
      throw Error(fmt::format("cannot store a part: {}", error.what()));
    }
    write_atomically(path_in(options_.work_directory, part.label.file_name()), text);
    damaged_.erase(part.label.index * ensembles_.size() + place);
  }

  void run_shard() {
    require_directory();
    while (!is_done_) run_round();
  }

  GrowthEstimate result() {
    while (!is_done_) run_round();
    add_stored();
    if (const std::optional summary = warnings_.summary(); summary && options_.on_warning)
      options_.on_warning(*summary);
    const std::optional<GrowthResults::Curves> found = curves();
    if (!found) {
      throw LimitError(fmt::format("the time ran out before the chains had seen enough for an interval; give more {}",
                                   option_name("time")));
    }
    GrowthEstimate estimate = results().estimate(*found);
    for (const Growths& each : ensembles_) estimate.growths += each.added.size();
    return estimate;
  }

 private:
  struct Growths {
    GrowthParts parts;
    GrowthSums sums;
    std::set<int> added{};
  };
  /// Thrown to drop a growth when the time is up. Each takes a set number of moves, so that biases nothing.
  struct Late : std::exception {};

  /// A *turn* is one growth of each ensemble.
  static constexpr int first_turns = 16;
  static constexpr int fewest_turns = 4;

  Growths& ensemble(std::size_t number) { return ensembles_[number % ensembles_.size()]; }
  [[nodiscard]] int index(std::size_t number) const { return static_cast<int>(number / ensembles_.size()); }
  [[nodiscard]] int turn(std::size_t number) const { return index(number) / shard_.count; }
  [[nodiscard]] int index_of_turn(int turn) const { return shard_.index + shard_.count * turn; }
  double moves(std::size_t number) {
    const Grower& grower = ensemble(number).parts.grower();
    return static_cast<double>(grower.moves()) * grower.length(index(number));
  }
  double moves_of_turn(int turn) {
    double sum = 0;
    for (std::size_t place = 0; place < ensembles_.size(); ++place) {
      sum += moves(index_of_turn(turn) * ensembles_.size() + place);
    }
    return sum;
  }

  void require_directory() const {
    if (options_.work_directory.empty()) throw Error("a run that is shared out needs a work directory");
  }
  [[nodiscard]] std::set<std::string> file_names() const {
    if (options_.work_directory.empty()) return {};
    std::optional<std::set<std::string>> names = names_in_directory(options_.work_directory);
    if (!names) throw Error(fmt::format("cannot list the directory '{}'", options_.work_directory));
    return *std::move(names);
  }

  const GrowthResults& results() {
    if (!results_) return results_.emplace(request_, options_);
    return *results_;
  }

  /// The parts through this round that have not been added.
  std::vector<std::size_t> wanted() {
    std::vector<std::size_t> numbers;
    for (int turn = 0; turn < turns_; ++turn) {
      for (std::size_t place = 0; place < ensembles_.size(); ++place) {
        if (ensembles_[place].added.contains(index_of_turn(turn))) continue;
        numbers.push_back(index_of_turn(turn) * ensembles_.size() + place);
      }
    }
    return numbers;
  }

  std::optional<GrowthParts::Contents> load(std::size_t number) {
    if (options_.work_directory.empty()) return std::nullopt;
    const GrowthParts& parts = ensemble(number).parts;
    const census::PartLabel label = parts.label(index(number));
    const auto parse = [&](std::string_view text) {
      const census::PartFile part = census::parse_part(text);
      if (part.label != label) throw Error("it holds another part");
      return parts.contents(part);
    };
    std::string damage;
    auto found = load_stored(path_in(options_.work_directory, label.file_name()), parse, damage);
    const std::scoped_lock lock(mutex_);
    if (found) damaged_.erase(number);
    const bool is_news = !damage.empty() && damaged_.insert(number).second;
    if (is_news && warnings_.admits() && options_.on_warning) options_.on_warning(damage);
    return found;
  }

  void add(std::size_t number, const GrowthParts::Contents& growth) {
    ensemble(number).sums.add(turn(number), growth.length, growth.record);
    ensemble(number).added.insert(index(number));
  }

  /// Those that other runs have left past the rounds.
  void add_stored() {
    const std::set<std::string> names = file_names();
    for (std::size_t place = 0; place < ensembles_.size(); ++place) {
      for (const int stored : ensembles_[place].parts.indices_among(names)) {
        InterruptScope::poll();
        const std::size_t number = stored * ensembles_.size() + place;
        if (ensembles_[place].added.contains(stored)) continue;
        if (const std::optional growth = load(number)) add(number, *growth);
      }
    }
  }

  /// Tunes the chains, and checks that these parts can be saved.
  void prepare(std::span<const std::size_t> numbers) {
    if (!numbers.empty() && !options_.work_directory.empty()) make_writable_directory(options_.work_directory);
    for_each_index(
        ensembles_.size(), [&](std::size_t place) { ensembles_[place].parts.grower(); }, options_, "tuning the chains");
  }

  /// Whether the directory has enough for an interval of one ensemble, less those that were found damaged.
  [[nodiscard]] bool has_fewest(std::size_t place, const std::set<std::string>& names) const {
    const auto is_sound = [&](int stored) { return !damaged_.contains(stored * ensembles_.size() + place); };
    return std::ranges::count_if(ensembles_[place].parts.indices_among(names), is_sound) >= fewest_turns;
  }

  /// Of the round's parts, those that have no sound file. Once the time is up, only those that an interval needs.
  std::vector<std::size_t> to_compute(std::vector<std::size_t> numbers, std::set<std::size_t>& needed) {
    std::erase_if(numbers, [&](std::size_t number) { return load(number).has_value(); });
    const std::set<std::string> names = file_names();
    for (const std::size_t number : numbers) {
      if (shard_.count > 1 || turn(number) >= fewest_turns || has_fewest(number % ensembles_.size(), names)) continue;
      needed.insert(number);
    }
    if (stopping_.is_late()) numbers.assign(needed.begin(), needed.end());
    return numbers;
  }

  void refuse_short_time(const std::set<std::size_t>& needed) {
    double cost = 0;
    for (const std::size_t number : needed) cost += moves(number) * seconds_a_move / thread_count(options_);
    const std::optional<double> seconds = stopping_.seconds();
    if (!seconds || cost <= 2 * *seconds + 5) return;
    throw LimitError(fmt::format("an interval at {} crossings needs about {} on these threads; give more {}",
                                 request_.last, rough_time(std::log10(cost)), option_name("time")));
  }

  void run_round() {
    const std::vector<std::size_t> numbers = wanted();
    std::set<std::size_t> needed;
    const std::vector<std::size_t> absent = to_compute(numbers, needed);
    prepare(absent);
    refuse_short_time(needed);
    double total = 0;
    for (const std::size_t number : absent) total += moves(number);
    if (round_ == 0 && !stopping_.seconds()) notice_.tell(total * seconds_a_move, options_);
    results();

    const std::string stage = fmt::format("growing diagrams, round {}", ++round_);
    ProgressMeter meter(options_, stage, total);
    const auto tell = [&](double done) {
      const std::optional<double> seconds = stopping_.seconds();
      if (!seconds) return meter.advance(done);
      meter.tell({"growing diagrams", std::min(stopping_.elapsed(), *seconds), *seconds});
    };
    auto next = numbers.begin();
    run_in_order(options_, [&]() -> Step {
      if (next == numbers.end()) return {};
      return [&, number = *next++]() -> Delivery {
        std::optional<GrowthParts::Contents> growth = obtain(number, needed.contains(number), tell);
        if (!growth) return [] {};
        return [this, number, found = *std::move(growth)] { add(number, found); };
      };
    });
    plan_round();
  }

  /// Nothing if the time is up, unless it is needed.
  std::optional<GrowthParts::Contents> obtain(std::size_t number, bool is_needed,
                                              absl::FunctionRef<void(double)> tell) {
    if (std::optional stored = load(number)) return stored;
    const auto stay_in_touch = [&] {
      tell(0);
      if (!is_needed && stopping_.is_late()) throw Late();
    };
    try {
      const InterruptScope scope(stay_in_touch);
      stay_in_touch();
      const census::PartFile part = ensemble(number).parts.compute(index(number));
      if (!options_.work_directory.empty()) {
        write_atomically(path_in(options_.work_directory, part.label.file_name()), census::format_part(part));
      }
      tell(moves(number));
      return ensemble(number).parts.contents(part);
    } catch (const Late&) {
      return std::nullopt;
    }
  }

  std::optional<GrowthResults::Curves> curves() {
    GrowthResults::Curves all;
    for (const Growths& each : ensembles_) {
      std::optional<CountCurve> curve = results().curve(each.parts.knot(), each.sums);
      if (!curve) return std::nullopt;
      all[each.parts.knot()] = *std::move(curve);
    }
    return all;
  }

  void plan_round() {
    is_done_ = stopping_.is_late();
    if (is_done_) return;
    // How many times the work so far is needed in all.
    double factor = 4;
    const std::optional<double> precision = stopping_.precision();
    const std::optional<GrowthResults::Curves> found = precision ? curves() : std::nullopt;
    if (precision && found) factor = std::pow(results().widest(*found) / std::log1p(*precision), 2) / shard_.count;
    is_done_ = factor <= 1;
    if (is_done_) return;

    double done = 0;
    for (int turn = 0; turn < turns_; ++turn) done += moves_of_turn(turn);
    if (found && !stopping_.seconds()) notice_.tell(done * (factor - 1) * seconds_a_move, options_);
    for (double more = done * std::clamp(factor - 1, 0.2, 5.); more > 0; ++turns_) more -= moves_of_turn(turns_);
  }

  GrowthRequest request_;
  RunOptions options_;
  Shard shard_;
  Stopping stopping_;
  std::vector<Growths> ensembles_;
  std::optional<GrowthResults> results_;
  int turns_ = first_turns;
  int round_ = 0;
  bool is_done_ = false;
  CostNotice notice_;
  WarningLimit warnings_;
  std::mutex mutex_;
  std::set<std::size_t> damaged_;
};

}  // namespace internal::sample

void check_growth_request(const GrowthRequest& request) {
  using namespace internal;
  constexpr int fewest_exact = 10;
  check_crossing_range(request.first, request.last);
  check_crossing_limit(request.last, max_chain_crossings(), "probabilities are estimated");
  check_stop_rule(request.stop);
  const std::vector<KnotType>& knots = request.selection.knots;
  if (knots.empty()) throw Error("an estimate by growth needs at least one knot");
  if (request.exact < fewest_exact) {
    throw Error(fmt::format("the exact counts must reach {} crossings, not {}", fewest_exact, request.exact));
  }
  int least = 0;
  for (const KnotType& knot : knots) {
    if (knot.crossings() <= request.last) sample::check_chain_knot(knot);
    least = std::max(least, knot.crossings());
  }
  check_crossing_limit(request.exact, least > 0 ? max_census_crossings() : max_unknots_crossings(),
                       least > 0 ? "knots besides the unknot are counted exactly" : "unknots are counted exactly");
  const int start = std::max(request.exact, least) + 1;
  if (request.fits && (request.first < start || request.last < 2 * request.first)) {
    throw Error(fmt::format("a fit needs a range from {} crossings or more to at least twice that, such as {}..{}",
                            start, std::max(start, 50), std::max(6 * start, 300)));
  }
}

GrowthEstimate growth_estimate(const GrowthRequest& request, const RunOptions& options) {
  return internal::sample::GrowthRounds(request, options).result();
}

void growth_shard(const GrowthRequest& request, Shard shard, const RunOptions& options) {
  internal::check_shard(shard);
  internal::sample::GrowthRounds(request, options, shard).run_shard();
}

GrowthRun::GrowthRun(const GrowthRequest& request, const RunOptions& options)
    : rounds_(std::make_shared<internal::sample::GrowthRounds>(request, options)) {}

std::vector<std::size_t> GrowthRun::missing() { return rounds_->missing(); }
bool GrowthRun::is_out_of_time() { return rounds_->is_out_of_time(); }
std::string GrowthRun::compute(std::size_t number) { return rounds_->compute(number); }
void GrowthRun::store(std::string_view text) { rounds_->store(text); }
GrowthEstimate GrowthRun::result() { return rounds_->result(); }

}  // namespace knotprob
