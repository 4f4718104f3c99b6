#include "core/io/demand/band_reader.h"

#include "core/io/text/words.h"

#include <utility>

namespace quadcover {

namespace {

bool isMarkedSigned(GDALRasterBand& band) {
    const char* type = band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE");
    return band.GetRasterDataType() == GDT_Byte && type != nullptr && EQUAL(type, "SIGNEDBYTE");
}

FillFinder fillFinderFor(GDALRasterBand& band) {
    const bool hasSevenBits =
        isMarkedSigned(band) || EQUAL(GDALGetDataTypeName(band.GetRasterDataType()), "Int8");
    return FillFinder(hasSevenBits ? 127 : 255);
}

} // namespace

BandReader::BandReader(RasterFile& raster, GDALRasterBand& band, NoDataCodes codes)
    : raster_(raster), band_(band), codes_(std::move(codes)), masks_(raster.masksOf(band)),
      needsSign_(isMarkedSigned(band)), scale_(band.GetScale()), offset_(band.GetOffset()),
      fills_(fillFinderFor(band)) {
    int isDeclared = FALSE;
    if (const double code = band.GetNoDataValue(&isDeclared); isDeclared != FALSE) {
        codes_.add(code);
    }
    // netCDF may have both, and a list of the second, where GDAL heeds one value.
    for (const char* key : {"_FillValue", "missing_value"}) {
        const char* list = band.GetMetadataItem(key);
        for (const std::string_view word : splitAt(list != nullptr ? list : "", "{}, ")) {
            codes_.add(parseNumber(word).value_or(std::nan("")));
        }
    }
}

double BandReader::valueOf(double stored, int row, std::size_t column) {
    const double number = needsSign_ && stored > 127 ? stored - 256 : stored;
    if (std::isnan(number) || codes_.has(number) || (needsSign_ && codes_.has(stored))) {
        return std::nan("");
    }
    const double value = scale_ * number + offset_;
    if (value < 0 || value > 1e100) {
        raster_.file().refuse(
            Message::tr("the pixel in row %1, column %2 has the value %3, which no demand can "
                        "have; if that stands for no data, use --demand-nodata=%3")
                .with(row + 1, column + 1, noDataText(number)));
    }
    fills_.see(number);
    return value;
}

void BandReader::forEachRow(const Box& pixels, const Reading& reading,
                            const std::function<void(int, std::span<const double>)>& visit) {
    const int left = static_cast<int>(pixels.min.x);
    int blockWidth = 1;
    int blockHeight = 1;
    band_.GetBlockSize(&blockWidth, &blockHeight);
    std::vector<double> values(static_cast<std::size_t>(pixels.width()));
    std::vector<double> shown(values.size());
    for (int row = static_cast<int>(pixels.min.y); row < static_cast<int>(pixels.max.y); ++row) {
        raster_.readRow(band_, left, row, values);
        for (GDALRasterBand* mask : masks_) {
            raster_.readRow(*mask, left, row, shown);
            std::ranges::transform(values, shown, values.begin(), [](double value, double opacity) {
                return opacity > 0 ? value : std::nan("");
            });
        }
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = valueOf(values[i], row, static_cast<std::size_t>(left) + i);
        }
        visit(row, values);
        // Left alone, GDAL's cache would grow to a twentieth of the memory.
        if ((row + 1) % std::max(blockHeight, 256) == 0) {
            raster_.dropCaches();
            reading.report((row - pixels.min.y) / pixels.height());
        }
    }
}

std::optional<FillFinder::Fill> BandReader::takeFill() {
    const FillFinder finder = std::exchange(fills_, fillFinderFor(band_));
    return codes_.areAll() ? std::nullopt : finder.found();
}

} // namespace quadcover
