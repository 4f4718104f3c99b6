#include "ui/map/layers/rasters.h"

#include "ui/jobs/inspection.h"
#include "ui/map/layers/layer.h"

namespace quadcover {

namespace {

void amend(MultiplicityRaster& raster, const SensorSnapshot& sensors, std::uint32_t sensor,
           int times) {
    if ((*sensors.list())[sensor].isOn) {
        for (const MapDisk& disk : sensors.mapDisksOf(sensor)) {
            raster.amend(disk, times);
        }
    }
}

} // namespace

const MultiplicityRaster& Rasters::region(const PaintContext& context) {
    return region_.get(context.picture.scene.region, context.camera,
                       [&](MultiplicityRaster& raster) {
                           raster.start(context.camera, 4);
                           raster.add(context.picture.scene.region->mapRings());
                           raster.finish();
                       });
}

const MultiplicityRaster& Rasters::sensors(const PaintContext& context) {
    const SensorSnapshot& sensors = *context.picture.scene.sensors;
    if (const std::optional<Selection> changed =
            sensors_.source && sensors_.camera == context.camera
                ? sensors.changedSince(*sensors_.source)
                : std::nullopt) {
        for (const std::uint32_t sensor : *changed) {
            amend(sensors_.data, *sensors_.source, sensor, -1);
            amend(sensors_.data, sensors, sensor, 1);
        }
        sensors_.source = context.picture.scene.sensors;
    }
    return sensors_.get(
        context.picture.scene.sensors, context.camera, [&](MultiplicityRaster& raster) {
            const Box window = context.camera.window();
            double rows = 0;
            for (const MapDisk& disk : sensors.mapDisks()) {
                rows +=
                    disk.bounds().meets(window) ? disk.bounds().intersection(window).height() : 0;
            }
            // In a crowd, no single edge stands out enough to need the finer sampling.
            const bool isCrowd = rows * context.camera.scale * context.camera.pixelRatio > 1.5e6;
            raster.start(context.camera, isCrowd ? 1 : 4);
            for (const MapDisk& disk : sensors.mapDisks()) {
                context.checkpoint();
                if ((*sensors.list())[disk.sensor].isOn) {
                    raster.add(disk);
                }
            }
            raster.finish();
        });
}

const RimCrowding& Rasters::crowding(const PaintContext& context) {
    const Snapshot& scene = context.picture.scene;
    const bool hasRegion = !scene.region->drawn()->empty();
    return crowding_.get({scene.sensors->base().list(), scene.projection, hasRegion},
                         context.camera, [&](RimCrowding& crowding) {
                             crowding = crowdingOf(scene.sensors->base().mapDisks(), context.camera,
                                                   hasRegion);
                         });
}

const std::vector<std::optional<CellRef>>& Rasters::cells(const PaintContext& context) {
    const Picture& picture = context.picture;
    return cells_.get({picture.run, picture.playhead}, context.camera, [&](auto& cells) {
        const MapProjection& projection = picture.scene.projection;
        cells.clear();
        for (int y = 0; y < context.camera.size.height(); ++y) {
            context.checkpoint();
            for (int x = 0; x < context.camera.size.width(); ++x) {
                const Point onMap = context.camera.toMap({x + 0.5, y + 0.5});
                const bool exists =
                    projection.kind() != MapProjection::Kind::World || Box::world().contains(onMap);
                cells.push_back(
                    exists ? cellAt(*picture.run, picture.playhead, projection.toScene(onMap))
                           : std::nullopt);
            }
        }
    });
}

const QPainterPath& Rasters::path(const PaintContext& context, MultiplicityRange range) {
    const Snapshot& scene = context.picture.scene;
    if (!paths_
             .get({scene.region, scene.sensors}, context.camera, [](auto& paths) { paths.clear(); })
             .contains(range)) {
        paths_.data[range] = multiplicityPath(scene, context.camera, range, context.stop);
    }
    return paths_.data.at(range);
}

WorldOnMap& Rasters::world(const PaintContext& context) {
    world_.setView(context.picture.scene.projection, context.camera);
    return world_;
}

const MultiplicityRaster& Rasters::land(const PaintContext& context) {
    return land_.get(context.picture.scene.projection, context.camera,
                     [&](MultiplicityRaster& raster) {
                         raster.start(context.camera, 2);
                         for (const auto& [country, rings] : world(context).countries()) {
                             context.checkpoint();
                             raster.add(*rings);
                         }
                         for (const RingSet* lake : world_.lakes()) {
                             raster.add(*lake);
                         }
                         raster.finish();
                     });
}

const DemandShades& Rasters::demand(const PaintContext& context) {
    return demand_.get({context.picture.scene.demand, context.picture.scene.projection},
                       context.camera, [&](DemandShades& shades) { shades.draw(context); });
}

const QImage& Rasters::labelImage(const QString& key, const std::function<QImage()>& draw) {
    if (constexpr qsizetype kMostKept = 2000; labelImages_.size() > kMostKept) {
        labelImages_.clear();
    }
    QImage& image = labelImages_[key];
    if (image.isNull()) {
        image = draw();
    }
    return image;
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
