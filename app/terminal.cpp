#include "app/terminal.h"

#include "core/base/message.h"
#include "core/io/text/number_format.h"
#include "core/io/text/words.h"

#include <QJsonDocument>
#include <unistd.h>

#include <cmath>
#include <iostream>

namespace quadcover {
namespace {

QJsonValue textOrNull(const std::string& text) {
    return text.empty() ? QJsonValue() : QString::fromStdString(text);
}

QJsonObject fileJson(const FileAccount& account) {
    QJsonObject reasons;
    for (const auto& [choice, reason] : account.reasons) {
        reasons[choice.c_str()] = QString::fromStdString(reason);
    }
    return {{"format", textOrNull(account.format)},
            {"layer", textOrNull(account.layer)},
            {"crs", textOrNull(account.crs)},
            {"crs_assumed", account.isCrsAssumed},
            {"reasons", reasons}};
}

QJsonObject regionJson(const RegionAccount& region) {
    QJsonObject object = fileJson(region);
    for (const auto& [key, count] : {std::pair("features", region.features),
                                     {"filtered", region.filtered},
                                     {"polygons", region.polygons},
                                     {"holes", region.holes},
                                     {"lines", region.lines}}) {
        object[key] = static_cast<qint64>(count);
    }
    return object;
}

QJsonObject sensorsJson(const SensorAccount& sensors) {
    QJsonObject object = fileJson(sensors);
    object["rows"] = static_cast<qint64>(sensors.rows);
    object["skipped"] = static_cast<qint64>(sensors.skipped);
    object["filtered"] = static_cast<qint64>(sensors.filtered);
    object["columns"] = QJsonObject{{"x", textOrNull(sensors.x)},
                                    {"y", textOrNull(sensors.y)},
                                    {"radius", textOrNull(sensors.radius)}};
    object["diameter"] = sensors.isDiameter;
    object["radius_unit"] = textOrNull(sensors.radiusUnit);
    object["radius_unit_assumed"] = sensors.isUnitAssumed;
    return object;
}

QJsonObject demandJson(const DemandAccount& demand) {
    QJsonObject object = fileJson(demand);
    object["kind"] = textOrNull(demand.kind);
    object["field"] = textOrNull(demand.field);
    object["density"] = demand.isDensity;
    object["items"] = static_cast<qint64>(demand.items);
    object["without_value"] = static_cast<qint64>(demand.withoutValue);
    object["skipped"] = static_cast<qint64>(demand.skipped);
    object["filtered"] = static_cast<qint64>(demand.filtered);
    object["repeated"] = static_cast<qint64>(demand.repeated);
    object["cell_size"] = textOrNull(demand.cellSize);
    object["in_file"] = demand.inFile ? QJsonValue(*demand.inFile) : QJsonValue();
    object["in_region"] = demand.inRegion;
    return object;
}

QJsonObject readJson(const ReadAccount& account) {
    QJsonObject read;
    if (account.region) {
        read["region"] = regionJson(*account.region);
    }
    if (account.sensors) {
        read["sensors"] = sensorsJson(*account.sensors);
    }
    if (!account.addedSensors.empty()) {
        QJsonArray added;
        std::ranges::transform(account.addedSensors, std::back_inserter(added), sensorsJson);
        read["added_sensors"] = added;
    }
    if (account.zones) {
        QJsonObject zones = regionJson(*account.zones);
        zones["outside"] = static_cast<qint64>(account.zones->outside);
        read["zones"] = zones;
    }
    if (account.demand) {
        read["demand"] = demandJson(*account.demand);
    }
    if (account.candidates) {
        read["candidates"] = sensorsJson(*account.candidates);
    }
    return read;
}

/// A terminal gives a Chinese character two columns.
std::size_t widthOnTerminal(const std::string& cell) {
    const QString text = QString::fromStdString(cell);
    return static_cast<std::size_t>(text.size() + std::ranges::count_if(text, [](QChar c) {
                                        return c.unicode() >= 0x2E80 && !c.isSurrogate();
                                    }));
}

/// Pads a column's numbers so that their decimal marks line up, under a heading that ends with
/// them.
void alignNumbers(std::vector<std::vector<std::string>>& rows, std::size_t column,
                  const std::string& decimalMark) {
    const auto wholeWidth = [&](const std::string& number) {
        const std::size_t end = std::min(number.find(decimalMark), number.find_first_of(" %e"));
        return widthOnTerminal(number.substr(0, end));
    };
    std::size_t before = 0;
    std::size_t after = 0;
    for (const std::vector<std::string>& row : std::span(rows).subspan(1)) {
        before = std::max(before, wholeWidth(row[column]));
        after = std::max(after, widthOnTerminal(row[column]) - wholeWidth(row[column]));
    }
    std::string& heading = rows.front()[column];
    const std::size_t width = std::max(before + after, widthOnTerminal(heading));
    heading.insert(0, width - widthOnTerminal(heading), ' ');
    for (std::vector<std::string>& row : std::span(rows).subspan(1)) {
        row[column].insert(0, width - after - wholeWidth(row[column]), ' ');
    }
}

/// Coordinates keep every digit, since they are there to be copied.
std::string numberText(double value, const std::string& column) {
    const bool isCoordinate = column == "x" || column == "y" || column == "lon" || column == "lat";
    return isCoordinate ? toText(value) : Terminal::numbers().inColumn(value, column).toStdString();
}

} // namespace

NumberFormat Terminal::numbers() {
    const bool isLocal = isatty(STDOUT_FILENO) != 0 && QLocale().language() != QLocale::C;
    return NumberFormat(isLocal ? QLocale() : QLocale(QLocale::English));
}

void printWarnings(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
        std::cerr << "quadcover: " << Message::tr("warning: %1").with(printable(warning)) << '\n';
    }
}

