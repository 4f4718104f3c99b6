#include "core/base/compensated_sum.h"
#include "core/index/box_index.h"
#include "core/io/demand/nested_polygons.h"
#include "core/io/demand/value_column.h"
#include "core/io/demand/windows.h"
#include "core/io/regions/build_region.h"
#include "core/io/regions/choose_features.h"
#include "core/io/regions/region_file.h"
#include "core/io/regions/to_degrees.h"
#include "core/io/shapes/repair.h"
#include "core/io/text/words.h"
#include "quadcover/coverage.h"

#include <set>

namespace quadcover {

namespace {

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

void keepChosenFeatures(DataLayer& layer, const DemandRequest& request, DemandAccount& account) {
    if (request.options.where.empty()) {
        return;
    }
    std::vector<Feature> kept;
    for (const std::size_t i : chosenFeatures(layer, request.reading.options)) {
        kept.push_back(std::move(layer.features[i]));
    }
    account.filtered = layer.features.size() - kept.size();
    layer.features = std::move(kept);
}

/// Whether most are squares or hexagons. It is asked before a projection bends their sides.
bool areMostlyCells(std::span<const Feature> features) {
    std::map<std::size_t, std::size_t> byCorners;
    for (const Feature& feature : features) {
        if (feature.shapes.polygons.size() == 1) {
            const Ring& outline = feature.shapes.polygons.front().outline;
            const bool isClosed = !outline.empty() && outline.front() == outline.back();
            ++byCorners[outline.size() - (isClosed ? 1 : 0)];
        }
    }
    return 3 * std::max(byCorners[4], byCorners[6]) >= 2 * features.size();
}

/// Small cells, and shapes that stand apart as houses and villages do, are listed only where people
/// live. Districts fill their land.
bool listsOnlyInhabitedPlaces(const std::vector<Box>& bounds, bool areCells,
                              const std::vector<Box>& windows) {
    double wanted = 0;
    for (const Box& window : windows) {
        wanted += window.area();
    }
    const BoxIndex index(bounds);
    std::size_t small = 0;
    std::size_t apart = 0;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        if (bounds[i].area() < wanted / 100) {
            ++small;
            if (!areCells && !index.anyMeeting(bounds[i], [i](std::size_t j) { return j != i; })) {
                ++apart;
            }
        }
    }
    return areCells ? 2 * small > bounds.size() : 4 * apart > bounds.size();
}

/// FIELD=VALUE for the field with the fewest values among those in which two features differ.
std::string filterParting(const DataLayer& layer, std::size_t valueField, const Feature& kept,
                          const Feature& other) {
    constexpr std::size_t kMostKinds = 50;
    std::string filter;
    std::size_t fewest = std::min(kMostKinds, std::max<std::size_t>(layer.features.size(), 3));
    for (std::size_t field = 0; field < layer.fields.size(); ++field) {
        if (field == valueField || kept.valueOf(field) == other.valueOf(field)) {
            continue;
        }
        std::set<std::string_view> values;
        for (std::size_t i = 0; i < layer.features.size() && values.size() < fewest; ++i) {
            values.insert(layer.features[i].valueOf(field));
        }
        if (values.size() < fewest) {
            fewest = values.size();
            filter = layer.fields[field] + '=' + std::string(kept.valueOf(field));
        }
    }
    return filter;
}

class PolygonReader {
public:
    PolygonReader(const SourceFile& file, const DemandRequest& request)
        : file_(file), request_(request), data_(openRegion(file, request.reading)),
          layer_(data_.layer), account_(result_.account) {}

