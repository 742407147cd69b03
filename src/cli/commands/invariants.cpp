#include <fmt/format.h>

#include <atomic>

#include "cli/common/command.hpp"
#include "cli/common/item_inputs.hpp"
#include "cli/common/options.hpp"
#include "cli/common/record_rows.hpp"
#include "knotprob/results.hpp"

namespace knotprob::cli {
namespace {

class InvariantsCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_format(arguments, format_);
    add_selection(arguments, "--only", "Which to compute", "invariant", names_);
    add_label(arguments, label_);
    inputs_.declare(arguments);
  }

  void run(Output& output) override {
    InvariantsReport report(format_, names_, label_);
    std::atomic<std::uint64_t> refused = 0;
    inputs_.run({
        .answer =
            [&](const Record& record, std::string& out) {
              for (std::string& refusal :
                   report.append_row(out, label_ ? record.label() : "", record.item(), record.added_crossings())) {
                record.warn(std::move(refusal));
                ++refused;
              }
            },
        .deliver = [&](std::string_view rows) { output.write(report.stream().joined(rows)); },
        .mark =
            [&](const Fault& fault, std::string& out) {
              report.append_fault(out, label_ ? fault.label : "",
                                  fmt::format("{}: {}", fault.place.text(), fault.cause));
            },
        .finish = [&] { output.write(report.stream().ending()); },
    });
    require_none_refused(refused);
  }

 private:
  ItemInputs inputs_;
  ReportFormat format_ = ReportFormat::table;
  std::vector<std::string_view> names_ = invariant_names();
  bool label_ = false;
};

const Registration<InvariantsCommand> invariants_command("invariants",
                                                         "Compute polynomials, signature and other invariants",
                                                         "knotprob invariants 8_20 'BR[3,{1,-2,1,-2}]' --format csv");

}  // namespace
}  // namespace knotprob::cli
