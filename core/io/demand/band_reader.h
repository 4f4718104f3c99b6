#pragma once

#include "core/io/demand/no_data.h"
#include "core/io/demand/raster_file.h"

namespace quadcover {

/// The values of one band, with its scale and offset applied. A pixel is NaN if any one of these
/// hides it: the file's no-data values, the user's, a mask or an alpha band.
class BandReader {
public:
    BandReader(RasterFile& raster, GDALRasterBand& band, NoDataCodes codes);

    /// Calls visit(row, values) for the rows of a window of pixels. Throws InputError for a damaged
    /// file or a value that no demand can have.
    void forEachRow(const Box& pixels, const Reading& reading,
                    const std::function<void(int, std::span<const double>)>& visit);

    /// Among the pixels read since the last call.
    [[nodiscard]] std::optional<FillFinder::Fill> takeFill();

private:
    [[nodiscard]] double valueOf(double stored, int row, std::size_t column);

    RasterFile& raster_;
    GDALRasterBand& band_;
    NoDataCodes codes_;
    std::vector<GDALRasterBand*> masks_;
    /// GDAL before 3.7 gives signed bytes as unsigned ones.
    bool needsSign_;
    double scale_;
    double offset_;
    FillFinder fills_;
};

} // namespace quadcover
