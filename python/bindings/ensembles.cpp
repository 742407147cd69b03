// Naming many diagrams and curves on all cores, for a list of names or a tally.

#include <fmt/format.h>

#include <set>

#include "calls.hpp"
#include "curves.hpp"
#include "knotprob/names/identify/identify_link.hpp"
#include "knotprob/records.hpp"
#include "knotprob/support/messages.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::python {
namespace {

/// Call one method at a time. A member is an `Item`, `Polygons`, or the bytes of a code.
class Ensemble {
 public:
  /// `total` is the number of members that will be given, or 0.
  Ensemble(Supervisor& run, ParseOptions options, int effort, double total)
      : run_(run), options_(std::move(options)), effort_(effort), meter_(run.options(), "samples", total) {}

  void tally_file(const std::string& path) {
    const std::array sources{Source::file(path)};
    ParseOptions options = options_;
    options.on_warning = run_.options().on_warning;
    const RecordHandlers<std::monostate> handlers{
        [&](const Record& record, std::monostate& /*answers*/) { count(identify_link(record.diagram(), effort_)); },
        [](std::monostate /*answers*/) {}};
    run_.watch([&] { read_records(sources, options, run_.options(), handlers); });
  }

  void tally_members(const std::vector<nb::object>& objects) {
    identify_all(objects, [&](const LinkIdentification& link, Member& /*member*/) { count(link); });
  }

  nb::list name_members(const std::vector<nb::object>& objects) {
    const auto keep_name = [&](const LinkIdentification& link, Member& member) {
      member.name = name(link, options_.convention);
      for (const UnnamedSummand& part : internal::names::all_unnamed(link))
        member.warnings.push_back(why_unnamed(part));
    };
    nb::list names;
    for (const Member& member : identify_all(objects, keep_name)) names.append(member.name);
    return names;
  }

  void sum_up_warnings() const {
    if (const std::optional<std::string> summary = warnings_.summary()) warn(*summary);
  }

  [[nodiscard]] nb::tuple tally(const Selection& chosen) const { return tally_rows(tally_, chosen); }

 private:
  struct Member {
    const Polygons* curve = nullptr;
    const Item* item = nullptr;
    std::string_view code;
    std::string name;
    /// The choices of the reader, which often hold for a whole notation.
    std::vector<std::string> assumptions;
    std::vector<std::string> warnings;
    std::exception_ptr fault;
  };
  using Use = absl::FunctionRef<void(const LinkIdentification&, Member&)>;

  static Member member_of(nb::handle object) {
    Member member;
    if (nb::isinstance<nb::bytes>(object)) {
      const auto bytes = nb::borrow<nb::bytes>(object);
      member.code = {bytes.c_str(), bytes.size()};
    } else if (!nb::try_cast(object, member.curve)) {
      member.item = nb::cast<const Item*>(object);
    }
    return member;
  }

  std::vector<Member> identify_all(const std::vector<nb::object>& objects, Use use) {
    std::vector<Member> members(objects.size());
    std::ranges::transform(objects, members.begin(), member_of);
    run_.watch([&] {
      internal::parallel_for(members.size(), run_.options(),
                             [&](std::size_t index, int) { identify_member(members[index], use); });
    });
    for (const Member& member : members) tell(member, told_++);
    return members;
  }

  Diagram read_member(Member& member) const {
    if (member.curve != nullptr) return member.curve->diagram(member.warnings);
    if (member.item != nullptr) return diagram_of(*member.item);
    ParseOptions options = options_;
    options.on_warning = [&](std::string_view message) { member.assumptions.emplace_back(message); };
    return parse_diagram(member.code, options);
  }

  void identify_member(Member& member, Use use) {
    const ProgressScope scope([&](const Progress& /*stage*/) { meter_.advance(0); });
    try {
      use(identify_link(read_member(member), effort_), member);
    } catch (const Error&) {
      member.fault = std::current_exception();
    }
    meter_.advance(1);
  }

  void count(const LinkIdentification& link) {
    const std::scoped_lock lock(mutex_);
    tally_.add(link);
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
      if (assumptions_.insert(message).second && warnings_.admits()) warn(placed(message));
    }
    for (const std::string& message : member.warnings) {
      if (warnings_.admits()) warn(placed(message));
    }
  }

  Supervisor& run_;
  ParseOptions options_;
  int effort_;
  internal::ProgressMeter meter_;
  std::uint64_t told_ = 0;
  std::set<std::string> assumptions_;
  internal::WarningLimit warnings_;
  std::mutex mutex_;
  LinkTally tally_;
};

}  // namespace

void bind_ensembles(nb::module_& module) {
  nb::class_<Ensemble>(module, "Ensemble")
      .def(nb::init<Supervisor&, ParseOptions, int, double>(), nb::keep_alive<1, 2>())
      .def("tally_file", &Ensemble::tally_file)
      .def("tally_members", &Ensemble::tally_members)
      .def("name_members", &Ensemble::name_members)
      .def("sum_up_warnings", &Ensemble::sum_up_warnings)
      .def("tally", &Ensemble::tally);
}

}  // namespace knotprob::python
