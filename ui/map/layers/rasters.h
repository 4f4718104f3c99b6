#pragma once

#include "ui/jobs/picture.h"
#include "ui/map/layers/demand_shades.h"
#include "ui/map/layers/multiplicity_path.h"
#include "ui/map/layers/multiplicity_raster.h"
#include "ui/map/layers/rim_crowding.h"
#include "ui/map/layers/world_on_map.h"

#include <QHash>
#include <QImage>

#include <functional>
#include <map>
#include <optional>

namespace quadcover {

struct PaintContext;

/// Data that several layers share, kept until its inputs or the camera change.
/// For one thread at a time.
class Rasters {
public:
    /// The fraction of each device pixel that is region.
    [[nodiscard]] const MultiplicityRaster& region(const PaintContext& context);
    /// How many sensors that are on cover each device pixel.
    [[nodiscard]] const MultiplicityRaster& sensors(const PaintContext& context);
    /// A small edit of a long list leaves it as it was.
    [[nodiscard]] const RimCrowding& crowding(const PaintContext& context);
    /// The cell shown at each logical pixel, row by row, for trees that are not upright on the map.
    [[nodiscard]] const std::vector<std::optional<CellRef>>& cells(const PaintContext& context);

    /// The area in a range of multiplicities as a path, for figures.
    [[nodiscard]] const QPainterPath& path(const PaintContext& context, MultiplicityRange range);

    /// The built-in world, set to the context's view.
    [[nodiscard]] WorldOnMap& world(const PaintContext& context);

    /// The fraction of each device pixel that is the world's land.
    [[nodiscard]] const MultiplicityRaster& land(const PaintContext& context);

    [[nodiscard]] const DemandShades& demand(const PaintContext& context);

    /// A label as drawn once. `key` names all that `draw` depends on.
    [[nodiscard]] const QImage& labelImage(const QString& key, const std::function<QImage()>& draw);

private:
    template <class Source, class Data>
    struct Memo {
        Source source{};
        Camera camera{};
        Data data{};

        template <class Fill>
        const Data& get(const Source& newSource, const Camera& newCamera, const Fill& fill) {
            if (source != newSource || camera != newCamera) {
                source = {}; // Filling may be cancelled halfway.
                fill(data);
                source = newSource;
                camera = newCamera;
            }
            return data;
        }
    };

    Memo<std::shared_ptr<const RegionSnapshot>, MultiplicityRaster> region_;
    Memo<std::shared_ptr<const SensorSnapshot>, MultiplicityRaster> sensors_;
    Memo<std::pair<std::shared_ptr<const Run>, Playhead>, std::vector<std::optional<CellRef>>>
        cells_;
    Memo<std::pair<std::shared_ptr<const RegionSnapshot>, std::shared_ptr<const SensorSnapshot>>,
         std::map<MultiplicityRange, QPainterPath>>
        paths_;
    Memo<std::tuple<std::shared_ptr<const Sensors>, MapProjection, bool>, RimCrowding> crowding_;
    WorldOnMap world_;
    Memo<MapProjection, MultiplicityRaster> land_;
    Memo<std::pair<Demand, MapProjection>, DemandShades> demand_;
    QHash<QString, QImage> labelImages_;
};

/// A transparent image of the camera's size, to be filled through pixelsOf.
[[nodiscard]] QImage blankImage(const Camera& camera);
[[nodiscard]] std::span<QRgb> pixelsOf(QImage& image, int row);

/// The columns of `area` in a whole row.
template <class Pixel>
[[nodiscard]] std::span<Pixel> partOfRow(std::span<Pixel> row, const QRect& area) {
    return row.subspan(static_cast<std::size_t>(area.left()),
                       static_cast<std::size_t>(area.width()));
}

/// A premultiplied colour times `fraction` / 256.
constexpr QRgb faded(QRgb colour, std::uint32_t fraction) {
    return (((colour & 0xFF00FFU) * fraction >> 8U) & 0xFF00FFU) |
           ((((colour >> 8U) & 0xFF00FFU) * fraction) & 0xFF00FF00U);
}

} // namespace quadcover
