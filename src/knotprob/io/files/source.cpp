#include "knotprob/io/files/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <string_view>
#include <system_error>

#include "knotprob/error.hpp"

namespace knotprob::internal::io {
namespace {

class TextSource : public ByteSource {
 public:
  explicit TextSource(std::string_view text) : rest_(text) {}

  std::size_t read(std::span<char> into) override {
    const std::size_t count = rest_.copy(into.data(), into.size());
    rest_.remove_prefix(count);
    return count;
  }

 private:
  std::string_view rest_;
};

class FileSource : public ByteSource {
 public:
  /// Takes the result of `open` or `fcntl`, and owns the descriptor.
  explicit FileSource(int descriptor) : descriptor_(descriptor) {
    if (descriptor < 0) fail(errno);
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { close(descriptor_); }

  std::size_t read(std::span<char> into) override {
    for (;;) {
      const ssize_t count = ::read(descriptor_, into.data(), into.size());
      if (count >= 0) return count;
      if (errno == EAGAIN) {
        pollfd readable{descriptor_, POLLIN, 0};
        poll(&readable, 1, -1);
      } else if (errno != EINTR) {
        fail(errno);
      }
    }
  }

 private:
  [[noreturn]] static void fail(int cause) { throw Error("cannot read: " + std::generic_category().message(cause)); }

  int descriptor_;
};

}  // namespace

std::optional<std::uint64_t> input_bytes(const Source& input) {
  if (input.kind == Source::Kind::unreadable) return 0;
  if (input.kind == Source::Kind::text) return input.contents.size();
  struct stat status {};
  const int failure =
      input.kind == Source::Kind::file ? stat(input.name.c_str(), &status) : fstat(STDIN_FILENO, &status);
  if (failure != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status.st_size;
}

std::unique_ptr<ByteSource> open_input(const Source& input) {
  if (input.kind == Source::Kind::unreadable) throw Error(std::string(input.contents));
  if (input.kind == Source::Kind::text) return std::make_unique<TextSource>(input.contents);
  return std::make_unique<FileSource>(input.kind == Source::Kind::file ? open(input.name.c_str(), O_RDONLY | O_CLOEXEC)
                                                                       : fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0));
}

}  // namespace knotprob::internal::io
