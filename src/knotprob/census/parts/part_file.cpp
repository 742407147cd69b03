#include "knotprob/census/parts/part_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "knotprob/census/parts/checksum.hpp"
#include "knotprob/support/files.hpp"

namespace knotprob::internal::census {
namespace {

/// What a part is a set of.
std::string_view members_word(int version) { return version == 1 ? "shadows" : "classes"; }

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
    const std::size_t end = std::ranges::find_if(rest_, [](char c) { return c == ' ' || c == '\n'; }) - rest_.begin();
    require(end != 0 && end != rest_.size());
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
  return fmt::format("{}{:04}-{:016x}.part", file_prefix(), index, fingerprint);
}

std::string PartLabel::path_in(const std::string& directory) const { return internal::path_in(directory, file_name()); }

std::string PartLabel::file_prefix() const { return fmt::format("{}-{:02}-", command, crossings); }

std::string format_part(const PartFile& part) {
  const PartLabel& label = part.label;
  std::string text =
      fmt::format("knotprob-part {}\ncommand {}\ncrossings {}\nindex {}\n{} {:016x}\n", label.version, label.command,
                  label.crossings, label.index, members_word(label.version), label.fingerprint);
  // A part's text does not depend on the order in which its types turned up.
  TallyLines lines = part.tallies;
  std::ranges::sort(lines);
  for (const TallyLine& line : lines) {
    fmt::format_to(std::back_inserter(text), "tally {} {} {}\n", line.order, line.name, line.count);
  }
  return text + checksum_line(text);
}

PartFile parse_part(std::string_view text) {
  if (text.empty()) throw Error("it is empty");
  const std::string_view body = text.substr(0, text.size() - std::min(text.size(), checksum_line("").size()));
  if (!text.substr(body.size()).starts_with("checksum ")) throw Error("it does not end in a checksum");
  if (text.substr(body.size()) != checksum_line(body)) throw Error("its checksum does not match");

  PartWords words(body);
  const int version = words.after("knotprob-part").number<int>();
  if (version < 1 || version > newest_part_version) throw UnknownVersion(version);
  PartFile part;
  part.label.version = version;
  part.label.command = words.after("command").word();
  part.label.crossings = words.after("crossings").number<int>();
  part.label.index = words.after("index").number<int>();
  part.label.fingerprint = words.after(members_word(version)).number<std::uint64_t>(16);
  while (!words.done()) {
    TallyLine& line = part.tallies.emplace_back();
    line.order = words.after("tally").number<int>();
    line.name = words.word();
    line.count = words.number<std::uint64_t>();
    PartWords::require(line.order > 0);
  }
  if (!std::ranges::is_sorted(part.tallies)) std::ranges::sort(part.tallies);
  const auto same_entry = [](const TallyLine& a, const TallyLine& b) { return a.order == b.order && a.name == b.name; };
  PartWords::require(std::ranges::adjacent_find(part.tallies, same_entry) == part.tallies.end());
  return part;
}

}  // namespace knotprob::internal::census
