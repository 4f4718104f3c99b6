#include "ui/document/sensor_text.h"

#include "core/base/message.h"
#include "core/io/formats/csv_writer.h"
#include "core/io/formats/delimited_text.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"
#include "quadcover/errors.h"

#include <QLocale>

namespace quadcover {
namespace {

[[noreturn]] void refusePaste(const QString& words) {
    throw InputError(words.toStdString());
}

std::optional<Disk> diskIn(const TableRow& row, const TableLayout& layout, Surface surface) {
    const std::optional<Point> centre = layout.placeIn(row);
    const std::optional<Length> radius =
        parseLength(textInCell(row[layout.radius.value_or(0)].text), layout.radiusMark);
    if (!centre || !radius) {
        return std::nullopt;
    }
    const LengthUnit* unit = radius->unit;
    unit = unit == nullptr && layout.unitColumn ? unitIn(row[*layout.unitColumn].text) : unit;
    unit = unit == nullptr ? layout.unit : unit;
    // The table shows kilometres, so a pasted radius without a unit is in those too.
    const double scale = surface == Surface::Earth && unit != nullptr ? unit->metres / 1000 : 1;
    const Disk disk{*centre, radius->value * scale / (layout.isDiameter ? 2 : 1)};
    return isUsable(disk, surface) ? std::optional(disk) : std::nullopt;
}

} // namespace

QString SensorText::text(double number) {
    return QString::fromStdString(toText(number)).replace('.', QLocale().decimalPoint());
}

std::optional<double> SensorText::number(const QString& text) {
    return parseNumber(QString(text)
                           .replace(QLocale().decimalPoint(), ".")
                           .replace(QChar(0x2212), '-')
                           .toStdString());
}

QString SensorText::write(const Content& content, std::span<const std::uint32_t> rows) {
    const auto cell = [](const QString& words) {
        return QString::fromStdString(textCell(words.toStdString(), '\t'));
    };
    QStringList cells = content.surface == Surface::Earth
                            ? QStringList{"name", "lon", "lat", "radius_km", "on"}
                            : QStringList{"name", "x", "y", "radius", "on"};
    std::ranges::transform(content.detailColumns, std::back_inserter(cells), cell);
    QString table = cells.join('\t') + '\n';
    for (const std::uint32_t row : rows) {
        const Sensor& sensor = (*content.sensors)[row];
        cells = {cell(sensor.name), text(sensor.disk.centre.x), text(sensor.disk.centre.y),
                 text(sensor.disk.radius), sensor.isOn ? "1" : "0"};
        for (const std::string_view packed :
             unpackCells({sensor.details.begin(), sensor.details.end()},
                         static_cast<std::size_t>(content.detailColumns.size()))) {
            const QString detail = QString::fromUtf8(packed);
            cells << (number(detail) ? detail : cell(detail));
        }
        table += cells.join('\t') + '\n';
    }
    return table;
}

QList<QStringList> SensorText::cellsOf(const QString& text) {
    const std::string bytes = QString(text).replace("\r\n", "\n").toStdString();
    const bool isCommaSeparated = !text.contains('\t') && text.section('\n', 0, 0).count(',') >= 2;
    DelimitedText reader(bytes, isCommaSeparated ? ',' : '\t');
    QList<QStringList> rows;
    for (TableRow row; reader.next(row);) {
        std::ranges::transform(row.texts(), std::back_inserter(rows.emplaceBack()),
                               QString::fromStdString);
    }
    return rows;
}

Sensors SensorText::read(const QList<QStringList>& cells, const Content& content) {
    std::vector<TableRow> rows;
    for (const QStringList& line : cells) {
        rows.push_back({rows.size() + 1, {}});
        std::ranges::transform(line, std::back_inserter(rows.back().cells),
                               [](const QString& text) {
                                   return TableCell{.text = text.toStdString(), .isQuoted = true};
                               });
    }
    if (rows.empty()) {
        return {};
    }
    InputOptions options{.decimalMark = QLocale().decimalPoint() == ',' ? ',' : '.'};
    if (cells.front().value(0) == "name" && cells.front().value(4) == "on") {
        options.columns = {{"name", "1"}, {"x", "2"}, {"y", "3"}, {"radius", "4"}};
    }
    const TableLayout layout =
        findLayout({.file = {"", "?"}, .format = "", .cuts = {tableOf(rows)}}, {options});
    const bool isUnitInDoubt = content.surface == Surface::Earth && options.columns.empty() &&
                               !layout.unitQuestion.empty();
    if (!layout.question.empty() || !layout.radiusQuestion.empty() || !layout.radius ||
        isUnitInDoubt) {
        refusePaste(tr("Paste x, y and radius, with or without a name in front, or under a header "
                       "that names them."));
    }
    std::erase_if(rows, [&](const TableRow& row) {
        return row.line <= layout.lastHeaderLine && !layout.header.empty();
    });
    const qsizetype headerRow =
        layout.header.empty() ? -1 : static_cast<qsizetype>(layout.lastHeaderLine) - 1;

    Sensors sensors;
    for (const TableRow& row : rows) {
        const auto cell = [&](std::size_t column) {
            return std::string(textInCell(row[column].text));
        };
        const auto under = [&](const QString& heading) {
            return cell(static_cast<std::size_t>(cells.value(headerRow).lastIndexOf(heading)));
        };
        const std::optional<Disk> disk = diskIn(row, layout, content.surface);
        if (!disk) {
            refusePaste(tr("Row %1 is not a place and a radius of zero or more: %2. On the earth, "
                           "longitude comes before latitude.")
                            .arg(row.line)
                            .arg(excerpt(listOf(row.cells, &TableCell::text)).c_str()));
        }
        std::vector<std::string> details;
        std::ranges::transform(content.detailColumns, std::back_inserter(details), under);
        sensors.push_back({*disk, QString::fromStdString(layout.name ? cell(*layout.name) : ""),
                           under("on") != "0", QByteArray::fromStdString(packCells(details))});
    }
    return sensors;
}

} // namespace quadcover
