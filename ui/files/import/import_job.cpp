#include "ui/files/import/import_job.h"

#include "core/base/message.h"
#include "core/io/regions/choose_features.h"
#include "core/io/regions/to_degrees.h"
#include "core/io/sensors/row_filter.h"
#include "core/io/world/countries.h"

#include <QFile>

namespace quadcover {
namespace {

std::shared_ptr<const ReadRegion> regionFor(const ImportRequest& request,
                                            const std::shared_ptr<const ReadRegion>& earlier,
                                            const RunControl& control) {
    const InputOptions& all = request.options;
    const InputOptions options{.planar = all.planar,
                               .countries = all.countries,
                               .layer = all.layer,
                               .crs = all.crs,
                               .seam = all.seam,
                               .decimalMark = all.decimalMark,
                               .encoding = all.encoding};
    if (earlier && earlier->path == request.region && earlier->options == options) {
        return earlier;
    }
    Warnings warnings;
    RegionData data = request.region.empty()
                          ? openCountries(all.countries)
                          : openRegion(SourceFile(request.region), {options, warnings, control});
    std::vector<Feature> shapes = data.layer.features;
    try {
        Warnings toldLater;
        if (!options.planar && !data.layer.crs.empty()) {
            toDegrees(shapes, data.layer.crs, data.layer.file, {options, toldLater, control});
        }
    } catch (const InputError&) {
        shapes =
            data.layer.features; // Shown as they stand, beside the error that the assembly gives.
    }
    return std::make_shared<ReadRegion>(ReadRegion{request.region, options, std::move(data),
                                                   std::move(warnings), std::move(shapes)});
}

/// Whether sensors on the earth have nothing to do with a scene that has its own.
bool liesElsewhere(const SensorFile& sensors, const Content& base, const Reading& reading) {
    if (base.sensors->empty() || !sensors.saysEarth() || reading.options.planar) {
        return false;
    }
    if (base.surface == Surface::Plane) {
        return true;
    }
    const InputOptions anyRadius{.sensorsCrs = reading.options.sensorsCrs, .radius = "0"};
    Warnings ignored;
    std::vector<Disk> disks;
    try {
        disks = assembleScene({.sensors = &sensors}, {anyRadius, ignored, {reading.control.stop}})
                    .scene.disks;
    } catch (const InputError&) {
        return false; // The true reading tells of it.
    }
    const Box bounds = boundsOf(*base.region);
    const Point margin = std::clamp(bounds.longerSide() / 10, 1.0, 3.0) * Point{1, 1};
    const Box near{bounds.min - margin, bounds.max + margin};
    return 100 *
               std::ranges::count_if(
                   disks,
                   [&](const Disk& disk) {
                       return near.contains(
                           {near.centre().x + std::remainder(disk.centre.x - near.centre().x, 360),
                            disk.centre.y});
                   }) <
           std::ssize(disks);
}

void previewSensors(const ImportRequest& request, const Reading& reading, ImportOutcome& outcome) {
    const SensorFile& sensors = outcome.sensors.emplace(
        openSensors(SourceFile(request.sensors), reading.between(0.3, 0.4)));
    outcome.interpretation = {sensors.layout};
    if (const Column column = sensors.layout.columnNamed(request.listedColumn);
        column && !request.listedColumn.empty()) {
        outcome.listedValues = valuesInColumn(*sensors.layer, sensors.layout, *column, reading);
    }
    outcome.keepsRegion =
        request.base && !(request.mayLeaveBase && liesElsewhere(sensors, *request.base, reading));
}

} // namespace

QString ImportRequest::title() const {
    if (region.empty() && !options.countries.empty()) {
        return QString::fromStdString(listOf(options.countries, std::identity()));
    }
    return QFile::decodeName((region.empty() ? sensors : region).filename().c_str());
}

ImportOutcome runImport(const ImportRequest& request,
                        const std::shared_ptr<const ReadRegion>& earlier,
                        const RunControl& control) {
    ImportOutcome outcome{.keepsRegion = request.base.has_value()};
    Warnings warnings;
    InputOptions options = request.options;
    const Reading reading{options, warnings, control};
    // A fault in one file must not keep the other from its preview.
    const auto attempt = [&](const std::function<void()>& step) {
        try {
            step();
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& error) {
            outcome.error = outcome.error.isEmpty() ? error.what() : outcome.error;
        }
    };
    attempt([&] {
        if (request.hasRegion()) {
            outcome.region = regionFor(request, earlier, reading.between(0, 0.3).control);
            warnings = outcome.region->warnings;
            outcome.chosenFeatures = chosenFeatures(outcome.region->data.layer, request.options);
            options.keepsDistricts = outcome.chosenFeatures.size() > 1;
        }
    });
    attempt([&] {
        if (!request.sensors.empty()) {
            previewSensors(request, reading, outcome);
        }
    });
    if (outcome.error.isEmpty()) {
        attempt([&] {
            const Scene base =
                request.base ? Scene{request.base->surface, *request.base->region} : Scene();
            LoadedScene loaded = assembleScene(
                {outcome.region ? std::optional(outcome.region->data) : std::nullopt,
                 outcome.sensors ? &*outcome.sensors : nullptr,
                 outcome.keepsRegion ? &base : nullptr,
                 [&](const SensorInterpretation& found) { outcome.interpretation = found; }, false,
                 request.areCandidates},
                reading.between(0.4, 1));
            outcome.account = loaded.account;
            outcome.content = contentOf(std::move(loaded), {});
        });
    }
    std::ranges::transform(warnings, std::back_inserter(outcome.warnings), QString::fromStdString);
    return outcome;
}

} // namespace quadcover