const char* unitOf(const Scene& scene) {
    return scene.surface == Surface::Earth ? "km2" : "unit2";
}

QJsonArray levelsJson(std::span<const double> atLeast) {
    QJsonArray levels;
    std::ranges::copy(atLeast, std::back_inserter(levels));
    return levels;
}

std::string coveredText(const Scene& scene, double area, double regionArea) {
    const NumberFormat format = Terminal::numbers();
    return QString("%1 %2 (%3)")
        .arg(format.area(area, regionArea), unitOf(scene),
             format.percent(regionArea > 0 ? area / regionArea : 0))
        .toStdString();
}

std::string demandText(double demand, double regionDemand) {
    const NumberFormat format = Terminal::numbers();
    return QString("%1 (%2)")
        .arg(format.rounded(demand, 6),
             format.percent(regionDemand > 0 ? demand / regionDemand : 0))
        .toStdString();
}

void printAccount(const ReadAccount& account, std::ostream& stream) {
    // On standard output it follows the answer.
    const std::vector<std::string> lines = account.summaries();
    stream << (&stream == &std::cout && !lines.empty() ? "\n" : "");
    for (const std::string& line : lines) {
        stream << printable(line) << '\n';
    }
}

QJsonObject answerJson(const LoadedScene& loaded, const Coverage& coverage,
                       const std::vector<std::string>& warnings) {
    const Scene& scene = loaded.scene;
    QJsonArray remarks;
    std::ranges::transform(warnings, std::back_inserter(remarks), QString::fromStdString);
    QJsonObject answer{{"region_area", coverage.regionArea},
                       {"covered_area", coverage.coveredArea()},
                       {"covered_fraction", coverage.coveredFraction()},
                       {"unit", unitOf(scene)},
                       {"at_least", levelsJson(coverage.atLeast)},
                       {"sensors", static_cast<qint64>(scene.disks.size())},
                       {"warnings", remarks}};
    if (coverage.hasDemand()) {
        answer["region_demand"] = coverage.regionDemand;
        answer["covered_demand"] = coverage.coveredDemand();
        answer["covered_demand_fraction"] = coverage.coveredDemandFraction();
        answer["demand_at_least"] = levelsJson(coverage.demandAtLeast);
    }
    if (const QJsonObject read = readJson(loaded.account); !read.isEmpty()) {
        answer["read"] = read;
    }
    return answer;
}

QJsonArray rowsJson(const Table& table) {
    QJsonArray rows;
    for (const std::vector<Table::Cell>& row : table.rows) {
        QJsonObject object;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const auto* words = std::get_if<std::string>(&row[i]);
            object[table.columns[i].c_str()] = words != nullptr
                                                   ? QJsonValue(QString::fromStdString(*words))
                                                   : QJsonValue(std::get<double>(row[i]));
        }
        rows.push_back(object);
    }
    return rows;
}

void printJson(const QJsonObject& object) {
    // Qt escapes only the controls that JSON forbids, and a terminal obeys more than those.
    QString text = QJsonDocument(object).toJson();
    for (char16_t control = 0x7F; control <= 0x9F; ++control) {
        text.replace(control, QString::asprintf("\\u%04x", control));
    }
    std::cout << text.toStdString();
}

void printTable(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        // A row's last cell may run on without widening its column.
        for (std::size_t i = 0; i + 1 < row.size(); ++i) {
            widths[i] = std::max(widths[i], widthOnTerminal(row[i]));
        }
    }
    for (const auto& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            const bool isLast = i + 1 == row.size();
            std::cout << row[i]
                      << (isLast ? "" : std::string(widths[i] - widthOnTerminal(row[i]) + 2, ' '));
        }
        std::cout << '\n';
    }
}

void printTable(const Table& table) {
    std::vector<std::vector<std::string>> rows{table.columns};
    for (const std::vector<Table::Cell>& row : table.rows) {
        rows.emplace_back();
        for (std::size_t i = 0; i < row.size(); ++i) {
            const auto* words = std::get_if<std::string>(&row[i]);
            rows.back().push_back(words != nullptr
                                      ? printable(words->empty() ? "-" : *words)
                                      : numberText(std::get<double>(row[i]), table.columns[i]));
        }
    }
    std::ranges::replace(rows.front(), std::string("seconds"), std::string("time"));
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const auto isNumber = [&](const std::vector<Table::Cell>& row) {
            return std::holds_alternative<double>(row[column]);
        };
        if (std::ranges::any_of(table.rows, isNumber)) {
            alignNumbers(rows, column, Terminal::numbers().decimalMark().toStdString());
        }
    }
    printTable(rows);
}

ProgressLine::ProgressLine()
    : showAfter_(std::chrono::steady_clock::now() + std::chrono::milliseconds(500)) {}

void ProgressLine::clear() {
    if (std::exchange(isShown_, false)) {
        std::cerr << "\r     \r";
    }
}

RunControl ProgressLine::control() {
    if (isatty(STDERR_FILENO) == 0) {
        return {};
    }
    return {.progress = [this](double fraction) {
        if (std::chrono::steady_clock::now() >= showAfter_) {
            isShown_ = true;
            std::cerr << '\r' << static_cast<int>(100 * fraction) << '%';
        }
    }};
}

} // namespace quadcover
