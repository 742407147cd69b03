#pragma once

#include <string>
#include <vector>

#include "knotprob/io/files/members.hpp"
#include "knotprob/io/files/record.hpp"

namespace knotprob::internal::io {

/// Cuts the codes out of the lists and objects of JSON, Python and Mathematica, in constant memory.
class CollectionReader {
 public:
  CollectionReader(LineReader& lines, const ParseOptions& options, LayoutWarnings& warnings)
      : text_(lines), survey_(text_, options), options_(options), warnings_(warnings) {}

  /// Opens the collection that the next line starts, if it does; at the start of an input, the first after comments.
  bool open(RawRecord& record, bool at_start);
  [[nodiscard]] bool is_open() const { return !frames_.empty(); }

  /// Appends the next code to `out`, or returns false once the collection is closed.
  bool next(std::string& out, RawRecord& record);

 private:
  struct Frame {
    Shape shape;
    MemberPlan plan;
    Hint hint;
    std::size_t index = 0;
    bool has_read = false;
  };

  void enter(const Member& member, std::string label, bool is_read, RawRecord& record);
  void leave();
  bool is_to_be_read(const Member& member);
  void take_leaf(const Member& member, std::string& out, RawRecord& record);
  void require_whole_json_line();
  [[noreturn]] void fail(std::string_view cause);
  void warn_once(std::uint64_t line, const std::string& message);

  NestedText text_;
  MemberSurvey survey_;
  const ParseOptions& options_;
  LayoutWarnings& warnings_;
  std::vector<Frame> frames_;
  std::uint64_t first_line_ = 0;
  std::uint64_t items_ = 0;
  std::string last_warning_;
};

}  // namespace knotprob::internal::io
