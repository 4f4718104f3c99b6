#include "core/io/regions/region_tables.h"

#include "core/io/formats/shape_cell.h"
#include "core/io/regions/vertex_rings.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

DataLayer layerLike(const DataLayer& table, const TableLayout& layout) {
    DataLayer layer{.file = table.file,
                    .format = table.format,
                    .name = table.name,
                    .warnings = table.warnings,
                    .countsLines = table.isTable()};
    std::ranges::for_each(layout.doubts, [&](const std::string& words) { layer.warn(words); });
    return layer;
}

/// GMT's ">", MATLAB's and R's missing values, and a name or a count on a line of its own.
bool partsRings(const TableRow& row, const TableLayout& layout) {
    const auto isMissing = [&](std::size_t column) {
        return isAmong(lowerCase(row[column].text), " nan na null none end ") ||
               row[column].text.empty();
    };
    const auto filled =
        std::ranges::count_if(row.cells, [](const TableCell& cell) { return !cell.text.empty(); });
    const bool isLabel = filled == 1 && !layout.position &&
                         row[0].text.find_first_of(".,") == std::string::npos &&
                         !parsePosition(row[0].text);
    return row[0].text.starts_with('>') || isLabel ||
           std::ranges::all_of(layout.placeColumns(), isMissing);
}

std::vector<TableVertex> verticesIn(const DataLayer& table, const TableLayout& layout,
                                    std::span<const std::size_t> others, const Reading& reading) {
    std::vector<TableVertex> vertices;
    std::vector<std::string_view> cells(others.size());
    std::vector<std::vector<std::string>> headerRows;
    RingBreak pending = RingBreak::None;
    const std::unique_ptr<RowReader> rows = rowsOf(table, layout);
    for (TableRow row; rows->next(row);) {
        reading.checkpoint();
        const RowKind kind = layout.kindOf(row);
        const std::optional<Point> place =
            kind == RowKind::Data && !isComment(row) ? layout.placeIn(row) : std::nullopt;
        pending = std::max(pending, row.followsGap || (isComment(row) && !looksLikeData(row) &&
                                                       (row.cells.size() != layout.width ||
                                                        !numberIn(row.cells.back())))
                                        ? RingBreak::Gap
                                        : RingBreak::None);
        if (kind == RowKind::Header) {
            headerRows.push_back(row.texts());
        } else if (place && row.fault.empty() && !layout.isTooLong(row)) {
            std::ranges::transform(others, cells.begin(), [&](std::size_t column) {
                return std::string_view(row[column].text);
            });
            vertices.push_back(
                {*place, row.line, std::exchange(pending, RingBreak::None), packCells(cells)});
            limitVertices(vertices.size(), table.file);
        } else if (kind == RowKind::Data && !isComment(row)) {
            if (!partsRings(row, layout) && std::ranges::count(headerRows, row.texts()) == 0) {
                throw InputError(
                    table.remark(Message::tr("%1 is not a vertex; write an x and a y for each")
                                     .with(excerpt(listOf(row.cells, &TableCell::text))),
                                 row.line));
            }
            pending = RingBreak::Mark;
        }
    }
    return vertices;
}

/// Surfer puts a line "count, flag" before each closed ring.
std::vector<TableVertex> withoutCountLines(std::vector<TableVertex> vertices) {
    std::vector<TableVertex> kept;
    for (auto at = vertices.begin(); at != vertices.end();) {
        const auto [count, flag] = at->place;
        const auto size = static_cast<std::ptrdiff_t>(std::clamp(count, 0.0, 1e9));
        if (count != std::trunc(count) || size < 4 || size >= vertices.end() - at ||
            (flag != 0 && flag != 1) || at[1].place != at[size].place) {
            return vertices;
        }
        kept.insert(kept.end(), at + 1, at + 1 + size);
        at += 1 + size;
    }
    return kept;
}

} // namespace

