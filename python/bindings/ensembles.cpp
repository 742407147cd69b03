// Naming many diagrams and curves on all cores, for a list of names or a tally.

#include <fmt/format.h>

#include <set>

#include "found.hpp"
#include "inputs.hpp"

namespace knotprob::python {
namespace {

/// Call one method at a time. A member is an `Item` or an `Input`.
class Ensemble {
 public:
  /// `total` is the number of members that will be given, or 0.
  Ensemble(Supervisor& run, ParseOptions options, int effort, double total)
      : run_(run), options_(std::move(options)), effort_(effort), total_(total) {}

  void assume_independence() { tally_.correlation_time = 1; }

  void tally_source(const Sources& sources, const ParseOptions& options) {
    // The samples are added singly, so that the intervals do not depend on how the file is cut up.
    using Sample = std::pair<RecordType, std::string>;
    read_rows<Sample>(
        run_, sources, options,
        [&](const Record& record, std::vector<Sample>& part) { part.emplace_back(type_of(record), record.series()); },
        [&](std::vector<Sample>&& part) {
          for (const auto& [type, series] : part) add_sample(type, series);
        });
  }

  void tally_members(const std::vector<nb::object>& objects) {
    for (const Member& member : identify_all(objects, false)) add_sample(member.found.type);
  }

  /// Each as `Found::name` or `Found::shares` gives it.
  nb::list name_members(const std::vector<nb::object>& objects, bool wants_shares) {
    nb::list names;
    for (const Member& member : identify_all(objects, true)) {
      if (wants_shares) {
        names.append(member.found.shares(options_.convention));
      } else {
        member.name.empty() ? names.append(member.found.name(options_.convention)) : names.append(member.name);
      }
    }
    return names;
  }

  void sum_up_warnings() const {
    if (warnings_ > most_warnings)
      warn(fmt::format("{} warnings in all; the first {} are shown", warnings_, most_warnings));
  }

  [[nodiscard]] nb::tuple tally(const Selection& chosen) const { return tally_rows(tally_, chosen); }
  [[nodiscard]] std::uint64_t effective_if_unseen() const { return tally_.effective_if_unseen(); }

 private:
  struct Member {
    const Input* input = nullptr;
    const Item* item = nullptr;
    Found found{};
    /// Empty unless the text says all.
    std::string name;
    /// The choices of the reader, which often hold for a whole notation.
    std::vector<std::string> assumptions;
    std::vector<std::string> warnings;
    std::exception_ptr fault;
  };

  static constexpr std::uint64_t most_warnings = 10;

  [[nodiscard]] RecordType type_of(const Record& record) const {
    return identify_record(record, effort_, Goal::name, run_.options().threads);
  }

  void add_sample(const RecordType& type, std::string_view series = {}) {
    std::visit([&](const auto& sample) { tally_.add(sample, series); }, type);
  }

  /// The curves of a collection are judged together, as the frames of a file are.
  void survey(std::span<const Member> members) {
    if (first_curves_.has_enough() || (told_ == 0 && members.size() == 1)) return;
    for (const Member& member : members) {
      if (member.input != nullptr) member.input->add_to(first_curves_);
    }
    survey_ = std::make_shared<const EndsSurvey>(first_curves_);
  }

  std::vector<Member> identify_all(const std::vector<nb::object>& objects, bool with_names) {
    std::vector<Member> members(objects.size());
    for (auto object = objects.begin(); Member & member : members) {
      if (!nb::try_cast(*object, member.input)) member.item = nb::cast<const Item*>(*object);
      ++object;
    }
    RunOptions batch = run_.options();
    batch.on_progress = [&](const Progress& now) {
      run_.options().on_progress({now.stage, static_cast<double>(told_) + now.done, total_});
    };
    const auto identify_one = [&](std::size_t index) { identify_member(members[index], with_names); };
    run_.watch([&] {
      survey(members);
      for_each_index(members.size(), identify_one, batch, "samples");
    });
    for (const Member& member : members) tell(member, told_++);
    return members;
  }

  Found identify_input(Member& member) const {
    ParseOptions options = options_;
    options.on_warning = [&](std::string_view message) { member.assumptions.emplace_back(message); };
    const Record record = member.input->read(options, survey_);
    Found found = Found::of(record, type_of(record));
    member.warnings.assign(record.warnings().begin(), record.warnings().end());
    return found;
  }

  void identify_member(Member& member, bool with_name) const {
    try {
      member.found =
          member.item != nullptr ? Found{identify_link(diagram_of(*member.item), effort_)} : identify_input(member);
    } catch (const Error&) {
      member.fault = std::current_exception();
      return;
    }
    if (!with_name) return;
    const auto* link = std::get_if<LinkIdentification>(&member.found.type);
    if (link != nullptr && link->is_named() && !member.found.gaps) {
      member.name = name(*link, options_.convention);
    } else {
      std::ranges::move(member.found.reasons(), std::back_inserter(member.warnings));
    }
  }

  void tell(const Member& member, std::uint64_t index) {
    const auto placed = [&](std::string_view cause) { return fmt::format("the sample at index {}: {}", index, cause); };
    try {
      if (member.fault) std::rethrow_exception(member.fault);
    } catch (const LimitError& error) {
      throw LimitError(placed(error.what()));
    } catch (const Error& error) {
      throw Error(placed(error.what()));
    }
    for (const std::string& message : member.assumptions) {
      if (assumptions_.insert(message).second && ++warnings_ <= most_warnings) warn(placed(message));
    }
    for (const std::string& message : member.warnings) {
      if (++warnings_ <= most_warnings) warn(placed(message));
    }
  }

  Supervisor& run_;
  ParseOptions options_;
  int effort_;
  double total_;
  std::uint64_t told_ = 0;
  std::set<std::string> assumptions_;
  std::uint64_t warnings_ = 0;
  EndsSurvey first_curves_;
  std::shared_ptr<const EndsSurvey> survey_;
  LinkTally tally_;
};

}  // namespace

void bind_ensembles(nb::module_& module) {
  nb::class_<Ensemble>(module, "Ensemble")
      .def(nb::init<Supervisor&, ParseOptions, int, double>(), nb::keep_alive<1, 2>())
      .def("assume_independence", &Ensemble::assume_independence)
      .def("effective_if_unseen", &Ensemble::effective_if_unseen)
      .def("tally_source", &Ensemble::tally_source)
      .def("tally_members", &Ensemble::tally_members)
      .def("name_members", &Ensemble::name_members)
      .def("sum_up_warnings", &Ensemble::sum_up_warnings)
      .def("tally", &Ensemble::tally);
}

}  // namespace knotprob::python
