#include "read/draft.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "core/limits.hpp"
#include "core/parallel.hpp"
#include "core/wording.hpp"
#include "read/column_names.hpp"
#include "read/lists.hpp"
#include "read/place.hpp"

namespace anchorpack::detail {
namespace {

constexpr const char* kSkipHint = " (--skip-invalid drops such rows)";

/// Looking for coincident points among more would take longer than solving them does.
constexpr std::size_t kMostPointsToCompare = 1'000'000;

/// Throws for the first row without a point, unless such rows are to be skipped, and for a count
/// that is wrong.
void check_rows(const Draft& draft) {
  std::size_t rows = 0;
  for (const PointList& part : draft.parts) {
    const std::optional<InvalidRow>& bad = part.rejection();
    if (bad && bad->fatal) throw draft.error(bad->line, bad->why);
    if (bad && !draft.read_options.skip_invalid) {
      const std::size_t point = rows + part.rejected().front();
      if (draft.name.empty()) throw InputError(fmt::format("point {}: {}", point, bad->why), point);
      throw InputError(draft.located(bad->line, bad->why + kSkipHint), point);
    }
    rows += part.size() + part.rejected().size();
  }
  if (rows > kMaxPoints) {
    throw draft.error(0, fmt::format("the limit is {}", counted(kMaxPoints, "point")));
  }
  if (draft.declared && draft.declared->rows != rows) {
    throw draft.error(draft.declared->line,
                      fmt::format("the file declares {}, but has {}",
                                  counted(draft.declared->rows, "point"), rows));
  }
}

void check_fields(const Draft& draft) {
  for (const FieldRequest& field : draft.request.fields) {
    if (field.column.empty() || !draft.found_fields.empty()) continue;
    throw draft.error(0, fmt::format("--{} {} is not a column: this input has none", field.role,
                                     in_quotes(field.column)));
  }
}

/// A list of the x and a list of the y have the form of two points only if each has two values.
void note_points_named_as_axes(Draft& draft) {
  Cells ids;
  for (const PointList& part : draft.parts) {
    for (std::size_t i = 0; i < part.size() && ids.size() <= kMostListsOfTwo; ++i)
      ids.emplace_back(part.id(i));
  }
  if (draft.name.empty() || ids.size() > kMostListsOfTwo || ids == Cells(ids.size())) return;
  if (ids.size() == 2 ? !names_coordinates(ids, {}) : !plainly_names_coordinates(ids)) return;
  const NamedAxes axes = named_axes(names_of(ids)).front();
  const auto [first, second] = std::minmax(axes.x.front(), axes.y.front());
  draft.notes.push_back(fmt::format(
      "took {} and {} as two points; if they list the coordinates, give a row for each point",
      in_quotes(ids[first]), in_quotes(ids[second])));
}

Tally repeated_points(std::span<const Point64> points) {
  Tally repeats;
  if (points.size() > kMostPointsToCompare) return repeats;
  BigVector<Index> table(std::bit_ceil(4 * points.size()), 0);  // open addressing; 0 is free
  const std::size_t mask = table.size() - 1;
  for (Index i = 0; i < points.size(); ++i) {
    std::size_t slot = hash(points[i]) & mask;
    while (table[slot] != 0 && points[table[slot] - 1] != points[i]) slot = (slot + 1) & mask;
    if (table[slot] != 0) repeats.add(i, {});
    table[slot] = i + 1;
  }
  return repeats;
}

class Builder {
 public:
  explicit Builder(Draft& draft) : draft_(draft), box_(choose_box(draft)) {
    for (const PointList& part : draft.parts) starts_.push_back(starts_.back() + part.size());
  }

