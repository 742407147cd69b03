#pragma once

#include <chrono>
#include <exception>
#include <string>
#include <string_view>

namespace knotprob::cli {

/// The reader of standard output has gone, as `head` does. The program ends quietly.
class ClosedPipe : public std::exception {};

/// Standard output, which a terminal gets a line at a time. A failed write throws `ClosedPipe` or `Error`.
class Output {
 public:
  Output();

  void write(std::string_view text);
  void flush();
  [[nodiscard]] bool is_terminal() const { return terminal_; }

 private:
  void send(std::string_view text);

  std::string buffer_;
  bool terminal_;
  std::chrono::steady_clock::time_point last_sent_;
};

/// Writes `knotprob: MESSAGE` as a line of standard error.
void print_diagnostic(std::string_view message);

}  // namespace knotprob::cli
