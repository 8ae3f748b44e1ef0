#include "read/summary_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <vector>

#include "core/text.hpp"
#include "core/wording.hpp"

namespace anchorpack::detail {
namespace {

using Coordinates = std::array<double, 2>;

// A pivot table has the same names for its last row, whatever it computes.
constexpr std::string_view kAnyStatistic =
    "|total|totals|grand total|all|overall|gesamt|gesamtergebnis|";
constexpr std::string_view kSums = "|sum|summe|";
constexpr std::string_view kMeans = "|mean|average|avg|mittelwert|";
constexpr std::string_view kMinima = "|min|minimum|";
constexpr std::string_view kMaxima = "|max|maximum|";
constexpr std::string_view kOtherStatistics =
    "|median|range|count|anzahl|std|sd|stdev|stddev|std dev|standard deviation|standardabweichung|"
    "var|variance|25%|50%|75%|";

bool is_called(std::string_view label, std::string_view names) {
  if (label.ends_with(':') || label.ends_with('.')) label.remove_suffix(1);
  return contains(names, "|" + lower_case(label) + "|");
}

struct LastRow {
  PointList* part;
  std::size_t index;

  std::string_view label() const { return part->id(index); }
  std::size_t line() const { return part->line(index); }
  Coordinates coordinates() const { return {part->roughly(index, 0), part->roughly(index, 1)}; }

  /// As displayed, a statistic is rounded.
  bool shows(const Coordinates& statistic) const {
    const Coordinates shown = coordinates();
    return std::abs(statistic[0] - shown[0]) <= 1e-3 * std::abs(shown[0]) &&
           std::abs(statistic[1] - shown[1]) <= 1e-3 * std::abs(shown[1]);
  }
};

/// The last few points, last first, as far as no invalid row follows them.
std::vector<LastRow> last_rows(Draft& draft) {
  constexpr std::size_t kMost = 12;
  std::vector<LastRow> rows;
  for (std::size_t parts = draft.parts.size(); parts > 0; --parts) {
    PointList& part = draft.parts[parts - 1];
    const std::size_t first = part.rejected().empty() ? 0 : part.rejected().back();
    for (std::size_t end = part.size(); end > first && rows.size() < kMost; --end)
      rows.push_back({&part, end - 1});
    if (!part.rejected().empty()) break;
  }
  return rows;
}

struct Statistics {
  Coordinates sum{};
  Coordinates mean{};
  Coordinates least{HUGE_VAL, HUGE_VAL};
  Coordinates most{-HUGE_VAL, -HUGE_VAL};

  /// Of the first `count` points.
  Statistics(const Draft& draft, std::size_t count) {
    std::size_t taken = 0;
    for (const PointList& part : draft.parts) {
      for (std::size_t i = 0; i < part.size() && taken < count; ++i, ++taken) {
        for (std::size_t axis = 0; axis < 2; ++axis) {
          const double value = part.roughly(i, axis);
          sum[axis] += value;
          least[axis] = std::min(least[axis], value);
          most[axis] = std::max(most[axis], value);
        }
      }
    }
    mean = {sum[0] / static_cast<double>(count), sum[1] / static_cast<double>(count)};
  }

  /// The one that a row shows; empty if there is none.
  std::string_view shown_by(const LastRow& row) const {
    const auto is = [&](std::string_view names, const Coordinates& value) {
      return (is_called(row.label(), names) || is_called(row.label(), kAnyStatistic)) &&
             row.shows(value);
    };
    if (is(kSums, sum)) return "sum";
    if (is(kMeans, mean)) return "mean";
    if (is(kMinima, least)) return "minimum";
    return is(kMaxima, most) ? "maximum" : "";
  }
};

/// Drops all of these rows, which leave `others`, if one of them sums up those.
bool drop_if_summary(std::span<const LastRow> rows, std::size_t others, Draft& draft) {
  const Statistics statistics(draft, others);
  const auto proof = std::find_if(rows.rbegin(), rows.rend(), [&](const LastRow& row) {
    return !statistics.shown_by(row).empty();
  });
  if (proof == rows.rend()) return false;
  draft.notes.push_back(
      fmt::format("skipped the row {} on line {}, as it is the {} of the others{}",
                  in_quotes(proof->label()), proof->line(), statistics.shown_by(*proof),
                  rows.size() == 1 ? ""
                                   : fmt::format(", and the rest of the summary on lines {} to {}",
                                                 rows.back().line(), rows.front().line())));
  for (const LastRow& row : rows) {
    draft.ledger.claim(row.line());
    row.part->remove_last();
  }
  return true;
}

void note_unnamed_totals(const LastRow& row, std::size_t others, Draft& draft) {
  // Fewer points add up by chance, as a square's corners do. More are not worth the time.
  constexpr std::size_t kFewest = 4;
  constexpr std::size_t kTooMany = 100'000;
  if (others < kFewest || others >= kTooMany || row.coordinates() == Coordinates{0, 0} ||
      !row.shows(Statistics(draft, others).sum))
    return;
  draft.notes.push_back(fmt::format(
      "took line {} as a point; if it is the totals of the others, delete it", row.line()));
}

}  // namespace

bool names_statistic(std::string_view label) {
  const std::array lists{kAnyStatistic, kSums, kMeans, kMinima, kMaxima, kOtherStatistics};
  return std::any_of(lists.begin(), lists.end(),
                     [&](std::string_view names) { return is_called(label, names); });
}

void drop_summary_rows(Draft& draft) {
  const std::vector<LastRow> rows = last_rows(draft);
  if (rows.empty()) return;
  std::size_t count = 0;
  for (const PointList& part : draft.parts) count += part.size();
  std::size_t named = 0;
  while (named < rows.size() && names_statistic(rows[named].label())) ++named;
  // The last point may itself have such a name.
  for (std::size_t size = std::min(named, count - 1); size > 0; --size) {
    if (drop_if_summary(std::span(rows).first(size), count - size, draft)) return;
  }
  if (named == 0) {
    note_unnamed_totals(rows.front(), count - 1, draft);
  } else {
    draft.notes.push_back(
        fmt::format("kept the row {} on line {}, as it does not sum up the others",
                    in_quotes(rows[named - 1].label()), rows[named - 1].line()));
  }
}

}  // namespace anchorpack::detail
