#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <utility>

namespace knotprob::internal::io {

/// A small number for each byte, for loops over whole records. Bytes that are not listed have 0.
class ByteTable {
 public:
  constexpr ByteTable(std::initializer_list<std::pair<std::string_view, std::int16_t>> kinds) {
    for (const auto& [bytes, value] : kinds) {
      for (const char c : bytes) values_[static_cast<unsigned char>(c)] = value;
    }
  }

  constexpr int operator[](char c) const { return values_[static_cast<unsigned char>(c)]; }

 private:
  std::array<std::int16_t, 256> values_{};
};

}  // namespace knotprob::internal::io
