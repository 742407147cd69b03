#pragma once

#include <optional>
#include <string>
#include <vector>

#include "knotprob/io/files/fields.hpp"
#include "knotprob/io/files/formats.hpp"
#include "knotprob/io/files/list_syntax.hpp"

namespace knotprob::internal::io {

/// For `[]` where a list of codes is as likely as the unknot.
std::string empty_brackets_cause();

/// Cuts the codes out of lists and objects, in constant memory. Either each member is read, or the members are the
/// fields of one record, as the cells of a row are.
class ListCutter : public Cutter {
 public:
  explicit ListCutter(OpenSource& source)
      : source_(source), input_(source.input), options_(source.options), text_(source.input) {}

  /// Opens the list or object that the next line starts, if it does.
  bool open(RawRecord& record);
  [[nodiscard]] bool is_open() const { return !frames_.empty(); }
  /// Returns false once it is closed.
  bool next(std::string& out, RawRecord& record) override;

 private:
  static constexpr std::size_t nowhere = ListText::nowhere;

  struct Member {
    std::size_t start;
    Shape shape{};
    /// `nowhere` if it is faulty, or runs on past the view.
    std::size_t end = nowhere;
  };

  /// The first members of a list or an object.
  struct Survey {
    std::vector<Member> members;
    std::vector<Field> fields;
    /// After the closing bracket, or `nowhere` if the survey did not get there.
    std::size_t end = nowhere;
  };

  /// A list or an object that is open.
  struct Frame {
    enum class Reads : std::uint8_t { each, one, none };

    Shape shape;
    Hint hint;
    std::string label;
    Reads reads = Reads::each;
    /// The one to read. If it is `nowhere`, that is the first one after those surveyed that holds codes.
    std::size_t chosen = nowhere;
    std::size_t surveyed = 0;
    std::size_t index = 0;
    bool has_read = false;
  };

  Member member_at(std::size_t place, bool has_key, int depth, Hint& hint, Heading& key);
  void weigh(Member& member, Field& field, int depth, Hint hint, bool is_wanted);
  Survey survey(const Shape& shape, int depth, Hint hint, bool is_own);
  void plan_row(const Survey& row, Frame& frame, bool is_in_list);
  void plan_object(const Survey& object, Frame& frame);
  void plan_fields(const Survey& object, std::size_t chosen, Frame& frame);
  void enter(const Member& member, std::string label, bool is_read, RawRecord& record);
  void leave();
  bool is_to_be_read(Member member, const Heading& key);
  void take_leaf(const Member& member, std::string& out, RawRecord& record);
  [[noreturn]] void fail(std::string_view cause);
  void warn_once(std::string message);

  OpenSource& source_;
  Input& input_;
  const ParseOptions& options_;
  ListText text_;
  std::vector<Frame> frames_;
  std::uint64_t first_line_ = 0;
  std::uint64_t items_ = 0;
  std::string last_warning_;
  bool has_met_object_ = false;
  /// Whether the last record gave a name, and not a code.
  std::optional<bool> gave_name_;
};

}  // namespace knotprob::internal::io