DataLayer readShapeTable(const DataLayer& table, const TableLayout& layout, RegionAccount& account,
                         const Reading& reading) {
    const std::size_t outline = layout.outline.value_or(0);
    DataLayer layer = layerLike(table, layout);
    FeatureCollector collector(layer, reading);
    for (std::size_t column = outline + 1; column < layout.width; ++column) {
        if (layout.mostly(column, [](const TableCell& cell) {
                return shapeInCell(cell.text) == CellShape::Extent;
            })) {
            layer.warn(
                Message::tr("the shapes are taken from the column %1, and not from %2")
                    .with(excerpt(layout.headingOf(outline)), excerpt(layout.headingOf(column))));
        }
    }
    const std::unique_ptr<RowReader> rows = rowsOf(table, layout);
    for (TableRow row; rows->next(row);) {
        if (layout.kindOf(row) != RowKind::Data &&
            shapeInCell(row[outline].text) == CellShape::None) {
            continue;
        }
        Feature feature{.number = row.line, .fault = row.fault};
        const std::string& text = row[outline].text;
        try {
            // A text with no digit, such as "NULL" or a footer, is a row without a shape.
            if (feature.fault.empty() && std::ranges::any_of(text, isDigit) && !isComment(row)) {
                feature.shapes = parseShapeCell(
                    text, [](const std::string& words, std::size_t) { throw InputError(words); });
            }
        } catch (const InputError& error) {
            feature.fault = error.what();
        }
        for (std::size_t column = 0; column < layout.width; ++column) {
            if (column != outline) {
                collector.set(feature, layout.headingOf(column), row[column]);
            }
        }
        collector.add(std::move(feature));
    }
    account.reasons = layout.reasons;
    account.reasons["coordinates"] = Message::tr("by the cells").text();
    account.columns = Message::tr("shapes = %1").with(columnCalled(layout.headingOf(outline)));
    return layer;
}

DataLayer readVertexTable(const DataLayer& table, const TableLayout& layout, RegionAccount& account,
                          const Reading& reading) {
    if (!layout.hasPlaces()) {
        table.file.refuse(Message::tr("it holds no polygons that can be made out; a list of "
                                      "vertices has an x and a y on each line")
                              .text());
    }
    if (layout.question.find("--decimal") != std::string::npos) {
        table.file.refuse(layout.question);
    }
    if (!layout.question.empty() || layout.isOInDoubt) {
        table.file.refuse(Message::tr("its coordinates can be read in two ways; keep one pair of "
                                      "columns, and write west and east as W and E")
                              .text());
    }
    if (layout.radius && !layout.header.empty()) {
        table.file.refuse(
            Message::tr("it has a column of radii, so it looks like sensors and not like a "
                        "polygon; the region comes first and the sensors second")
                .text());
    }
    std::vector<std::size_t> others;
    const std::vector<std::size_t> places = layout.placeColumns();
    for (std::size_t column = 0; column < layout.width; ++column) {
        others.insert(others.end(), std::ranges::count(places, column) == 0 ? 1 : 0, column);
    }
    const std::vector<TableVertex> vertices =
        withoutCountLines(verticesIn(table, layout, others, reading));
    const RingColumns columns = findRingColumns(vertices, others, layout);

    DataLayer layer = layerLike(table, layout);
    layer.crs = layout.isInDegrees ? kLonLat : "";
    addRingFeatures(vertices, others, columns, layout, layer, reading);
    account.reasons = layout.reasons;
    const auto heading = [&](const AxisColumns& axis) {
        return layout.headingOf(layout.position.value_or(axis.value.value_or(0)));
    };
    account.columns = coordinatesClause(heading(layout.x), heading(layout.y));
    std::vector<std::size_t> keys = columns.ofPolygons;
    std::ranges::copy(columns.ofRings, std::back_inserter(keys));
    if (!keys.empty()) {
        account.columns =
            Message::tr("%1, rings by %2").with(account.columns, listOf(keys, [&](std::size_t key) {
                                                    return columnCalled(
                                                        layout.headingOf(others[key]));
                                                }));
    }
    return layer;
}

} // namespace quadcover
