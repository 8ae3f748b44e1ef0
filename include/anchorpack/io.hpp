// Files in and out. docs/input.md and docs/output.md describe the formats.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "anchorpack/instance.hpp"
#include "anchorpack/options.hpp"
#include "anchorpack/result.hpp"

namespace anchorpack {

enum class InputFormat : std::uint8_t { automatic, table, json, wkt, tsplib, ipe, llarp };

struct ReadOptions {
  /// As in InstanceOptions. This box wins over the file's.
  std::optional<Rect> box{};
  std::optional<Decimal> snap{};
  InputFormat format = InputFormat::automatic;
  /// Columns or keys, by name or by number from 1. Found from the content if empty.
  std::string x{}, y{}, id{};
  /// Tables: '.' or ',', and the delimiter, with ' ' for any run of blanks. Found if not given.
  std::optional<char> decimal{}, delimiter{};
  /// Ipe: the page, from 1.
  std::optional<unsigned> page{};
  /// Drop the rows that hold no point in the box, and count them in a note.
  bool skip_invalid = false;
  /// At most this many threads; 0 is one a core.
  unsigned threads = 0;
};

struct Input {
  Instance instance;
  Options options;  ///< The defaults, but for those that the file sets.
};

/// Reads a file, or standard input for "-". Throws InputError or OptionError.
Input read(const std::string& path, const ReadOptions& options = {});
/// The same for bytes in memory. Messages call them `name`.
Input parse(std::string_view bytes, const ReadOptions& options = {},
            const std::string& name = "input");

enum class Format : std::uint8_t { text, json, csv, geojson, svg, tikz, ipe };

struct WriteOptions {
  bool grid = false;    ///< Figures: draw the grid through the points.
  bool labels = false;  ///< Figures: show each point's id, or else its number.
};

/// Throws OutputError if the stream fails.
void write(std::ostream& out, const Result& result, Format format,
           const WriteOptions& options = {});
/// Replaces the file atomically, in the format that its extension names. Throws OutputError.
void save(const std::string& path, const Result& result, const WriteOptions& options = {});

}  // namespace anchorpack
