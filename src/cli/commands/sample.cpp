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
    options_.declare(arguments, fmt::format("The number of crossings, at most {} ({} with --links), or a range",
                                            max_sample_crossings(), max_link_sample_crossings()));
    arguments.flag("--rooted", "Skip the correction for symmetry, which halves the time", rooted_);
    arguments.flag("--links", "Rooted shadows with any number of components", links_);
    add_to(arguments, notation_);
  }

  void run(Output& output) override {
    const Sampling sampling = rooted_ ? Sampling::rooted : Sampling::uniform;
    if (links_) {
      internal::check_link_size(options_.crossings.last);
      if (!rooted_) print_diagnostic("link shadows are rooted: one with k automorphisms has 1/k of the weight");
    } else {
      require_signs(notation_);
      internal::check_knot_size(options_.crossings.last, sampling);
    }
    const std::uint64_t seed = options_.choose_seed();
    Listing listing(output, notation_);
    for (int n = options_.crossings.first; n <= options_.crossings.last; ++n) {
      if (links_) {
        listing.write(internal::random_link_batches(n, options_.samples, seed), options_.threads, options_.samples);
      } else {
        listing.write(internal::random_diagram_batches(n, options_.samples, seed, sampling), options_.threads,
                      options_.samples);
      }
    }
    listing.finish();
  }

 private:
  SampleOptions options_;
  bool rooted_ = false;
  bool links_ = false;
  Notation notation_ = Notation::pd;
};

const Registration<SampleCommand> sample_command("sample", "Draw knot diagrams uniformly at random",
                                                 "knotprob sample 50 --samples 10 --seed 1");

}  // namespace
}  // namespace knotprob::cli
