#include "knotprob/io/files/members.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "knotprob/io/files/characters.hpp"
#include "knotprob/io/files/numbers.hpp"
#include "knotprob/io/notations/text.hpp"
#include "knotprob/names/knot_names.hpp"
#include "knotprob/names/spelling.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

constexpr std::size_t survey_bytes = 1 << 20;
/// The most members of a row, and the most that speak for a collection.
constexpr std::size_t few_members = 16;
/// The most fields of a record.
constexpr std::size_t most_fields = 1024;

/// Whether a key names a field, and so is no knot's label.
bool is_usual_key(const Member& member) {
  constexpr std::array<std::string_view, 11> others{"data",    "rows",    "items",  "records", "values",   "results",
                                                    "columns", "version", "format", "schema",  "crossings"};
  return evidence_of_heading(member.key) != Evidence::none || label_rank(member.key) > 0 ||
         std::ranges::count(others, folded_heading(member.key)) > 0;
}

/// The members with the most evidence, if any has some.
std::vector<std::size_t> strongest(const std::vector<Member>& members) {
  Evidence best = Evidence::decimal_name;
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < members.size(); ++index) {
    if (members[index].evidence > best) found.clear();
    best = std::max(best, members[index].evidence);
    if (members[index].evidence == best) found.push_back(index);
  }
  return found;
}

std::string listed_keys(const std::vector<Member>& members, Evidence least) {
  std::vector<std::string> keys;
  for (const Member& member : members) {
    if (member.evidence >= least) keys.push_back(member.key);
  }
  return listed_headings(keys);
}

MemberPlan faulty_plan(std::string cause) { return {.kind = MemberPlan::Kind::fault, .message = std::move(cause)}; }

}  // namespace

std::string empty_brackets_cause() {
  return "empty brackets may be the unknot's PD code or hold no codes; for the unknot, give " + notation_option("pd");
}

Member MemberSurvey::glance(std::size_t place, bool has_key, int depth, Hint hint) {
  Member member{.key = {}, .start = place, .end = NestedText::nowhere, .shape = {}};
  if (const std::optional<NestedText::Key> key = has_key ? text_.key_at(place) : std::nullopt) {
    member.key = as_utf8(text_.text_of(place, key->end));
    member.start = key->value;
    if (const Hint own = hint_of_heading(member.key)) hint = own;
  }
  member.shape = shape_at(text_, member.start, depth, options_.notation ? options_.notation : hint);
  if (member.shape.is_leaf()) member.end = text_.end_of_value(member.start);
  return member;
}

std::string MemberSurvey::text_of(const Member& member) const {
  if (!member.shape.is_leaf() || member.end == NestedText::nowhere) return "";
  return as_utf8(text_.text_of(member.start, std::min(member.end, member.start + longest_tested_cell + 3)));
}

void MemberSurvey::measure(Member& member, int depth, Hint hint, bool weigh) {
  if (!member.shape.is_leaf()) {
    std::size_t place = 0;
    if (const Hint own = hint_of_heading(member.key)) hint = own;
    // No evidence is greater than a code's, so none is sought.
    if (!weigh) member.evidence = Evidence::code;
    if (survey(member.shape, depth, hint, place, nullptr, member.evidence)) member.end = place;
  } else if (weigh && member.end != NestedText::nowhere) {
    const std::string_view raw = text_.between(member.start, member.end);
    if (starts_crossings(raw.substr(raw.starts_with('"') ? 1 : 0)) && raw.find('-') == std::string_view::npos) {
      member.evidence = Evidence::code;
    } else if (!is_decimal(trimmed(raw)) && (raw != "[]" || evidence_of_heading(member.key) != Evidence::none)) {
      std::string storage;
      member.evidence = evidence_of_cell(trimmed(plain_characters(text_of(member), storage)), options_);
    }
  }
  if (!options_.notation && evidence_of_heading(member.key) == Evidence::meant_as_code) {
    member.evidence = std::max(member.evidence, Evidence::meant_as_code);
  }
}

