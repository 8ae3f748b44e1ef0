#include "read/number.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/digits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "core/wording.hpp"

namespace anchorpack::detail {
namespace {

using Outcome = ScannedDecimal::Outcome;

/// With typographic minus signs, spaces and apostrophes, and Fortran's exponent, made plain.
std::string plain_spelling(std::string_view bytes) {
  const std::string converted = to_utf8(bytes);
  std::string plain;
  for (std::string_view text = trimmed(converted); !text.empty();) {
    switch (const char32_t character = take_character(text).value()) {
      case U'−':
      case U'–': plain += '-'; break;
      case U'\u00a0':
      case U'\u2009':
      case U'\u202f': plain += ' '; break;
      case U'’': plain += '\''; break;
      case U'd':
      case U'D': plain += 'e'; break;
      default:  // with full-width forms made ASCII
        append_utf8(plain,
                    character > 0xff00 && character < 0xff5f ? character - 0xfee0 : character);
    }
  }
  if (plain.ends_with("°")) plain.resize(plain.size() - 2);
  // A spreadsheet's signs for "keep as text", and Python's quotes.
  if (plain.starts_with("=\"") && plain.ends_with('"')) plain = plain.substr(2, plain.size() - 3);
  if (plain.starts_with('\''))
    plain = plain.substr(1, plain.size() - (plain.ends_with('\'') ? 2 : 1));
  return plain;
}

/// Takes the separators out of a whole part that is grouped in threes, and leaves any other alone.
void ungroup(std::string& text, char mark) {
  const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  const std::size_t first = text.find_first_not_of("0123456789", start);
  if (first == std::string::npos || first == start || first > start + 3 || text[start] == '0')
    return;
  const char separator = text[first];
  if (separator == mark || !is_one_of(separator, ".,' ")) return;
  std::string whole = text.substr(0, first);
  std::size_t next = first;
  for (; next < text.size() && text[next] == separator; next += 4) {
    const std::string_view group = std::string_view(text).substr(next + 1, 3);
    if (group.size() < 3 || !std::all_of(group.begin(), group.end(), is_digit)) return;
    whole += group;
  }
  if (next == text.size() || text[next] == mark) text = whole + text.substr(next);
}

/// A quick test, which spares most words their conversion.
bool may_spell_number(std::string_view text) {
  bool has_digit = false;
  for (const char c : text) {
    if (is_letter(c) && (c | ' ') != 'e' && (c | ' ') != 'd') return false;
    has_digit = has_digit || is_digit(c) || c == '\xef';  // which starts a full-width one
  }
  return has_digit;
}

ScannedDecimal scan(std::string_view text, char mark) {
  if (mark == '.') {
    const ScannedDecimal scanned = scan_decimal(text);
    if (scanned.outcome != Outcome::not_a_number) return scanned;
  }
  if (!may_spell_number(text)) return {};
  std::string plain = plain_spelling(text);
  ungroup(plain, mark);
  if (mark == ',') {
    if (contains(plain, ".") || plain.ends_with(',')) return {};
    std::replace(plain.begin(), plain.end(), ',', '.');
  }
  return scan_decimal(plain);
}

bool is_non_finite(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::string word = lower_case(text.substr(0, 9));
  const std::array known{"nan", "inf", "infinity", "na", "n/a", "#n/a", "null", "none"};
  return std::find(known.begin(), known.end(), word) != known.end();
}

}  // namespace

std::optional<Decimal> read_number(std::string_view text, char mark) {
  // Digits past the 38th are far below the 18 that an instance holds, whose rounding is noted.
  const ScannedDecimal scanned = scan(text, mark);
  if (scanned.outcome != Outcome::exact && scanned.outcome != Outcome::rounded) return {};
  return scanned.value;
}

bool looks_numeric(std::string_view text) {
  return scan(text, '.').outcome != Outcome::not_a_number ||
         scan(text, ',').outcome != Outcome::not_a_number || is_non_finite(text);
}

bool shows_pair(std::string_view line) {
  constexpr std::string_view kBetween = "#%/,;|()[]{}\"";
  bool after_number = false;
  for (Cursor cursor(line); !cursor.done(); cursor.take(1)) {
    const std::string_view word = cursor.take_word(kBetween);
    if (word.empty()) continue;
    const bool is_number = read_number(word).has_value();
    if (is_number && after_number) return true;
    after_number = is_number;
  }
  return false;
}

std::optional<std::array<std::string_view, 2>> pair_in(std::string_view cell) {
  if (!(cell.starts_with('(') && cell.ends_with(')')) &&
      !(cell.starts_with('[') && cell.ends_with(']')))
    return {};
  const std::vector<std::string_view> words = words_of(cell.substr(1, cell.size() - 2), 3);
  if (words.size() != 2 || !looks_numeric(words[0]) || !looks_numeric(words[1])) return {};
  return std::array{words[0], words[1]};
}

std::optional<char> mark_alone(std::string_view text) {
  if (!contains(text, ",") || !read_number(text, ',')) return '.';
  if (read_number(text, '.')) return {};
  return ',';
}

std::string why_no_mark(std::string_view text) {
  return fmt::format("is {}, which could be a decimal or thousands: write it without the comma",
                     in_quotes(to_utf8(text)));
}

std::string why_no_number(std::string_view text, char mark) {
  if (trimmed(text).empty()) return "is empty";
  const std::string value = in_quotes(to_utf8(text.substr(0, 200)));
  if (is_non_finite(text)) return fmt::format("is {}, which is not a finite number", value);
  if (scan(text, mark).outcome == Outcome::out_of_range) {
    return fmt::format("is {}, which is out of range: sizes run from 1e{} to below 1e{}", value,
                       kMinMagnitude, kMaxMagnitude);
  }
  if (looks_numeric(text)) {
    return fmt::format("is {}, but the decimal mark here is '{}'", value, mark);
  }
  return fmt::format("is {}, which is not a number", value);
}

}  // namespace anchorpack::detail
