#include "support/program.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <memory>
#include <stdexcept>

extern char** environ;  // NOLINT(readability-redundant-declaration): no header of macOS has it

namespace knotprob::test {
namespace {

using OpenFile = std::unique_ptr<std::FILE, decltype([](std::FILE* file) { std::fclose(file); })>;

OpenFile own_file(std::FILE* file, const std::string& description) {
  if (file == nullptr) throw std::runtime_error("cannot open " + description);
  return OpenFile(file);
}

void go_to_start(const OpenFile& file) {
  if (std::fseek(file.get(), 0, SEEK_SET) != 0) throw std::runtime_error("cannot rewind a file");
}

std::string file_contents(const OpenFile& file) {
  go_to_start(file);
  std::string text;
  for (int c = std::fgetc(file.get()); c != EOF; c = std::fgetc(file.get())) text += static_cast<char>(c);
  return text;
}

}  // namespace

Outcome run_program(std::vector<std::string> arguments, const std::string& input, int out, const Meanwhile& meanwhile) {
  const OpenFile in_file = own_file(std::tmpfile(), "a temporary file");
  const OpenFile out_file = own_file(std::tmpfile(), "a temporary file");
  const OpenFile err_file = own_file(std::tmpfile(), "a temporary file");
  if (std::fwrite(input.data(), 1, input.size(), in_file.get()) != input.size() || std::fflush(in_file.get()) != 0) {
    throw std::runtime_error("cannot write the program's input");
  }
  go_to_start(in_file);

  arguments.insert(arguments.begin(), KNOTPROB_PROGRAM);
  std::vector<char*> argv(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) argv[i] = arguments[i].data();

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(in_file.get()), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, out >= 0 ? out : fileno(out_file.get()), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(err_file.get()), STDERR_FILENO);
  pid_t child = 0;
  const int failure = posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure == 0 && meanwhile) meanwhile(child);
  int status = 0;
  if (failure != 0 || waitpid(child, &status, 0) != child) throw std::runtime_error("cannot run " + arguments[0]);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), file_contents(out_file),
          file_contents(err_file)};
}

std::string fixture(const std::string& name) {
  const std::string path = KNOTPROB_SOURCE_DIR "/tests/fixtures/" + name;
  return file_contents(own_file(std::fopen(path.c_str(), "rb"), path));
}

}  // namespace knotprob::test
