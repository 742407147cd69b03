#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/distance_questions.hpp"
#include "cli/common/options.hpp"

namespace knotprob::cli {
namespace {

class UnknottingCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    const std::string all_help =
        fmt::format("In place of inputs, every prime knot through C crossings, at most {}", max_graph_crossings());
    arguments.option("--all", "C", all_help, Presence::optional, [this](const std::string& text) {
      all_ = static_cast<int>(parse_number("--all", text, 0, max_graph_crossings()));
    });
    questions_.declare(arguments);
    add_label(arguments, label_);
    questions_.inputs.declare(arguments);
  }

  void run(Output& output) override {
    if (all_) {
      if (questions_.inputs.has_arguments()) throw UsageError("give knots or --all, not both");
      if (label_) throw UsageError("--label needs inputs, not --all");
      return questions_.answer(primes_to_measure(*all_, questions_.inputs.convention()), {}, {}, output);
    }
    std::vector<Identification> knots;
    std::vector<std::string> labels;
    questions_.read(
        [&](Identification knot, std::string label) {
          knots.push_back(std::move(knot));
          labels.push_back(std::move(label));
        },
        [&] { questions_.answer(knots, {}, label_ ? std::optional(std::move(labels)) : std::nullopt, output); });
  }

 private:
  std::optional<int> all_;
  bool label_ = false;
  DistanceQuestions questions_;
};

const Registration<UnknottingCommand> unknotting_command("unknotting", "Prove bounds on the unknotting number of knots",
                                                         "knotprob unknotting 7_4 '3_1#4_1' --through 10 --chain");

}  // namespace
}  // namespace knotprob::cli
