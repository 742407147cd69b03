#include "knotprob/shadows.hpp"

#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/listing.hpp"
#include "cli/common/notation_options.hpp"
#include "cli/common/options.hpp"
#include "cli/common/progress_bar.hpp"

namespace knotprob::cli {
namespace {

class ShadowsCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_shadow_crossings({.prime = true}));
    arguments.flag("--links", "Any number of components, not just one", links_);
    arguments.option("--components", "K", "Exactly this many components", Presence::optional,
                     [this](const std::string& text) { components_ = parse_number("--components", text, 1, 1000); });
    arguments.flag("--prime", "Only prime shadows", filter_.prime);
    arguments.flag("--reduced", "Only those with no nugatory crossing", filter_.reduced);
    arguments.flag("--no-monogons", "Only those with no monogon", filter_.no_monogons);
    arguments.choice("--method", "How to make them", method_,
                     {{"sums", ShadowMethod::sums}, {"expansions", ShadowMethod::expansions}});
    arguments.flag("--count", "Print only how many there are, one line for each N", count_);
    add_to(arguments, notation_);
    add_threads(arguments, threads_);
  }

  void run(Output& output) override {
    filter_.components = components_.value_or(links_ ? ShadowFilter::any_components : 1);
    const auto list = [&](int n) { return Listing::shadows(n, filter_, method_); };
    list(crossings_.last);  // refuses a range past the limit before it starts
    const auto count = [&](int n) { return count_shadows(n, filter_, method_, with_progress_bar(threads_)); };
    if (count_) return write_counts(output, crossings_, count);
    write_listings(output, crossings_, list, notation_, threads_);
  }

 private:
  CrossingRange crossings_;
  ShadowFilter filter_;
  std::optional<int> components_;
  bool links_ = false;
  bool count_ = false;
  ShadowMethod method_ = ShadowMethod::sums;
  Notation notation_ = Notation::pd;
  int threads_ = 0;
};

const Registration<ShadowsCommand> shadows_command("shadows", "List each knot shadow, or link shadow, once",
                                                   "knotprob shadows 8 --links --prime --to pdstor");

}  // namespace
}  // namespace knotprob::cli
