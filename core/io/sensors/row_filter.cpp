#include "core/io/sensors/row_filter.h"

#include "core/base/message.h"
#include "core/io/formats/csv_writer.h"
#include "core/io/source/account.h"
#include "core/io/tables/field_values.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {

namespace {

std::string valueIn(const TableRow& row, std::size_t column, bool isTable) {
    return std::string(isTable ? textInCell(row[column].text) : std::string_view(row[column].text));
}

} // namespace

std::set<std::string> valuesInColumn(const DataLayer& layer, const TableLayout& layout,
                                     std::size_t column, const Reading& reading) {
    std::set<std::string> values;
    const std::unique_ptr<RowReader> rows = rowsOf(layer, layout);
    for (TableRow row; rows->next(row);) {
        reading.checkpoint();
        if (layout.kindOf(row) == RowKind::Data) {
            values.insert(valueIn(row, column, layer.isTable()));
        }
    }
    return values;
}

RowFilter::RowFilter(const DataLayer& layer, const TableLayout& layout, const Reading& reading)
    : layout_(layout), isTable_(layer.isTable()) {
    if (layout.sample.empty()) {
        return;
    }
    for (const auto& [field, wanted] : reading.options.sensorsWhere) {
        const Column column = layout.columnNamed(field);
        if (!column) {
            layer.file.refuse(
                Message::tr("it has no column %1; --sensors-where takes a heading or a number: %2")
                    .with(excerpt(field), layout.header.empty() ? "1-" + toText(layout.width)
                                                                : nearestOf({layout.header.begin(),
                                                                             layout.header.end()},
                                                                            field, 10)));
        }
        const std::set<std::string> values = valuesInColumn(layer, layout, *column, reading);
        std::set<std::string> meant = valuesMeaning(wanted, values);
        if (meant.empty()) {
            const std::string fault =
                Message::tr("no row has %1 under %2; the nearest values are %3")
                    .with(excerpt(wanted), columnCalled(layout.headingOf(*column)),
                          nearestOf(values, wanted, 4));
            if (reading.options.addedSensors.empty()) {
                layer.file.refuse(fault);
            }
            reading.warnings.push_back(layer.file.remark(fault));
        }
        keptValues_[*column].merge(meant);
    }
}

bool RowFilter::keeps(const TableRow& row) const {
    return !row.fault.empty() || layout_.isTooLong(row) ||
           std::ranges::all_of(keptValues_, [&](const auto& entry) {
               return entry.second.contains(valueIn(row, entry.first, isTable_));
           });
}

} // namespace quadcover
