#include <fmt/format.h>

#include <utility>

#include "cli/common/command.hpp"
#include "cli/common/listing.hpp"
#include "cli/common/notation_options.hpp"
#include "cli/common/progress_bar.hpp"
#include "cli/common/sample_options.hpp"

namespace knotprob::cli {
namespace {

class SampleCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    options_.declare(
        arguments,
        fmt::format("The number of crossings, or a range: at most {}, {} with --links, and {} for their shadows",
                    max_chain_crossings(), max_link_diagram_crossings(), max_link_sample_crossings()),
        "How many to draw, for each N", Presence::required);
    knot_.declare(arguments);
    links_.declare(arguments, "Diagrams with any number of components, as census --links counts them");
    arguments.flag("--rooted", "Skip the correction for symmetry, which halves the exact method's time", rooted_);
    arguments.flag("--shadows", "Rooted shadows in place of diagrams", shadows_);
    add_to(arguments, notation_);
    add_threads(arguments, threads_);
  }

  void run(Output& output) override {
    const SampleRequest request{links_.components(), knot_.knot(), options_.method,
                                rooted_ || shadows_ ? Sampling::rooted : Sampling::uniform};
    if (shadows_ && request.knot) throw UsageError("--knot does not go with --shadows, which have no type");
    if (!shadows_) require_signs(notation_);
    const bool has_sampler = !shadows_ || request.components == 1 || request.method == SampleMethod::chain;
    // A range that is refused prints nothing else.
    for (const int n : {options_.crossings.last, options_.crossings.first}) {
      if (has_sampler) check_sample_request(n, request);
      if (!has_sampler) Listing::random_shadows(n, request.components, 0, 0);
    }
    if (shadows_ && !rooted_) print_diagnostic("shadows are rooted: one with k automorphisms has 1/k of the weight");
    const std::uint64_t seed = options_.choose_seed();
    bool has_told = false;
    const auto list = [&](int n) {
      if (!has_sampler) return Listing::random_shadows(n, request.components, options_.samples, seed);
      const ProgressScope scope(with_progress_bar(threads_).on_progress);
      const Sampler sampler(n, request);
      if (sampler.method() == SampleMethod::chain && !std::exchange(has_told, true)) print_chain_notice();
      return shadows_ ? Listing::random_shadows(sampler, options_.samples, seed)
                      : Listing::random_diagrams(sampler, options_.samples, seed);
    };
    write_listings(output, options_.crossings, list, notation_, threads_);
  }

 private:
  SampleOptions options_;
  KnotOption knot_;
  LinkOptions links_;
  bool rooted_ = false;
  bool shadows_ = false;
  Notation notation_ = Notation::pd;
  int threads_ = 0;
};

const Registration<SampleCommand> sample_command("sample", "Draw diagrams of knots or links uniformly at random",
                                                 "knotprob sample 50 --samples 10 --seed 1");

}  // namespace
}  // namespace knotprob::cli
