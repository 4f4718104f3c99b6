#include "core/io/project/project_demand.h"

#include "core/base/message.h"
#include "core/demand/demand_data.h"
#include "core/io/demand/georeference.h"
#include "core/io/formats/csv_writer.h"
#include "core/io/formats/delimited_text.h"
#include "core/io/project/project_parts.h"
#include "core/io/text/words.h"

#include <QJsonArray>
#include <QtEndian>

namespace quadcover {

namespace {

constexpr std::array kDemandKinds{"raster", "polygons", "points"};
constexpr const char* kFeaturesEntry = "demand.csv";

std::string rasterEntry(qsizetype position) {
    return "demand-" + toText(position + 1) + ".f64";
}

QJsonArray boxJson(const Box& box) {
    return {box.min.x, box.min.y, box.max.x, box.max.y};
}

Point pointIn(const QJsonArray& array, qsizetype first = 0) {
    return {array.at(first).toDouble(), array.at(first + 1).toDouble()};
}

Box boxIn(const QJsonValue& json) {
    return {pointIn(json.toArray()), pointIn(json.toArray(), 2)};
}

QJsonObject writeTile(const DemandData::HeldTile& held, std::string& bytes) {
    const RasterField& field = *held.field;
    bytes.resize(sizeof(double) * field.columns() * field.rows());
    for (std::size_t i = 0; i < field.columns() * field.rows(); ++i) {
        qToLittleEndian(field.valueAt(i % field.columns(), i / field.columns()),
                        &bytes[sizeof(double) * i]);
    }
    const auto& [raster, projection] = held.tile;
    QJsonObject json{{"corner", QJsonArray{raster.corner.x, raster.corner.y}},
                     {"step", QJsonArray{raster.step.x, raster.step.y}},
                     {"columns", static_cast<qint64>(raster.columns)}};
    if (projection) {
        json["projection"] = QString::fromStdString(projection->definition);
        json["window"] =
            projection->window.hasArea() ? QJsonValue(boxJson(projection->window)) : QJsonValue();
    }
    return json;
}

RasterTile tileIn(const QJsonObject& json, const std::string& bytes, Surface surface) {
    RasterTile tile{{pointIn(json["corner"].toArray()), pointIn(json["step"].toArray()),
                     static_cast<std::size_t>(json["columns"].toInteger()),
                     std::vector<double>(bytes.size() / sizeof(double))}};
    for (std::size_t i = 0; i < tile.raster.values.size(); ++i) {
        tile.raster.values[i] = qFromLittleEndian<double>(&bytes[sizeof(double) * i]);
    }
    if (json.contains("projection")) {
        const Georeference reference =
            Georeference::defined(json["projection"].toString().toStdString());
        const Box window = json["window"].isArray() ? boxIn(json["window"]) : Box();
        if (surface == Surface::Earth && !reference.projects(window)) {
            throw InputError(Message::tr("its projection has no place for a part of the region; "
                                         "cut the region down with --bbox")
                                 .text());
        }
        tile.projection = reference.projectionIn(window);
    }
    return tile;
}

Demand featuresIn(const std::string& text, bool arePoints, Surface surface, const Refusal& refuse) {
    std::vector<DemandPoint> points;
    std::vector<DemandPolygon> polygons;
    DelimitedText rows(text, ',');
    TableRow row;
    for (std::ignore = rows.next(row); rows.next(row);) {
        const auto number = [&](std::size_t i) {
            const std::optional<double> value =
                row.fault.empty() && row.cells.size() == (arePoints ? 3 : 2)
                    ? parseNumber(row[i].text)
                    : std::nullopt;
            if (!value) {
                refuse(Message::tr("this row is not a demand").text(), row.line);
            }
            return value.value_or(0);
        };
        if (arePoints) {
            points.push_back({{number(1), number(2)}, number(0)});
        } else {
            polygons.push_back({regionIn(row[1].text, surface, refuse), number(0)});
        }
    }
    return arePoints ? Demand(surface, std::move(points)) : Demand(surface, std::move(polygons));
}

} // namespace

QJsonObject writeDemand(const LoadedScene& content, Archive& archive) {
    const DemandData& demand = DemandData::of(content.scene.demand);
    QJsonArray windows;
    std::ranges::transform(content.demandOrigin.windows, std::back_inserter(windows), boxJson);
    QJsonObject json{{"kind", kDemandKinds.at(static_cast<std::size_t>(demand.kind()))},
                     {"title", QString::fromStdString(content.demandOrigin.title)},
                     {"people", content.demandOrigin.isPeople},
                     {"windows", windows}};
    if (demand.kind() == DemandData::Kind::Raster) {
        QJsonArray rasters;
        for (const DemandData::HeldTile& tile : demand.tiles()) {
            rasters.push_back(writeTile(tile, archive[rasterEntry(rasters.size())]));
        }
        json["rasters"] = rasters;
        return json;
    }
    std::string& text = archive[kFeaturesEntry] =
        demand.kind() == DemandData::Kind::Points ? "value,x,y\n" : "value,wkt\n";
    for (const auto& [place, value] : demand.points()) {
        text.append(toText(value))
            .append(",")
            .append(toText(place.x))
            .append(",")
            .append(toText(place.y))
            .append("\n");
    }
    for (const auto& [shape, value] : demand.polygons()) {
        std::string wkt = regionText(shape);
        std::ranges::replace(wkt, '\n', ' ');
        text.append(toText(value)).append(",").append(quotedCell(wkt)).append("\n");
    }
    return json;
}

void readDemand(const QJsonObject& json, const Archive& archive, LoadedScene& content,
                const Refusal& refuse) {
    const auto entry = [&](const std::string& name) -> const std::string& {
        if (!archive.contains(name)) {
            throw InputError(Message::tr("it has no %1").with(name));
        }
        return archive.at(name);
    };
    const Surface surface = content.scene.surface;
    content.demandOrigin = {json["title"].toString().toStdString(), json["people"].toBool()};
    for (const auto& window : json["windows"].toArray()) {
        content.demandOrigin.windows.push_back(boxIn(window));
    }
    try {
        std::vector<RasterTile> tiles;
        for (const auto& raster : json["rasters"].toArray()) {
            tiles.push_back(
                tileIn(raster.toObject(), entry(rasterEntry(std::ssize(tiles))), surface));
        }
        const Refusal inRow = [](const std::string& words, std::size_t line) {
            SourceFile(kFeaturesEntry, "?").refuse(words, line);
        };
        content.scene.demand =
            json["kind"] == "raster"
                ? DemandData(surface, std::move(tiles)).share()
                : featuresIn(entry(kFeaturesEntry), json["kind"] == "points", surface, inRow);
    } catch (const InputError& error) {
        refuse(error.what(), 0);
    } catch (const OptionError& error) {
        refuse(error.what(), 0);
    }
}

} // namespace quadcover
