#include "cli/common/status_line.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>

namespace knotprob::cli {
namespace {

std::mutex status_mutex;
bool status_is_drawn = false;

std::size_t terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

/// The first process to draw locks the terminal until it ends. Where terminals take no locks, every process draws.
bool another_has_the_line(int command) {
  struct flock range {};
  range.l_type = F_WRLCK;
  if (fcntl(STDERR_FILENO, command, &range) != 0) return errno == EAGAIN || errno == EACCES;
  return command == F_GETLK && range.l_type != F_UNLCK;
}

}  // namespace

bool has_status_line() {
  static const bool has_it = [] {
    const char* terminal = std::getenv("TERM");  // NOLINT(concurrency-mt-unsafe): nothing sets it
    return isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
  }();
  return has_it;
}

void draw_status_line(std::string_view text) {
  const std::unique_lock lock(status_mutex, std::try_to_lock);
  if (!lock || another_has_the_line(F_SETLK)) return;
  // A line that wrapped could not be overwritten.
  text = text.substr(0, terminal_columns() - 1);
  std::fprintf(stderr, "\r%.*s\x1b[K", static_cast<int>(text.size()), text.data());
  status_is_drawn = true;
}

StatusPause::StatusPause(bool erase) : lock_(status_mutex) {
  if (!erase || !has_status_line()) return;
  if (status_is_drawn || another_has_the_line(F_GETLK)) std::fputs("\r\x1b[K", stderr);
  status_is_drawn = false;
}

}  // namespace knotprob::cli
