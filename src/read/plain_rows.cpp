#include "read/plain_rows.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "core/digits.hpp"

namespace anchorpack::detail {
namespace {

/// A row is scanned without bounds checks, up to a line end that is known to come. Numbers are read
/// a word at a time, so this much text must follow that line end.
constexpr std::size_t kMargin = 8;
constexpr std::ptrdiff_t kLongestPlainCell = 4096;

constexpr std::uint64_t each_byte(std::uint64_t byte) { return byte * 0x0101010101010101U; }

struct Scale {
  std::uint64_t factor;
  std::uint64_t limit;  // below this, appending the digits keeps a number within 63 bits
};
constexpr std::array<Scale, 9> kScales = [] {
  std::array<Scale, 9> scales{};
  for (int digits = 0; digits <= 8; ++digits) {
    const auto factor = static_cast<std::uint64_t>(power_of_ten(digits));
    scales[static_cast<std::size_t>(digits)] = {factor, INT64_MAX / factor};
  }
  return scales;
}();

/// Eight digit values, the first in the lowest byte, as one number: pairs, then fours, then all.
constexpr std::uint64_t combine(std::uint64_t word) {
  word = (word * (10U << 8U | 1U)) >> 8U & 0x00ff00ff00ff00ffU;
  word = (word * (100U << 16U | 1U)) >> 16U & 0x0000ffff0000ffffU;
  return (word * (std::uint64_t{10'000} << 32U | 1U)) >> 32U;
}

/// Appends the digits at p to `value`, eight at a time. False if they do not fit.
[[gnu::always_inline]] inline bool append_digits(const char*& p, std::uint64_t& value) {
  while (true) {
    std::uint64_t word = 0;
    std::memcpy(&word, p, sizeof word);
    if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
    word ^= each_byte('0');
    const std::uint64_t others = ((word + each_byte(0x80 - 10)) | word) & each_byte(0x80);
    if (others == 0) {
      if (value >= kScales[8].limit) return false;
      value = value * kScales[8].factor + combine(word);
      p += 8;
      continue;
    }
    const auto count = static_cast<unsigned>(std::countr_zero(others)) / 8;
    if (value >= kScales[count].limit) return false;
    value = value * kScales[count].factor + combine(word << 8U << (56 - 8 * count));
    p += count;
    return true;
  }
}

bool add_exponent(const char*& p, std::ptrdiff_t& exponent) {
  const bool negative = *++p == '-';
  if (negative || *p == '+') ++p;
  const char* first = p;
  int stated = 0;
  for (; is_digit(*p) && p - first < 4; ++p) stated = stated * 10 + (*p - '0');
  exponent += negative ? -stated : stated;
  return p != first;
}

[[gnu::always_inline]] inline bool take_number(const char*& p, char mark, ShortNumber& number) {
  const bool negative = *p == '-';
  if (negative) ++p;
  if (!is_digit(*p)) return false;
  const char* first = p;
  auto value = static_cast<std::uint64_t>(*p++ - '0');
  if (is_digit(*p) && !append_digits(p, value)) return false;
  std::ptrdiff_t exponent = 0;
  if (*p == mark) {
    const char* fraction = ++p;
    if (!append_digits(p, value) || p == fraction) return false;
    exponent = fraction - p;
  }
  if ((*p | ' ') == 'e' && !add_exponent(p, exponent)) return false;
  const auto digits = static_cast<std::int64_t>(value);
  number = {negative ? -digits : digits, static_cast<std::int8_t>(exponent)};
  return std::abs(exponent) <= ShortNumber::kWidestExponent && p - first < kLongestPlainCell;
}

class PlainRow {
 public:
  PlainRow(const TableLayout& layout, char mark)
      : columns_(layout.columns), width_(layout.width), delimiter_(layout.delimiter), mark_(mark) {}

  /// Returns the start of the next row; null, with nothing added, if this one is not plain.
  const char* read(const char* p, std::size_t line, PointList& points) const {
    ShortNumber x{};
    ShortNumber y{};
    std::string_view id;
    for (std::size_t column = 0;;) {
      if (column == columns_.x) {
        if (!take_coordinate(p, x)) return nullptr;
      } else if (column == columns_.y) {
        if (!take_coordinate(p, y)) return nullptr;
      } else {
        std::string_view cell;
        if (!take_text(p, cell)) return nullptr;
        if (column == columns_.id) id = cell;
      }
      if (++column == width_) break;
      if (!take_delimiter(p)) return nullptr;
    }
    if (*p != '\n') {
      skip_padding(p);
      if (!is_line_end(*p)) return nullptr;
      if (*p == '\r' && p[1] == '\n') ++p;
    }
    points.add(x, y, line);
    if (!id.empty()) points.set_id(id);
    return p + 1;
  }

 private:
  void skip_padding(const char*& p) const {
    while (*p == ' ' || (*p == '\t' && delimiter_ != '\t')) ++p;
  }

  bool take_delimiter(const char*& p) const {
    if (*p != delimiter_) {
      if (delimiter_ == ' ') return *p == '\t';
      skip_padding(p);
      if (*p != delimiter_) return false;
    }
    ++p;
    return true;
  }

  [[gnu::always_inline]] bool take_coordinate(const char*& p, ShortNumber& number) const {
    bool quoted = false;
    if (*p <= '"') [[unlikely]] {
      skip_padding(p);
      quoted = *p == '"';
      if (quoted) ++p;
    }
    return take_number(p, mark_, number) && (!quoted || *p++ == '"');
  }

  bool take_text(const char*& p, std::string_view& cell) const {
    skip_padding(p);
    const bool quoted = *p == '"';
    const char* first = quoted ? ++p : p;
    const char last = quoted ? '"' : delimiter_;
    const char other_last = last == ' ' ? '\t' : last;
    for (; *p != last && *p != other_last && !is_line_end(*p); ++p) {
      if (*p == '#' || p - first > kLongestPlainCell) return false;  // perhaps a comment
    }
    cell = {first, static_cast<std::size_t>(p - first)};
    if (quoted) return p[-1] != '\\' && *p++ == '"';
    cell = trimmed(cell);
    return !is_comment(cell) && (delimiter_ != ' ' || p != first);
  }

  Columns columns_;
  std::size_t width_;
  char delimiter_;
  char mark_;
};

}  // namespace

PlainRows read_plain_rows(std::string_view text, std::size_t stop, std::size_t line,
                          const TableLayout& layout, char mark, PointList& points) {
  const Columns& columns = layout.columns;
  if (columns.whole_points || !columns.fields.empty() || columns.id == columns.x ||
      columns.id == columns.y || mark == layout.delimiter || text.size() <= kMargin) {
    return {};
  }
  const std::size_t last_line_end = text.find_last_of("\r\n", text.size() - kMargin - 1);
  if (last_line_end == std::string_view::npos) return {};
  const char* end = text.data() + std::min(stop, last_line_end);

  const PlainRow row(layout, mark);
  const char* p = text.data();
  std::size_t rows = 0;
  for (; p < end; ++rows) {
    const char* next = row.read(p, line + rows, points);
    if (next == nullptr) break;
    p = next;
  }
  return {static_cast<std::size_t>(p - text.data()), rows};
}

}  // namespace anchorpack::detail
