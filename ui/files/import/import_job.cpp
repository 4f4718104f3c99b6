#include "ui/files/import/import_job.h"

#include "core/io/regions/choose_features.h"
#include "core/io/regions/to_degrees.h"

namespace quadcover {
namespace {

std::shared_ptr<const ReadRegion> regionFor(const ImportRequest& request,
                                            const std::shared_ptr<const ReadRegion>& earlier,
                                            const RunControl& control) {
    const InputOptions& all = request.options;
    const InputOptions options{.planar = all.planar,
                               .layer = all.layer,
                               .crs = all.crs,
                               .seam = all.seam,
                               .decimalMark = all.decimalMark,
                               .encoding = all.encoding};
    if (earlier && earlier->path == request.region && earlier->options == options) {
        return earlier;
    }
    Warnings warnings;
    RegionData data = openRegion(SourceFile(request.region), {options, warnings, control});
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

} // namespace

ImportOutcome runImport(const ImportRequest& request,
                        const std::shared_ptr<const ReadRegion>& earlier,
                        const RunControl& control) {
    ImportOutcome outcome;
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
        if (!request.region.empty()) {
            outcome.region = regionFor(request, earlier, reading.between(0, 0.3).control);
            warnings = outcome.region->warnings;
            outcome.chosenFeatures = chosenFeatures(outcome.region->data.layer, request.options);
            options.keepsDistricts = outcome.chosenFeatures.size() > 1;
        }
    });
    attempt([&] {
        if (!request.sensors.empty()) {
            outcome.sensors = openSensors(SourceFile(request.sensors), reading.between(0.3, 0.4));
            outcome.interpretation = {outcome.sensors->layout};
        }
    });
    if (outcome.error.isEmpty()) {
        attempt([&] {
            const Scene base =
                request.base ? Scene{request.base->surface, *request.base->region} : Scene();
            LoadedScene loaded = assembleScene(
                {outcome.region ? std::optional(outcome.region->data) : std::nullopt,
                 outcome.sensors ? &*outcome.sensors : nullptr, request.base ? &base : nullptr,
                 [&](const SensorInterpretation& found) { outcome.interpretation = found; }},
                reading.between(0.4, 1));
            outcome.account = loaded.account;
            outcome.content = contentOf(std::move(loaded), {});
        });
    }
    std::ranges::transform(warnings, std::back_inserter(outcome.warnings), QString::fromStdString);
    return outcome;
}

} // namespace quadcover
