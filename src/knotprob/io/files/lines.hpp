#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "knotprob/io/files/formats.hpp"

// A code on a line, with its label and its comment.
namespace knotprob::internal::io {

struct CleanLine {
  /// In plain characters, and without a comment, enclosing quotes, or blanks at either end.
  std::string_view text;
  /// With its mark.
  std::string_view comment{};

  [[nodiscard]] bool is_comment() const { return text.empty() && !comment.empty(); }
};

/// The result views `raw` or `storage`.
CleanLine clean_line(std::string_view raw, std::string& storage);
/// Appends the clean text of these lines, with line feeds between, and keeps the last comment that follows any.
void append_clean_lines(std::string_view lines, std::string& out, RawRecord& record);

/// Whether a comment could be meant as a further summand of the code before it.
bool may_be_summand(std::string_view comment, std::string_view code, Hint notation);
/// Drops the input up to `end`, and throws `RecordLimitError`, if the text is a sum past the limit. That spares a copy.
void require_short_sum(std::string_view text, Input& input, std::size_t end);

struct Labelled {
  std::string_view label;
  std::string_view code;
};

/// For a line that is no code as it stands: its label and its code, if it has the shape of both.
std::optional<Labelled> split_label(std::string_view line, const ParseOptions& options);

/// Cuts a file of codes, whose syntax says where each ends. They may stand in lists, and under a heading.
std::unique_ptr<Cutter> cut_codes(OpenSource& source, std::string heading, bool is_json);

/// Its `next` returns false while no list or object is open.
class ListCutter : public Cutter {
 public:
  /// Opens the list or object that the next line starts, if it does.
  virtual bool open(RawRecord& record) = 0;
};
std::unique_ptr<ListCutter> cut_lists(OpenSource& source);
/// For `[]` where a list of codes is as likely as the unknot.
std::string empty_brackets_cause();

}  // namespace knotprob::internal::io
