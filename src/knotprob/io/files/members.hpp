#pragma once

#include <optional>
#include <string>
#include <vector>

#include "knotprob/io/files/evidence.hpp"
#include "knotprob/io/files/shapes.hpp"

// Whether the members of a list or an object are each a record, or the fields of one.
namespace knotprob::internal::io {

/// For `[]` where a list of codes is as likely as the unknot.
std::string empty_brackets_cause();

struct Member {
  std::string key;
  std::size_t start = 0;
  /// `NestedText::nowhere` if it is faulty, or is a collection that runs on past the view.
  std::size_t end = 0;
  Shape shape;
  Evidence evidence = Evidence::none;
};

/// How a collection is read.
struct MemberPlan {
  enum class Kind : std::uint8_t {
    each,
    /// Only the member `chosen`. If that is `nowhere`, the first one after those `seen` that holds codes.
    one,
    /// None, for the reason in `message`.
    fault,
    skip,
  };

  Kind kind = Kind::each;
  std::size_t chosen = NestedText::nowhere;
  std::size_t seen = 0;
  std::string label{};
  /// A warning, unless the plan is a fault.
  std::string message{};
};

/// Looks ahead into collections, as far as 1 MiB or the end of a code.
class MemberSurvey {
 public:
  MemberSurvey(NestedText& text, const ParseOptions& options) : text_(text), options_(options) {}

  /// `in_list` says that the collection is a member of a list, where it is more likely a row.
  MemberPlan plan(const Shape& shape, int depth, Hint hint, bool in_list);

  /// The key, start and shape of the member at `place`.
  Member glance(std::size_t place, bool has_key, int depth, Hint hint);
  /// Whether a member that no survey has seen holds codes.
  bool holds_codes(Member member, int depth, Hint hint);

 private:
  /// Returns whether it reached the closing bracket, and then leaves `place` after that.
  bool survey(const Shape& shape, int depth, Hint hint, std::size_t& place, std::vector<Member>* members,
              Evidence& best);
  void measure(Member& member, int depth, Hint hint, bool weigh);
  /// Cut short if it is long.
  [[nodiscard]] std::string text_of(const Member& member) const;
  [[nodiscard]] bool is_column(const Member& member) const;
  [[nodiscard]] MemberPlan plan_list(const std::vector<Member>& members, bool in_list) const;
  /// `end` is the place after the object, or `nowhere` if the survey did not get there.
  [[nodiscard]] MemberPlan plan_object(const std::vector<Member>& members, int depth, std::size_t end) const;
  /// An object with one best member, and no key that says whether it is a field or a label.
  [[nodiscard]] MemberPlan plan_unusual(const std::vector<Member>& members, std::size_t best, int depth,
                                        std::size_t end) const;
  [[nodiscard]] MemberPlan plan_fields(const std::vector<Member>& members, std::size_t chosen) const;

  NestedText& text_;
  const ParseOptions& options_;
  bool has_met_object_ = false;
  /// Whether the last record gave a name, and not a code.
  std::optional<bool> gave_name_;
};

}  // namespace knotprob::internal::io
