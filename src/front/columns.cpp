#include "front/columns.hpp"

#include "read/columns.hpp"
#include "read/labels.hpp"

namespace anchorpack::detail {

ColumnChoice choose_frame_columns(const std::vector<std::string>& names,
                                  const std::vector<std::vector<std::string>>& rows,
                                  const ReadOptions& options,
                                  const std::optional<LabelColumns>& labels) {
  const Request request{labels ? label_fields(*labels) : std::vector<FieldRequest>{}};
  Draft draft{.read_options = options, .request = request, .read_as = {"columns"}};
  const Columns columns = choose_columns(names, rows, 0, draft);
  if (columns.whole_points)
    throw InputError("a column of WKT or of pairs is read from files only: pass its x and y");
  return {columns.x, columns.y,     columns.id,  columns.fields,
          request,   draft.read_as, draft.notes, draft.in_degrees};
}

InputWithFields input_from(const ColumnCells& cells, const ColumnChoice& choice,
                           const ReadOptions& options) {
  Draft draft{.read_options = options,
              .request = choice.request,
              .notes = choice.notes,
              .in_degrees = choice.in_degrees,
              .is_scaled = cells.is_scaled,
              .crs = choice.crs,
              .read_as = choice.read_as};
  std::vector<ColumnCells::Column> sources{cells.x, cells.y, cells.id};
  Columns columns{0, 1, 2};
  for (const ColumnCells::Column& field : cells.fields) {
    columns.fields.emplace_back(sources.size());
    sources.push_back(field);
    draft.found_fields.push_back(field != nullptr);
  }
  draft.points().reserve(cells.rows);
  Cells row(sources.size());
  for (std::size_t i = 0; i < cells.rows; ++i) {
    for (std::size_t k = 0; k < sources.size(); ++k) {
      if (sources[k]) row[k] = sources[k](i);
    }
    add_row(row, columns, "", i, '.', draft.points());
  }
  Fields fields;
  Instance instance = make_instance(std::move(draft), &fields);
  return {{std::move(instance), {}}, std::move(fields)};
}

Input in_other_box(const Input& input, const ReadOptions& options) {
  const Instance& instance = input.instance;
  const InstanceData& data = instance.data();
  Draft draft{.read_options = options,
              .notes = data.notes,
              .in_degrees = data.in_degrees,
              .is_scaled = data.is_scaled,
              .crs = data.crs,
              .read_as = data.read_as};
  for (std::size_t i = 0; i < instance.size(); ++i) {
    draft.points().add(instance.point(i), i);
    draft.points().set_id(instance.id(i));
  }
  return {make_instance(std::move(draft)), input.options};
}

}  // namespace anchorpack::detail
