#include "cli/common/output.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "cli/common/status_line.hpp"
#include "knotprob/error.hpp"

namespace knotprob::cli {
namespace {

constexpr std::size_t output_buffer_bytes = 1 << 16;

void write_standard_output(std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(STDOUT_FILENO, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(written);
    } else if (errno == EPIPE) {
      throw ClosedPipe();
    } else if (errno == EAGAIN) {
      // The parent may have left the descriptor non-blocking.
      pollfd ready{STDOUT_FILENO, POLLOUT, 0};
      poll(&ready, 1, -1);
    } else if (const int cause = errno; cause != EINTR) {
      throw Error("cannot write to standard output: " + std::generic_category().message(cause));
    }
  }
}

}  // namespace

Output::Output() : terminal_(isatty(STDOUT_FILENO) != 0) {}

void Output::write(std::string_view text) {
  if (terminal_) {
    // A progress bar would overwrite an unfinished line.
    const std::size_t end = text.rfind('\n') + 1;
    buffer_ += text.substr(0, end);
    if (end > 0) flush();
    buffer_ += text.substr(end);
  } else if (text.size() >= output_buffer_bytes) {
    flush();
    send(text);
  } else {
    buffer_ += text;
    if (buffer_.size() >= output_buffer_bytes) flush();
  }
}

void Output::flush() { send(std::exchange(buffer_, {})); }

void Output::send(std::string_view text) {
  if (text.empty()) return;
  // What goes into a pipe may come out on the terminal. But to erase the bar for every block would hide it.
  const auto now = std::chrono::steady_clock::now();
  const StatusPause pause(terminal_ || now - std::exchange(last_sent_, now) > std::chrono::seconds(1));
  write_standard_output(text);
}

void print_diagnostic(std::string_view message) {
  const StatusPause pause;
  std::fprintf(stderr, "knotprob: %.*s\n", static_cast<int>(message.size()), message.data());
}

}  // namespace knotprob::cli