  InstanceData build(Fields* fields) {
    data_.points.resize(starts_.back());
    changes_.resize(draft_.parts.size());
    parallel_for(draft_.parts.size(), draft_.read_options.threads, [&](std::size_t part) {
      changes_[part] = place_points(draft_.parts[part], box_, data_.points.data() + starts_[part]);
      draft_.parts[part].drop_coordinates();
    });
    data_.notes = std::move(draft_.notes);
    drop_invalid_rows();
    gather_ids();
    if (fields != nullptr && !draft_.request.fields.empty()) *fields = gather_fields();
    note_changes();
    data_.frame = box_.frame;
    data_.box_source = box_.source;
    data_.is_scaled = draft_.is_scaled;
    data_.title = std::move(draft_.title);
    data_.crs = std::move(draft_.crs);
    data_.read_as = std::move(draft_.read_as);
    data_.read_options = draft_.read_options;
    const Rect box = box_.frame.box();
    data_.in_degrees =
        draft_.in_degrees && box.x0 >= -360 && box.x1 <= 360 && box.y0 >= -90 && box.y1 <= 90;
    return std::move(data_);
  }

 private:
  std::string where(std::size_t part, const Tally& tally) const {
    const std::size_t i = tally.first;
    const std::string point = describe(tally.value);
    return draft_.name.empty() || draft_.only_line != 0
               ? fmt::format("point {} at {}", starts_[part] + i, point)
               : fmt::format("{} on line {}", point, draft_.parts[part].line(i));
  }

  /// The first row of a part that holds no point in the box. Throws unless it may be skipped.
  std::optional<InvalidRow> first_invalid(std::size_t part) const {
    const PointList& list = draft_.parts[part];
    if (changes_[part].all_outside.empty()) return list.rejection();
    const std::size_t i = changes_[part].all_outside.front();
    if (list.rejection() && list.rejected().front() <= i) return list.rejection();
    const std::string why =
        fmt::format("point {} at {} is outside the box {}", starts_[part] + i,
                    describe(changes_[part].outside.value), describe(box_.frame.box()));
    if (draft_.read_options.skip_invalid) return InvalidRow{list.line(i), why};
    if (draft_.name.empty()) throw InputError(why, starts_[part] + i);
    throw InputError(draft_.located(list.line(i), why + kSkipHint), starts_[part] + i);
  }

  void drop_invalid_rows() {
    std::optional<InvalidRow> first;
    std::size_t rows_before = 0;
    for (std::size_t part = 0; part < draft_.parts.size(); ++part) {
      if (!first) first = first_invalid(part);
      const std::vector<std::size_t>& rejected = draft_.parts[part].rejected();
      for (std::size_t k = 0; k < rejected.size(); ++k) {
        data_.skipped_rows.push_back(rows_before + rejected[k] + k);
      }
      for (const std::size_t i : changes_[part].all_outside) {
        const auto earlier =
            std::upper_bound(rejected.begin(), rejected.end(), i) - rejected.begin();
        data_.skipped_rows.push_back(rows_before + i + static_cast<std::size_t>(earlier));
      }
      rows_before += draft_.parts[part].size() + rejected.size();
    }
    if (!first) return;
    std::sort(data_.skipped_rows.begin(), data_.skipped_rows.end());
    std::erase(data_.points, kOutside);
    data_.notes.push_back(fmt::format("skipped {}; the first is {} {}, where {}",
                                      counted(data_.skipped_rows.size(), "invalid row"),
                                      draft_.name.empty() ? "row" : "line", first->line,
                                      first->why));
  }

  template <class Visit>
  void for_each_kept(Visit visit) const {
    for (std::size_t part = 0; part < draft_.parts.size(); ++part) {
      auto outside = changes_[part].all_outside.begin();
      for (std::size_t i = 0; i < draft_.parts[part].size(); ++i) {
        if (outside != changes_[part].all_outside.end() && *outside == i) {
          ++outside;
        } else {
          visit(draft_.parts[part], i);
        }
      }
    }
  }

  Fields gather_fields() const {
    Fields fields{
        .file = draft_.name, .found = draft_.found_fields, .decimal_mark = draft_.decimal_mark};
    for (const FieldRequest& field : draft_.request.fields) fields.roles.push_back(field.role);
    const std::size_t count = fields.roles.size();
    fields.found.resize(count);
    for_each_kept([&](const PointList& list, std::size_t i) {
      for (std::size_t k = 0; k < count; ++k) fields.cells.push_back(list.field(i * count + k));
      fields.lines.push_back(draft_.only_line != 0 ? draft_.only_line : list.line(i));
    });
    return fields;
  }

