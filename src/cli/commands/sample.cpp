#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/listing.hpp"
#include "cli/common/notation_options.hpp"
#include "cli/common/sample_options.hpp"
#include "knotprob/sample/cost.hpp"
#include "knotprob/sample/sample_batches.hpp"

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
    if (shadows_) {
      internal::sample::check_shadow_request(options_.crossings.last, components);
      if (!rooted_) print_diagnostic("shadows are rooted: one with k automorphisms has 1/k of the weight");
    } else {
      require_signs(notation_);
      for (const int n : {options_.crossings.last, options_.crossings.first})
        internal::sample::check_link_diagram_size(n, components);
    }
    const std::uint64_t seed = options_.choose_seed();
    Listing listing(output, notation_);
    for (int n = options_.crossings.first; n <= options_.crossings.last; ++n) {
      if (shadows_) {
        listing.write(internal::sample::random_shadow_batches(n, components, options_.samples, seed), options_.threads,
                      options_.samples);
      } else {
        listing.write(internal::sample::random_diagram_batches(n, components, options_.samples, seed, sampling),
                      options_.threads, options_.samples);
      }
    }
    listing.finish();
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
