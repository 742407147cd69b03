#pragma once

#include <absl/functional/function_ref.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "knotprob/io/files/reader.hpp"
#include "knotprob/io/files/records.hpp"

namespace knotprob::internal::io {

/// Some consecutive records of one input, and what is said about them. One thread cuts it, and any may answer it.
class RecordBatch {
 public:
  struct Message {
    enum class Kind : std::uint8_t { warning, assumption, fault, past_limit };

    Kind kind;
    /// How much of the answers comes before it.
    std::size_t answered;
    Place place;
    std::string cause;
    /// Of a doubt, of which only the first in a run is told.
    std::string_view assumption_kind{};
  };

  RecordBatch(const Input& input, ParseOptions options) : input_(input), options_(std::move(options)) {}

  /// Returns false at the end of the input. Throws what the cutter does.
  bool cut_one(RecordCutter& cutter, bool is_first);
  /// Puts a fault where the record would have been for which `cut_one` threw.
  void add_fault(const Error& error, std::string_view ending);
  void add_warning(std::uint64_t line, std::string cause);
  [[nodiscard]] bool is_full() const;

  /// Stops at a fault, unless the handlers mark those. `on_done` is told now and then how many more records are done.
  void answer_all(const ItemHandlers& handlers, absl::FunctionRef<void(std::size_t)> on_done);
  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  /// Without the warnings and faults of the cutter.
  [[nodiscard]] std::size_t records() const {
    return std::ranges::count_if(entries_, [](const Entry& entry) { return !entry.said; });
  }

  /// About how many bytes of the input the records came from.
  double input_bytes = 0;
  std::string answers;
  std::vector<Message> messages;

 private:
  /// A record, or else what the cutter said in its place.
  struct Entry {
    Record record;
    std::size_t start = 0;
    std::size_t size = 0;
    std::optional<Message::Kind> said = std::nullopt;
    /// What was said, or else advice for a fault.
    std::string cause{};
  };

  void answer(Entry& entry, const ItemHandlers& handlers, Reply& reply);
  void take_warnings(RecordCutter& cutter);

  const Input& input_;
  ParseOptions options_;
  std::string text_;
  std::vector<Entry> entries_;
  Record pending_;
  Assumptions assumptions_;
};

}  // namespace knotprob::internal::io
