#include "knotprob/io/files/batch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "knotprob/io/files/coordinates.hpp"
#include "knotprob/io/files/labelled.hpp"
#include "knotprob/io/notations/text.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::size_t enough_bytes = 1 << 16;
constexpr std::size_t enough_records = 256;

RecordBatch::Message::Kind kind_of_fault(const Error& error) {
  using enum RecordBatch::Message::Kind;
  return dynamic_cast<const LimitError*>(&error) != nullptr ? past_limit : fault;
}

/// A line has a label only if it is no code as it stands. `text` is left as the code alone.
Item read_record(std::string_view& text, Record& record, const ParseOptions& options, Assumptions& assumptions) {
  std::optional<Labelled> split;
  // Asking first spares an exception.
  const bool is_plainly_labelled =
      record.is_lines && !is_opening_bracket(text[0]) && !starts_plain_pd(text) &&
      (text.find('=') != std::string_view::npos || text.find('[') != std::string_view::npos) && !looks_like_code(text);
  if (is_plainly_labelled) split = split_label(text, options);
  if (!split) {
    try {
      return read_code(text, options, record.hint, assumptions);
    } catch (const LimitError&) {
      throw;
    } catch (const AmbiguityError&) {
      throw;
    } catch (const Error&) {
      if (record.is_lines) split = split_label(text, options);
      if (!split) throw;
    }
  }
  record.label = split->label;
  text = split->code;
  const Hint hint = hint_of_heading(record.label);
  return read_code(text, options, hint ? hint : record.hint, assumptions);
}

}  // namespace

void RecordBatch::take_warnings(RecordCutter& cutter) {
  for (auto& [line, cause] : cutter.warnings()) add_warning(line, std::move(cause));
  cutter.warnings().clear();
}

bool RecordBatch::cut_one(RecordCutter& cutter, bool is_first) {
  // A text of one code, as `parse_diagram` gets, needs no room.
  if (entries_.size() == 2) {
    entries_.reserve(enough_records);
    text_.reserve(std::min(enough_records * text_.size(), 2 * enough_bytes) / 2 + text_.size());
  }
  pending_ = {};
  const std::size_t start = text_.size();
  const double used = cutter.input_used();
  bool found = false;
  try {
    found = cutter.next(text_, pending_);
  } catch (const Error&) {
    options_.notation = cutter.notation();
    text_.resize(start);
    take_warnings(cutter);
    throw;
  }
  options_.notation = cutter.notation();
  take_warnings(cutter);
  input_bytes += cutter.input_used() - used;
  if (found)
    entries_.push_back(
        {std::move(pending_), start, text_.size() - start, std::nullopt, is_first ? cutter.advice() : std::string()});
  return found;
}

void RecordBatch::add_fault(const Error& error, std::string_view ending) {
  entries_.push_back(
      {std::exchange(pending_, {}), 0, 0, kind_of_fault(error), std::string(error.what()).append(ending)});
}

void RecordBatch::add_warning(std::uint64_t line, std::string cause) {
  entries_.push_back({.record = {}, .said = Message::Kind::warning, .cause = std::move(cause)});
  entries_.back().record.line = line;
}

bool RecordBatch::is_full() const { return text_.size() >= enough_bytes || entries_.size() >= enough_records; }

void RecordBatch::answer(Entry& entry, const ItemHandlers& handlers, Reply& reply) {
  std::string_view text = std::string_view(text_).substr(entry.start, entry.size);
  const Item item = read_record(text, entry.record, options_, assumptions_);
  entry.cause.clear();
  if (const std::string& comment = entry.record.comment;
      !comment.empty() && may_be_summand(comment, text, options_.notation ? options_.notation : entry.record.hint)) {
    throw Error(fmt::format(
        "{} may be a comment or a further summand; start such a comment with %. Only names are summed, as in 3_1#3_1",
        quoted_excerpt(comment, 40)));
  }
  reply.added_crossings = assumptions_.added_crossings;
  handlers.answer(item, reply);
}

void RecordBatch::answer_all(const ItemHandlers& handlers, absl::FunctionRef<void(std::size_t)> on_done) {
  // Small diagrams are answered too quickly to tell of each.
  constexpr std::size_t bytes_worth_telling = 1 << 12;
  std::size_t untold = 0;
  std::size_t untold_bytes = 0;
  for (Entry& entry : entries_) {
    if (untold_bytes >= bytes_worth_telling) {
      on_done(std::exchange(untold, 0));
      untold_bytes = 0;
    }
    ++untold;
    untold_bytes += entry.size;
    const Record& record = entry.record;
    Reply reply{
        answers, {&input_, record.line, record.item, options_.notation == Notation::edge_code}, record.label, {}};
    const auto say = [&](Message::Kind kind, std::string cause, std::string_view assumption_kind = {}) {
      messages.push_back({kind, answers.size(), reply.place, std::move(cause), assumption_kind});
    };
    const std::size_t answered = answers.size();
    const std::size_t assumed = assumptions_.all().size();
    try {
      if (!entry.said) answer(entry, handlers, reply);
    } catch (const Error& error) {
      answers.resize(answered);
      assumptions_.keep(assumed);
      entry.said = kind_of_fault(error);
      if (const auto* placed = dynamic_cast<const ErrorInLine*>(&error)) reply.place.line += placed->lines_down;
      entry.cause = error.what() + (record.label.empty() ? entry.cause : "");
    }
    if (!entry.said) {
      for (const Assumptions::Assumption& assumption : std::span(assumptions_.all()).subspan(assumed))
        say(assumption.kind.empty() ? Message::Kind::warning : Message::Kind::assumption, assumption.message,
            assumption.kind);
      for (std::string& warning : reply.warnings) say(Message::Kind::warning, std::move(warning));
      continue;
    }
    const bool is_fault = entry.said != Message::Kind::warning;
    if (is_fault && handlers.mark) handlers.mark(entry.cause, reply);
    say(*entry.said, std::move(entry.cause));
    if (is_fault && !handlers.mark) return;
  }
  if (untold > 0) on_done(untold);
}

}  // namespace knotprob::internal::io
