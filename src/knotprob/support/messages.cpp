#include "knotprob/support/messages.hpp"

#include <atomic>

namespace knotprob::internal::inline support {
namespace {

std::atomic<bool>& is_in_python() {
  static std::atomic<bool> value = false;
  return value;
}

}  // namespace

bool speaks_python() { return is_in_python(); }

std::string notation_option(std::string_view notation) {
  return speaks_python() ? fmt::format("notation=\"{}\"", notation) : fmt::format("--from {}", notation);
}

std::string either_notation(std::string_view one, std::string_view other) {
  return notation_option(one) + " or " + notation_option(other);
}

std::string option_name(std::string_view name) {
  if (!speaks_python()) return fmt::format("--{}", name);
  std::string keyword = fmt::format("{}=", name);
  std::ranges::replace(keyword, '-', '_');
  return keyword;
}

std::string flag_option(std::string_view name) { return option_name(name) + (speaks_python() ? "True" : ""); }

std::string none_option(std::string_view name) { return option_name(name) + (speaks_python() ? "False" : " none"); }

}  // namespace knotprob::internal::inline support

namespace knotprob {

void spell_options_for_python() { internal::is_in_python() = true; }

std::string quoted_excerpt(std::string_view text, std::size_t most) {
  std::string result = "'";
  for (const char c : text.substr(0, most)) {
    if (c == ' ' || (c >= '\t' && c <= '\r')) {
      result += ' ';
    } else {
      result += c > ' ' && c <= '~' ? std::string(1, c) : fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
    }
  }
  return result + (text.size() > most ? "...'" : "'");
}

std::string on_one_line(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
  return text;
}

}  // namespace knotprob
