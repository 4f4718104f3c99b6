#include "core/io/project/project.h"

#include "core/io/project/project_demand.h"
#include "core/io/project/project_parts.h"
#include "core/io/shapes/repair.h"
#include "core/io/source/limits.h"
#include "core/io/source/output_file.h"
#include "core/io/source/own_zip.h"
#include "core/io/text/words.h"
#include "core/methods/registry.h"

#include <QJsonDocument>

#include <cmath>
#include <fstream>

namespace quadcover {
namespace {

constexpr const char* kFormatName = "quadcover-project";

QJsonObject parametersJson(const Options& options) {
    // The seed is text, because JSON's numbers stop at 53 bits.
    return {{"method", options.method.c_str()},
            {"k", options.levels},
            {"epsilon", options.epsilon},
            {"sample_epsilon",
             options.sampleEpsilon ? QJsonValue(*options.sampleEpsilon) : QJsonValue()},
            {"constant", options.constant},
            {"min_samples", qint64{options.minSamples}},
            {"max_samples", qint64{options.maxSamples}},
            {"seed", QString::number(options.seed)}};
}

/// A key that is missing or of another type becomes a value that validate() refuses.
Options parametersIn(const QJsonObject& json, const SourceFile& file) {
    bool hasSeed = false;
    Options options{json["method"].toString().toStdString(),
                    json["k"].toInt(),
                    json["epsilon"].toDouble(),
                    {},
                    json["constant"].toDouble(),
                    json["min_samples"].toInteger(),
                    json["max_samples"].toInteger(),
                    json["seed"].toString().toULongLong(&hasSeed)};
    if (!json["sample_epsilon"].isNull()) {
        options.sampleEpsilon = json["sample_epsilon"].toDouble();
    }
    try {
        checkDisplayOptions(options);
    } catch (const OptionError& error) {
        file.refuse(error.what());
    }
    if (!hasSeed) {
        file.refuse(Message::tr("the seed must be a whole number in quotation marks").text());
    }
    return options;
}

ReadAccount accountOf(const Project& project, const SourceFile& file) {
    const Scene& scene = project.content.scene;
    const bool isEarth = scene.surface == Surface::Earth;
    const FileAccount common{
        .file = file.name(), .format = "QuadCover project", .crs = isEarth ? "EPSG:4326" : ""};
    RegionAccount region{common};
    region.features = region.polygons = scene.region.size();
    std::ranges::for_each(scene.region,
                          [&](const Polygon& polygon) { region.holes += polygon.holes.size(); });
    SensorAccount sensors{common};
    sensors.rows = static_cast<std::size_t>(std::ranges::count(project.isOn, true));
    sensors.switchedOff = project.isOn.size() - sensors.rows;
    sensors.radiusUnit = isEarth ? "km" : "";
    return {region, sensors};
}

} // namespace

LoadedScene Project::measurable() const {
    LoadedScene loaded{{content.scene.surface, repairRegion(content.scene.region).region},
                       {},
                       content.detailColumns};
    loaded.districts = content.districts;
    loaded.credit = content.credit;
    loaded.scene.demand = content.scene.demand;
    loaded.demandOrigin = content.demandOrigin;
    loaded.candidates = content.candidates;
    if (content.scene.demand &&
        !content.demandOrigin.reaches(loaded.scene.region, loaded.scene.surface)) {
        loaded.warnings.push_back(
            Message::tr("the region has grown beyond the part of %1 that was read, so some demand "
                        "is missing; give the file again with --demand")
                .with(content.demandOrigin.title));
    }
    // Where some are left out, the others keep their numbers as their names.
    const bool isWhole = std::ranges::all_of(isOn, std::identity());
    loaded.account = content.account;
    loaded.inputs = content.inputs;
    std::ranges::for_each(loaded.inputs,
                          [&](InputFile& input) { input.canBeRewritten &= isWhole; });
    for (std::size_t i = 0; i < isOn.size(); ++i) {
        if (isOn[i]) {
            loaded.scene.disks.push_back(content.scene.disks[i]);
            loaded.sensorNames.push_back(isWhole ? content.sensorNames[i] : content.nameOf(i));
            loaded.sensorDetails.push_back(content.sensorDetails[i]);
        }
    }
    return loaded;
}

bool isProjectPath(const std::filesystem::path& path) {
    const std::string extension = lowerCase(path.extension().string());
    if (std::error_code ignored; extension == ".qcov" || extension == ".zip" ||
                                 !std::filesystem::is_regular_file(path, ignored)) {
        return extension == ".qcov";
    }
    // Under another name it would pass for a zipped region, without its sensors.
    constexpr std::size_t kFirstName = 30;
    std::string start(2 * kFirstName, ' ');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    const std::string_view name = std::string_view(start).substr(kFirstName);
    return start.starts_with("PK\3\4") &&
           (name.starts_with("project.json") || name.starts_with("districts.csv") ||
            name.starts_with("candidates.csv") || name.starts_with("demand.csv") ||
            name.starts_with("demand-1.f64"));
}

Archive projectMembers(const Project& project) {
    const Scene& scene = project.content.scene;
    QJsonObject view = project.view;
    view.remove("credit");
    if (!project.content.credit.empty()) {
        view["credit"] = QString::fromStdString(project.content.credit);
    }
    QJsonObject json{{"format", kFormatName},
                     {"version", kProjectVersion},
                     {"surface", scene.surface == Surface::Earth ? "earth" : "plane"},
                     {"title", QString::fromStdString(project.title)},
                     {"parameters", parametersJson(project.options)},
                     {"view", view}};
    Archive archive{{"region.wkt", regionText(scene.region)},
                    {"sensors.csv", sensorsText(project.content, project.isOn)}};
    if (project.content.candidates) {
        archive["candidates.csv"] = sensorsText(*project.content.candidates, {});
    }
    if (scene.demand) {
        json["demand"] = writeDemand(project.content, archive);
    }
    archive["project.json"] = QJsonDocument(json).toJson().toStdString();
    if (!project.content.districts.all.empty()) {
        archive["districts.csv"] = districtsText(project.content.districts);
    }
    return archive;
}

QByteArray projectBytes(const Project& project) {
    const Archive archive = projectMembers(project);
    std::size_t bytes = 0;
    for (const auto& [name, text] : archive) {
        bytes += text.size();
    }
    if (bytes > limits::kBytes) {
        throw OutputError(Message::tr("the project would be larger than the limit of 1 GiB, and "
                                      "could not be opened again; remove some sensors")
                              .text());
    }
    return zip(archive);
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    writeFile(path, projectBytes(project));
}

Project readProject(const SourceFile& file) {
    if (!isZip(file)) {
        return readProject(file, {});
    }
    if (const std::optional<Archive> members = unzipOwn(*file.bytes())) {
        return readProject(file, *members);
    }
    // Another tool has packed it again, or it is damaged; then this says how.
    return readProject(file, unzip(file));
}

Project readProject(const SourceFile& file, const Archive& archive) {
    const auto refusalIn = [&](const char* name) -> Refusal {
        return [&file, name](const std::string& words, std::size_t line) {
            file.refuse(Message::tr("the project is damaged (%1); open an earlier copy")
                            .with(SourceFile(name, "?").remark(words, line)));
        };
    };
    const auto part = [&](const char* name) -> const std::string& {
        if (!archive.contains(name)) {
            file.refuse(
                Message::tr(
                    "this is not a whole QuadCover project, as it has no %1; open an earlier copy")
                    .with(name));
        }
        return archive.at(name);
    };
    const QJsonObject json =
        QJsonDocument::fromJson(QByteArray::fromStdString(part("project.json"))).object();
    if (json["format"] == kFormatName && json["version"].toDouble() > kProjectVersion) {
        file.refuse(Message::tr("it was saved in format %1 by a newer QuadCover, and this one "
                                "reads up to format %2; update the program")
                        .with(json["version"].toDouble(), kProjectVersion));
    }
    // Format 2 only adds to format 1.
    if (json["format"] != kFormatName || json["version"].toInt() < 1 ||
        (json["surface"] != "earth" && json["surface"] != "plane")) {
        refusalIn("project.json")(
            Message::tr("it does not name the format, its version and the surface").text(), 0);
    }
    Project project{.title = json["title"].toString().toStdString(),
                    .options = parametersIn(json["parameters"].toObject(), file),
                    .view = json["view"].toObject()};
    Scene& scene = project.content.scene;
    scene.surface = json["surface"] == "earth" ? Surface::Earth : Surface::Plane;
    scene.region = regionIn(part("region.wkt"), scene.surface, refusalIn("region.wkt"));
    project.isOn = readSensors(part("sensors.csv"), project.content, refusalIn("sensors.csv"));
    if (archive.contains("candidates.csv")) {
        LoadedScene sites{{scene.surface}};
        if (!readSensors(archive.at("candidates.csv"), sites, refusalIn("candidates.csv"))
                 .empty()) {
            project.content.candidates = std::make_shared<LoadedScene>(std::move(sites));
        }
    }
    if (archive.contains("districts.csv")) {
        project.content.districts =
            districtsIn(archive.at("districts.csv"), scene.surface, refusalIn("districts.csv"));
    }
    if (json.contains("demand")) {
        readDemand(json["demand"].toObject(), archive, project.content, refusalIn("project.json"));
    }
    project.content.credit = project.view.take("credit").toString().toStdString();
    project.content.districts.source = file.name();
    project.content.account = accountOf(project, file);
    project.content.inputs = {{file.name()}};
    return project;
}

} // namespace quadcover