bool MemberSurvey::survey(const Shape& shape, int depth, Hint hint, std::size_t& place, std::vector<Member>* members,
                          Evidence& best) {
  const bool has_keys = shape.kind == Shape::Kind::object;
  place = shape.inside;
  for (std::size_t count = 0;; ++count) {
    place = text_.skip_separators(place);
    if (text_.closes(place)) {
      const bool matches = text_.has(place, shape.closer);
      place += shape.closer.size();
      return matches;
    }
    // A record may have one large code.
    const bool is_far = place > survey_bytes && (members == nullptr || count > few_members);
    if (is_far || (members != nullptr && count > (has_keys ? most_fields : few_members))) return false;
    Member member = glance(place, has_keys, depth + 1, hint);
    measure(member, depth + 1, hint, members != nullptr || (best < Evidence::code && count < few_members));
    if (members != nullptr || count < few_members) best = std::max(best, member.evidence);
    const bool is_stuck = member.end == NestedText::nowhere || member.end == place;
    place = member.end;
    if (members != nullptr) members->push_back(std::move(member));
    if (is_stuck) return false;
  }
}

bool MemberSurvey::is_column(const Member& member) const {
  return options_.column && folded_heading(member.key) == folded_heading(*options_.column);
}

bool MemberSurvey::holds_codes(Member member, int depth, Hint hint) {
  if (options_.column) return is_column(member);
  measure(member, depth, hint, true);
  return member.evidence > Evidence::name;
}

MemberPlan MemberSurvey::plan(const Shape& shape, int depth, Hint hint, bool in_list) {
  if (shape.kind == Shape::Kind::call) return {.kind = MemberPlan::Kind::one, .chosen = 0, .seen = NestedText::nowhere};
  std::vector<Member> members;
  std::size_t place = 0;
  Evidence best = Evidence::none;
  const bool is_whole = survey(shape, depth, hint, place, &members, best);
  MemberPlan plan;
  if (shape.kind == Shape::Kind::object) {
    plan = plan_object(members, depth, is_whole ? place : NestedText::nowhere);
    has_met_object_ = true;
    if (!options_.column && plan.chosen < members.size() && members[plan.chosen].shape.is_leaf()) {
      const bool gives_name = is_of_names(members[plan.chosen].evidence);
      if (std::exchange(gave_name_, gives_name) == !gives_name && plan.message.empty()) {
        plan.message = "some records hold a code and others only a name, which stands for the table's diagram";
      }
    }
  } else if (is_whole) {
    plan = plan_list(members, in_list);
  }
  plan.seen = members.size();
  return plan;
}

/// A row has one code, and otherwise only labels and numbers.
MemberPlan MemberSurvey::plan_list(const std::vector<Member>& members, bool in_list) const {
  const std::vector<std::size_t> best = strongest(members);
  if (members.size() < 2 || best.size() != 1 || !members[best[0]].shape.is_leaf()) return {};
  const Member& code = members[best[0]];
  MemberPlan plan{.kind = MemberPlan::Kind::one, .chosen = best[0]};
  for (const Member& member : members) {
    if (&member == &code) continue;
    const std::string text = text_of(member);
    const bool is_number = is_decimal(text);
    const bool is_name = !is_number && names::looks_like_knot_name(text);
    const bool is_string = text_.between(member.start, member.end).find_first_of("\"'") == 0;
    if (!member.shape.is_leaf() ||
        !(is_number || is_name || (is_string && (text.size() < 3 || !looks_like_code(text)))))
      return {};
    const bool is_before = &member < &code;
    if (!is_number && !in_list && (!is_before || is_of_names(code.evidence))) return {};
    if (!is_number && is_of_names(code.evidence) && (!is_before || is_name)) return {};
    if (is_name && !in_list) {
      plan.message = fmt::format("{} is taken for the label of the code after it, and not for a knot of the list",
                                 quoted_excerpt(text));
    }
    if (plan.label.empty() || (!is_number && is_decimal(plan.label))) plan.label = text;
  }
  if (is_of_names(code.evidence) && best[0] == 0) plan.label = text_of(code);
  return plan;
}

