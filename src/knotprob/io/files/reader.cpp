#include "knotprob/io/files/reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <memory>
#include <utility>

#include "knotprob/io/files/batch.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/support/interrupt.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob {
namespace internal::io {
namespace {

class RecordBatcher {
 public:
  RecordBatcher(std::span<const Input> inputs, const ParseOptions& options, bool keep_going)
      : inputs_(inputs), options_(options), keep_going_(keep_going) {}

  /// Null at the end, and after a fault that ends the run.
  std::shared_ptr<RecordBatch> next() {
    if (inputs_.empty()) return nullptr;
    auto batch = std::make_shared<RecordBatch>(inputs_.front(), options_);
    try {
      fill(*batch);
    } catch (const Error& error) {
      const bool ends_input = dynamic_cast<const InOneRecord*>(&error) == nullptr;
      batch->add_fault(error, keep_going_ && ends_input && cutter_ ? "; the rest of this input is not read" : "");
      is_fresh_ = false;
      if (ends_input) end_input();
      if (!keep_going_) inputs_ = {};
    }
    return batch;
  }

 private:
  void fill(RecordBatch& batch) {
    if (!cutter_) cutter_ = std::make_unique<RecordCutter>(inputs_.front(), options_);
    while (batch.cut_one(*cutter_, is_fresh_)) {
      is_fresh_ = false;
      if (batch.is_full() || (cutter_->drained() && inputs_.front().kind != Input::Kind::text)) return;
    }
    if (is_fresh_ && inputs_.front().kind == Input::Kind::text) throw RecordError("the text holds no code");
    if (is_fresh_) batch.add_warning(0, "the input holds no code or name");
    end_input();
  }

  void end_input() {
    cutter_.reset();
    inputs_ = inputs_.subspan(1);
    is_fresh_ = true;
  }

  std::span<const Input> inputs_;
  const ParseOptions& options_;
  bool keep_going_;
  std::unique_ptr<RecordCutter> cutter_;
  /// Whether the input has given no record or fault yet.
  bool is_fresh_ = true;
};

/// Hands over the answers and messages of each batch in turn.
class Courier {
 public:
  Courier(const ItemHandlers& handlers, const ParseOptions& options) : handlers_(handlers), options_(options) {}

  void deliver(const RecordBatch& batch) {
    std::size_t delivered = 0;
    const auto deliver_up_to = [&](std::size_t end) {
      if (end > delivered) handlers_.deliver(std::string_view(batch.answers).substr(delivered, end - delivered));
      delivered = end;
    };
    for (const RecordBatch::Message& message : batch.messages) {
      deliver_up_to(message.answered);
      pass_on(message);
    }
    deliver_up_to(batch.answers.size());
  }

  /// Returns the number of faults.
  [[nodiscard]] std::uint64_t finish() const {
    if (const std::optional<std::string> summary = warnings_.summary()) tell(*summary);
    return faults_;
  }

 private:
  void tell(std::string_view text) const {
    if (options_.on_warning) options_.on_warning(text);
  }

  void pass_on(const RecordBatch::Message& message) {
    using enum RecordBatch::Message::Kind;
    if (message.kind == warning && !warnings_.admits()) return;
    if (message.kind == assumption) {
      if (std::ranges::count(assumptions_, message.assumption_kind) > 0) return;
      assumptions_.push_back(message.assumption_kind);
    }
    const std::string text =
        message.place.input->name.empty() ? message.cause : fmt::format("{}: {}", message.place.text(), message.cause);
    if (message.kind == fault || message.kind == past_limit) {
      faults_ = handlers_.mark ? faults_ + 1 : finish();
      if (!handlers_.mark && message.kind == past_limit) throw LimitError(text);
      if (!handlers_.mark) throw Error(text);
    }
    tell(text);
  }

