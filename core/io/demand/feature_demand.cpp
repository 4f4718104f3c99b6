#include "core/base/compensated_sum.h"
#include "core/base/message.h"
#include "core/demand/demand_data.h"
#include "core/index/box_index.h"
#include "core/io/demand/demand_reading.h"
#include "core/io/demand/windows.h"
#include "core/io/regions/build_region.h"
#include "core/io/regions/region_file.h"
#include "core/io/regions/to_degrees.h"
#include "core/io/sensors/row_values.h"
#include "core/io/sensors/sensor_file.h"
#include "core/io/shapes/repair.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/words.h"
#include "quadcover/coverage.h"

namespace quadcover {

namespace {

bool standsForNoValue(const TableCell& cell) {
    return cell.number ? std::isnan(*cell.number)
                       : trimmed(cell.text).empty() ||
                             isAmong(lowerCase(trimmed(cell.text)), " na n/a nan null none - ");
}

/// The numbers in one field. They are all seen before any is read, since one may show the decimal
/// mark of the others.
class ValueColumn {
public:
    ValueColumn(const DataLayer& layer, std::string name, char knownMark)
        : layer_(layer), name_(std::move(name)), mark_(knownMark) {}

    void see(const TableCell& cell) {
        mark_ = mark_ != 0 || cell.number ? mark_ : decimalMarkIn(cell.text);
    }
    /// What the rest of the file suggests, where the field itself shows none.
    void assumeMark(char mark) { mark_ = mark_ != 0 ? mark_ : mark; }

    [[nodiscard]] double read(const TableCell& cell, std::size_t line,
                              DemandAccount& account) const {
        if (standsForNoValue(cell)) {
            ++account.withoutValue;
            return 0;
        }
        if (mark_ == 0 && !cell.number && isDoubtful(cell.text)) {
            throw InputError(layer_.remark(decimalQuestion(cell), line));
        }
        const std::optional<double> value = numberIn(cell, mark_ != 0 ? mark_ : '.');
        if (!value || *value < 0 || *value > 1e100) {
            throw InputError(layer_.remark(
                Message::tr("it has %1 under %2, where a demand needs a number of zero or more; "
                            "correct it, or leave it empty if it stands for no data")
                    .with(excerpt(cell.text), columnCalled(name_)),
                line));
        }
        return *value;
    }

private:
    const DataLayer& layer_;
    std::string name_;
    char mark_;
};

[[noreturn]] void askForField(const SourceFile& file, const std::string& wanted,
                              const std::vector<std::string>& fields) {
    if (fields.empty()) {
        file.refuse(Message::tr("it has no field of numbers; join the counts to it first").text());
    }
    const std::string list = listOf(fields, std::identity());
    throw FieldWanted(
        file.remark(
            wanted.empty()
                ? Message::tr("choose the field that holds the demand with --demand-field: %1")
                      .with(list)
                : Message::tr("it has no field %1; --demand-field takes one of: %2")
                      .with(excerpt(wanted), list)),
        fields);
}

std::function<bool(Point)> anyHolds(const std::vector<Box>& boxes, Surface surface) {
    return [index = std::make_shared<BoxIndex>(boxes), surface](Point place) {
        return std::ranges::any_of(std::array{0.0, -360.0, 360.0}, [&](double shift) {
            return !index
                        ->meeting(
                            Box::around(place + Point{surface == Surface::Earth ? shift : 0, 0}, 0))
                        .empty();
        });
    };
}

void noteLayers(const SourceFile& file, const DataLayer& layer, const LayerChoice& choice,
                const DemandRequest& request, DemandAccount& account) {
    if (!choice.question.empty()) {
        file.refuse(choice.question);
    }
    account.file = file.name();
    account.format = layer.format;
    account.layer = layer.name;
    account.isOneOfSeveral = !choice.unused.empty() || !request.options.layer.empty();
    std::ranges::copy(layer.warnings, std::back_inserter(request.reading.warnings));
}

class PointReader {
public:
    PointReader(SensorFile points, const DemandRequest& request)
        : file_(std::move(points)), layer_(*file_.layer), request_(request),
          interpretation_(interpret()), layout_(interpretation_.layout), places_(interpretation_) {}

