#pragma once

#include "core/io/demand/georeference.h"

namespace quadcover {

struct DemandAccount;
struct DemandRequest;
class SourceFile;

/// The pixels that were read of one raster, or of one table of cells.
struct PixelGrid {
    struct Window {
        Georeference::Part part;
        /// Row by row. NaN for no data.
        std::vector<double> values{};

        /// Null outside it.
        [[nodiscard]] double* at(Point pixel);
        /// The centre of a value's pixel.
        [[nodiscard]] Point pixelOf(std::size_t position) const;
    };

    Georeference reference;
    /// Whether values are for each km² or square unit.
    bool isDensity = false;
    std::vector<Window> windows{};

    [[nodiscard]] double pixelCount() const;
};

/// The system of a grid within `bounds`: `named`, if the file or the user names one, and else an
/// assumed one. Empty on the plane. Notes it in `account`. Throws InputError.
[[nodiscard]] std::string systemOfGrid(const std::string& named, const Box& bounds,
                                       const SourceFile& file, const DemandRequest& request,
                                       DemandAccount& account);

/// A grid of `size` pixels in that system, with its windows, which have no values yet. Throws
/// InputError.
[[nodiscard]] PixelGrid placeGrid(const std::array<double, 6>& transform, Point size,
                                  const std::string& crs, const SourceFile& file,
                                  const DemandRequest& request);

/// Adds a tile for each window. `allPixels` is the count for the whole demand.
void addTilesOf(PixelGrid grid, double allPixels, std::vector<RasterTile>& tiles);

/// As ReadDemand::hasDataAt.
[[nodiscard]] std::function<bool(Point)> extentOfData(const PixelGrid& grid);

} // namespace quadcover
