#pragma once

#include "core/io/source/archive.h"

#include <cstdint>
#include <optional>

namespace quadcover {

/// The formats that have a decoder. Json stands for all its dialects.
enum class Format : std::uint8_t {
    Table,
    BracketList,
    Wkt,
    Poly,
    Json,
    Kml,
    Xlsx,
    Ods,
    Shapefile,
    GeoPackage,
    FlatGeobuf,
    Gml,
    Gpx,
    MapInfo,
    Geodatabase
};

/// By content, since names mislead. For any file but a zip. Throws InputError, with the name of
/// the format if it is known and not read.
[[nodiscard]] Format formatOf(const SourceFile& file);

/// Xlsx or Ods, or nothing for an ordinary archive. Throws InputError for other documents.
[[nodiscard]] std::optional<Format> formatOfZip(const Archive& members, const SourceFile& file);

/// Whether text starts as well-known text of a geometry does.
[[nodiscard]] bool startsLikeWkt(std::string_view text);

} // namespace quadcover