    ReadDemand read() {
        DemandAccount& account = result_.account;
        account.kind = "points";
        noteLayers(file_.file, layer_, file_.choice, request_, account);
        if (!layout_.question.empty()) {
            layer_.file.refuse(layout_.question);
        }
        if (request_.options.isDensity.value_or(false)) {
            file_.file.refuse(
                Message::tr("points have no area, and so no density; leave out --density").text());
        }
        const Column column = chooseColumn();
        ValueColumn values(layer_, account.field, request_.reading.options.decimalMark.value_or(0));
        forEachRow([&](const TableRow& row) { column ? values.see(row[*column]) : void(); });
        values.assumeMark(layout_.markEvidence != TableLayout::MarkEvidence::None ||
                                  !layer_.isTable()
                              ? layout_.radiusMark
                              : '\0');
        forEachRow([&](const TableRow& row) {
            add(row, [&] { return column ? values.read(row[*column], row.line, account) : 1; });
        });
        if (account.items == 0) {
            throw InputError(firstFault_.empty()
                                 ? file_.file.remark(
                                       Message::tr("it has no rows, and so gives no demand").text())
                                 : firstFault_);
        }
        SensorAccount placed;
        Warnings doubts = layout_.doubts;
        places_.report(placed, doubts);
        for (const std::string& doubt : doubts) {
            request_.reading.warnings.push_back(layer_.file.remark(doubt));
        }
        account.crs = placed.crs;
        account.isCrsAssumed = placed.isCrsAssumed;
        account.inFile = total_.value();
        // The outermost points say little about where the data ends.
        const Point margin = 0.25 * bounds_.longerSide() * Point{1, 1};
        result_.hasDataAt =
            anyHolds({{bounds_.min - margin, bounds_.max + margin}}, request_.surface);
        result_.demand = Demand(request_.surface, std::move(points_));
        return std::move(result_);
    }

private:
    SensorInterpretation interpret() {
        if (file_.saysEarth() && request_.surface == Surface::Plane &&
            !request_.reading.options.planar) {
            file_.file.refuse(earthOnPlaneRemark());
        }
        // Whatever was taken for a radius or a name may be the value.
        file_.layout.radius = file_.layout.doubtfulRadius = file_.layout.name = std::nullopt;
        Box bounds;
        std::ranges::for_each(request_.windows, [&](const Box& window) { bounds.include(window); });
        return interpretSensors(file_, {request_.surface, bounds, request_.regionCrs},
                                request_.reading.options);
    }

    Column chooseColumn() {
        const std::vector<std::size_t> places = layout_.placeColumns();
        for (std::size_t column = 0; column < layout_.width; ++column) {
            if (std::ranges::count(places, column) == 0 &&
                layout_.mostly(column,
                               [](const TableCell& cell) { return numberIn(cell).has_value(); })) {
                result_.fields.push_back(layout_.headingOf(column));
            }
        }
        const std::string& wanted = request_.options.field;
        if (wanted.empty() && !result_.fields.empty()) {
            request_.reading.warnings.push_back(file_.file.remark(
                Message::tr(
                    "each point counts 1; to weigh them, choose a field with --demand-field: %1")
                    .with(listOf(result_.fields, std::identity()))));
        }
        const Column column = wanted.empty() ? std::nullopt : layout_.columnNamed(wanted);
        if (!wanted.empty() && !column) {
            askForField(file_.file, wanted, result_.fields);
        }
        result_.account.field = column ? layout_.headingOf(*column) : "";
        return column;
    }

    void forEachRow(const std::function<void(const TableRow&)>& visit) const {
        const std::unique_ptr<RowReader> rows = rowsOf(layer_, layout_);
        for (TableRow row; rows->next(row);) {
            request_.reading.checkpoint();
            if (layout_.kindOf(row) == RowKind::Data && row.texts() != layout_.header) {
                visit(row);
            }
        }
    }

    void add(const TableRow& row, const std::function<double()>& valueOf) {
        std::string fault = row.fault;
        if (fault.empty()) {
            fault = layout_.isTooLong(row)
                        ? Message::tr("it has %1 cells where the table has %2 columns; put text "
                                      "and decimal commas in quotation marks")
                              .with(row.cells.size(), layout_.width)
                        : places_.read(row, centres_);
        }
        if (!fault.empty()) {
            skip(fault, row.line);
            return;
        }
        const double value = valueOf();
        total_.add(value);
        // The points of one feature share its value.
        for (const Point place : centres_) {
            bounds_.include(place);
            if (value > 0 && meetsAny({place, place}, request_.windows, request_.surface)) {
                points_.push_back({place, request_.options.field.empty()
                                              ? 1
                                              : value / static_cast<double>(centres_.size())});
            }
        }
        total_.add(request_.options.field.empty() ? static_cast<double>(centres_.size() - 1) : 0);
        result_.account.items += centres_.size();
        limitVertices(points_.size(), file_.file);
    }

    void skip(const std::string& fault, std::size_t line) {
        constexpr std::size_t kMostWarnings = 10;
        firstFault_ = firstFault_.empty() ? layer_.remark(fault, line) : firstFault_;
        if (request_.reading.options.strict) {
            throw InputError(firstFault_);
        }
        if (++result_.account.skipped <= kMostWarnings) {
            request_.reading.warnings.push_back(
                layer_.remark(Message::tr("skipped, because %1").with(fault), line));
        }
    }

