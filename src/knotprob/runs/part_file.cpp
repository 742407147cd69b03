#include "knotprob/runs/part_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "knotprob/runs/checksum.hpp"

namespace knotprob::internal {
namespace {

constexpr int part_version = 1;

std::string checksum_line(std::string_view body) {
  Checksum sum;
  sum.process_bytes(body.data(), body.size());
  return fmt::format("checksum {:016x}\n", sum.checksum());
}

/// Reads words that each end in a space or a line feed.
class PartWords {
 public:
  explicit PartWords(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }

  std::string_view word() {
    const std::size_t end = rest_.find_first_of(" \n");
    require(end != 0 && end != std::string_view::npos);
    const std::string_view result = rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    return result;
  }

  PartWords& after(std::string_view key) {
    require(word() == key);
    return *this;
  }

  template <typename Integer>
  Integer number(int base = 10) {
    const std::string_view digits = word();
    Integer value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    require(error == std::errc{} && end == digits.data() + digits.size());
    return value;
  }

  static void require(bool holds) {
    if (!holds) throw Error("it is not in the format of a part");
  }

 private:
  std::string_view rest_;
};

}  // namespace

std::string PartLabel::file_name() const {
  return fmt::format("{}-{:02}-{:04}-{:016x}.part", command, crossings, index, fingerprint);
}

std::string format_part(const PartFile& part) {
  const PartLabel& label = part.label;
  std::string text = fmt::format("knotprob-part {}\ncommand {}\ncrossings {}\nindex {}\nshadows {:016x}\n",
                                 part_version, label.command, label.crossings, label.index, label.fingerprint);
  for (const auto& [entry, count] : part.tallies)
    text += fmt::format("tally {} {} {}\n", entry.order, entry.name, count);
  return text + checksum_line(text);
}

PartFile parse_part(std::string_view text) {
  if (text.empty()) throw Error("it is empty");
  const std::string_view body = text.substr(0, text.size() - std::min(text.size(), checksum_line("").size()));
  if (!text.substr(body.size()).starts_with("checksum ")) throw Error("it does not end in a checksum");
  if (text.substr(body.size()) != checksum_line(body)) throw Error("its checksum does not match");

  PartWords words(body);
  const int version = words.after("knotprob-part").number<int>();
  if (version != part_version) {
    throw UnknownPartVersion(fmt::format("it is in version {} of the format, which needs a later release", version));
  }
  PartFile part;
  part.label.command = words.after("command").word();
  part.label.crossings = words.after("crossings").number<int>();
  part.label.index = words.after("index").number<int>();
  part.label.fingerprint = words.after("shadows").number<std::uint64_t>(16);
  while (!words.done()) {
    const int order = words.after("tally").number<int>();
    const std::string name(words.word());
    // A whole tally at 18 crossings is far below 2^64.
    const Count count = words.number<std::uint64_t>();
    PartWords::require(order > 0 && part.tallies.emplace(TallyEntry{part.label.crossings, order, name}, count).second);
  }
  return part;
}

}  // namespace knotprob::internal
