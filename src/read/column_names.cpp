#include "read/column_names.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/text.hpp"
#include "core/unicode.hpp"

namespace anchorpack::detail {
namespace {

/// Names in lower case, each between spaces.
struct AxisNames {
  std::string_view x, y;
  bool degrees;
};
constexpr std::array kAxisNames{
    AxisNames{" x xs xcoord xcoordinate coordx xpos posx xvalue xval px cx ",
              " y ys ycoord ycoordinate coordy ypos posy yvalue yval py cy ", false},
    AxisNames{" lon lng long longitude longitud länge längengrad ",
              " lat latitude latitud breite breitengrad ", true},
    AxisNames{" easting east eastings rechtswert ost e ",
              " northing north northings hochwert nord n ", false}};

bool lists(std::string_view names, const std::string& word) {
  if (word.empty()) return false;
  for (std::size_t at = names.find(word); at != std::string_view::npos;
       at = names.find(word, at + 1)) {
    if (names[at - 1] == ' ' && names[at + word.size()] == ' ') return true;
  }
  return false;
}

/// "Pos_X (mm)" and "posX" are {"pos", "x"}: units in brackets are dropped.
std::vector<std::string> words_in_name(std::string_view bytes) {
  const std::string name = to_utf8(bytes.substr(0, 100));
  const std::size_t end = std::min(name.find_first_of("([", 1), name.size());
  std::vector<std::string> words(1);
  for (std::size_t i = 0; i < end; ++i) {
    const char c = name[i];
    const bool in_word = is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
    const bool hump = i > 0 && c >= 'A' && c <= 'Z' && name[i - 1] >= 'a' && name[i - 1] <= 'z';
    if ((!in_word || hump) && !words.back().empty()) words.emplace_back();
    if (in_word) words.back() += lower_case({&c, 1});
  }
  return words;
}

}  // namespace

Names names_of(const Cells& header) {
  Names names(header.size());
  for (std::size_t column = 0; column < header.size(); ++column) {
    for (std::string& word : words_in_name(header[column])) {
      names[column].whole += word;
      word.erase(word.find_last_not_of("0123456789") + 1);
      if (!word.empty() && word != "e" && word != "n")
        names[column].stems.push_back(std::move(word));
    }
  }
  return names;
}

std::vector<std::size_t> columns_named(const Names& names, std::string_view listed, bool loosely) {
  const auto is_listed = [listed](const std::string& word) { return lists(listed, word); };
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < names.size(); ++column) {
    const Name& name = names[column];
    if (is_listed(name.whole) ||
        (loosely && std::any_of(name.stems.begin(), name.stems.end(), is_listed))) {
      found.push_back(column);
    }
  }
  return found;
}

std::vector<NamedAxes> named_axes(const Names& header) {
  std::vector<NamedAxes> families;
  for (const auto& [family, loose] :
       {std::pair{0, false}, {1, false}, {2, false}, {1, true}, {2, true}, {0, true}}) {
    const AxisNames& names = kAxisNames[family];
    NamedAxes axes{columns_named(header, names.x, loose), columns_named(header, names.y, loose),
                   names.degrees, loose};
    if (!axes.x.empty() && !axes.y.empty() && axes.x != axes.y) families.push_back(std::move(axes));
  }
  return families;
}

bool names_axis(std::string_view name, std::size_t axis) {
  const Names named = names_of({std::string(name)});
  return std::any_of(kAxisNames.begin(), kAxisNames.end(), [&](const AxisNames& names) {
    return !columns_named(named, axis == 0 ? names.x : names.y, true).empty();
  });
}

std::optional<std::size_t> column_called(const Cells& header, const std::string& name) {
  for (const bool exactly : {true, false}) {
    for (std::size_t column = 0; column < header.size() && !name.empty(); ++column) {
      const std::string cell = to_utf8(trimmed(header[column]));
      if (exactly ? cell == name : lower_case(cell) == lower_case(name)) return column;
    }
  }
  return {};
}

bool names_coordinates(const Cells& cells, const ReadOptions& options) {
  const auto is_called = [&](const std::string& name) {
    return !to_count(name) && column_called(cells, name);
  };
  return is_called(options.x) || is_called(options.y) || !named_axes(names_of(cells)).empty();
}

bool plainly_names_coordinates(const Cells& cells) {
  const Names names = names_of(cells);
  return std::any_of(kAxisNames.begin(), kAxisNames.begin() + 2, [&](const AxisNames& axes) {
    return !columns_named(names, axes.x, false).empty() &&
           !columns_named(names, axes.y, false).empty();
  });
}

std::optional<Cells> axes_in_name(std::string_view name) {
  const std::string whole = names_of({std::string(name)}).front().whole;
  const std::size_t lat = whole.rfind("lat");
  const std::size_t lon = std::min(whole.find("lon"), whole.find("lng"));
  if (lat != std::string::npos && lon != std::string::npos)
    return lat < lon ? Cells{"lat", "lon"} : Cells{"lon", "lat"};
  if (whole.starts_with("yx") || whole.ends_with("yx")) return Cells{"y", "x"};
  return {};
}

bool names_y_first(std::string_view name) {
  const std::optional<Cells> axes = axes_in_name(name);
  return axes && (axes->front() == "lat" || axes->front() == "y");
}

}  // namespace anchorpack::detail