    SensorFile file_;
    const DataLayer& layer_;
    const DemandRequest& request_;
    SensorInterpretation interpretation_;
    const TableLayout& layout_;
    PlaceReader places_;
    ReadDemand result_;
    std::vector<DemandPoint> points_;
    std::vector<Point> centres_;
    Box bounds_;
    CompensatedSum total_;
    std::string firstFault_;
};

const TableCell& cellInField(const Feature& feature, std::size_t field) {
    static const TableCell kEmpty;
    const auto found = std::ranges::find(feature.attributes, field, &Feature::Attribute::field);
    return found != feature.attributes.end() ? found->value : kEmpty;
}

std::size_t chooseField(const DataLayer& layer, const SourceFile& file, const std::string& wanted,
                        ReadDemand& result) {
    std::optional<std::size_t> chosen;
    for (std::size_t field = 0; field < layer.fields.size(); ++field) {
        const std::span some =
            std::span(layer.features).first(std::min<std::size_t>(layer.features.size(), 100));
        if (std::ranges::any_of(some, [field](const Feature& feature) {
                return numberIn(cellInField(feature, field)).has_value();
            })) {
            result.fields.push_back(layer.fields[field]);
        }
        chosen = layer.fields[field] == wanted ||
                         (!chosen && plainWords(layer.fields[field]) == plainWords(wanted))
                     ? std::optional(field)
                     : chosen;
    }
    if (!chosen || wanted.empty()) {
        askForField(file, wanted, result.fields);
    }
    result.account.field = layer.fields[*chosen];
    return *chosen;
}

void putPolygonsInScene(RegionData& data, const DemandRequest& request, DemandAccount& account) {
    if (request.surface == Surface::Plane) {
        if (!data.layer.crs.empty() && !request.reading.options.planar) {
            data.layer.file.refuse(earthOnPlaneRemark());
        }
        return;
    }
    const RegionInterpretation found =
        interpretRegion(data, request.surface, request.regionCrs, {}, request.reading.options);
    account.crs = toDegrees(data.layer.features, found.crs, data.layer.file, request.reading);
    account.isCrsAssumed = found.isCrsAssumed;
    if (found.isCrsAssumed) {
        request.reading.warnings.push_back(data.layer.file.remark(
            Message::tr(
                "it names no coordinate system, and is taken to be in %1; --crs overrules that")
                .with(CoordinateSystem(found.crs).name())));
    }
}

ReadDemand readPolygons(const SourceFile& file, const DemandRequest& request) {
    RegionData data = openRegion(file, request.reading);
    const DataLayer& layer = data.layer;
    if (!hasPolygons(layer.features) || data.isVertexList) {
        file.refuse(
            Message::tr(
                "it holds no raster, no polygons and no points; a demand is made of one of those")
                .text());
    }
    ReadDemand result;
    DemandAccount& account = result.account;
    account.kind = "polygons";
    account.isDensity = request.options.isDensity.value_or(false);
    noteLayers(file, layer, data.choice, request, account);
    const std::size_t field = chooseField(layer, file, request.options.field, result);
    putPolygonsInScene(data, request, account);
    ValueColumn values(layer, account.field, request.reading.options.decimalMark.value_or(0));
    std::ranges::for_each(layer.features,
                          [&](const Feature& feature) { values.see(cellInField(feature, field)); });
    std::vector<DemandPolygon> polygons;
    std::vector<Box> bounds;
    CompensatedSum total;
    std::size_t repaired = 0;
    for (Feature& feature : data.layer.features) {
        request.reading.checkpoint();
        double value = values.read(cellInField(feature, field), feature.number, account);
        const bool isNear = meetsAny(bounds.emplace_back(boundsOf(feature.shapes.polygons)),
                                     request.windows, request.surface);
        RepairedRegion shape{std::move(feature.shapes.polygons)};
        shape = value > 0 && (isNear || account.isDensity) ? repairRegion(std::move(shape.region))
                                                           : std::move(shape);
        repaired += shape.faultCount;
        if (!feature.fault.empty() || (value > 0 && shape.region.empty())) {
            throw InputError(layer.remark(
                feature.fault.empty()
                    ? Message::tr(
                          "it has a value but no polygon with an area; mend it or delete it")
                          .text()
                    : feature.fault,
                feature.number));
        }
        value *= value > 0 && account.isDensity
                     ? computeCoverage({request.surface, shape.region}, {.threads = 1}).regionArea
                     : 1;
        total.add(value);
        ++account.items;
        if (value > 0 && isNear) {
            polygons.push_back({std::move(shape.region), value});
        }
    }
    if (repaired > 0) {
        request.reading.warnings.push_back(file.remark(
            Message::tr("repaired invalid polygons: %1; whatever an outline encloses is kept")
                .with(repaired)));
    }
    account.inFile = total.value();
    result.hasDataAt = anyHolds(bounds, request.surface);
    try {
        result.demand = Demand(request.surface, std::move(polygons));
    } catch (const InputError& error) {
        file.refuse(error.what());
    }
    return result;
}

} // namespace

ReadDemand readFeatureDemand(const SourceFile& file, const DemandRequest& request) {
    std::optional<SensorFile> points;
    try {
        points = openSensors(file, request.reading);
    } catch (const LimitError&) {
        throw;
    } catch (const InputError&) {
        points.reset(); // The other reader finds the same fault, or finds polygons.
    }
    return points && !points->layout.outline ? PointReader(std::move(*points), request).read()
                                             : readPolygons(file, request);
}

} // namespace quadcover
