#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/count_options.hpp"
#include "cli/common/listing.hpp"
#include "cli/common/notation_options.hpp"

namespace knotprob::cli {
namespace {

class SampleCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    options_.declare(
        arguments,
        fmt::format("The number of crossings, or a range: at most {}, {} with --links, and {} for their shadows",
                    max_sample_crossings(), max_link_diagram_crossings(), max_link_sample_crossings()));
    links_.declare(arguments, "Diagrams with any number of components, as census --links counts them");
    arguments.flag("--rooted", "Skip the correction for symmetry, which halves the time", rooted_);
    arguments.flag("--shadows", "Rooted shadows in place of diagrams", shadows_);
    add_to(arguments, notation_);
  }

  void run(Output& output) override {
    const Sampling sampling = rooted_ ? Sampling::rooted : Sampling::uniform;
    const int components = links_.components();
    std::uint64_t seed = 0;
    const auto list = [&](int n) {
      return shadows_ ? Listing::random_shadows(n, components, options_.samples, seed)
                      : Listing::random_diagrams(n, components, options_.samples, seed, sampling);
    };
    if (!shadows_) require_signs(notation_);
    // A range that is refused prints nothing else.
    for (const int n : {options_.crossings.last, options_.crossings.first}) list(n);
    if (shadows_ && !rooted_) print_diagnostic("shadows are rooted: one with k automorphisms has 1/k of the weight");
    seed = options_.choose_seed();
    write_listings(output, options_.crossings, list, notation_, options_.threads);
  }

 private:
  SampleOptions options_;
  LinkOptions links_;
  bool rooted_ = false;
  bool shadows_ = false;
  Notation notation_ = Notation::pd;
};

const Registration<SampleCommand> sample_command("sample", "Draw diagrams of knots or links uniformly at random",
                                                 "knotprob sample 50 --samples 10 --seed 1");

}  // namespace
}  // namespace knotprob::cli
