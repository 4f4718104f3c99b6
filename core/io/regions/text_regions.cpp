#include "core/io/regions/text_regions.h"

#include "core/geometry/rings.h"
#include "core/io/coordinate_system.h"
#include "core/io/regions/nest_rings.h"
#include "core/io/regions/repair.h"
#include "core/io/regions/wkt.h"
#include "core/io/sensors/sensor_tables.h"
#include "core/io/tables/spaced_text.h"
#include "core/io/words.h"

namespace quadcover {
namespace {

void addWkt(RegionData& data, std::string_view text, const Refusal& refuse,
            std::vector<std::string> values = {}) {
    WktShapes shapes = parseWkt(text, refuse);
    data.crs = shapes.crs.empty() ? data.crs : shapes.crs;
    if (!shapes.polygons.empty() || !shapes.lines.empty()) {
        data.features.push_back(
            {std::move(shapes.polygons), std::move(shapes.lines), std::move(values)});
    }
}

bool isWktCell(const std::string& cell) {
    const std::string start = lowerCase(cell.substr(0, 40));
    const auto opens = [&](const char* word) { return start.starts_with(word); };
    return start.find('(') != std::string::npos &&
           std::ranges::any_of(std::array{"polygon", "multi", "linestring", "srid="}, opens);
}

std::optional<RegionData> readWktColumn(const SourceFile& file, const std::string& text) {
    for (const TableSource& way : waysToCut(text)) {
        const std::unique_ptr<RowReader> rows = way();
        TableRow header;
        TableRow row;
        if (!rows->next(header) || !rows->next(row) || row.cells.size() != header.cells.size()) {
            continue;
        }
        const auto column = static_cast<std::size_t>(
            std::ranges::find_if(
                row.cells,
                [](const std::string& cell) { return isWktCell(cell) && cell.ends_with(')'); }) -
            row.cells.begin());
        if (column == row.cells.size()) {
            continue;
        }
        RegionData data{.file = file, .fields = header.cells};
        do {
            row.cells.resize(header.cells.size());
            const std::string shape = std::exchange(row.cells[column], {});
            addWkt(
                data, shape,
                [&](const std::string& words, std::size_t) { file.refuse(words, row.line); },
                row.cells);
        } while (rows->next(row));
        return data;
    }
    return std::nullopt;
}

RegionData verticesOf(const PlaceTable& table, const Reading& reading) {
    const Layout& layout = table.layout;
    if (!layout.problem.empty()) {
        table.file.refuse(Message::tr("it holds no polygons that can be made out; a list of "
                                      "vertices has an x and a y on each line")
                              .text());
    }
    if (layout.radius && !layout.header.empty()) {
        table.file.refuse(
            Message::tr("it has a column of radii, so it looks like sensors and not like a "
                        "polygon; the region comes first and the sensors second")
                .text());
    }
    std::vector<Ring> rings(1);
    const std::unique_ptr<RowReader> rows = table.rows();
    // In a double-spaced list, empty lines part nothing.
    const bool isDense =
        layout.sample.size() < 2 || layout.sample[1].line == layout.sample[0].line + 1;
    std::size_t lastLine = 0;
    for (TableRow row; rows->next(row);) {
        reading.checkpoint();
        if (row.line <= layout.lastLineBeforeData || isDecoration(row) ||
            row.cells.front().starts_with('>')) {
            continue;
        }
        const std::optional<Point> vertex = layout.placeIn(row);
        if (!vertex || !row.fault.empty() ||
            (row.cells.size() > layout.width && !row.cells.back().empty())) {
            table.file.refuse(Message::tr("%1 is not a vertex; write an x and a y on each line")
                                  .with(excerpt(listOf(row.cells, std::identity()))),
                              row.line);
        }
        const Ring& open = rings.back();
        if (open.size() >= 3 &&
            ((isDense && row.line > lastLine + 1) || open.front() == open.back())) {
            rings.emplace_back();
        }
        rings.back().push_back(*vertex);
        lastLine = row.line;
    }
    if (rings.back().size() < 3) {
        table.file.refuse(
            Message::tr("a polygon needs three vertices or more, and the one that ends here has %1")
                .with(rings.back().size()),
            lastLine);
    }
    return {.file = table.file,
            .name = table.name,
            .features = {{nestRings(std::move(rings))}},
            .crs = layout.isInDegrees ? kLonLat : "",
            .isVertexList = true};
}

} // namespace

RegionData readWktFile(const SourceFile& file, const Reading& reading) {
    RegionData data{file};
    addWkt(data, file.text(reading), file.refusal());
    return data;
}

RegionData readPolyFile(const SourceFile& file, const Reading& reading) {
    const std::string text = file.text(reading);
    SpacedText lines(std::string_view(text).substr(std::min(text.find('\n'), text.size())));
    Region outlines;
    Region holes;
    TableRow row;
    const auto nextBeforeEnd = [&] {
        if (!lines.next(row)) {
            file.refuse(Message::tr("it ends before its last END; is the file cut off?").text(),
                        row.line);
        }
        return lowerCase(row.cells.front()) != "end";
    };
    while (nextBeforeEnd()) {
        Ring& ring = (row.cells.front().starts_with('!') ? holes : outlines).emplace_back().outline;
        while (nextBeforeEnd()) {
            const std::optional<double> x = parseNumber(row.cells.front());
            const std::optional<double> y = parseNumber(row.cells.back());
            if (!x || !y || row.cells.size() != 2 || std::abs(*x) > 360 || std::abs(*y) > 90) {
                file.refuse(Message::tr("%1 is not a longitude and a latitude, or END")
                                .with(excerpt(listOf(row.cells, std::identity()))),
                            row.line);
            }
            ring.push_back({*x, *y});
        }
    }
    // An outline inside a hole is an island, and that hole is not cut out of it.
    for (Polygon& polygon : outlines) {
        const Box bounds = boundsOf(polygon.outline);
        for (const Polygon& hole : holes) {
            if (boundsOf(hole.outline).intersection(bounds) != bounds &&
                ringsOverlap(polygon.outline, hole.outline)) {
                polygon.holes.push_back(hole.outline);
            }
        }
    }
    return {.file = file,
            .features = std::vector<Feature>(outlines.empty() ? 0 : 1, {outlines}),
            .crs = kLonLat};
}

std::vector<RegionData> readVertexTables(const SourceFile& file, const Reading& reading) {
    if (const std::string start = lowerCase(file.head());
        !isZip(file) && (start.find("polygon") != std::string::npos ||
                         start.find("linestring") != std::string::npos)) {
        if (std::optional<RegionData> data = readWktColumn(file, file.text(reading))) {
            return {std::move(*data)};
        }
    }
    // What the user says of columns is meant for the sensors. A radius makes "1 x y" a numbered
    // vertex.
    const InputOptions options{.radius = "0",
                               .decimalMark = reading.options.decimalMark,
                               .encoding = reading.options.encoding};
    std::vector<PlaceTable> tables = tablesIn(file, {options, reading.warnings, reading.control});
    if (std::ranges::any_of(tables,
                            [](const PlaceTable& table) { return table.layout.hasPlaces(); })) {
        std::erase_if(tables, [&](const PlaceTable& table) {
            return !table.layout.hasPlaces() || (tables.size() > 1 && table.layout.radius);
        });
    }
    std::vector<RegionData> layers;
    std::ranges::transform(tables, std::back_inserter(layers),
                           [&](const PlaceTable& table) { return verticesOf(table, reading); });
    return layers;
}

} // namespace quadcover
