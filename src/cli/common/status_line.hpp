#pragma once

#include <mutex>
#include <string_view>

// The last line of the terminal, where progress is drawn on standard error and then erased.
namespace knotprob::cli {

/// Whether standard error is a terminal that can erase a line.
bool has_status_line();

/// Does nothing during a `StatusPause`, or while another process of a pipeline has the line.
void draw_status_line(std::string_view text);

/// Keeps the line empty while it lives, so that other text can be written. A write that waits, as for a pager, is
/// then not drawn over.
class StatusPause {
 public:
  /// Text that does not go to the terminal may leave the line as it stands.
  explicit StatusPause(bool erase = true);

 private:
  std::scoped_lock<std::mutex> lock_;
};

}  // namespace knotprob::cli
