#include "cli/common/item_output.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "knotprob/io/notations/writer.hpp"

namespace knotprob::cli {
namespace {

std::string temporary_folder() {
  const char* folder = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe): nothing sets it
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

void require_temporary_file(bool worked) {
  if (worked) return;
  const std::string cause = std::generic_category().message(errno);
  throw Error("cannot keep the output in a temporary file in " + temporary_folder() + ": " + cause);
}

/// It has no name, so it goes when the program ends.
std::FILE* open_temporary_file() {
  std::string path = temporary_folder() + "/knotprob-XXXXXX";
  const int descriptor = mkstemp(path.data());
  require_temporary_file(descriptor >= 0);
  unlink(path.c_str());
  std::FILE* file = fdopen(descriptor, "w+b");
  require_temporary_file(file != nullptr);
  return file;
}

}  // namespace

void ItemOutput::write(std::string_view items) {
  if (!internal::io::header_needs_count(notation_)) {
    if (!std::exchange(started_, true)) output_.write(internal::io::stream_header(notation_, 0));
    return output_.write(items);
  }
  if (!waiting_) waiting_.reset(open_temporary_file());
  // Each entry ends with an empty line.
  for (auto end = items.find("\n\n"); end != std::string_view::npos; end = items.find("\n\n", end + 2)) ++entries_;
  require_temporary_file(std::fwrite(items.data(), 1, items.size(), waiting_.get()) == items.size());
}

void ItemOutput::finish() {
  write("");
  if (!waiting_) return;
  std::FILE* const file = waiting_.get();
  require_temporary_file(std::fflush(file) == 0 && std::fseek(file, 0, SEEK_SET) == 0);
  output_.write(internal::io::stream_header(notation_, entries_));
  std::string block(std::size_t{1} << 16, '\0');
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file))
    output_.write({block.data(), count});
  require_temporary_file(std::ferror(file) == 0);
}

}  // namespace knotprob::cli
