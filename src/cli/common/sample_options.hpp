#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/common/arguments.hpp"
#include "cli/common/options.hpp"
#include "knotprob/means.hpp"
#include "knotprob/random_polygon.hpp"

// The options of the commands that draw random diagrams.
namespace knotprob::cli {

/// For output that has no place to say so.
void print_chain_notice();

/// `N`, `--samples`, `--seed` and `--method`.
class SampleOptions {
 public:
  void declare(Arguments& arguments, const std::string& crossings_help, const std::string& samples_help,
               Presence samples_presence = Presence::optional);

  /// The one that was given, or else a fresh one, which is printed on standard error.
  [[nodiscard]] std::uint64_t choose_seed() const;

  /// The results of `measure(n, seed)`. A table's captions and JSON name their method, and CSV cannot.
  template <class Measure>
  [[nodiscard]] auto each_size(Measure measure, ReportFormat format) const {
    const std::uint64_t chosen = choose_seed();
    std::vector<decltype(measure(0, chosen))> results;
    results.reserve(crossings.last - crossings.first + 1);
    bool has_chain = false;
    for (int n = crossings.first; n <= crossings.last; ++n) {
      has_chain = results.emplace_back(measure(n, chosen)).method == SampleMethod::chain || has_chain;
    }
    if (has_chain && format == ReportFormat::csv) print_chain_notice();
    return results;
  }

  CrossingRange crossings;
  /// 0 unless it is given.
  std::uint64_t samples = 0;
  std::optional<std::uint64_t> seed;
  SampleMethod method = SampleMethod::automatic;
};

/// `--knot` and `--convention`, for diagrams of one type.
class KnotOption {
 public:
  void declare(Arguments& arguments);

  [[nodiscard]] std::optional<KnotType> knot() const;
  [[nodiscard]] Convention convention() const { return convention_.value(); }

 private:
  std::optional<std::string> name_;
  ConventionOption convention_;
};

/// `--model` and `--radius`.
class PolygonOptions {
 public:
  void declare(Arguments& arguments);

  /// Nothing for diagrams. Throws `UsageError` for a radius that does not suit the model, and for the options of
  /// `sampling` and `links` that polygons do not take.
  [[nodiscard]] std::optional<PolygonModel> model(const SampleOptions& sampling, const LinkOptions& links) const;

 private:
  std::optional<PolygonKind> kind_;
  std::optional<double> radius_;
};

/// `--precision` and `--time`.
void add_stop_rule(Arguments& arguments, StopRule& rule);

}  // namespace knotprob::cli