  const ItemHandlers& handlers_;
  const ParseOptions& options_;
  std::uint64_t faults_ = 0;
  WarningLimit warnings_;
  std::vector<std::string_view> assumptions_;
};

/// 0 if it is not known.
double total_bytes(std::span<const Input> inputs) {
  std::uint64_t total = 0;
  for (const Input& input : inputs) {
    const std::optional<std::uint64_t> bytes = input_bytes(input);
    if (!bytes) return 0;
    total += *bytes;
  }
  return static_cast<double>(total);
}

bool is_one_typed_line(const Input& input) {
  return input.kind == Input::Kind::text && input.text.find_first_of("\r\n") == std::string_view::npos;
}

}  // namespace

std::string about_added_crossings(int crossings) {
  return fmt::format(
      "the link has {} pieces that do not touch, so {} crossings are added that lay them over each other",
      crossings / 2 + 1, crossings);
}

ParsedItem parse_only_item(std::string_view text, const ParseOptions& options) {
  // As in a cell, two braid words can only be KnotInfo's pair for one knot.
  const bool may_be_pair = options.notation == Notation::braid && trimmed(text).starts_with("[[");
  const std::string quoted = may_be_pair ? fmt::format("\"{}\"", trimmed(text)) : "";
  const std::array inputs{Input{Input::Kind::text, "", may_be_pair ? quoted : text}};
  std::optional<ParsedItem> only;
  const ItemHandlers handlers{.answer =
                                  [&](const Item& item, Reply& reply) {
                                    if (only) throw Error("the text holds more than one code");
                                    only = {item, reply.added_crossings};
                                  },
                              .deliver = nullptr};
  RecordBatcher batcher(inputs, options, false);
  Courier courier(handlers, options);
  while (const auto batch = batcher.next()) {
    batch->answer_all(handlers, [](std::size_t /*records*/) {});
    courier.deliver(*batch);
  }
  return *std::move(only);  // NOLINT(bugprone-unchecked-optional-access): a text with no code is a fault
}

std::string Place::text() const {
  std::string text = input->name;
  if (line != 0 && !is_one_typed_line(*input)) text += fmt::format(", {} {}", binary ? "item" : "line", line);
  if (item != 0) text += fmt::format(", item {}", item);
  return text;
}

std::string Reply::label() const {
  if (!own_label.empty()) return own_label;
  return place.item == 0 && is_one_typed_line(*place.input) ? std::string(place.input->text) : place.text();
}

void Reply::warn_of_added_crossings() {
  if (added_crossings > 0) warnings.push_back(about_added_crossings(added_crossings));
}

void mark_with_comment(std::string_view cause, Reply& reply) {
  reply.out.append(on_one_line(fmt::format("# {}: {}", reply.place.text(), cause))).append(1, '\n');
}

std::uint64_t answer_items(std::span<const Input> inputs, const ParseOptions& parse_options,
                           const RunOptions& run_options, const ItemHandlers& handlers) {
  RecordBatcher batcher(inputs, parse_options, handlers.mark != nullptr);
  Courier courier(handlers, parse_options);
  const double bytes = run_options.on_progress ? total_bytes(inputs) : 0;
  ProgressMeter meter(run_options, bytes > 0 ? "input" : "records", bytes);
  std::atomic<std::uint64_t> records_cut = 0;
  // The stages of the work on a record are shown while it is the only one.
  const auto follow = [&](const Progress& stage) {
    stage.total > 0 && records_cut == 1 ? meter.tell(stage) : meter.advance(0);
  };
  run_in_order(run_options, [&]() -> Step {
    const auto batch = batcher.next();
    if (!batch) return {};
    records_cut += batch->records();
    meter.advance(0);
    return [batch, bytes, &handlers, &courier, &meter, &follow]() -> Delivery {
      const ProgressScope scope(follow);
      batch->answer_all(handlers, [&](std::size_t records) {
        const double weight = bytes > 0 ? batch->input_bytes / static_cast<double>(batch->size()) : 1;
        meter.advance(weight * static_cast<double>(records));
      });
      return [batch, &courier] { courier.deliver(*batch); };
    };
  });
  return courier.finish();
}

}  // namespace internal::io

Diagram parse_diagram(std::string_view text, const ParseOptions& options) {
  const auto [item, added] = internal::io::parse_only_item(text, options);
  if (added > 0 && options.on_warning) options.on_warning(internal::io::about_added_crossings(added));
  return internal::io::diagram_of(item);
}

Shadow parse_shadow(std::string_view text, const ParseOptions& options) {
  ParseOptions connected = options;
  connected.join_pieces = false;
  return internal::io::shadow_of(internal::io::parse_only_item(text, connected).item);
}

std::vector<LabelledItem> read_file(const std::string& path, const ParseOptions& options) {
  const std::array inputs{internal::io::Input{internal::io::Input::Kind::file, path, ""}};
  std::vector<LabelledItem> items;
  const auto keep = [&](const internal::io::Item& item, internal::io::Reply& reply) {
    internal::InterruptScope::poll();
    reply.warn_of_added_crossings();
    items.push_back({reply.label(), item});
  };
  // On one thread the answers come in order.
  internal::io::answer_items(inputs, options, {.threads = 1, .on_progress = {}}, {.answer = keep, .deliver = nullptr});
  return items;
}

}  // namespace knotprob
