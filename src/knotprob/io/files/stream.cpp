// One thread cuts the sources into batches of records. Any thread parses and answers a batch, and the answers and
// messages are then handed over in order.

#include <absl/functional/function_ref.h>
#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <memory>
#include <utility>

#include "knotprob/io/coordinates/frame_records.hpp"
#include "knotprob/io/files/formats.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::io {
namespace {

using StartRun = std::function<std::unique_ptr<AnswerRun>()>;

struct ReadingMessage {
  enum class Kind : std::uint8_t { warning, assumption, fault, past_limit };

  Kind kind;
  Place place;
  std::string cause;
  /// Only the first assumption of each kind is told.
  std::string_view assumption_kind{};
  /// The answers that come before it, or null.
  std::unique_ptr<AnswerRun> earlier = nullptr;
};

ReadingMessage::Kind kind_of_fault(const Error& error) {
  using enum ReadingMessage::Kind;
  return dynamic_cast<const LimitError*>(&error) != nullptr ? past_limit : fault;
}

/// Some consecutive records of one source, and what is said about them.
class RecordBatch {
 public:
  RecordBatch(const Source& source, ParseOptions options, const StartRun& start_run, bool keep_going)
      : source_(source), options_(std::move(options)), start_run_(start_run), keep_going_(keep_going) {}

  /// Returns false at the end of the source. Throws what the cutter does.
  bool cut_one(Cutter& cutter, OpenSource& source) {
    // A text of one code, as `parse_diagram` gets, needs no room.
    if (entries_.size() == 2) {
      entries_.reserve(enough_records);
      text_.reserve(std::min(enough_records * text_.size(), 2 * enough_bytes) / 2 + text_.size());
    }
    pending_ = {};
    const std::size_t start = text_.size();
    const auto take_news = [&] {
      options_.notation = source.options.notation;
      for (auto& [line, cause] : source.warnings) add_warning(line, std::move(cause));
      source.warnings.clear();
    };
    bool found = false;
    try {
      found = cutter.next(text_, pending_);
    } catch (const Error&) {
      text_.resize(start);
      source.advice.clear();
      take_news();
      throw;
    }
    take_news();
    if (!found) return false;
    entries_.push_back({std::move(pending_), start, text_.size() - start});
    if (!source.advice.empty()) entries_.back().cause = std::exchange(source.advice, {});
    ++records;
    return true;
  }

  /// Puts a fault where the record would have been for which `cut_one` threw.
  void add_fault(const Error& error, std::string_view ending) {
    if (const auto* placed = dynamic_cast<const ErrorAtLine*>(&error)) pending_.line = placed->line;
    entries_.push_back(
        {std::exchange(pending_, {}), 0, 0, kind_of_fault(error), std::string(error.what()).append(ending)});
  }

  void add_warning(std::uint64_t line, std::string cause) {
    entries_.push_back({.record = {}, .said = ReadingMessage::Kind::warning, .cause = std::move(cause)});
    entries_.back().record.line = line;
  }

  [[nodiscard]] bool is_full() const { return text_.size() >= enough_bytes || entries_.size() >= enough_records; }

  /// `on_done` is told now and then what share of the batch has been answered since it last was.
  void answer_all(absl::FunctionRef<void(double)> on_done) {
    // Small diagrams are answered too quickly to tell of each.
    constexpr std::size_t bytes_worth_telling = 1 << 12;
    const auto size = static_cast<double>(entries_.size());
    double untold = 0;
    std::size_t untold_bytes = 0;
    for (Entry& entry : entries_) {
      if (untold_bytes >= bytes_worth_telling) {
        on_done(std::exchange(untold, 0) / size);
        untold_bytes = 0;
      }
      ++untold;
      untold_bytes += entry.size;
      answer(entry);
      if (has_stopped_) return;
    }
    if (untold > 0) on_done(untold / size);
  }

  std::size_t records = 0;
  /// About how many bytes of the source the records came from.
  double input_bytes = 0;
  std::vector<ReadingMessage> messages;
  /// The answers after the last message, or null.
  std::unique_ptr<AnswerRun> last_run;

 private:
  static constexpr std::size_t enough_bytes = 1 << 16;
  static constexpr std::size_t enough_records = 256;

  /// A record, or else what was said in its place.
  struct Entry {
    RawRecord record;
    std::size_t start = 0;
    std::size_t size = 0;
    std::optional<ReadingMessage::Kind> said = std::nullopt;
    /// What was said, or else advice for a fault.
    std::string cause{};
  };

  void say(ReadingMessage::Kind kind, const Place& place, std::string cause, std::string_view assumption_kind = {}) {
    messages.push_back({kind, place, std::move(cause), assumption_kind, std::move(last_run)});
  }

  AnswerRun& run() {
    if (!last_run) last_run = start_run_();
    return *last_run;
  }

  /// What the messages about a piece of work refer to.
  struct Subject {
    Place place;
    const std::string& label;
    /// Before each cause, and after that of a fault.
    std::string_view prefix{};
    const std::string* advice = nullptr;
  };

