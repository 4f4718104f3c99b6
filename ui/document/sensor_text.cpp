#include "ui/document/sensor_text.h"

#include "core/errors.h"
#include "core/io/sensors/columns.h"
#include "core/io/table_text.h"
#include "core/io/words.h"

#include <QLocale>

namespace quadcover {
namespace {

[[noreturn]] void refusePaste(const QString& words) {
    throw InputError(words.toStdString());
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
    QString table = content.surface == Surface::Earth ? "name\tlon\tlat\tradius_km\ton\n"
                                                      : "name\tx\ty\tradius\ton\n";
    for (const std::uint32_t row : rows) {
        const auto& [disk, name, isOn] = (*content.sensors)[row];
        table += QStringList{QString::fromStdString(textCell(name.toStdString(), '\t')),
                             text(disk.centre.x), text(disk.centre.y), text(disk.radius),
                             isOn ? "1\n" : "0\n"}
                     .join('\t');
    }
    return table;
}

QList<QStringList> SensorText::cellsOf(const QString& text) {
    const std::string bytes = QString(text).replace("\r\n", "\n").toStdString();
    const bool isCommaSeparated = !text.contains('\t') && text.section('\n', 0, 0).count(',') >= 2;
    DelimitedText reader(bytes, isCommaSeparated ? ',' : '\t');
    QList<QStringList> rows;
    for (TableRow row; reader.next(row);) {
        std::ranges::transform(row.cells, std::back_inserter(rows.emplaceBack()),
                               QString::fromStdString);
    }
    return rows;
}

Sensors SensorText::read(const QList<QStringList>& cells, Surface surface) {
    if (cells.isEmpty()) {
        return {};
    }
    const QStringList& first = cells.front();
    const bool hasHeader =
        std::ranges::none_of(first, [](const QString& cell) { return number(cell).has_value(); });
    SensorColumns columns{0, 1, 2};
    qsizetype switchColumn = 4;
    if (hasHeader) {
        TableRow header{1, {}};
        std::ranges::transform(first, std::back_inserter(header.cells), &QString::toStdString);
        columns = findColumns(
            header, [](const std::string& words, std::size_t) { throw InputError(words); });
        switchColumn = first.indexOf("on");
    } else if (first.size() > 3) {
        columns = {1, 2, 3, 0};
    }
    // The table shows kilometres, so a pasted radius without a unit is in those too.
    const double unit = surface == Surface::Earth ? columns.metresPerUnit.value_or(1000) / 1000 : 1;

    Sensors sensors;
    for (qsizetype line = hasHeader ? 1 : 0; line < cells.size(); ++line) {
        const auto cell = [&](std::size_t column) {
            return cells[line].value(static_cast<qsizetype>(column));
        };
        const auto value = [&](std::size_t column) {
            const std::optional<double> parsed = number(cell(column));
            if (!parsed) {
                refusePaste(tr("Row %1, column %2 holds “%3”, which is not a number. Paste x, y "
                               "and radius, with or without a name in front.")
                                .arg(line + 1)
                                .arg(column + 1)
                                .arg(cell(column).left(40)));
            }
            return *parsed;
        };
        const Disk disk{{value(columns.x), value(columns.y)}, unit * value(columns.radius)};
        if (!isUsable(disk, surface)) {
            refusePaste(tr("Row %1 has a negative radius or a place that does not exist. On the "
                           "earth, longitude comes before latitude.")
                            .arg(line + 1));
        }
        sensors.push_back(
            {disk,
             columns.name ? QString::fromStdString(textInCell(cell(*columns.name).toStdString()))
                          : QString(),
             cells[line].value(switchColumn) != "0"});
    }
    return sensors;
}

} // namespace quadcover
