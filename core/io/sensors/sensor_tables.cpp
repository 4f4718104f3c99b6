#include "core/io/sensors/sensor_tables.h"

#include "core/io/gdal_dataset.h"
#include "core/io/limits.h"
#include "core/io/words.h"

namespace quadcover {
namespace {

/// Headings that no attribute can have.
constexpr const char* kPointX = "(x)";
constexpr const char* kPointY = "(y)";

std::vector<std::string> cellsOf(const OGRFeature& feature) {
    std::vector<std::string> cells;
    cells.reserve(static_cast<std::size_t>(feature.GetFieldCount()) + 2);
    for (int field = 0; field < feature.GetFieldCount(); ++field) {
        cells.emplace_back(trimmed(GdalDataset::valueOf(feature, field)));
    }
    return cells;
}

std::vector<Point> pointsIn(const OGRGeometry* geometry) {
    std::vector<Point> points;
    const OGRwkbGeometryType type = geometry != nullptr && geometry->IsEmpty() == FALSE
                                        ? wkbFlatten(geometry->getGeometryType())
                                        : wkbNone;
    if (type == wkbPoint) {
        points.push_back({geometry->toPoint()->getX(), geometry->toPoint()->getY()});
    } else if (type == wkbMultiPoint || type == wkbGeometryCollection) {
        for (const OGRGeometry* part : *geometry->toGeometryCollection()) {
            std::ranges::copy(pointsIn(part), std::back_inserter(points));
        }
    }
    return points;
}

/// Gathers the features of one layer, or of all the folders of a KML file, under one header.
class PointRows {
public:
    void add(OGRLayer& layer, const SourceFile& file, const Reading& reading) {
        std::vector<std::size_t> columns;
        for (int field = 0; field < layer.GetLayerDefn()->GetFieldCount(); ++field) {
            const std::string name = layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef();
            std::vector<std::string>& header = rows_.front().cells;
            columns.push_back(
                static_cast<std::size_t>(std::ranges::find(header, name) - header.begin()));
            header.resize(std::max(header.size(), columns.back() + 1), name);
        }
        for (const OGRFeatureUniquePtr& feature : layer) {
            reading.checkpoint();
            TableRow row{++features_, std::vector<std::string>(rows_.front().cells.size())};
            std::vector<std::string> cells = cellsOf(*feature);
            for (std::size_t i = 0; i < cells.size(); ++i) {
                row.cells[columns[i]] = std::move(cells[i]);
            }
            addPoints(std::move(row), pointsIn(feature->GetGeometryRef()));
            if (rows_.size() > limits::kSensors) {
                file.refuse(Message::tr("it has more than the limit of %1 sensors; cut it down to "
                                        "the area that you need")
                                .with(limits::kSensors));
            }
        }
    }

    [[nodiscard]] bool hasPoints() const { return hasPoints_; }
    [[nodiscard]] bool isEmpty() const { return features_ == 0; }

    [[nodiscard]] PlaceTable take(const SourceFile& file, std::string name, std::string crs,
                                  InputOptions options) {
        options.columns.erase("position");
        options.columns.emplace("x", kPointX);
        options.columns.emplace("y", kPointY);
        options.decimalMark = options.decimalMark.value_or('.');
        const TableSource table = tableOf(std::move(rows_));
        return {file, std::move(name), table, findLayout(table, options), true, std::move(crs)};
    }

private:
    void addPoints(TableRow row, const std::vector<Point>& points) {
        for (const Point point : points) {
            row.cells[0] = toText(point.x);
            row.cells[1] = toText(point.y);
            rows_.push_back(row);
            hasPoints_ = true;
        }
        if (points.empty()) {
            row.fault = Message::tr("it is not a point").text();
            row.cells[0] = row.cells[1] = "?";
            rows_.push_back(std::move(row));
        }
    }

    std::vector<TableRow> rows_{{0, {kPointX, kPointY}}};
    std::size_t features_ = 0;
    bool hasPoints_ = false;
};

PlaceTable sheetOf(OGRLayer& sheet, const SourceFile& file, const Reading& reading) {
    std::vector<TableRow> rows;
    for (const OGRFeatureUniquePtr& feature : sheet) {
        reading.checkpoint();
        rows.push_back({static_cast<std::size_t>(feature->GetFID()), cellsOf(*feature)});
    }
    const TableSource table = tableOf(std::move(rows));
    return {file, sheet.GetName(), table, findLayout(table, reading.options)};
}

void addGdalTables(const Dataset& dataset, const Reading& reading,
                   std::vector<PlaceTable>& tables) {
    GdalDataset source(dataset, reading);
    const std::vector<OGRLayer*> layers = source.layers();
    // KML's folders are parts of one list, unless the user asks for one.
    const bool merges = dataset.format == Format::Kml && reading.options.sensorsLayer.empty();
    PointRows points;
    for (OGRLayer* layer : layers) {
        if (dataset.format == Format::Spreadsheet) {
            tables.push_back(sheetOf(*layer, dataset.file, reading));
            continue;
        }
        points.add(*layer, dataset.file, reading);
        if (!merges || layer == layers.back()) {
            if (points.hasPoints() || (points.isEmpty() && layers.size() == 1)) {
                const std::string crs = GdalDataset::crsOf(*layer);
                tables.push_back(points.take(dataset.file,
                                             merges ? dataset.title() : source.nameOf(*layer), crs,
                                             reading.options));
            }
            points = {};
        }
    }
    source.refuseIfDamaged();
}

} // namespace

std::vector<PlaceTable> tablesIn(const SourceFile& file, const Reading& reading) {
    std::vector<PlaceTable> tables;
    for (const Dataset& dataset : datasetsIn(file)) {
        if (dataset.isForGdal()) {
            addGdalTables(dataset, reading, tables);
        } else if (dataset.format == Format::Table) {
            auto [rows, layout] =
                bestLayout(waysToCut(dataset.file.text(reading)), reading.options);
            tables.push_back({dataset.file, dataset.title(), std::move(rows), std::move(layout)});
        }
    }
    return tables;
}

} // namespace quadcover
