#include "core/io/formats/coded_values.h"
#include "core/io/formats/decoders.h"
#include "core/io/formats/gdal_dataset.h"
#include "core/io/formats/ogr_shapes.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/source/encoding.h"
#include "core/io/text/words.h"

#include <QRegularExpression>
#include <QtEndian>

#include <array>
#include <cmath>

namespace quadcover {
namespace {

/// As WKT; empty if the layer names no system on the earth.
std::string crsOfLayer(OGRLayer& layer) {
    const OGRSpatialReference* system = layer.GetSpatialRef();
    if (system == nullptr || (system->IsGeographic() == FALSE && system->IsProjected() == FALSE) ||
        lowerCase(system->GetName()).starts_with("undefined")) {
        return {};
    }
    char* text = nullptr;
    const std::array<const char*, 2> format{"FORMAT=WKT2", nullptr};
    system->exportToWkt(&text, format.data());
    const std::unique_ptr<char, decltype(&VSIFree)> owner(text, VSIFree);
    return text != nullptr ? text : "";
}

std::string gdalText(const char* text) {
    return isMostlyUtf8(text) ? validText(text) : recoded(text, "WINDOWS-1252");
}

TableCell cellOfField(const OGRFeature& feature, int field) {
    const OGRFieldDefn& definition = *feature.GetFieldDefnRef(field);
    const OGRFieldType type = definition.GetType();
    if (definition.GetSubType() == OFSTBoolean && type == OFTInteger) {
        return {feature.GetFieldAsInteger(field) != 0 ? "true" : "false"};
    }
    if (type == OFTReal) {
        const double number = feature.GetFieldAsDouble(field);
        return std::isfinite(number) ? TableCell::of(number) : TableCell();
    }
    TableCell cell{gdalText(feature.GetFieldAsString(field))};
    if (type == OFTInteger || type == OFTInteger64) {
        cell.number = feature.GetFieldAsDouble(field);
    } else if (type == OFTDate || type == OFTDateTime) {
        std::ranges::replace(cell.text, '/', '-');
        std::ranges::replace(cell.text, ' ', 'T');
    }
    return cell;
}

/// A GeoPackage and a File Geodatabase may have them.
CodedValues codedValuesOfField(const OGRFieldDefn& field, const GDALDataset& dataset,
                               const InputOptions& options) {
    const auto* domain = dynamic_cast<const OGRCodedFieldDomain*>(
        field.GetDomainName().empty() ? nullptr : dataset.GetFieldDomain(field.GetDomainName()));
    if (domain == nullptr) {
        return {};
    }
    std::map<std::string, std::string> names;
    for (const OGRCodedValue* entry = domain->GetEnumeration(); entry->pszCode != nullptr;
         ++entry) {
        const std::optional<double> number =
            field.GetType() == OFTReal ? parseNumber(entry->pszCode) : std::nullopt;
        names[number ? TableCell::of(*number).text : gdalText(entry->pszCode)] =
            entry->pszValue != nullptr ? gdalText(entry->pszValue) : "";
    }
    return {std::move(names), gdalText(field.GetNameRef()), options};
}

/// A shapefile tells a hole by the way that it runs, which many writers get wrong.
Region nestedAgain(Region polygons) {
    std::vector<Ring> rings;
    for (Polygon& polygon : polygons) {
        rings.push_back(std::move(polygon.outline));
        std::ranges::move(polygon.holes, std::back_inserter(rings));
    }
    return nestRings(std::move(rings));
}

class OgrLayerReader {
public:
    OgrLayerReader(DataLayer& layer, Format format, const DecodeRequest& request)
        : layer_(layer), format_(format), request_(request), collector_(layer, request.reading) {}

    void read(OGRLayer& source, const GDALDataset& dataset) {
        // GPX has two dozen fields whatever the file holds.
        for (int i = 0; i < source.GetLayerDefn()->GetFieldCount(); ++i) {
            const OGRFieldDefn* field = source.GetLayerDefn()->GetFieldDefn(i);
            names_.push_back(gdalText(field->GetNameRef()));
            codes_.push_back(codedValuesOfField(*field, dataset, request_.reading.options));
            if (format_ != Format::Gpx) {
                collector_.field(names_.back(), gdalText(field->GetAlternativeNameRef()));
            }
        }
        // Arcs take so many vertices that they are all counted before any is made.
        std::size_t arcVertices = 0;
        std::vector<std::pair<std::size_t, OGRGeometryUniquePtr>> curved;
        for (const OGRFeatureUniquePtr& record : source) {
            Feature feature = attributesOf(*record);
            if (OGRGeometryUniquePtr geometry(record->StealGeometry());
                geometry && geometry->hasCurveGeometry() != FALSE) {
                if (request_.purpose == DecodeRequest::Purpose::Region) {
                    limitVertices(arcVertices += verticesOfArcs(*geometry), layer_.file);
                    curved.emplace_back(layer_.features.size(), std::move(geometry));
                }
            } else if (geometry) {
                addGeometry(*geometry, feature);
            }
            collector_.add(std::move(feature));
        }
        for (const auto& [position, geometry] : curved) {
            request_.reading.checkpoint();
            addGeometry(*geometry, layer_.features[position]);
        }
        if (miswound_ > 0) {
            layer_.warn(miswoundRemark(miswound_));
        }
    }

private:
    Feature attributesOf(const OGRFeature& record) {
        Feature feature;
        for (int field = 0; field < record.GetFieldCount(); ++field) {
            if (record.IsFieldSetAndNotNull(field)) {
                const auto position = static_cast<std::size_t>(field);
                collector_.set(feature, names_[position],
                               codes_[position].named(cellOfField(record, field)));
            }
        }
        return feature;
    }

