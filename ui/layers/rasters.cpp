#include "ui/layers/rasters.h"

#include "ui/layers/layer.h"
#include "ui/model/inspection.h"

namespace quadcover {

const DepthRaster& Rasters::region(const Easel& easel) {
    return region_.get(easel.picture.scene.region, easel.camera, [&](DepthRaster& raster) {
        raster.start(easel.camera, 4);
        for (const RingView& ring : easel.picture.scene.region->mapRings().views()) {
            if (ring.bounds.meets(easel.camera.window(1))) {
                raster.add(ring.points);
            }
        }
        raster.finish();
    });
}

const DepthRaster& Rasters::sensors(const Easel& easel) {
    const SensorSnapshot& sensors = *easel.picture.scene.sensors;
    return sensors_.get(easel.picture.scene.sensors, easel.camera, [&](DepthRaster& raster) {
        const Box window = easel.camera.window();
        double rows = 0;
        for (const MapDisk& disk : sensors.mapDisks()) {
            rows += disk.bounds().meets(window) ? disk.bounds().intersection(window).height() : 0;
        }
        // In a crowd, no single edge stands out enough to need the finer sampling.
        const bool isCrowd = rows * easel.camera.scale * easel.camera.pixelRatio > 1.5e6;
        raster.start(easel.camera, isCrowd ? 1 : 4);
        for (const MapDisk& disk : sensors.mapDisks()) {
            easel.checkpoint();
            if ((*sensors.list())[disk.sensor].isOn) {
                raster.add(disk);
            }
        }
        raster.finish();
    });
}

const std::vector<std::optional<CellRef>>& Rasters::cells(const Easel& easel) {
    const Picture& picture = easel.picture;
    return cells_.get({picture.run, picture.playhead}, easel.camera, [&](auto& cells) {
        const Projection& projection = picture.scene.projection;
        cells.clear();
        for (int y = 0; y < easel.camera.size.height(); ++y) {
            easel.checkpoint();
            for (int x = 0; x < easel.camera.size.width(); ++x) {
                const Point onMap = easel.camera.toMap({x + 0.5, y + 0.5});
                const bool exists =
                    projection.kind() != Projection::Kind::World || Box::world().contains(onMap);
                cells.push_back(
                    exists ? cellAt(*picture.run, picture.playhead, projection.toScene(onMap))
                           : std::nullopt);
            }
        }
    });
}

const QPainterPath& Rasters::band(const Easel& easel, DepthBand band) {
    const Snapshot& scene = easel.picture.scene;
    if (!bands_.get({scene.region, scene.sensors}, easel.camera, [](auto& paths) { paths.clear(); })
             .contains(band)) {
        bands_.data[band] = bandPath(scene, easel.camera, band, easel.stop);
    }
    return bands_.data.at(band);
}

QImage blankImage(const Camera& camera) {
    QImage image(camera.deviceSize(), QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(camera.pixelRatio);
    image.fill(Qt::transparent);
    return image;
}

std::span<QRgb> pixelsOf(QImage& image, int row) {
    return {reinterpret_cast<QRgb*>(image.scanLine(row)), static_cast<std::size_t>(image.width())};
}

} // namespace quadcover
