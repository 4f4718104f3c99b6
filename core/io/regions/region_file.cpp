#include "core/io/regions/region_file.h"

#include "core/io/regions/gdal_region.h"
#include "core/io/regions/wkt.h"

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

struct RegionFormat {
    std::string_view extension;
    RegionData (*read)(const SourceFile&, Warnings&);
};

RegionData readWktFile(const SourceFile& file, Warnings& /*warnings*/) {
    return parseWkt(file.text(), file.refusal());
}

constexpr std::array kRegionFormats{
    RegionFormat{".wkt", readWktFile},      RegionFormat{".txt", readWktFile},
    RegionFormat{".geojson", readWithGdal}, RegionFormat{".json", readWithGdal},
    RegionFormat{".shp", readWithGdal},     RegionFormat{".zip", readWithGdal},
};

} // namespace

RegionData readRegion(const SourceFile& file, Warnings& warnings) {
    const auto* format =
        std::ranges::find(kRegionFormats, file.extension(), &RegionFormat::extension);
    if (format == kRegionFormats.end()) {
        file.refuse(Message::tr("a region file's name must end in one of %1; the region comes "
                                "first and the sensors second")
                        .with(listOf(kRegionFormats, &RegionFormat::extension)));
    }
    RegionData data = format->read(file, warnings);
    if (data.polygons.empty()) {
        file.refuse(
            Message::tr(
                "it holds no polygons; a region is made of polygons, and comes before the sensors")
                .text());
    }
    return data;
}

} // namespace quadcover