  void gather_ids() {
    const auto any_part = [&](auto test) {
      return std::any_of(draft_.parts.begin(), draft_.parts.end(), std::mem_fn(test));
    };
    if (!any_part(&PointList::has_ids)) return;
    std::size_t bytes = 0;
    for (const PointList& part : draft_.parts) bytes += part.id_bytes();
    data_.ids.text.reserve(bytes);
    data_.ids.ends.reserve(data_.points.size());
    for_each_kept([&](const PointList& list, std::size_t i) { data_.ids.push_back(list.id(i)); });
    if (any_part(&PointList::has_windows_ids)) {
      data_.notes.emplace_back("ids that are not UTF-8 were read as Windows-1252");
    }
  }

  void note_tally(Tally Changes::*kind, std::string_view verb, std::string_view rest) {
    std::size_t count = 0;
    std::string first;
    for (std::size_t part = 0; part < changes_.size(); ++part) {
      const Tally& tally = changes_[part].*kind;
      if (count == 0 && tally.count > 0) first = where(part, tally);
      count += tally.count;
    }
    if (count == 0) return;
    data_.notes.push_back(
        fmt::format("{} {} {}; the first is {}", verb, counted(count, "point"), rest, first));
  }

  void note_changes() {
    note_tally(&Changes::snapped, "snapped", "onto the boundary");
    note_tally(&Changes::rounded, "rounded", "to keep 18 digits across the box");
    if (const Tally repeats = repeated_points(data_.points); repeats.count > 0) {
      data_.notes.push_back(
          fmt::format("{} coincident with an earlier one, and each is a point of its own; the "
                      "first is point {} at {}",
                      counted(repeats.count, "point") + (repeats.count == 1 ? " is" : " are"),
                      repeats.first, describe(box_.frame.point(data_.points[repeats.first]))));
    }
    if (data_.points.empty() && !draft_.name.empty())
      data_.notes.emplace_back("the input has no points");
  }

  Draft& draft_;
  ChosenBox box_;
  std::vector<std::size_t> starts_{0};  // of each part among the points
  std::vector<Changes> changes_;
  InstanceData data_;
};

Draft draft_of(const std::vector<Point>& points, const InstanceOptions& options) {
  if (!options.ids.empty() && options.ids.size() != points.size()) {
    throw InputError(fmt::format("there are {} but {}", counted(points.size(), "point"),
                                 counted(options.ids.size(), "id")));
  }
  Draft draft{.read_options = {.box = options.box, .snap = options.snap}};
  draft.points().reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    draft.points().add(points[i], i);
    if (!options.ids.empty()) draft.points().set_id(options.ids[i]);
  }
  return draft;
}

}  // namespace

std::string Draft::located(std::size_t line, std::string_view message) const {
  if (name.empty()) return std::string(message);
  if (only_line != 0) line = only_line;
  if (line == 0) return fmt::format("{}: {}", name, message);
  return fmt::format("{}, line {}: {}", name, line, message);
}

void account_for(std::string_view text, Draft& draft) {
  std::vector<LineSpan> rows;
  for (const PointList& part : draft.parts) part.list_lines(rows);
  draft.ledger.close(text, std::move(rows));
}

Instance make_instance(Draft draft, Fields* fields) {
  check_rows(draft);
  check_fields(draft);
  note_points_named_as_axes(draft);
  for (std::string& note : draft.ledger.notes(draft.only_line))
    draft.notes.push_back(std::move(note));
  if (draft.adds_origin) draft.points().add(Point{0, 0}, 0);
  return {Internal{}, std::make_shared<const InstanceData>(Builder(draft).build(fields))};
}

}  // namespace anchorpack::detail

anchorpack::Instance::Instance(const std::vector<Point>& points, const InstanceOptions& options)
    : Instance(detail::make_instance(detail::draft_of(points, options))) {}