  void fail(ReadingMessage::Kind kind, const Subject& subject, std::string cause) {
    if (keep_going_) run().mark({cause, subject.place, label_at(subject.place, subject.label)});
    say(kind, subject.place, std::move(cause.insert(0, subject.prefix)));
    has_stopped_ = !keep_going_;
  }

  /// Tells what the work has assumed, or why it has failed.
  template <class Work>
  void attempt(Subject subject, Work work) {
    using enum ReadingMessage::Kind;
    const std::size_t assumed = assumptions_.all().size();
    try {
      work();
      for (const Assumptions::Assumption& made : std::span(assumptions_.all()).subspan(assumed)) {
        say(made.kind.empty() ? warning : assumption, subject.place, made.message, made.kind);
      }
    } catch (const Error& error) {
      assumptions_.keep(assumed);
      if (const auto* placed = dynamic_cast<const ErrorAtLine*>(&error)) subject.place.line = placed->line;
      fail(kind_of_fault(error), subject, error.what() + (subject.advice != nullptr ? *subject.advice : ""));
    }
  }

  template <class Read>
  void answer_record(const Subject& subject, Read read) {
    std::vector<std::string> warnings;
    attempt(subject, [&] {
      const Record record = read();
      run().answer(record);
      warnings.assign(record.warnings().begin(), record.warnings().end());
    });
    for (const std::string& cause : warnings)
      say(ReadingMessage::Kind::warning, subject.place, std::string(subject.prefix) + cause);
  }

  void answer(Entry& entry) {
    RawRecord& raw = entry.record;
    const Place place{&source_, raw.line, raw.item,
                      is_binary(options_.notation) || source_.kind == Source::Kind::frames};
    if (entry.said == ReadingMessage::Kind::warning) return say(*entry.said, place, std::move(entry.cause));
    if (entry.said) return fail(*entry.said, {place, raw.label}, std::move(entry.cause));
    const std::string_view text = std::string_view(text_).substr(entry.start, entry.size);
    if (!raw.parse_frames) {
      return answer_record({place, raw.label, "", &entry.cause}, [&] {
        Record record = parse_raw_record(text, raw, place, options_, assumptions_);
        entry.cause.clear();
        return record;
      });
    }
    std::vector<ListedFrame> frames;
    attempt({place, raw.label}, [&] { frames = (*raw.parse_frames)({text, raw.line, options_.curves, assumptions_}); });
    if (&entry == &entries_.back()) std::string().swap(text_);
    for (const ListedFrame& frame : frames) {
      if (!has_stopped_) answer(frame, place);
    }
  }

  void answer(const ListedFrame& frame, Place place) {
    place.line = frame.line;
    std::optional<FrameRecords> of_frame;
    const auto prefix_of = [&](const std::string& whole_label) {
      const std::string label = label_without_file(frame, whole_label);
      return label.find(' ') == std::string::npos ? "" : on_one_line(label) + ": ";
    };
    const std::string frame_label = label_of(frame);
    attempt({place, frame_label, prefix_of(frame_label)},
            [&] { of_frame.emplace(frame, place, options_.curves, assumptions_); });
    for (std::size_t index = 0; of_frame && index < of_frame->size() && !has_stopped_; ++index) {
      InterruptScope::poll();
      const std::string label = of_frame->label(index);
      answer_record({of_frame->place(index), label, prefix_of(label)}, [&] { return of_frame->record(index); });
    }
  }

  const Source& source_;
  ParseOptions options_;
  const StartRun& start_run_;
  bool keep_going_;
  std::string text_;
  std::vector<Entry> entries_;
  RawRecord pending_;
  Assumptions assumptions_;
  bool has_stopped_ = false;
};

class RecordBatcher {
 public:
  RecordBatcher(std::span<const Source> sources, const ParseOptions& options, const StartRun& start_run,
                bool keep_going)
      : sources_(sources), options_(options), start_run_(start_run), keep_going_(keep_going) {}

  /// Null at the end, and after a fault that ends the reading.
  std::shared_ptr<RecordBatch> next() {
    if (sources_.empty()) return nullptr;
    auto batch = std::make_shared<RecordBatch>(sources_.front(), options_, start_run_, keep_going_);
    try {
      fill(*batch);
    } catch (const Error& error) {
      const bool ends_source = dynamic_cast<const InOneRecord*>(&error) == nullptr;
      batch->add_fault(error, keep_going_ && ends_source && cutter_ ? "; the rest of this input is not read" : "");
      is_fresh_ = false;
      if (ends_source || !cutter_) end_source();
      if (!keep_going_) sources_ = {};
    }
    return batch;
  }

