#include "knotprob/support/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <utility>

#include "knotprob/writer.hpp"

namespace knotprob::internal::inline support {
namespace {

/// Throws the cause in `errno`.
[[noreturn]] void fail_to(std::string_view action, const std::string& path) {
  const std::string cause = std::generic_category().message(errno);
  throw Error(fmt::format("cannot {} '{}': {}", action, path, cause));
}

struct Descriptor {
  int number = -1;

  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (number >= 0) close(number);
  }
};

[[nodiscard]] bool write_all(int descriptor, std::string_view contents) {
  while (!contents.empty()) {
    const ssize_t written = ::write(descriptor, contents.data(), contents.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) contents.remove_prefix(written);
  }
  return true;
}

/// A file with a name of its own, which is removed unless it has been given another.
class TemporaryFile {
 public:
  TemporaryFile() = default;
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() {
    if (!path_.empty()) unlink(path_.c_str());
  }

  /// `directory` is empty or ends in a slash. The file gets the mode of `model`, and if it may, its owner and group. On
  /// failure the cause is in `errno`.
  [[nodiscard]] bool write(const std::string& directory, std::string_view contents,
                           const struct stat* model = nullptr) {
    if (!create(directory)) return false;
    if (model != nullptr) {
      [[maybe_unused]] const bool is_owned = fchown(file_.number, model->st_uid, model->st_gid) == 0 ||
                                             fchown(file_.number, static_cast<uid_t>(-1), model->st_gid) == 0;
      if (fchmod(file_.number, model->st_mode & 07777) != 0) return false;
    }
    if (!write_all(file_.number, contents)) return false;
    return fsync(file_.number) == 0 && close(std::exchange(file_.number, -1)) == 0;
  }

  [[nodiscard]] bool move_to(const std::string& path) {
    if (std::rename(path_.c_str(), path.c_str()) != 0) return false;
    path_.clear();
    return true;
  }

 private:
  // Unlike mkstemp, this leaves the permissions to the umask, so that a group can share a directory.
  bool create(const std::string& directory) {
    static std::atomic<unsigned> serial = 0;
    do {
      const auto now = std::chrono::system_clock::now().time_since_epoch().count();
      std::string path = fmt::format("{}.knotprob-{}-{:x}-{}.tmp", directory, getpid(), now, serial++);
      file_.number = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      if (file_.number >= 0) path_ = std::move(path);
    } while (file_.number < 0 && errno == EEXIST);
    return file_.number >= 0;
  }

  Descriptor file_;
  std::string path_;
};

/// Where a chain of symbolic links ends, whether or not anything is there. It stops at a name for an open descriptor.
std::string end_of_links(const std::string& path) {
  constexpr int most_links = 40;
  std::filesystem::path end = path;
  std::error_code error;
  for (int links = 0; links < most_links && std::filesystem::is_symlink(end, error); ++links) {
    const std::filesystem::path folder = std::filesystem::canonical(end.parent_path() / ".", error);
    if (folder.filename() == "fd" && folder.string().starts_with("/proc/")) break;
    end = end.parent_path() / std::filesystem::read_symlink(end, error);
  }
  return end.string();
}

}  // namespace

void write_atomically(const std::string& path, std::string_view contents) {
  TemporaryFile file;
  if (!file.write(path.substr(0, path.rfind('/') + 1), contents) || !file.move_to(path)) fail_to("write", path);
}

void make_writable_directory(const std::string& path) {
  const std::string directory = path + '/';
  for (std::size_t end = directory.find('/', 1); end != std::string::npos; end = directory.find('/', end + 1)) {
    const std::string parent = directory.substr(0, end);
    if (access(parent.c_str(), F_OK) != 0 && mkdir(parent.c_str(), 0777) != 0 && errno != EEXIST) {
      fail_to("make the directory", path);
    }
  }
  TemporaryFile probe;
  if (!probe.write(directory, "\n")) fail_to("write in the directory", path);
}

std::optional<std::set<std::string>> names_in_directory(const std::string& path) {
  std::set<std::string> names;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(path, error), end; !error && entry != end; entry.increment(error)) {
    names.insert(entry->path().filename().string());
  }
  if (error && error != std::errc::no_such_file_or_directory && error != std::errc::not_a_directory) return {};
  return names;
}

std::optional<std::string> read_file_if_present(const std::string& path) {
  Descriptor file;
  // Opening a named pipe would otherwise wait for a writer.
  file.number = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file.number < 0 && (errno == ENOENT || errno == ENOTDIR)) return std::nullopt;
  struct stat status {};
  if (file.number < 0 || fstat(file.number, &status) != 0) fail_to("read", path);
  if (!S_ISREG(status.st_mode)) throw Error(fmt::format("cannot read '{}': it is not a regular file", path));
  std::string contents;
  contents.reserve(status.st_size);
  std::array<char, 1 << 14> buffer;
  for (ssize_t count = 0; (count = read(file.number, buffer.data(), buffer.size())) != 0;) {
    if (count < 0 && errno != EINTR) fail_to("read", path);
    if (count > 0) contents.append(buffer.data(), count);
  }
  return contents;
}

namespace {

std::string temporary_folder() {
  const char* folder = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe): nothing sets it
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

}  // namespace

void require_temporary_file(bool worked) {
  if (worked) return;
  const std::string cause = std::generic_category().message(errno);
  throw Error("cannot keep the output in a temporary file in " + temporary_folder() + ": " + cause);
}

std::shared_ptr<std::FILE> open_temporary_file() {
  std::string path = temporary_folder() + "/knotprob-XXXXXX";
  const int descriptor = mkstemp(path.data());
  require_temporary_file(descriptor >= 0);
  unlink(path.c_str());
  std::FILE* file = fdopen(descriptor, "w+b");
  require_temporary_file(file != nullptr);
  return {file, [](std::FILE* open) { std::fclose(open); }};
}

}  // namespace knotprob::internal::inline support

namespace knotprob {

bool is_written_directly(const std::string& path) {
  const std::string end = internal::end_of_links(path);
  struct stat status {};
  // On macOS the names of descriptors are no links, and pass for what is behind them.
  return lstat(end.c_str(), &status) == 0 && (!S_ISREG(status.st_mode) || end.starts_with("/dev/fd/"));
}

void write_file(const std::string& path, std::string_view contents) {
  if (is_written_directly(path)) {
    internal::Descriptor file;
    // Appending keeps what the shell has already put behind `/dev/stdout`.
    file.number = open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
    if (file.number < 0 || !internal::write_all(file.number, contents) || close(std::exchange(file.number, -1)) != 0) {
      internal::fail_to("write", path);
    }
    return;
  }
  const std::string end = internal::end_of_links(path);
  struct stat status {};
  const bool exists = lstat(end.c_str(), &status) == 0;
  internal::TemporaryFile file;
  if (!file.write(end.substr(0, end.rfind('/') + 1), contents, exists ? &status : nullptr) || !file.move_to(end)) {
    internal::fail_to("write", path);
  }
}

}  // namespace knotprob