    void addGeometry(const OGRGeometry& geometry, Feature& feature) {
        feature.fault = addOgrShapes(geometry, feature.shapes);
        layer_.holdsMore = layer_.holdsMore || geometry.CoordinateDimension() > 2;
        // The faces of a multipatch lie over each other.
        if (format_ == Format::Shapefile && !feature.shapes.polygons.empty() && !isMultipatch_) {
            feature.shapes.polygons = nestedAgain(std::move(feature.shapes.polygons));
            miswound_ += hasMiswoundHole(feature.shapes.polygons) ? 1U : 0U;
        }
    }

    DataLayer& layer_;
    Format format_;
    const DecodeRequest& request_;
    FeatureCollector collector_;
    std::vector<std::string> names_;
    std::vector<CodedValues> codes_;
    std::size_t miswound_ = 0;
    /// The type of a shapefile's shapes is its 33rd byte.
    bool isMultipatch_ =
        format_ == Format::Shapefile && layer_.file.head().substr(32).starts_with('\x1F');
};

/// GDAL stops at the end of the shortest of a shapefile's parts. Rows marked as deleted do not
/// count.
std::size_t recordsInShapefile(const Dataset& dataset) {
    constexpr std::size_t kHeader = 100;
    constexpr std::size_t kIndexEntry = 8;
    const auto sizeOf = [&](const char* part) {
        return dataset.parts.contains(part) ? dataset.parts.at(part).size() : 0;
    };
    const std::size_t indexed = (std::max(sizeOf(".shx"), kHeader) - kHeader) / kIndexEntry;
    if (sizeOf(".dbf") < 32) {
        return indexed;
    }
    const std::string& dbf = dataset.parts.at(".dbf");
    const std::size_t rows = qFromLittleEndian<quint32>(&dbf[4]);
    const std::size_t rowSize = std::max<std::size_t>(qFromLittleEndian<quint16>(&dbf[10]), 1);
    std::size_t count = std::max(rows, indexed);
    for (std::size_t at = qFromLittleEndian<quint16>(&dbf[8]); at < dbf.size() && count > 0;
         at += rowSize) {
        count -= dbf[at] == '*' ? 1U : 0U;
    }
    return count;
}

/// How many features the file itself says that it has, where it does.
std::size_t featuresPromised(const Dataset& dataset, OGRLayer& layer) {
    if (dataset.format == Format::MapInfo && dataset.parts.contains(".mid")) {
        return splitAt(dataset.parts.at(".mid"), "\r\n").size();
    }
    if (dataset.format == Format::FlatGeobuf) {
        return static_cast<std::size_t>(std::max<GIntBig>(layer.GetFeatureCount(FALSE), 0));
    }
    return dataset.format == Format::Shapefile ? recordsInShapefile(dataset) : 0;
}

bool isCutOffGml(const std::string& head) {
    const auto count = [text = QString::fromStdString(head)](const QString& key) {
        return QRegularExpression(key + R"(=["'](\d+))").match(text).captured(1).toLongLong();
    };
    return count("numberMatched") > count("numberReturned") ||
           head.find(" next=\"") != std::string::npos;
}

} // namespace

std::vector<DataLayer> decodeWithGdal(const Dataset& dataset, const DecodeRequest& request) {
    GdalDataset source(dataset, request.reading);
    std::vector<DataLayer> layers;
    for (OGRLayer* each : (*source).GetLayers()) {
        const std::string name = gdalText(each->GetName());
        // These repeat the vertices of GPX's routes and tracks, and that one is QGIS's own.
        if (isAmong(name, " route_points track_points layer_styles ") && name != request.layer) {
            continue;
        }
        layers.push_back({.file = dataset.file,
                          .format = source.formatName(),
                          .name = name == "data" ? "" : name,
                          .crs = crsOfLayer(*each)});
        DataLayer& layer = layers.back();
        const bool isPassedOver = !request.layer.empty() && !layer.name.empty() &&
                                  !plainWords(request.layer).ends_with(plainWords(name));
        if (!isPassedOver) {
            const std::size_t promised = featuresPromised(dataset, *each);
            OgrLayerReader(layer, dataset.format, request).read(*each, *source);
            source.refuseIfDamaged();
            if (layer.features.size() < promised) {
                dataset.file.refuse(
                    Message::tr("it is cut off or its parts do not match: of %1 features, "
                                "only %2 can be read; copy or export it again")
                        .with(promised, layer.features.size()));
            }
        }
        if (dataset.format == Format::Gml && isCutOffGml(dataset.file.head())) {
            layer.warn(cutOffRemark());
        }
    }
    return layers;
}

} // namespace quadcover
