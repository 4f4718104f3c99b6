#include "core/io/project/project_parts.h"

#include "core/base/message.h"
#include "core/io/formats/delimited_text.h"
#include "core/io/formats/wkt.h"
#include "core/io/source/encoding.h"
#include "core/io/source/limits.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <string_view>
#include <vector>

namespace quadcover {
namespace {

constexpr std::size_t kFixedColumns = 5;
/// A file at the limit may have none of the columns that a project adds.
constexpr std::size_t kMostSavedColumns = limits::kColumns + kFixedColumns;

bool liesOn(Surface surface, Point point) {
    return surface == Surface::Earth ? std::abs(point.x) <= 540 && std::abs(point.y) <= 90
                                     : std::max(std::abs(point.x), std::abs(point.y)) <= 1e150;
}

std::vector<std::string> textsFrom(std::size_t first, const TableRow& row) {
    std::vector<std::string> texts;
    std::ranges::transform(std::span(row.cells).subspan(first), std::back_inserter(texts),
                           [](const TableCell& cell) { return validText(cell.text); });
    return texts;
}

} // namespace

std::string regionText(const Region& region) {
    std::string text;
    const auto addRing = [&](const Ring& ring) {
        text += '(';
        for (const Point point : ring) {
            text.append(toText(point.x)).append(" ").append(toText(point.y)).append(", ");
        }
        text.append(toText(ring.front().x)).append(" ").append(toText(ring.front().y)).append(")");
    };
    for (const Polygon& polygon : region) {
        text += "POLYGON (";
        addRing(polygon.outline);
        for (const Ring& hole : polygon.holes) {
            text += ", ";
            addRing(hole);
        }
        text += ")\n";
    }
    return text;
}

Region regionIn(const std::string& text, Surface surface, const Refusal& refuse) {
    Region region = polygonsInWkt(text, refuse);
    const auto open = [&](Ring& ring) {
        if (ring.size() < 4 || ring.front() != ring.back() ||
            !std::ranges::all_of(ring, [&](Point point) { return liesOn(surface, point); })) {
            refuse(Message::tr("a ring is not closed, or has a vertex out of range").text(), 0);
        }
        ring.pop_back();
    };
    for (Polygon& polygon : region) {
        open(polygon.outline);
        std::ranges::for_each(polygon.holes, open);
    }
    return region;
}

std::string sensorsText(const LoadedScene& content, const std::vector<bool>& isOn) {
    std::string text = content.scene.surface == Surface::Earth ? "lon,lat,radius_km,on,name"
                                                               : "x,y,radius,on,name";
    const auto addText = [&](std::string_view cell) {
        text.append(",").append(cell.empty() ? "" : quotedCell(cell));
    };
    std::ranges::for_each(content.detailColumns, addText);
    for (std::size_t i = 0; i < content.scene.disks.size(); ++i) {
        const auto& [centre, radius] = content.scene.disks[i];
        text.append("\n")
            .append(toText(centre.x))
            .append(",")
            .append(toText(centre.y))
            .append(",")
            .append(toText(radius))
            .append(isOn.empty() || isOn[i] ? ",1" : ",0");
        addText(i < content.sensorNames.size() ? content.sensorNames[i] : "");
        const std::string_view details =
            i < content.sensorDetails.size() ? std::string_view(content.sensorDetails[i]) : "";
        std::ranges::for_each(unpackCells(details, content.detailColumns.size()), addText);
    }
    return text + '\n';
}

std::vector<bool> readSensors(const std::string& text, LoadedScene& content,
                              const Refusal& refuse) {
    std::vector<bool> isOn;
    DelimitedText rows(text, ',', kMostSavedColumns);
    TableRow row;
    if (!rows.next(row) || row.cells.size() < kFixedColumns) {
        refuse(Message::tr("its header is missing").text(), 1);
    }
    content.detailColumns = textsFrom(kFixedColumns, row);
    while (rows.next(row)) {
        const bool isWhole =
            row.fault.empty() && row.cells.size() == kFixedColumns + content.detailColumns.size();
        const auto number = [&](std::size_t i) {
            return isWhole ? parseNumber(row[i].text).value_or(std::nan("")) : std::nan("");
        };
        const Disk disk{{number(0), number(1)}, number(2)};
        const bool isUsable = liesOn(content.scene.surface, disk.centre) &&
                              std::isfinite(disk.centre.x + disk.centre.y) && disk.radius >= 0 &&
                              disk.radius <= 1e150 && (number(3) == 0 || number(3) == 1);
        if (!isUsable || content.scene.disks.size() == limits::kSensors) {
            refuse(Message::tr("this row is not a sensor").text(), row.line);
        }
        content.scene.disks.push_back(disk);
        isOn.push_back(number(3) == 1);
        content.sensorNames.push_back(row[4].text);
        content.sensorDetails.push_back(packCells(textsFrom(kFixedColumns, row)));
    }
    return isOn;
}

std::string districtsText(const Districts& districts) {
    std::string text;
    const auto addRow = [&](std::string first, const auto& cells) {
        std::ranges::replace(first, '\n', ' ');
        text += quotedCell(first);
        for (const std::string_view cell : cells) {
            text.append(",").append(quotedCell(cell));
        }
        text += '\n';
    };
    addRow("wkt", districts.fields);
    for (const auto& [region, values] : districts.all) {
        addRow(regionText(region), unpackCells(values, districts.fields.size()));
    }
    return text;
}

Districts districtsIn(const std::string& text, Surface surface, const Refusal& refuse) {
    DelimitedText rows(text, ',', kMostSavedColumns);
    TableRow row;
    if (!rows.next(row)) {
        refuse(Message::tr("its header is missing").text(), 1);
    }
    Districts districts{.fields = textsFrom(1, row)};
    while (rows.next(row)) {
        if (!row.fault.empty() || row.cells.size() != districts.fields.size() + 1) {
            refuse(Message::tr("this row is not a district").text(), row.line);
        }
        const Refusal refuseRow = [&](const std::string& words, std::size_t) {
            refuse(words, row.line);
        };
        districts.all.push_back(
            {regionIn(row[0].text, surface, refuseRow), packCells(textsFrom(1, row))});
    }
    return districts;
}

} // namespace quadcover
