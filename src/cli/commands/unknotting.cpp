#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/survey.hpp"
#include "knotprob/distances/distance_finder.hpp"
#include "knotprob/names/knot_table.hpp"

namespace knotprob::cli {
namespace {

class UnknottingCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    const std::string all_help = fmt::format("In place of inputs, every prime knot through C crossings, at most {}",
                                             internal::names::max_table_crossings);
    arguments.option("--all", "C", all_help, Presence::optional, [this](const std::string& text) {
      all_ = static_cast<int>(parse_number("--all", text, 0, internal::names::max_table_crossings));
    });
    survey_.declare(arguments);
    add_label(arguments, label_);
    survey_.inputs.declare(arguments);
  }

  void run(Output& output) override {
    if (all_) {
      if (survey_.inputs.has_arguments()) throw UsageError("give knots or --all, not both");
      if (label_) throw UsageError("--label needs inputs, not --all");
      return survey_.answer(internal::distances::primes_to_measure(*all_, survey_.inputs.convention()), {}, {}, output);
    }
    std::vector<Identification> knots;
    std::vector<std::string> labels;
    survey_.read(
        [&](Identification knot, std::string label) {
          knots.push_back(std::move(knot));
          labels.push_back(std::move(label));
        },
        [&] { survey_.answer(knots, {}, label_ ? std::optional(std::move(labels)) : std::nullopt, output); });
  }

 private:
  std::optional<int> all_;
  bool label_ = false;
  Survey survey_;
};

const Registration<UnknottingCommand> unknotting_command("unknotting", "Prove bounds on the unknotting number of knots",
                                                         "knotprob unknotting 7_4 '3_1#4_1' --through 10 --chain");

}  // namespace
}  // namespace knotprob::cli
