#include "knotprob/names/large_table.hpp"

#include <algorithm>
#include <bit>

#include "knotprob/invariants.hpp"
#include "knotprob/invariants/transform/jones_class.hpp"
#include "knotprob/names/table_rows.hpp"
#include "knotprob/support/lasting.hpp"
#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::names {
namespace {

constexpr std::string_view large_table_heading = "knotprob-large-table 1\n";

// An entry of the index has a determinant, a value and a knot's index, from the high bits down.
constexpr int index_bits = 21;
constexpr int value_bits = 29;
constexpr int determinant_shift = index_bits + value_bits;

/// The rank of the entries' absolute values among all permutations, and then any signs but the first.
std::uint64_t packed_code(DtKey key, int crossings) {
  std::uint64_t rank = 0;
  unsigned used = 0;
  for (int left = crossings; left > 0; --left) {
    const int size = static_cast<int>(key.sizes >> 4 * (left - 1) & 15);
    rank = rank * left + size - std::popcount(used & ((1U << size) - 1));
    used |= 1U << size;
  }
  return is_alternating(key, crossings) ? rank : rank << (crossings - 1) | (key.signs ^ 1U << (crossings - 1));
}

DtKey unpacked_code(std::uint64_t packed, int crossings, bool alternating) {
  const std::uint32_t first = 1U << (crossings - 1);
  DtKey key{0, first | (alternating ? first - 1 : static_cast<std::uint32_t>(packed % first))};
  std::uint64_t rank = alternating ? packed : packed / first;
  std::array<int, max_dt_key_crossings + 1> digits{};
  for (int left = 1; left <= crossings; rank /= left++) digits[left] = static_cast<int>(rank % left);
  std::uint64_t unused = 0xfedcba9876543210;
  for (int left = crossings; left > 0; --left) {
    const std::uint64_t below = (std::uint64_t{1} << 4 * digits[left]) - 1;
    key.sizes = key.sizes << 4 | (unused >> 4 * digits[left] & 15);
    unused = (unused & below) | (unused >> 4 & ~below);
  }
  return key;
}

std::uint64_t index_entry(const GaussCode& knot, std::size_t index) {
  const invariants::JonesClass plain = invariants::jones_class(jones(to_diagram(knot)));
  const auto size = [](Count value) { return static_cast<std::uint64_t>(value < 0 ? -value : value); };
  const std::uint64_t determinant = size(invariants::value_at(plain, -1));
  const std::uint64_t value = std::max(size(invariants::value_at(plain, indexed_point)),
                                       size(invariants::value_at(invariants::mirror(plain), indexed_point)));
  if (determinant >> (64 - determinant_shift) != 0 || value >> value_bits != 0 || index >> index_bits != 0) {
    throw LimitError("a knot does not fit in the index of Jones polynomials");
  }
  return determinant << determinant_shift | value << index_bits | index;
}

}  // namespace

LargeTable::LargeTable(std::string_view bytes) {
  if (!bytes.starts_with(large_table_heading)) throw Error("the table of large knots is not in format 1");
  bytes.remove_prefix(large_table_heading.size());
  starts_.front() = static_cast<int>(table_rows().size());
  for (int list = 0; list < lists; ++list) {
    codes_[list] = SortedNumbers(bytes);
    starts_[list + 1] = starts_[list] + static_cast<int>(codes_[list].size());
  }
  marks_ = SortedNumbers(bytes);
  symmetries_ = bytes;
  if (std::ssize(bytes) != (starts_.back() - starts_.front() + 1) / 2) {
    throw Error("the table of large knots has the wrong length");
  }
}

std::string LargeTable::pack(const Rows& rows, const RunOptions& options) {
  std::string bytes(large_table_heading);
  std::vector<std::pair<Row, int>> all;
  for (int crossings = max_knotinfo_crossings + 1; const std::vector<Row>& of_one_size : rows) {
    for (const bool alternating : {true, false}) {
      std::vector<std::uint64_t> codes;
      for (const Row& row : of_one_size) {
        if (is_alternating(row.key, crossings) != alternating) continue;
        codes.push_back(packed_code(row.key, crossings));
        all.emplace_back(row, crossings);
      }
      append_sorted_numbers(bytes, codes);
    }
    ++crossings;
  }

  const std::size_t small = table_rows().size();
  std::vector<std::uint64_t> entries(small + all.size());
  ProgressMeter progress(options, "computing Jones polynomials", static_cast<double>(entries.size()));
  parallel_for_blocks(entries.size(), options, progress, [&](std::size_t index, int /*thread*/) {
    entries[index] = index_entry(index < small ? table_code(static_cast<int>(index))
                                               : dt_key_code(all[index - small].first.key, all[index - small].second),
                                 index);
  });
  std::ranges::sort(entries);
  append_sorted_numbers(bytes, entries);

  for (std::size_t place = 0; place < all.size(); place += 2) {
    const auto at = [&](std::size_t i) { return i < all.size() ? static_cast<int>(all[i].first.symmetry) : 0; };
    bytes += static_cast<char>(at(place) | at(place + 1) << 4);
  }
  return bytes;
}

int LargeTable::list_holding(int index) const {
  return static_cast<int>(std::ranges::count_if(starts_, [&](int start) { return start <= index; })) - 1;
}

DtKey LargeTable::key(int index) const {
  const int list = list_holding(index);
  return unpacked_code(codes_.at(list)[index - starts_[list]], crossings(index), list % 2 == 0);
}

std::optional<int> LargeTable::find(DtKey key, int crossings) const {
  const int list = list_of(crossings, is_alternating(key, crossings));
  const std::uint64_t packed = packed_code(key, crossings);
  const SortedNumbers::Cursor found = codes_.at(list).lower_bound(packed);
  if (found.done() || found.value() != packed) return std::nullopt;
  return starts_[list] + static_cast<int>(found.place());
}

std::int64_t LargeTable::largest_determinant() const {
  return static_cast<std::int64_t>(marks_[marks_.size() - 1] >> determinant_shift);
}

void LargeTable::for_each_divisor(std::int64_t determinant, absl::FunctionRef<bool(std::int64_t)> accepts,
                                  absl::FunctionRef<void(int)> found) const {
  const std::int64_t largest = largest_determinant();
  for (std::int64_t divisor = 1; divisor <= std::min(largest, std::abs(determinant)); divisor += 2) {
    if (determinant % divisor != 0) continue;
    const std::uint64_t first = static_cast<std::uint64_t>(divisor) << determinant_shift;
    for (auto entry = marks_.lower_bound(first); !entry.done() && (entry.value() ^ first) >> determinant_shift == 0;
         entry.next()) {
      if (accepts(static_cast<std::int64_t>((entry.value() ^ first) >> index_bits))) {
        found(static_cast<int>(entry.value() % (1U << index_bits)));
      }
    }
  }
}

const LargeTable& large_table() {
  static constinit Lasting<LargeTable> table;
  return table.get([] { return LargeTable(large_table_bytes()); });
}

}  // namespace knotprob::internal::names
