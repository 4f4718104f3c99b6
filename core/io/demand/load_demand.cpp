#include "core/io/demand/load_demand.h"

#include "core/base/message.h"
#include "core/io/demand/coast_check.h"
#include "core/io/demand/demand_words.h"
#include "core/io/demand/grid_cells.h"
#include "core/io/demand/join_files.h"
#include "core/io/demand/windows.h"
#include "core/io/sensors/sensor_file.h"
#include "core/io/text/number_format.h"
#include "core/planning/scatter.h"

#include <QRegularExpression>

namespace quadcover {

namespace {

/// The readers of regions and sensors word their remedies with their own flags.
std::string withFlagsForDemand(const std::string& message) {
    return QString::fromStdString(message)
        .replace(QRegularExpression("--(?:sensors-)?(crs|layer|columns|where)"), "--demand-\\1")
        .toStdString();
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

std::string doubtAboutExtent(std::span<const ReadDemand> files, double inRegion,
                             const Scene& scene) {
    if (inRegion <= 0) {
        return Message::tr("none of its demand lies in the region; check that it is for this "
                           "place, and check --demand-crs")
            .text();
    }
    if (std::ranges::any_of(files, [](const ReadDemand& file) { return !file.hasDataAt; })) {
        return {};
    }
    const std::vector<Point> probes =
        scatter(scene.surface, scene.region, Pattern::Random, 2000, 1);
    const auto lacksData = [&](Point place) {
        return std::ranges::none_of(files,
                                    [&](const ReadDemand& file) { return file.hasDataAt(place); });
    };
    const double missing = static_cast<double>(std::ranges::count_if(probes, lacksData)) /
                           static_cast<double>(probes.size());
    constexpr double kUsualShortfall = 0.01;
    if (missing > 1 - kUsualShortfall) {
        return Message::tr(
                   "it has no data for nearly all of the region, where the demand is then zero")
            .text();
    }
    return missing > kUsualShortfall
               ? Message::tr(
                     "it has no data for about %1 of the region, where the demand is then zero")
                     .with(NumberFormat(QLocale::c()).percent(missing, 0).toStdString())
               : "";
}

ReadDemand readFeatureDemand(const SourceFile& file, const DemandRequest& request) {
    std::optional<SensorFile> rows;
    try {
        rows = openSensors(file, request.reading);
    } catch (const LimitError&) {
        throw;
    } catch (const InputError&) {
        rows.reset(); // The other reader finds the same fault, or finds polygons.
    }
    return rows && !rows->layout.outline ? readRowDemand(std::move(*rows), request)
                                         : readPolygonDemand(file, request);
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

std::vector<std::filesystem::path> withoutRepeats(const std::vector<std::filesystem::path>& files,
                                                  Warnings& warnings) {
    std::vector<std::filesystem::path> distinct;
    for (const std::filesystem::path& file : files) {
        if (std::ranges::any_of(distinct, [&](const std::filesystem::path& earlier) {
                std::error_code ignored;
                return std::filesystem::equivalent(earlier, file, ignored);
            })) {
            warnings.push_back(
                SourceFile(file.string(), "?")
                    .remark(Message::tr("it is named twice, and counts once").text()));
        } else {
            distinct.push_back(file);
        }
    }
    return distinct;
}

/// The code of the region's system, if its file has just one.
std::string systemOfRegion(const ReadAccount& account) {
    const std::string crs = account.region ? account.region->crs : "";
    return crs.starts_with("EPSG:") && crs.find(',') == std::string::npos ? crs : "";
}

} // namespace

std::string earthOnPlaneRemark() {
    return Message::tr(
               "it is on the earth, and the scene is on the plane; name the region's system with "
               "--crs, or use --planar to take all coordinates as plain numbers")
        .text();
}

std::vector<std::string> loadDemand(LoadedScene& scene,
                                    const std::vector<std::filesystem::path>& files,
                                    const DemandOptions& options, const InputOptions& input,
                                    const RunControl& control) {
    const InputOptions ofReaders{.planar = input.planar,
                                 .strict = input.strict,
                                 .layer = options.layer,
                                 .where = options.where,
                                 .crs = options.crs,
                                 .sensorsLayer = options.layer,
                                 .sensorsCrs = options.crs,
                                 .sensorsWhere = options.where,
                                 .radius = "0",
                                 .columns = options.columns,
                                 .decimalMark = input.decimalMark,
                                 .encoding = input.encoding};
    Warnings warnings;
    const Reading reading{ofReaders, warnings, control};
    DemandRequest request{options, reading, scene.scene.surface,
                          windowsAround(scene.scene.region, scene.scene.surface),
                          systemOfRegion(scene.account)};
    const auto doubt = [&](const std::string& name, const std::string& words) {
        if (!words.empty()) {
            request.warn(SourceFile(name, "?"), words);
        }
    };
    const std::vector<std::filesystem::path> distinct = withoutRepeats(files, warnings);
    std::vector<ReadDemand> reads;
    std::vector<InputFile> inputs;
    bool isPeople = false;
    for (const std::filesystem::path& file : distinct) {
        const ReadDemand& read = reads.emplace_back(readAnyDemand(file, request));
        if (const auto* grid = std::get_if<PixelGrid>(&read.content)) {
            request.pixelsBefore += grid->pixelCount();
        }
        const std::string words =
            file.filename().string() + ' ' + read.account.field + ' ' + read.description;
        isPeople = isPeople || speaksOfPeople(words);
        doubt(file.string(), doubtAboutReading(read, words));
        inputs.push_back({file, read.account.layer});
    }
    auto [demand, account] = joinFiles(reads, request);
    scene.scene.demand = demand;
    scene.demandOrigin = {
        listOf(distinct,
               [](const std::filesystem::path& file) { return file.filename().string(); }),
        isPeople, request.windows};
    const Coverage whole =
        computeCoverage({scene.scene.surface, scene.scene.region, {}, demand}, {}, {control.stop});
    account.inRegion = whole.regionDemand;
    if (whole.regionArea > 0) {
        doubt(account.file, doubtAboutExtent(reads, account.inRegion, scene.scene));
        doubt(account.file, doubtAboutCoast(scene, account, whole.regionArea, reading));
    }
    std::ranges::transform(warnings, std::back_inserter(scene.warnings), withFlagsForDemand);
    scene.inputs.insert(scene.inputs.begin(), inputs.begin(), inputs.end());
    scene.account.demand = std::move(account);
    return std::move(reads.front().fields);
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
        const bool namesPeople = std::ranges::any_of(layout.header, [](const std::string& heading) {
            return speaksOfPeople(heading) || heading == "demand";
        });
        return !layout.radius && ((layout.hasPlaces() && namesPeople) || cellSchemeOf(points, {}));
    } catch (const InputError&) {
        return false;
    } catch (const OptionError&) {
        return false;
    }
}

} // namespace quadcover
