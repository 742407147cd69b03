#include <fmt/format.h>

#include <algorithm>
#include <iterator>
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
    polygons_.declare(arguments);
    std::vector<std::pair<std::string, std::optional<Notation>>> choices{{"xyz", Notation::xyz}};
    std::ranges::copy(written_notations(), std::back_inserter(choices));
    arguments.choice("--to", "The notation to write (default: pd, or xyz for polygons)", notation_, choices);
    add_threads(arguments, threads_);
  }

  void run(Output& output) override {
    if (const auto model = polygons_.model(options_, links_)) return sample_polygons(output, *model);
    const Notation notation = notation_.value_or(Notation::pd);
    if (notation == Notation::xyz) throw UsageError("--to xyz needs --model, since a diagram has no coordinates");
    const SampleRequest request{links_.components(), knot_.knot(), options_.method,
                                rooted_ || shadows_ ? Sampling::rooted : Sampling::uniform};
    if (shadows_ && request.knot) throw UsageError("--knot does not go with --shadows, which have no type");
    if (!shadows_) require_signs(notation);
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
    write_listings(output, options_.crossings, list, notation, threads_);
  }

 private:
  void sample_polygons(Output& output, const PolygonModel& model) const {
    if (knot_.knot()) throw UsageError("--knot does not go with --model, which draws polygons of every type");
    if (rooted_ || shadows_) throw UsageError("--rooted and --shadows are for diagrams, and do not go with --model");
    const Notation notation = notation_.value_or(Notation::xyz);
    if (notation != Notation::xyz) require_signs(notation);
    const CrossingRange edges = options_.crossings;
    for (const int n : {edges.first, edges.last}) check_polygon_model(n, model);
    const std::uint64_t seed = options_.choose_seed();
    if (notation != Notation::xyz) {
      const auto list = [&](int n) {
        return Listing::projected_polygons(PolygonSampler(n, model), options_.samples, seed);
      };
      return write_listings(output, edges, list, notation, threads_);
    }
    const auto write = [&](std::string_view frames) { output.write(frames); };
    for (int n = edges.first; n <= edges.last; ++n) {
      write_polygons(PolygonSampler(n, model), options_.samples, seed, write, with_progress_bar(threads_));
    }
  }

  SampleOptions options_;
  KnotOption knot_;
  LinkOptions links_;
  bool rooted_ = false;
  bool shadows_ = false;
  PolygonOptions polygons_;
  std::optional<Notation> notation_;
  int threads_ = 0;
};

const Registration<SampleCommand> sample_command("sample", "Draw diagrams of knots or links, or polygons, at random",
                                                 "knotprob sample 50 --samples 10 --seed 1");

}  // namespace
}  // namespace knotprob::cli
