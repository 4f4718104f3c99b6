#include "core/io/project.h"

#include "core/io/archive.h"
#include "core/io/limits.h"
#include "core/io/output_file.h"
#include "core/io/regions/repair.h"
#include "core/io/regions/wkt.h"
#include "core/io/tables/delimited_text.h"
#include "core/io/words.h"
#include "core/methods/registry.h"

#include <QJsonDocument>

#include <cmath>

namespace quadcover {
namespace {

constexpr const char* kFormatName = "quadcover-project";
constexpr std::size_t kFixedColumns = 5;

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
        validateLevelsApart(options);
    } catch (const OptionError& error) {
        file.refuse(error.what());
    }
    if (!hasSeed) {
        file.refuse(Message::tr("the seed must be a whole number in quotation marks").text());
    }
    return options;
}

std::string regionText(const Region& region) {
    std::string text;
    const auto addRing = [&](const Ring& ring) {
        text += '(';
        for (const Point point : ring) {
            text.append(toText(point.x)).append(" ").append(toText(point.y)).append(", ");
        }
        text.append(toText(ring.front().x)).append(" ").append(toText(ring.front().y)).append(")");
    };
    for (const Polygon& polygon : region) {
        text += "POLYGON (";
        addRing(polygon.outline);
        for (const Ring& hole : polygon.holes) {
            text += ", ";
            addRing(hole);
        }
        text += ")\n";
    }
    return text;
}

bool liesOn(Surface surface, Point point) {
    return surface == Surface::Earth ? std::abs(point.x) <= 540 && std::abs(point.y) <= 90
                                     : std::max(std::abs(point.x), std::abs(point.y)) <= 1e150;
}

Region regionIn(const std::string& text, Surface surface, const Refusal& refuse) {
    Region region = parseWkt(text, refuse).polygons;
    const auto open = [&](Ring& ring) {
        if (ring.size() < 4 || ring.front() != ring.back() ||
            !std::ranges::all_of(ring, [&](Point point) { return liesOn(surface, point); })) {
            refuse(Message::tr("a ring is not closed, or has a vertex out of range").text(), 0);
        }
        ring.pop_back();
    };
    for (Polygon& polygon : region) {
        open(polygon.outline);
        std::ranges::for_each(polygon.holes, open);
    }
    return region;
}

std::string sensorsText(const Project& project) {
    const LoadedScene& content = project.content;
    std::string text = content.scene.surface == Surface::Earth ? "lon,lat,radius_km,on,name"
                                                               : "x,y,radius,on,name";
    const auto addText = [&](std::string_view cell) {
        text.append(",").append(cell.empty() ? "" : quotedCell(cell));
    };
    std::ranges::for_each(content.detailColumns, addText);
    for (std::size_t i = 0; i < content.scene.disks.size(); ++i) {
        const auto& [centre, radius] = content.scene.disks[i];
        text.append("\n")
            .append(toText(centre.x))
            .append(",")
            .append(toText(centre.y))
            .append(",")
            .append(toText(radius))
            .append(project.isOn[i] ? ",1" : ",0");
        addText(i < content.sensorNames.size() ? content.sensorNames[i] : "");
        const std::string_view details =
            i < content.sensorDetails.size() ? std::string_view(content.sensorDetails[i]) : "";
        for (std::size_t column = 0; column < content.detailColumns.size(); ++column) {
            addText(detailAt(details, column));
        }
    }
    return text + '\n';
}

void readSensors(const std::string& text, Project& project, const Refusal& refuse) {
    LoadedScene& content = project.content;
    DelimitedText rows(text, ',');
    TableRow row;
    if (!rows.next(row) || row.cells.size() < kFixedColumns) {
        refuse(Message::tr("its header is missing").text(), 1);
    }
    content.detailColumns.assign(row.cells.begin() + kFixedColumns, row.cells.end());
    while (rows.next(row)) {
        const bool isWhole =
            row.fault.empty() && row.cells.size() == kFixedColumns + content.detailColumns.size();
        const auto number = [&](std::size_t i) {
            return isWhole ? parseNumber(row.cells[i]).value_or(std::nan("")) : std::nan("");
        };
        const Disk disk{{number(0), number(1)}, number(2)};
        const bool isUsable = liesOn(content.scene.surface, disk.centre) &&
                              std::isfinite(disk.centre.x + disk.centre.y) && disk.radius >= 0 &&
                              disk.radius <= 1e150 && (number(3) == 0 || number(3) == 1);
        if (!isUsable || content.scene.disks.size() == limits::kSensors) {
            refuse(Message::tr("this row is not a sensor").text(), row.line);
        }
        content.scene.disks.push_back(disk);
        project.isOn.push_back(number(3) == 1);
        content.sensorNames.push_back(row.cells[4]);
        content.sensorDetails.push_back(joinedDetails(std::span(row.cells).subspan(kFixedColumns)));
    }
}

} // namespace

LoadedScene Project::measurable() const {
    LoadedScene loaded{{content.scene.surface, repairRegion(content.scene.region).region},
                       {},
                       content.detailColumns};
    for (std::size_t i = 0; i < isOn.size(); ++i) {
        if (isOn[i]) {
            loaded.scene.disks.push_back(content.scene.disks[i]);
            loaded.sensorNames.push_back(content.sensorNames[i]);
            loaded.sensorDetails.push_back(content.sensorDetails[i]);
        }
    }
    return loaded;
}

bool isProjectPath(const std::filesystem::path& path) {
    return lowerCase(path.extension().string()) == ".qcov";
}

QByteArray projectBytes(const Project& project) {
    const Scene& scene = project.content.scene;
    const QJsonObject json{{"format", kFormatName},
                           {"version", kProjectVersion},
                           {"surface", scene.surface == Surface::Earth ? "earth" : "plane"},
                           {"title", QString::fromStdString(project.title)},
                           {"parameters", parametersJson(project.options)},
                           {"view", project.view}};
    const Archive archive{{"project.json", QJsonDocument(json).toJson().toStdString()},
                          {"region.wkt", regionText(scene.region)},
                          {"sensors.csv", sensorsText(project)}};
    if (archive.at("region.wkt").size() + archive.at("sensors.csv").size() +
            archive.at("project.json").size() >
        limits::kBytes) {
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
    const Archive archive = isZip(file) ? unzip(file) : Archive();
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
    if (json["format"] != kFormatName || json["version"] != kProjectVersion ||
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
    readSensors(part("sensors.csv"), project, refusalIn("sensors.csv"));
    return project;
}

} // namespace quadcover
