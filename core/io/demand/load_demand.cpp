#include "core/io/demand/load_demand.h"

#include "core/base/message.h"
#include "core/demand/demand_data.h"
#include "core/geometry/rings.h"
#include "core/io/demand/demand_words.h"
#include "core/io/demand/windows.h"
#include "core/io/sensors/sensor_file.h"
#include "core/io/text/number_format.h"
#include "core/planning/scatter.h"
#include "quadcover/prepared_scene.h"

#include <QRegularExpression>

namespace quadcover {

namespace {

/// The readers of regions and sensors word their remedies with their own flags.
std::string withFlagsForDemand(const std::string& message) {
    return QString::fromStdString(message)
        .replace(QRegularExpression("--(?:sensors-)?(crs|layer|columns)"), "--demand-\\1")
        .toStdString();
}

std::string percentOf(double fraction) {
    return NumberFormat(QLocale::c()).percent(fraction, fraction < 0.1 ? 1 : 0).toStdString();
}

std::string doubtAboutReading(const ReadDemand& read, const std::string& words) {
    if (read.account.kind == "points") {
        return {};
    }
    if (!read.account.isDensity && speaksOfDensity(words)) {
        return Message::tr("it is read as counts, but its name or its metadata speak of a density; "
                           "if its values are for each km2, use --density")
            .text();
    }
    if (read.account.isDensity && speaksOfCounts(words) && !speaksOfDensity(words)) {
        return Message::tr("it is read as a density, but its name or its metadata speak of counts; "
                           "if each value is for its whole pixel or polygon, leave out --density")
            .text();
    }
    return {};
}

std::string doubtAboutExtent(const ReadDemand& read, const Scene& scene) {
    if (read.account.inRegion <= 0) {
        return Message::tr("none of its demand lies in the region; check that it is for this "
                           "place, and check --demand-crs")
            .text();
    }
    const std::vector<Point> probes =
        scatter(scene.surface, scene.region, Pattern::Random, 2000, 1);
    const double missing = 1 - static_cast<double>(std::ranges::count_if(probes, read.hasDataAt)) /
                                   static_cast<double>(probes.size());
    constexpr double kUsualShortfall = 0.01;
    return missing > kUsualShortfall
               ? Message::tr(
                     "it has no data for about %1 of the region, where the demand is then zero")
                     .with(percentOf(missing))
               : "";
}

/// Disks along the region's boundary, whose union is nearly a band of that radius to either side.
std::vector<Disk> bandAlong(const Scene& scene, double radius) {
    const bool isEarth = scene.surface == Surface::Earth;
    const double spacing = radius / (isEarth ? 111 : 1);
    std::vector<Disk> disks;
    for (const Polygon& part : scene.region) {
        double walked = spacing;
        forEachEdge(part.outline, [&](Point from, Point to) {
            const double length = std::sqrt(squaredLength(to - from));
            for (walked += length; walked >= spacing && length > 0; walked -= spacing) {
                disks.push_back(
                    {to + std::min(1.0, (walked - spacing) / length) * (from - to), radius});
            }
        });
    }
    return disks;
}

/// Beyond a border the demand goes on, and beyond a coast it ends. So much just outside the region,
/// and little a step farther out, tells of an outline that is too coarse.
std::string doubtAboutCoast(const LoadedScene& loaded, const Coverage& whole,
                            const RunControl& control) {
    constexpr double kLeastWorthTelling = 0.01;
    const Scene& scene = loaded.scene;
    const double least = kLeastWorthTelling * whole.regionDemand;
    const double reach = std::sqrt(whole.regionArea) / 100;
    const std::vector<Disk> band =
        DemandData::of(scene.demand).total() - whole.regionDemand > least && least > 0
            ? bandAlong(scene, reach)
            : std::vector<Disk>();
    if (constexpr std::size_t kMostDisks = 50'000; band.empty() || band.size() > kMostDisks) {
        return {};
    }
    Region windows;
    std::ranges::transform(loaded.demandOrigin.windows, std::back_inserter(windows),
                           [](const Box& box) { return Polygon{ringAround(box)}; });
    const PreparedScene around({scene.surface, windows, {}, scene.demand});
    const PreparedScene inside({scene.surface, scene.region, {}, scene.demand});
    const auto outsideUnder = [&](const std::vector<Disk>& disks) {
        return around.withDisks(disks).coverage({}, control).coveredDemand() -
               inside.withDisks(disks).coverage({}, control).coveredDemand();
    };
    const double near = outsideUnder(band);
    if (near < least || outsideUnder(bandAlong(scene, 2 * reach)) > 1.3 * near) {
        return {};
    }
    return Message::tr("as much as %1 of the region's demand lies just outside it, within %2; if "
                       "that is off a coast, use a finer outline")
        .with(percentOf(near / whole.regionDemand),
              toText(reach, 2) + (scene.surface == Surface::Earth ? " km" : ""));
}

ReadDemand readAnyDemand(const std::filesystem::path& file, const DemandRequest& request) {
    try {
        std::optional<ReadDemand> raster = readRasterDemand(file, request);
        return raster ? std::move(*raster) : readFeatureDemand(SourceFile(file), request);
    } catch (const FieldWanted&) {
        throw;
    } catch (const InputError& error) {
        throw InputError(error.what() == SourceFile(file.string(), "?").remark(earthOnPlaneRemark())
                             ? error.what()
                             : withFlagsForDemand(error.what()));
    } catch (const OptionError& error) {
        throw OptionError(QString::fromStdString(withFlagsForDemand(error.what()))
                              .replace("--demand-crs or --demand-crs", "--demand-crs")
                              .toStdString());
    }
}

} // namespace

std::string earthOnPlaneRemark() {
    return Message::tr(
               "it is on the earth, and the scene is on the plane; name the region's system with "
               "--crs, or use --planar to take all coordinates as plain numbers")
        .text();
}

std::vector<std::string> loadDemand(LoadedScene& scene, const std::filesystem::path& file,
                                    const DemandOptions& options, const InputOptions& input,
                                    const RunControl& control) {
    const InputOptions ofReaders{.planar = input.planar,
                                 .strict = input.strict,
                                 .layer = options.layer,
                                 .crs = options.crs,
                                 .sensorsLayer = options.layer,
                                 .sensorsCrs = options.crs,
                                 .radius = "0",
                                 .columns = options.columns,
                                 .decimalMark = input.decimalMark,
                                 .encoding = input.encoding};
    Warnings warnings;
    const Reading reading{ofReaders, warnings, control};
    const std::string regionCrs = scene.account.region &&
                                          scene.account.region->crs.starts_with("EPSG:") &&
                                          scene.account.region->crs.find(',') == std::string::npos
                                      ? scene.account.region->crs
                                      : "";
    const DemandRequest request{options, reading, scene.scene.surface,
                                windowsAround(scene.scene.region, scene.scene.surface), regionCrs};
    ReadDemand read = readAnyDemand(file, request);

    const std::string words =
        file.filename().string() + ' ' + read.account.field + ' ' + read.description;
    scene.scene.demand = read.demand;
    scene.demandOrigin = {file.filename().string(), speaksOfPeople(words), request.windows};
    const Coverage whole = computeCoverage(
        {scene.scene.surface, scene.scene.region, {}, read.demand}, {}, {control.stop});
    read.account.inRegion = whole.regionDemand;
    const bool hasRegion = whole.regionArea > 0;
    for (const std::string& doubt :
         {doubtAboutReading(read, words), hasRegion ? doubtAboutExtent(read, scene.scene) : "",
          hasRegion ? doubtAboutCoast(scene, whole, {control.stop}) : ""}) {
        warnings.insert(warnings.end(), doubt.empty() ? 0 : 1,
                        SourceFile(file.string(), "?").remark(doubt));
    }
    std::ranges::transform(warnings, std::back_inserter(scene.warnings), withFlagsForDemand);
    scene.inputs.insert(scene.inputs.begin(), {file, read.account.layer});
    scene.account.demand = std::move(read.account);
    return std::move(read.fields);
}

bool looksLikeDemand(const std::filesystem::path& file) {
    if (isRasterFile(file)) {
        return true;
    }
    try {
        const InputOptions options;
        Warnings ignored;
        const SensorFile points = openSensors(SourceFile(file), {options, ignored});
        const TableLayout& layout = points.layout;
        return layout.hasPlaces() && !layout.radius &&
               std::ranges::any_of(layout.header, [](const std::string& heading) {
                   return speaksOfPeople(heading) || heading == "demand";
               });
    } catch (const InputError&) {
        return false;
    }
}

} // namespace quadcover
