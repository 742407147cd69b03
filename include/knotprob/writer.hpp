#pragma once

#include <cstdint>
#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "knotprob/notation.hpp"

// Writing many shadows or diagrams, and writing a file safely. For one code there is `to_text`.
namespace knotprob {

/// In the order of `Notation`.
std::vector<Notation> notations();
/// As in `--to` and `--from`.
std::string_view word(Notation notation);
/// False for a notation that is only read.
bool is_written(Notation notation);
/// Whether diagrams can be written in it, and not only shadows.
bool holds_signs(Notation notation);

/// One code, with its line end. It does not depend on its place in a file, so any thread may write any code. Throws as
/// `to_text` does.
void append_code(std::string& out, const Shadow& shadow, Notation notation);
void append_code(std::string& out, const Diagram& diagram, Notation notation);

/// Puts codes under their notation's header. If the header counts them, they wait in a temporary file.
class CodeWriter {
 public:
  CodeWriter(Notation notation, std::function<void(std::string_view)> sink)
      : notation_(notation), sink_(std::move(sink)) {}

  /// Takes whole codes, as `append_code` makes them.
  void write(std::string_view codes);
  /// Call it once, after the last code.
  void finish();

 private:
  Notation notation_;
  std::function<void(std::string_view)> sink_;
  bool started_ = false;
  std::uint64_t entries_ = 0;
  std::shared_ptr<std::FILE> waiting_;
};

/// Replaces a file whole or not at all, through any symbolic links, and keeps its mode. Throws `Error` if that fails.
void write_file(const std::string& path, std::string_view contents);
/// Whether `write_file` replaces nothing, and writes to it as it is: a pipe or a device, such as `/dev/stdout`.
bool is_written_directly(const std::string& path);

}  // namespace knotprob