MemberPlan MemberSurvey::plan_object(const std::vector<Member>& members, int depth, std::size_t end) const {
  const bool is_whole = end != NestedText::nowhere;
  if (const auto column = std::ranges::find_if(members, [&](const Member& each) { return is_column(each); });
      column != members.end()) {
    return plan_fields(members, column - members.begin());
  }
  const std::vector<std::size_t> best = strongest(members);
  const auto usual = std::ranges::count_if(members, is_usual_key);
  const auto usual_best = std::ranges::count_if(best, [&](std::size_t index) { return is_usual_key(members[index]); });
  const bool has_codes = !best.empty() && !is_of_names(members[best[0]].evidence);
  const bool is_wrapper = best.size() == 1 && !members[best[0]].shape.is_leaf();
  // The codes may come after a long column of names.
  const bool ends_in_column = !is_whole && !members.empty() && !members.back().shape.is_leaf();
  if (usual > 0 && ends_in_column && (!has_codes || options_.column) &&
      (best.empty() || label_rank(members[best[0]].key) > 0 ||
       evidence_of_heading(members[best[0]].key) == Evidence::meant_as_code)) {
    return {.kind = MemberPlan::Kind::one};
  }
  if (options_.column && usual > 0 && !is_wrapper && is_whole) {
    return faulty_plan(fmt::format("there is no member {}; the object has {}", quoted_excerpt(*options_.column, 40),
                                   listed_keys(members, Evidence::none)));
  }
  if (best.empty()) {
    if (usual == 0 || !is_whole) return {};
    return faulty_plan("no member holds a code or a knot's name; the object has " +
                       listed_keys(members, Evidence::none));
  }
  if (best.size() > 1) {
    if (usual_best < 2 && usual == usual_best) return {};
    return faulty_plan(fmt::format("several members hold codes: {}; choose one with {}",
                                   listed_keys(members, members[best[0]].evidence), option_name("column")));
  }
  return usual > 0 ? plan_fields(members, best[0]) : plan_unusual(members, best[0], depth, end);
}

MemberPlan MemberSurvey::plan_unusual(const std::vector<Member>& members, std::size_t best, int depth,
                                      std::size_t end) const {
  const Member& code = members[best];
  if (members.size() == 1 || names::looks_like_knot_name(code.key)) return {};
  bool has_names = false;
  for (const Member& member : members) {
    if (&member == &code) continue;
    const bool is_name = is_of_names(member.evidence);
    // What stands in brackets may be a faulty code.
    if (is_name ? is_of_names(code.evidence) : member.evidence != Evidence::none || text_.opens(member.start))
      return {};
    has_names = has_names || is_name;
  }
  // A name beside a code describes it, unless the object is the whole file.
  if (has_names && code.shape.is_leaf() && depth == 1 && !has_met_object_ &&
      (end == NestedText::nowhere || text_.at(text_.skip_separators(end)) != '{')) {
    return {};
  }
  MemberPlan plan = plan_fields(members, best);
  plan.message = fmt::format("only the member {} is read; {}", quoted_excerpt(code.key, 40),
                             has_names ? "to read the names beside it, give their key with " + option_name("column")
                                       : "the others hold no code or name");
  return plan;
}

MemberPlan MemberSurvey::plan_fields(const std::vector<Member>& members, std::size_t chosen) const {
  MemberPlan plan{.kind = MemberPlan::Kind::one, .chosen = chosen};
  const Member& code = members[chosen];
  const bool of_names = is_of_names(code.evidence);
  int best_rank = 0;
  for (const Member& member : members) {
    if (const int rank = label_rank(member.key);
        rank > best_rank && member.shape.is_leaf() && (&member != &code || of_names)) {
      best_rank = rank;
      plan.label = text_of(member);
    }
    if (&member == &code || member.end == NestedText::nowhere) continue;
    if (of_names && !options_.column && may_be_unread_code(member.key, text_.between(member.start, member.end))) {
      plan.message = names_beside_codes(code.key, member.key);
    }
    if (of_names && member.key == "convention" && text_of(member) != convention_word(options_.convention)) {
      return faulty_plan(fmt::format("the file's names are in the convention {}, and not in {}; give that with {}",
                                     quoted_excerpt(text_of(member)), convention_word(options_.convention),
                                     option_name("convention")));
    }
  }
  if (best_rank == 0 && !options_.notation && code.key.ends_with('s') && text_of(code) == "[]") {
    return faulty_plan(empty_brackets_cause());
  }
  return plan;
}

}  // namespace knotprob::internal::io