 private:
  void fill(RecordBatch& batch) {
    const bool is_text = sources_.front().kind == Source::Kind::text;
    if (!cutter_) {
      open_ = std::make_unique<OpenSource>(sources_.front(), options_);
      cutter_ = choose_format(*open_);
    }
    bool has_more = true;
    while ((has_more = batch.cut_one(*cutter_, *open_))) {
      is_fresh_ = false;
      if (batch.is_full() || (!is_text && may_wait())) break;
    }
    batch.input_bytes = std::max(open_->input.source_used() - bytes_used_, 0.0);
    bytes_used_ += batch.input_bytes;
    if (has_more) return;
    if (is_fresh_ && is_text) throw RecordError("the text holds no code");
    if (is_fresh_) batch.add_warning(0, "the input holds no code or name");
    end_source();
  }

  /// Whether the next record may not have come yet, so that those before it should be answered.
  [[nodiscard]] bool may_wait() const {
    constexpr std::size_t few = 16;
    const std::string_view rest = open_->input.at_hand();
    return rest.size() < few && rest.find_first_not_of(")]},; \n") == std::string_view::npos;
  }

  void end_source() {
    cutter_.reset();
    open_.reset();
    bytes_used_ = 0;
    sources_ = sources_.subspan(1);
    is_fresh_ = true;
  }

  std::span<const Source> sources_;
  const ParseOptions& options_;
  const StartRun& start_run_;
  bool keep_going_;
  std::unique_ptr<OpenSource> open_;
  std::unique_ptr<Cutter> cutter_;
  double bytes_used_ = 0;
  /// Whether the source has given no record or fault yet.
  bool is_fresh_ = true;
};

/// Hands over the answers and messages of each batch in turn.
class BatchDelivery {
 public:
  BatchDelivery(const ParseOptions& options, bool keep_going) : options_(options), keep_going_(keep_going) {}

  void deliver(const RecordBatch& batch) {
    for (const ReadingMessage& message : batch.messages) {
      if (message.earlier) message.earlier->deliver();
      pass_on(message);
    }
    if (batch.last_run) batch.last_run->deliver();
  }

  void sum_up_warnings() const {
    if (const std::optional<std::string> summary = warnings_.summary()) tell(*summary);
  }

  std::uint64_t faults = 0;

 private:
  void tell(std::string_view text) const {
    if (options_.on_warning) options_.on_warning(text);
  }

  void pass_on(const ReadingMessage& message) {
    using enum ReadingMessage::Kind;
    if (message.kind == warning && !warnings_.admits()) return;
    if (message.kind == assumption) {
      if (std::ranges::count(assumptions_, message.assumption_kind) > 0) return;
      assumptions_.push_back(message.assumption_kind);
    }
    const std::string text =
        message.place.source->name.empty() ? message.cause : fmt::format("{}: {}", message.place.text(), message.cause);
    if (message.kind == fault || message.kind == past_limit) {
      ++faults;
      if (!keep_going_) sum_up_warnings();
      if (!keep_going_ && message.kind == past_limit) throw LimitError(text);
      if (!keep_going_) throw Error(text);
    }
    tell(text);
  }

  const ParseOptions& options_;
  bool keep_going_;
  WarningLimit warnings_;
  std::vector<std::string_view> assumptions_;
};

/// 0 if it is not known.
double total_bytes(std::span<const Source> sources) {
  std::uint64_t total = 0;
  for (const Source& source : sources) {
    const std::optional<std::uint64_t> bytes = source_bytes(source);
    if (!bytes) return 0;
    total += *bytes;
  }
  return static_cast<double>(total);
}

}  // namespace
}  // namespace internal::io

std::uint64_t internal::read_runs(std::span<const Source> sources, const ParseOptions& options, const RunOptions& run,
                                  bool keep_going, const io::StartRun& start_run) {
  io::RecordBatcher batcher(sources, options, start_run, keep_going);
  io::BatchDelivery delivery(options, keep_going);
  const double bytes = run.on_progress ? io::total_bytes(sources) : 0;
  ProgressMeter meter(run, bytes > 0 ? "input" : "records", bytes);
  std::atomic<std::uint64_t> records_cut = 0;
  // The stages of the work on a record are shown while it is the only one.
  const auto follow = [&](const Progress& stage) {
    stage.total > 0 && records_cut == 1 ? meter.tell(stage) : meter.advance(0);
  };
  run_in_order(run, [&]() -> Step {
    const auto batch = batcher.next();
    if (!batch) return {};
    records_cut += batch->records;
    meter.advance(0);
    return [&, batch]() -> Delivery {
      const ProgressScope scope(follow);
      const double weight = bytes > 0 ? batch->input_bytes : static_cast<double>(batch->records);
      batch->answer_all([&](double share) { meter.advance(weight * share); });
      return [batch, &delivery] { delivery.deliver(*batch); };
    };
  });
  delivery.sum_up_warnings();
  return delivery.faults;
}

void for_each_record(const Source& source, const std::function<void(const Record&)>& visit,
                     const ParseOptions& options) {
  using Nothing = std::monostate;
  const RecordHandlers<Nothing> handlers{[&](const Record& record, Nothing& /*answers*/) { visit(record); },
                                         [](Nothing /*answers*/) {}};
  read_records({&source, 1}, options, {.threads = 1, .on_progress = {}}, handlers);
}

}  // namespace knotprob