    ReadDemand read() {
        if (!hasPolygons(layer_.features) || data_.isVertexList) {
            file_.refuse(Message::tr("it holds no raster, no polygons and no points; a demand is "
                                     "made of one of those")
                             .text());
        }
        if (!request_.options.cell.empty()) {
            file_.refuse(
                Message::tr("its polygons have their own size; leave out --demand-cell").text());
        }
        account_.kind = "polygons";
        account_.isDensity = request_.options.isDensity.value_or(false);
        noteLayers(file_, layer_, data_.choice, request_, account_);
        keepChosenFeatures(layer_, request_, account_);
        const std::size_t field = chooseField(layer_, file_, request_.options.field, result_);
        const bool areCells = areMostlyCells(layer_.features);
        putPolygonsInScene(data_, request_, account_);
        ValueColumn values(layer_, account_.field, request_);
        for (const Feature& feature : layer_.features) {
            values.see(cellInField(feature, field));
        }
        const double factor = values.densityFactor();
        for (Feature& feature : layer_.features) {
            request_.reading.checkpoint();
            add(feature,
                factor * values.read(cellInField(feature, field), feature.number, account_));
        }
        values.finish();
        if (repaired_ > 0) {
            request_.warn(
                file_,
                Message::tr("repaired invalid polygons: %1; whatever an outline encloses is kept")
                    .with(repaired_));
        }
        warnOfNesting(field);
        account_.inFile = total_.value();
        if (!listsOnlyInhabitedPlaces(bounds_, areCells, request_.windows)) {
            result_.hasDataAt = anyHolds(bounds_, request_.surface);
        }
        result_.content = std::move(polygons_);
        return std::move(result_);
    }

private:
    void add(Feature& feature, double value) {
        const bool isNear = meetsAny(bounds_.emplace_back(boundsOf(feature.shapes.polygons)),
                                     request_.windows, request_.surface);
        RepairedRegion shape{std::move(feature.shapes.polygons)};
        if (value > 0 && (isNear || account_.isDensity)) {
            shape = repairRegion(std::move(shape.region));
        }
        repaired_ += shape.faultCount;
        if (!feature.fault.empty()) {
            throw InputError(layer_.remark(feature.fault, feature.number));
        }
        if (value > 0 && shape.region.empty()) {
            throw InputError(layer_.remark(
                Message::tr("it has a value but no polygon with an area; mend it or delete it")
                    .text(),
                feature.number));
        }
        if (value > 0 && account_.isDensity) {
            value *= computeCoverage({request_.surface, shape.region}, {.threads = 1}).regionArea;
        }
        total_.add(value);
        ++account_.items;
        if (value > 0 && isNear) {
            polygons_.push_back({std::move(shape.region), value});
            sources_.push_back(&feature);
        }
    }

    void warnOfNesting(std::size_t field) const {
        const std::vector<Nesting> nestings = findNestings(polygons_, request_.reading);
        if (nestings.empty()) {
            return;
        }
        const auto [inner, outer] = nestings.front();
        // The parts say more than their total, and of two alike the first is the likelier total.
        const bool areAlike = boundsOf(polygons_[inner].shape) == boundsOf(polygons_[outer].shape);
        const std::string filter = filterParting(layer_, field, *sources_[areAlike ? outer : inner],
                                                 *sources_[areAlike ? inner : outer]);
        request_.reading.warnings.push_back(layer_.remark(
            Message::tr(
                "this polygon repeats another or lies inside it, and their values are added "
                "(such polygons: %1); %2")
                .with(nestings.size(), filterAdvice(filter)),
            sources_[inner]->number));
    }

    const SourceFile& file_;
    const DemandRequest& request_;
    RegionData data_;
    DataLayer& layer_;
    ReadDemand result_;
    DemandAccount& account_;
    /// Those near the region, and the feature of each.
    std::vector<DemandPolygon> polygons_;
    std::vector<const Feature*> sources_;
    /// Of every feature.
    std::vector<Box> bounds_;
    CompensatedSum total_;
    std::size_t repaired_ = 0;
};

} // namespace

ReadDemand readPolygonDemand(const SourceFile& file, const DemandRequest& request) {
    return PolygonReader(file, request).read();
}

} // namespace quadcover
