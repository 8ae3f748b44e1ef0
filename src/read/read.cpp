// Recognises an input's format, and runs its reader.
#include "read/read.hpp"

#include <fmt/format.h>

#include "anchorpack/io.hpp"
#include "core/names.hpp"
#include "core/text.hpp"
#include "read/encoding.hpp"
#include "read/formats.hpp"
#include "read/source.hpp"
#include "read/table.hpp"

namespace anchorpack {
namespace detail {
namespace {

InputFormat recognise(std::string_view text) {
  constexpr std::size_t kBytesToLookAt = 1U << 16U;
  const std::string_view start = text.substr(0, kBytesToLookAt);
  if (looks_like_xml(start)) return InputFormat::ipe;
  if (looks_like_json(start)) return InputFormat::json;
  if (looks_like_llarp(start)) return InputFormat::llarp;
  if (looks_like_tsplib(start)) return InputFormat::tsplib;
  return looks_like_wkt(start) ? InputFormat::wkt : InputFormat::table;
}

void check_options(const Draft& draft, InputFormat format) {
  const ReadOptions& options = draft.read_options;
  const auto only_for = [&](bool given, std::string_view flag, InputFormat wanted) {
    if (!given || format == wanted) return;
    throw OptionError(fmt::format("{} applies to {} input only, and {} is {}", flag,
                                  name_of(wanted), draft.name, name_of(format)));
  };
  only_for(options.page.has_value(), "--page", InputFormat::ipe);
  only_for(options.decimal.has_value(), "--decimal", InputFormat::table);
  only_for(options.delimiter.has_value(), "--delimiter", InputFormat::table);
  if (options.decimal && !is_one_of(*options.decimal, ".,")) {
    throw OptionError("--decimal must be '.' or ','");
  }
  if (const char c = options.delimiter.value_or(',');
      is_digit(c) || is_letter(c) || is_line_end(c) || is_one_of(c, "\".+-")) {
    throw OptionError("--delimiter cannot be a letter, a line end, a quote or part of a number");
  }
  if (format != InputFormat::table && format != InputFormat::json) {
    refuse_column_options(draft, name_of(format));
  }
}

/// Where a letter first stands by itself.
std::size_t place_of_word(std::string_view text, char letter) {
  const auto in_word = [&](std::size_t at) { return at < text.size() && is_letter(text[at]); };
  std::size_t at = text.find(letter);
  while (at != std::string_view::npos && ((at > 0 && in_word(at - 1)) || in_word(at + 1)))
    at = text.find(letter, at + 1);
  return at;
}

/// The two names, if some text has that of the second axis just before that of the first.
std::string_view reversed_axes(std::string_view text) {
  constexpr std::size_t kMostApart = 24;
  const std::string lower = lower_case(text);
  const std::size_t lon = std::min(lower.find("lon"), lower.find("lng"));
  const std::size_t lat = lower.rfind("lat", lon);
  if (lon != std::string::npos && lat != std::string::npos && lon - lat <= kMostApart &&
      (lat == 0 || !is_letter(lower[lat - 1])))
    return "latitude before longitude";
  const std::size_t x = place_of_word(lower, 'x');
  const std::size_t y = place_of_word(lower, 'y');
  return x != std::string::npos && y < x && x - y <= kMostApart ? "y before x" : "";
}

/// Where nothing named the columns, a comment, title or variable may still give their order. NumPy
/// prints the names of an array's fields at its end.
void note_reversed_axes(std::string_view text, Draft& draft) {
  constexpr std::size_t kBytesToLookAt = 1000;
  const auto& [format, x, y] = draft.read_as;
  const bool by_place = format == "table" || format == "pairs" || format == "json";
  if (!by_place || !(x.empty() || to_count(x)) || !draft.read_options.x.empty()) return;
  const std::size_t fields = format == "pairs" ? text.rfind("dtype=[") : std::string_view::npos;
  const std::string_view names =
      reversed_axes(text.substr(fields == std::string_view::npos ? 0 : fields, kBytesToLookAt));
  if (names.empty()) return;
  draft.notes.push_back(
      fmt::format("took the first number of each pair as x, though the text names {}", names));
}

Draft read_draft(std::string_view bytes, Draft draft) {
  std::string storage;
  const std::string_view text = decode(bytes, storage, draft.name);
  const ReadOptions& options = draft.read_options;
  const InputFormat format =
      options.format == InputFormat::automatic ? recognise(text) : options.format;
  check_options(draft, format);
  draft.read_as.format = name_of(format);
  switch (format) {
    case InputFormat::json: read_json(text, draft); break;
    case InputFormat::wkt: read_wkt(text, draft); break;
    case InputFormat::tsplib: read_tsplib(text, draft); break;
    case InputFormat::ipe: read_ipe(text, draft); break;
    case InputFormat::llarp: read_llarp(text, draft); break;
    default:
      if (!options.delimiter && looks_like_tuples(text)) {
        read_tuples(text, draft);
      } else {
        read_table(text, draft);
      }
  }
  account_for(text, draft);
  note_reversed_axes(text, draft);
  draft.source = nullptr;
  return draft;
}

/// Lets go of the bytes before the points are copied.
Draft read_file(const Request& request, const std::string& path, const ReadOptions& options) {
  const Source source(path);
  return source.read([&](std::string_view bytes) {
    return read_draft(
        bytes,
        {.name = source.name(), .read_options = options, .request = request, .source = &source});
  });
}

InputWithFields finish(Draft draft) {
  const Options options = draft.options;
  Fields fields;
  Instance instance = make_instance(std::move(draft), &fields);
  return {{std::move(instance), options}, std::move(fields)};
}

}  // namespace

InputWithFields read_with(const Request& request, const std::string& path,
                          const ReadOptions& options) {
  return finish(read_file(request, path, options));
}

InputWithFields parse_with(const Request& request, std::string_view bytes,
                           const ReadOptions& options, const std::string& name) {
  return finish(read_draft(bytes, {.name = name, .read_options = options, .request = request}));
}

InputWithFields parse_json_line(const Request& request, std::string_view text,
                                const ReadOptions& options, const std::string& name,
                                std::size_t line) {
  Draft draft{.name = name, .read_options = options, .request = request, .only_line = line};
  read_json(text, draft);
  return finish(std::move(draft));
}

void refuse_column_options(const Draft& draft, std::string_view format) {
  const ReadOptions& options = draft.read_options;
  if (options.x.empty() && options.y.empty() && options.id.empty()) return;
  throw OptionError(
      fmt::format("--x, --y and --id do not apply to {}, which is {}", draft.name, format));
}

}  // namespace detail

Input parse(std::string_view bytes, const ReadOptions& options, const std::string& name) {
  return detail::parse_with({}, bytes, options, name).input;
}

Input read(const std::string& path, const ReadOptions& options) {
  return detail::read_with({}, path, options).input;
}

}  // namespace anchorpack
