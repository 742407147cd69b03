#pragma once

#include <sys/stat.h>

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/common/arguments.hpp"
#include "cli/common/cloakroom.hpp"
#include "knotprob/io/files/reader.hpp"
#include "knotprob/names/knot_names.hpp"

namespace knotprob::cli {

/// What a command does with the items that it reads; see `internal::ItemHandlers`.
struct ItemLoop {
  std::function<void(const internal::io::Item&, internal::io::Reply&)> answer;
  std::function<void(std::string_view)> deliver;
  /// Writes what stands for a faulty record under `--keep-going`.
  std::function<void(std::string_view cause, internal::io::Reply&)> mark = internal::io::mark_with_comment;
  /// Runs after the last delivery, unless a fault has ended the run.
  std::function<void()> finish = nullptr;
};

/// The arguments and the loop of a command that reads items.
class ItemInputs {
 public:
  /// `INPUT...`, `--from`, `--clockwise`, `--convention`, `--column`, `--keep-going` and `--threads`.
  void declare(Arguments& arguments,
               const std::string& help = "A file, a code, or a knot's or link's name; - or nothing for standard input");

  /// For a command that wants shadows, which are connected.
  void refuse_split_links() { parse_options_.join_pieces = false; }

  /// Throws `Error` if the path leads, by any name, to a file that is among the inputs.
  void require_unread(const std::string& path) const;

  /// Answers every item, and prints the warnings. Throws `Error` at the first fault, or with `--keep-going` at the end.
  void run(const ItemLoop& loop) const;

  /// The same for a command that prints nothing until it has read all. `make` runs on all threads, and `take` gets its
  /// values in order. A faulty record gives none.
  template <typename Value>
  void gather(std::function<Value(const internal::io::Item&, internal::io::Reply&)> make,
              std::function<void(Value)> take, const std::function<void()>& finish) const {
    Cloakroom<Value> cloakroom;
    run({
        .answer = [&](const internal::io::Item& item,
                      internal::io::Reply& reply) { reply.out += cloakroom.leave(make(item, reply)); },
        .deliver = [&](std::string_view tickets) { cloakroom.claim(tickets, take); },
        .mark = [](std::string_view /*cause*/, internal::io::Reply& /*reply*/) {},
        .finish = finish,
    });
  }

  [[nodiscard]] bool has_arguments() const { return !arguments_.empty(); }
  [[nodiscard]] Convention convention() const { return naming_.convention; }
  [[nodiscard]] internal::names::Naming naming() const { return naming_; }
  [[nodiscard]] const RunOptions& run_options() const { return run_options_; }

 private:
  /// Tells files from codes typed in place. No argument means standard input.
  /// `causes` keeps why an input is unreadable.
  [[nodiscard]] std::vector<internal::io::Input> resolve(std::deque<std::string>& causes) const;

  /// What the inputs call this file, if it is a regular one that they read.
  [[nodiscard]] std::optional<std::string> name_among_inputs(const struct stat& file) const;

  std::vector<std::string> arguments_;
  ParseOptions parse_options_;
  internal::names::Naming naming_;
  RunOptions run_options_;
  bool keep_going_ = false;
};

}  // namespace knotprob::cli
