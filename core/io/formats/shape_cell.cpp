#include "core/io/formats/shape_cell.h"

#include "core/io/formats/bracket_list.h"
#include "core/io/formats/json_dialects.h"
#include "core/io/formats/ogr_shapes.h"
#include "core/io/formats/wkt.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/gdal.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/text/words.h"

#include <QByteArray>
#include <QtEndian>

namespace quadcover {
namespace {

/// Without the prefix of PostgreSQL or SQL Server. Empty unless it could be WKB.
std::string_view hexDigitsIn(std::string_view text) {
    constexpr std::size_t kDigitsOfAPoint = 42;
    text.remove_prefix(text.starts_with("\\x") || text.starts_with("0x") ? 2 : 0);
    return text.size() >= kDigitsOfAPoint && (text.starts_with("00") || text.starts_with("01")) &&
                   text.substr(0, 200).find_first_not_of("0123456789abcdefABCDEF") ==
                       std::string_view::npos
               ? text
               : "";
}

QByteArray bytesOfHex(std::string_view digits) {
    return QByteArray::fromHex(QByteArrayView(digits).toByteArray());
}

std::uint32_t wordOfWkb(const QByteArray& wkb, qsizetype offset) {
    const char* word = QByteArrayView(wkb).sliced(offset).constData();
    return wkb[0] == 1 ? qFromLittleEndian<quint32>(word) : qFromBigEndian<quint32>(word);
}

Shapes shapesOfWkb(std::string_view digits, const Refusal& refuse) {
    QByteArray wkb = bytesOfHex(digits);
    // PostGIS flags an SRID in the type, and puts it behind that.
    constexpr std::uint32_t kHasSrid = 0x20000000;
    const bool hasSrid = (wordOfWkb(wkb, 1) & kHasSrid) != 0;
    const std::uint32_t srid = hasSrid ? wordOfWkb(wkb, 5) : 0;
    if (hasSrid) {
        wkb[wkb[0] == 1 ? 4 : 1] ^= 0x20;
        wkb.remove(5, 4);
    }
    const GdalErrors quiet;
    OGRGeometry* geometry = nullptr;
    OGRGeometryFactory::createFromWkb(wkb.constData(), nullptr, &geometry,
                                      static_cast<std::size_t>(wkb.size()));
    const std::unique_ptr<OGRGeometry> owner(geometry);
    Shapes shapes{.crs = srid > 0 ? "EPSG:" + toText(srid) : ""};
    if (const std::string fault =
            owner ? addOgrShapes(*owner, shapes)
                  : Message::tr("its WKB is cut off or damaged; export it again").text();
        !fault.empty()) {
        refuse(fault, 0);
    }
    return shapes;
}

Shapes shapesOfPairs(std::string_view text, const Refusal& refuse) {
    std::vector<Ring> rings(1);
    for (const TableRow& row : parseBracketList(text, refuse)) {
        if (!row[0].number || !row[1].number || row.cells.size() > 3) {
            refuse(Message::tr("%1 is not a vertex; write an x and a y for each")
                       .with(excerpt(listOf(row.cells, &TableCell::text))),
                   0);
        }
        rings.resize(rings.size() + (row.followsGap ? 1 : 0));
        rings.back().push_back({row[0].number.value_or(0), row[1].number.value_or(0)});
    }
    return {nestRings(std::move(rings))};
}

} // namespace

CellShape shapeInCell(std::string_view text) {
    text = trimmed(text);
    const auto kind = [](bool isPoint) { return isPoint ? CellShape::Point : CellShape::Extent; };
    if (const std::string_view digits = hexDigitsIn(text); !digits.empty()) {
        const QByteArray start = bytesOfHex(digits.substr(0, 10));
        const std::uint32_t type = (wordOfWkb(start, 1) & 0xFFFFU) % 1000;
        return type >= 1 && type <= 17 ? kind(type == 1 || type == 4) : CellShape::None;
    }
    if (text.ends_with(')') && startsLikeWkt(text)) {
        return kind(lowerCase(text.substr(0, text.find('('))).find("point") != std::string::npos);
    }
    if (text.starts_with('{') && text.ends_with('}') &&
        text.find("coordinates") != std::string::npos) {
        return kind(text.find("Point") != std::string_view::npos);
    }
    const bool isList =
        isAmong(text.substr(0, 2), " [[ [( (( ") && (text.ends_with(']') || text.ends_with(')')) &&
        text.find_first_of("\"'") == std::string_view::npos && std::ranges::count(text, ',') >= 5;
    return isList ? CellShape::Extent : CellShape::None;
}

Shapes parseShapeCell(std::string_view text, const Refusal& refuse) {
    text = trimmed(text);
    if (const std::string_view digits = hexDigitsIn(text); !digits.empty()) {
        return shapesOfWkb(digits, refuse);
    }
    if (text.starts_with('[') || text.starts_with('(')) {
        return shapesOfPairs(text, refuse);
    }
    Shapes shapes;
    if (text.starts_with('{')) {
        try {
            shapes = shapesOfGeoJson(JsonText(asJson(std::string(text)), refuse).values()[0]);
        } catch (const GeometryFault& fault) {
            refuse(fault.what(), 0);
        }
        const Box bounds = boundsOfShapes(shapes);
        shapes.crs = bounds.intersection({{-360, -91}, {360, 91}}) == bounds ? kLonLat : "";
        return shapes;
    }
    for (Shapes& part : parseWkt(text, refuse)) {
        std::ranges::move(part.polygons, std::back_inserter(shapes.polygons));
        std::ranges::move(part.lines, std::back_inserter(shapes.lines));
        std::ranges::move(part.points, std::back_inserter(shapes.points));
        shapes.crs = part.crs;
    }
    return shapes;
}

} // namespace quadcover
